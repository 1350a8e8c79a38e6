/*
 * Timing for the benchmarks. Contenders take turns, round after round, and each keeps its best
 * CPU time: so other load on the host hits all alike and mostly drops out.
 */
#ifndef TESTS_BENCH_TIMING_H
#define TESTS_BENCH_TIMING_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Contender {
    void (*run)(void *context); /* the same amount of work each time */
    void *context;
    double seconds; /* of the best round */
} Contender;

/* The CPU time that this process has used. */
double timing_cpu_seconds(void);
void timing_race(Contender *contenders, size_t count, unsigned rounds);

/* Each prints a line of the table. The last two return whether the target is met. */
void timing_report(const char *what, double figure, const char *unit);
bool timing_report_at_least(const char *what, double figure, const char *unit, double target);
bool timing_report_at_most(const char *what, double figure, const char *unit, double target);

#endif
