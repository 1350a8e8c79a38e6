/* Every board at its prompt without a screen: its speed, a step back, and MAME beside the PMI-80.
 */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "bench/timing.h"
#include "boards/registry.h"
#include "debug/command.h"
#include "debug/history.h"

enum { ROUNDS = 15, ROUND_SECONDS = 20, MAME_SECONDS = 500, MAME_ROUNDS = 3, STEPS_BACK = 20 };

static void give_up(const Error *error)
{
    fprintf(stderr, "bench_boards: %s\n", error->message);
    exit(EXIT_FAILURE);
}

static void execute(Session *session, const char *line)
{
    Error error;
    if (command_execute(session, line, &error) != COMMAND_DONE)
        give_up(&error);
}

static Session *boot(const Board *board)
{
    Session *session = session_create(NULL);
    Error error;
    if (!session_power_on(session, board->name, NULL, 0, &error) ||
        command_launch(session, NULL, 0, &error) != COMMAND_DONE)
        give_up(&error);
    return session;
}

static void run_round(void *context)
{
    char line[32];
    snprintf(line, sizeof line, "wait %ds", ROUND_SECONDS);
    execute(context, line);
}

static double times_real_time(Session *session)
{
    Contender contender = {run_round, session, 0};
    timing_race(&contender, 1, ROUNDS);
    return ROUND_SECONDS / contender.seconds;
}

/* The moments are 100 ms apart, so one of them is just before a checkpoint: the worst case. */
static double slowest_step_back_ms(Session *session)
{
    double slowest = 0;
    for (int i = 0; i < STEPS_BACK; i++) {
        execute(session, "wait 100ms");
        const double start = timing_cpu_seconds();
        execute(session, "back");
        const double taken = timing_cpu_seconds() - start;
        slowest = taken > slowest ? taken : slowest;
    }
    return slowest * 1000;
}

static bool measure(const Board *board)
{
    char what[80];
    Session *session = boot(board);
    snprintf(what, sizeof what, "%s at its prompt", board->name);
    bool met = timing_report_at_least(what, times_real_time(session), "x real time", 500);
    execute(session, "wait 600s");
    snprintf(what, sizeof what, "%s, slowest step back", board->name);
    met &= timing_report_at_most(what, slowest_step_back_ms(session), "ms", 20);
    snprintf(what, sizeof what, "%s, history after 15 minutes", board->name);
    met &= timing_report_at_most(what, (double)history_bytes(session->history) / 1e6, "MB", 32);
    session_destroy(session);
    return met;
}

static double children_cpu_seconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

/* The best CPU time of a run of that length, or a negative number if MAME does not run. */
static double mame_seconds(int emulated_seconds)
{
    char command[512];
    snprintf(command, sizeof command,
             "rom=$PWD/roms/pmi80.bin d=$(mktemp -d) && cd $d && mkdir pmi80 && "
             "cp $rom pmi80/pmi80_monitor.io5 && HOME=$d PATH=$PATH:/usr/games mame pmi80 "
             "-rompath . -video none -sound none -nothrottle -str %d >/dev/null 2>&1; "
             "status=$?; rm -rf $d; exit $status",
             emulated_seconds);
    double best = -1;
    for (int round = 0; round < MAME_ROUNDS; round++) {
        const double start = children_cpu_seconds();
        if (system(command) != 0)
            return -1;
        const double taken = children_cpu_seconds() - start;
        best = best < 0 || taken < best ? taken : best;
    }
    return best;
}

static bool compare_with_mame(void)
{
    const double start_up = mame_seconds(1);
    if (start_up < 0) {
        puts("MAME is not installed or did not run: skipped");
        return true;
    }
    const double theirs = MAME_SECONDS / (mame_seconds(MAME_SECONDS + 1) - start_up);
    Error error;
    Session *session = boot(registry_find("pmi80", &error));
    const double ours = times_real_time(session);
    session_destroy(session);
    timing_report("MAME's pmi80 with our ROM", theirs, "x real time");
    return timing_report_at_least("pmi80 against MAME", ours / theirs, "x", 5);
}

int main(void)
{
    bool met = true;
    for (size_t i = 0; registry_board(i) != NULL; i++)
        if (registry_board(i)->firmware[0] != NULL)
            met &= measure(registry_board(i));
    met &= compare_with_mame();
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
