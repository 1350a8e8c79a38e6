libcheck_a_SOURCES += tests/support/ht1080z_rom.c tests/support/ht1080z_rom.h
UNIT_TESTS += tests/unit/test_ay38910 tests/unit/test_ht1080z_files
UNIT_TESTS += tests/unit/test_ht1080z_math tests/unit/test_ht1080z_numbers
tests_unit_test_ay38910_LDADD = $(UNIT_LIBS)
tests_unit_test_ht1080z_files_LDADD = $(UNIT_LIBS)
tests_unit_test_ht1080z_math_LDADD = $(UNIT_LIBS)
tests_unit_test_ht1080z_numbers_LDADD = $(UNIT_LIBS)

libcheck_a_SOURCES += tests/support/edasm_rig.c tests/support/edasm_rig.h
UNIT_TESTS += tests/unit/test_edasm_assembler tests/unit/test_edasm_editor
tests_unit_test_edasm_assembler_LDADD = $(UNIT_LIBS)
tests_unit_test_edasm_editor_LDADD = $(UNIT_LIBS)
