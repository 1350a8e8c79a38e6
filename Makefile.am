# One Makefile; each folder lists its own files in a fragment.
AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)/tests -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE \
	$(SNDFILE_CFLAGS) $(CMOCKA_CFLAGS) $(filter -I%,$(CURSES_CFLAGS))
AM_CFLAGS = -std=c11 -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes $(WERROR)
ARFLAGS = cr

# libtools is all that it takes to assemble the firmware, which libmachine then contains.
noinst_LIBRARIES = libtools.a libmachine.a
libtools_a_SOURCES =
libmachine_a_SOURCES =
nodist_libmachine_a_SOURCES =
LDADD = libmachine.a libtools.a $(SNDFILE_LIBS)

bin_PROGRAMS = trainerkit
trainerkit_SOURCES =
trainerkit_LDADD = libui.a $(LDADD) $(CURSES_LIBS)

noinst_PROGRAMS =
EXTRA_PROGRAMS =
EXTRA_DIST = bootstrap
CLEANFILES = $(EXTRA_PROGRAMS)

include src/base/local.mk
include src/cpu/local.mk
include src/chips/local.mk
include src/core/local.mk
include src/boards/local.mk
include src/asm/local.mk
include src/formats/local.mk
include src/debug/local.mk
include src/ui/local.mk
include src/cli/local.mk
include roms/local.mk
include tests/local.mk
include tests/bench/local.mk
include tests/fuzz/local.mk
include doc/local.mk

# Whole folders are distributed, and a build inside the source tree leaves its logs in them.
dist-hook:
	find "$(distdir)" \( -name '*.log' -o -name '*.trs' -o -name '*~' \) -type f -delete
