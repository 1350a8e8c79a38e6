/* What a board on the screen costs, and how quickly it answers. It runs ./trainerkit. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench/pty_run.h"
#include "bench/timing.h"
#include "boards/registry.h"
#include "core/key_queue.h"
#include "debug/command.h"
#include "ui/look.h"

enum {
    CLASS_SIZE = 40,
    ROUNDS = 7,
    SETTLING_TIME = 3600 * MILLISECOND, /* a greeting, and two seconds until the panes rest */
    MEASURING_TIME = 3 * SECOND,
    ANSWER_MS = 400,
    DIGIT_ROWS = 5,
    DIGIT_COLUMNS = 41,
};

static const char *label(char text[80], const char *board, const char *what)
{
    snprintf(text, 80, "%s: %s", board, what);
    return text;
}

static void drain(PtyRun *runs, size_t count, Microseconds span)
{
    for (const Microseconds end = clock_now() + span; clock_now() < end;)
        for (size_t i = 0; i < count; i++)
            while (pty_run_read(&runs[i], i == 0 ? clock_now() + 20 * MILLISECOND : 0) &&
                   clock_now() < end) {
            }
}

static double percent_of_a_core(PtyRun *runs, size_t count, Microseconds span)
{
    const Microseconds start = clock_now();
    double seconds = 0;
    for (size_t i = 0; i < count; i++)
        seconds -= pty_run_cpu_seconds(&runs[i]);
    drain(runs, count, span);
    for (size_t i = 0; i < count; i++)
        seconds += pty_run_cpu_seconds(&runs[i]);
    return 100 * seconds * SECOND / (double)(clock_now() - start);
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double figures[ROUNDS])
{
    qsort(figures, ROUNDS, sizeof *figures, compare);
    return figures[ROUNDS / 2];
}

static double first_picture_ms(const Board *board)
{
    double times[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        PtyRun run;
        const Microseconds start = clock_now();
        pty_run_start(&run, "vt52", board->name);
        while (strstr(run.screen[PTY_ROWS - 1], "quit") == NULL &&
               pty_run_read(&run, start + SECOND)) {
        }
        times[round] = (double)(clock_now() - start) / MILLISECOND;
        pty_run_end(&run);
    }
    return median(times);
}

/* In emulated time: when the display has last changed after this key. 0 if it has not. */
static double firmware_ms(Session *session, size_t key)
{
    Machine *machine = session->machine;
    KeyQueue queue = {0};
    Look last = look_take(session, &(Look){0});
    int answered = 0;
    key_queue_add(&queue, machine->board, (KeyStroke){.key = (uint8_t)key});
    for (int ms = 1; ms <= ANSWER_MS; ms++) {
        machine_set_key(machine, key, key_queue_advance(&queue, machine) != 0);
        machine_run(machine, machine_now(machine) + machine_cycles_in_us(machine, MILLISECOND));
        const Look look = look_take(session, &last);
        answered = look_same_display(&look, &last) ? answered : ms;
        last = look;
    }
    key_queue_clear(&queue);
    return answered;
}

/* The same on the terminal, by the host's clock. */
static double terminal_ms(PtyRun *run, const Board *board, char key)
{
    const int rows = board->digit_count > 0 ? DIGIT_ROWS : board->video_rows;
    const size_t width = board->digit_count > 0 ? DIGIT_COLUMNS : board->video_columns;
    const Microseconds start = clock_now();
    Microseconds answered = start;
    pty_run_type(run, key);
    for (PtyRun last = *run; pty_run_read(run, start + 2 * ANSWER_MS * MILLISECOND); last = *run)
        for (int row = 1; row <= rows; row++)
            if (memcmp(run->screen[row], last.screen[row], width) != 0)
                answered = clock_now();
    return (double)(answered - start) / MILLISECOND;
}

/* Tries the keys in turn, here and on a machine of its own, until enough have had an answer. */
static double key_delay_ms(const Board *board)
{
    const SessionHost host = {.without_history = true};
    Session *session = session_create(&host);
    Error error;
    PtyRun run;
    double delays[ROUNDS];
    int count = 0;
    if (!session_power_on(session, board->name, NULL, 0, &error) ||
        command_execute(session, "wait 2s", &error) != COMMAND_DONE)
        exit(EXIT_FAILURE);
    pty_run_start(&run, "vt52", board->name);
    drain(&run, 1, 2 * SECOND);
    for (size_t i = 0; i < board->key_count && count < ROUNDS; i++) {
        const size_t index = board->shift_key != NULL ? i : board->key_count - 1 - i;
        const BoardKey *key = &board->keys[index];
        const char host_key = (char)(key->types != NULL ? key->types[0] : key->host[0]);
        if (key->unscanned || host_key <= ' ')
            continue;
        const double own = firmware_ms(session, index);
        const double seen = terminal_ms(&run, board, host_key);
        if (own > 0 && seen > 0)
            delays[count++] = seen - own;
    }
    pty_run_end(&run);
    session_destroy(session);
    while (count < ROUNDS)
        delays[count++] = ANSWER_MS;
    return median(delays);
}

static bool measure_board(const Board *board)
{
    char text[80];
    PtyRun run;
    const char *name = board->name;
    bool met = timing_report_at_most(label(text, name, "start to first picture"),
                                     first_picture_ms(board), "ms", 30);
    pty_run_start(&run, "xterm-256color", name);
    drain(&run, 1, SETTLING_TIME);
    met &= timing_report_at_most(label(text, name, "resident memory"),
                                 pty_run_resident_megabytes(&run), "MB", 8);
    const long bytes = run.bytes;
    met &= timing_report_at_most(label(text, name, "at its prompt"),
                                 percent_of_a_core(&run, 1, MEASURING_TIME), "% of a core", 1);
    met &= timing_report_at_most(label(text, name, "sent meanwhile"), (double)(run.bytes - bytes),
                                 "bytes", 0);
    pty_run_type(&run, '\t');
    pty_run_type(&run, 'w');
    drain(&run, 1, SECOND / 2);
    timing_report(label(text, name, "with the panes kept live"),
                  percent_of_a_core(&run, 1, MEASURING_TIME), "% of a core");
    pty_run_end(&run);
    return timing_report_at_most(label(text, name, "key to display, beyond the firmware"),
                                 key_delay_ms(board), "ms", 30) &&
           met;
}

static bool measure_class(size_t boards)
{
    PtyRun runs[CLASS_SIZE];
    for (size_t i = 0; i < CLASS_SIZE; i++)
        pty_run_start(&runs[i], "xterm-256color", registry_board(i % boards)->name);
    drain(runs, CLASS_SIZE, SETTLING_TIME + SECOND);
    const bool met = timing_report_at_most("40 screens at once",
                                           percent_of_a_core(runs, CLASS_SIZE, MEASURING_TIME),
                                           "% of a core", CLASS_SIZE);
    for (size_t i = 0; i < CLASS_SIZE; i++)
        pty_run_end(&runs[i]);
    return met;
}

int main(void)
{
    bool met = true;
    size_t boards = 0;
    for (; registry_board(boards) != NULL && registry_board(boards)->key_count > 0; boards++)
        met &= measure_board(registry_board(boards));
    met &= boards > 0 && measure_class(boards);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
