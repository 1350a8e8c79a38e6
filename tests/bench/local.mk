# `make bench` runs each of BENCHMARKS with this folder as its argument, and fails if one misses
# a target. To add one, list it there and give it $(BENCH_TIMING) among its sources.
BENCH_TIMING = tests/bench/timing.c tests/bench/timing.h

BENCHMARKS = tests/bench/bench_cpu
tests_bench_bench_cpu_SOURCES = tests/bench/bench_cpu.c $(BENCH_TIMING)
tests_bench_bench_cpu_LDADD = $(LDADD) $(Z80EX_LIBS)
EXTRA_DIST += tests/bench/mixed_z80.asm tests/bench/mixed_8080.asm

BENCHMARKS += tests/bench/bench_asm
tests_bench_bench_asm_SOURCES = tests/bench/bench_asm.c $(BENCH_TIMING)

BENCHMARKS += tests/bench/bench_boards
tests_bench_bench_boards_SOURCES = tests/bench/bench_boards.c $(BENCH_TIMING)
BENCHMARKS += tests/bench/bench_screen
tests_bench_bench_screen_SOURCES = tests/bench/bench_screen.c tests/bench/pty_run.c \
	tests/bench/pty_run.h $(BENCH_TIMING)
tests_bench_bench_screen_LDADD = libui.a $(LDADD) -lutil
BENCHMARKS += tests/bench/bench_grade
tests_bench_bench_grade_SOURCES = tests/bench/bench_grade.c $(BENCH_TIMING)

BENCHMARKS += tests/bench/bench_tape
tests_bench_bench_tape_SOURCES = tests/bench/bench_tape.c $(BENCH_TIMING)

EXTRA_PROGRAMS += $(BENCHMARKS)

.PHONY: bench
bench: $(BENCHMARKS) trainerkit$(EXEEXT)
	@status=0; for program in $(BENCHMARKS); do \
	  ./$$program $(srcdir)/tests/bench || status=1; \
	done; exit $$status
