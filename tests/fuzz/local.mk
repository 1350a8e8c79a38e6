# `make fuzz` runs each libFuzzer target for FUZZ_SECONDS, under ASan and UBSan. It needs clang.
# A target is tests/fuzz/fuzz_NAME.c (see fuzz.h) and its line below; sample inputs, if it has any,
# are in tests/fuzz/NAME/. `make fuzz FUZZ_TARGETS=NAME` runs one.
FUZZ_TARGETS =
FUZZ_TARGETS += assembler
FUZZ_TARGETS += program_file
FUZZ_TARGETS += tape
FUZZ_TARGETS += script
FUZZ_TARGETS += snapshot

FUZZ_SECONDS = 5
FUZZ_CC = clang
FUZZ_COMPILE = $(FUZZ_CC) -std=c11 -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all \
	$(DEFS) $(DEFAULT_INCLUDES) $(AM_CPPFLAGS) $(CPPFLAGS)
FUZZ_OBJECTS = $(patsubst %.c,fuzz-build/%.o,$(filter %.c, \
	$(libtools_a_SOURCES) $(libmachine_a_SOURCES) $(nodist_libmachine_a_SOURCES)))

# The ordinary object stands for the headers that the source depends on.
fuzz-build/%.o: %.c %.o
	$(AM_V_CC)$(MKDIR_P) $(@D) && $(FUZZ_COMPILE) -fsanitize=fuzzer-no-link -c -o $@ $<

fuzz-build/libfuzzed.a: $(FUZZ_OBJECTS)
	$(AM_V_AR)rm -f $@ && $(AR) $(ARFLAGS) $@ $(FUZZ_OBJECTS) && $(RANLIB) $@

fuzz-build/fuzz_%: tests/fuzz/fuzz_%.c fuzz-build/libfuzzed.a
	$(AM_V_CCLD)$(FUZZ_COMPILE) -fsanitize=fuzzer -o $@ $< fuzz-build/libfuzzed.a \
		$(SNDFILE_LIBS) $(LIBS)

fuzz: $(FUZZ_TARGETS:%=fuzz-build/fuzz_%)
	@$(SHELL) $(srcdir)/tests/fuzz/run $(abs_srcdir)/tests/fuzz $(FUZZ_SECONDS) $(FUZZ_TARGETS)

distclean-local:
	rm -rf fuzz-build

.PHONY: fuzz
EXTRA_DIST += tests/fuzz
