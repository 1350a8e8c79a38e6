check_PROGRAMS =
TESTS =

# What the unit tests share.
check_LIBRARIES = libcheck.a
libcheck_a_SOURCES = tests/support/random.c tests/support/random.h tests/support/unit.h
UNIT_LIBS = libcheck.a $(LDADD) $(CMOCKA_LIBS)

# A fragment adds to UNIT_TESTS and sets each program's _LDADD to $(UNIT_LIBS).
UNIT_TESTS =
include tests/mk/base.mk
include tests/mk/cpu.mk
include tests/mk/ht1080z.mk

if HAVE_CMOCKA
check_PROGRAMS += $(UNIT_TESTS)
TESTS += $(UNIT_TESTS)
endif
