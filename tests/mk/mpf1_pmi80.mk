UNIT_TESTS += tests/unit/test_i8255
tests_unit_test_i8255_LDADD = $(UNIT_LIBS)
UNIT_TESTS += tests/unit/test_mpf1_pmi80
tests_unit_test_mpf1_pmi80_LDADD = $(UNIT_LIBS)
