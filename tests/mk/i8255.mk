UNIT_TESTS += tests/unit/test_i8255
tests_unit_test_i8255_LDADD = $(UNIT_LIBS)
