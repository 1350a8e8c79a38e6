# Built by `make check`, but the vectors that it reads are not part of the project.
check_PROGRAMS += tests/vectors/run_vectors

CPU_RIG = tests/support/cpu_rig.c tests/support/cpu_rig.h
libcheck_a_SOURCES += tests/support/z80ex_peer.h

UNIT_TESTS += tests/unit/test_z80_interrupts
tests_unit_test_z80_interrupts_SOURCES = tests/unit/test_z80_interrupts.c $(CPU_RIG)
tests_unit_test_z80_interrupts_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_z80_bus
tests_unit_test_z80_bus_SOURCES = tests/unit/test_z80_bus.c $(CPU_RIG)
tests_unit_test_z80_bus_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_i8080
tests_unit_test_i8080_SOURCES = tests/unit/test_i8080.c $(CPU_RIG)
tests_unit_test_i8080_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_cpu_slicing
tests_unit_test_cpu_slicing_SOURCES = tests/unit/test_cpu_slicing.c $(CPU_RIG)
tests_unit_test_cpu_slicing_LDADD = $(UNIT_LIBS)

UNIT_TESTS += tests/unit/test_z80_peer
tests_unit_test_z80_peer_SOURCES = tests/unit/test_z80_peer.c $(CPU_RIG)
tests_unit_test_z80_peer_LDADD = $(UNIT_LIBS) $(Z80EX_LIBS)
