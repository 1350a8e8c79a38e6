UNIT_TESTS += tests/unit/test_key_queue tests/unit/test_ui
tests_unit_test_key_queue_LDADD = $(UNIT_LIBS)
tests_unit_test_ui_LDADD = libui.a $(UNIT_LIBS) $(CURSES_LIBS)
