libcheck_a_SOURCES += tests/support/workout.c tests/support/workout.h

UNIT_TESTS += tests/unit/test_eye
tests_unit_test_eye_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_history
tests_unit_test_history_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_prompt
tests_unit_test_prompt_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_saved_work
tests_unit_test_saved_work_LDADD = libui.a $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_snapshot
tests_unit_test_snapshot_LDADD = $(UNIT_LIBS)
