TAPE_RIG = tests/support/tape_rig.c tests/support/tape_rig.h
TAPE_RIG += tests/support/worn_tape.c tests/support/worn_tape.h
libcheck_a_SOURCES += $(TAPE_RIG)

UNIT_TESTS += tests/unit/test_deck tests/unit/test_sound
UNIT_TESTS += tests/unit/test_tape_files tests/unit/test_worn_tapes
tests_unit_test_deck_LDADD = $(UNIT_LIBS)
tests_unit_test_sound_LDADD = $(UNIT_LIBS)
tests_unit_test_tape_files_LDADD = $(UNIT_LIBS)
tests_unit_test_worn_tapes_LDADD = $(UNIT_LIBS)

# The table of flaws in doc/tapes.md.
EXTRA_PROGRAMS += tests/bench/tape_limits
tests_bench_tape_limits_LDADD = libcheck.a $(LDADD)

.PHONY: tape-limits
tape-limits: tests/bench/tape_limits$(EXEEXT)
	@tests/bench/tape_limits
