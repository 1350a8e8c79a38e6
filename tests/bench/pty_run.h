/* trainerkit on a pseudo-terminal that plays a VT52, the simplest kind with a cursor. */
#ifndef TESTS_BENCH_PTY_RUN_H
#define TESTS_BENCH_PTY_RUN_H

#include <stdbool.h>
#include <sys/types.h>

#include "ui/clock.h"

enum { PTY_ROWS = 24, PTY_COLUMNS = 80 };

typedef struct PtyRun {
    pid_t child;
    int line;
    char screen[PTY_ROWS][PTY_COLUMNS + 1];
    int row, column;
    char escape[4];
    size_t escape_length;
    long bytes; /* received in all */
} PtyRun;

/* Ends the benchmark if that fails. */
void pty_run_start(PtyRun *run, const char *terminal_type, const char *board);
void pty_run_end(PtyRun *run);

/* Takes in one piece of output. Returns false if none came before `deadline`. */
bool pty_run_read(PtyRun *run, Microseconds deadline);
void pty_run_type(PtyRun *run, char key);

double pty_run_cpu_seconds(const PtyRun *run);
double pty_run_resident_megabytes(const PtyRun *run);

#endif
