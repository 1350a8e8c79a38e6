check_PROGRAMS =
TESTS =

# What the unit tests share.
check_LIBRARIES = libcheck.a
libcheck_a_SOURCES = tests/support/random.c tests/support/random.h tests/support/unit.h
UNIT_LIBS = libcheck.a $(LDADD) $(CMOCKA_LIBS)

# A fragment adds to UNIT_TESTS and sets each program's _LDADD to $(UNIT_LIBS).
UNIT_TESTS =
include tests/mk/asm.mk
include tests/mk/ui.mk
include tests/mk/debug.mk
include tests/mk/cpu.mk
include tests/mk/mpf1_pmi80.mk
include tests/mk/tape.mk
include tests/mk/ht1080z.mk
include tests/mk/nebulo2_hexmon.mk

if HAVE_CMOCKA
check_PROGRAMS += $(UNIT_TESTS)
TESTS += $(UNIT_TESTS)
endif

# Scripts, shell tests and the examples in the manual are found by their place.
found = $(sort $(patsubst $(srcdir)/%,%,$(wildcard $(addprefix $(srcdir)/,$(1)))))
with_examples = $(patsubst $(srcdir)/%,%,$(shell grep -l '^```tks' $(srcdir)/$(1) 2>/dev/null))
found_tests = $(call found,tests/scripts/*/*.tks tests/scripts/*/*/*.tks tests/cli/*.sh \
	tests/terminal/*.sh) \
	$(call with_examples,doc/*.md)
TESTS += @FOUND_TESTS@
TEST_EXTENSIONS = .tks .sh .md
TKS_LOG_COMPILER = ./trainerkit run
SH_LOG_COMPILER = $(SHELL)
MD_LOG_COMPILER = $(SHELL) $(srcdir)/tests/support/doc-examples
AM_TESTS_ENVIRONMENT = export TRAINERKIT='$(abs_builddir)/trainerkit' TOP='$(abs_srcdir)';
EXTRA_DIST += tests/terminal tests/scripts tests/cli tests/support/doc-examples
EXTRA_DIST += tests/snapshots
