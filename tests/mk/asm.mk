UNIT_TESTS += tests/unit/test_asm_syntax
tests_unit_test_asm_syntax_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_asm_errors
tests_unit_test_asm_errors_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_asm_layout
tests_unit_test_asm_layout_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_disassembler
tests_unit_test_disassembler_SOURCES = tests/unit/test_disassembler.c $(CPU_RIG)
tests_unit_test_disassembler_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_program_file
tests_unit_test_program_file_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_text_file
tests_unit_test_text_file_LDADD = $(UNIT_LIBS)

libcheck_a_SOURCES += tests/support/image_text.c tests/support/image_text.h
