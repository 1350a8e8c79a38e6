#include "bench/timing.h"

#include <stdio.h>
#include <time.h>

#define FIGURE "%-44s %9.2f "

double timing_cpu_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void timing_race(Contender *contenders, size_t count, unsigned rounds)
{
    for (unsigned round = 0; round < rounds; round++) {
        for (Contender *contender = contenders; contender < contenders + count; contender++) {
            double start = timing_cpu_seconds();
            contender->run(contender->context);
            double seconds = timing_cpu_seconds() - start;
            if (round == 0 || seconds < contender->seconds)
                contender->seconds = seconds;
        }
    }
}

void timing_report(const char *what, double figure, const char *unit)
{
    printf(FIGURE "%s\n", what, figure, unit);
}

static bool report_target(const char *what, double figure, const char *unit, const char *relation,
                          double target, bool met)
{
    printf(FIGURE "%-8s %s (%s %g)\n", what, figure, unit, met ? "ok" : "MISSED", relation, target);
    return met;
}

bool timing_report_at_least(const char *what, double figure, const char *unit, double target)
{
    return report_target(what, figure, unit, "at least", target, figure >= target);
}

bool timing_report_at_most(const char *what, double figure, const char *unit, double target)
{
    return report_target(what, figure, unit, "at most", target, figure <= target);
}
