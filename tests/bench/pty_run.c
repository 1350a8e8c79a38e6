#include "bench/pty_run.h"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ui/canvas.h"

static void give_up(const char *what)
{
    perror(what);
    exit(EXIT_FAILURE);
}

static void erase_from(PtyRun *run, int row, int column, int last_row)
{
    for (; row <= last_row; row++, column = 0)
        memset(run->screen[row] + column, ' ', (size_t)(PTY_COLUMNS - column));
}

void pty_run_start(PtyRun *run, const char *terminal_type, const char *board)
{
    const struct winsize size = {.ws_row = PTY_ROWS, .ws_col = PTY_COLUMNS};
    *run = (PtyRun){0};
    erase_from(run, 0, 0, PTY_ROWS - 1);
    fflush(stdout);
    run->child = forkpty(&run->line, NULL, NULL, &size);
    if (run->child < 0)
        give_up("forkpty");
    if (run->child == 0) {
        setenv("TERM", terminal_type, 1);
        setenv("LC_ALL", "C.UTF-8", 1);
        execl("./trainerkit", "trainerkit", board, (char *)NULL);
        give_up("./trainerkit");
    }
    fcntl(run->line, F_SETFD, FD_CLOEXEC);
}

void pty_run_end(PtyRun *run)
{
    kill(run->child, SIGKILL); /* so that it leaves no saved work behind */
    waitpid(run->child, NULL, 0);
    close(run->line);
}

static void obey_escape(PtyRun *run)
{
    const char letter = run->escape[1];
    if (letter == 'Y' && run->escape_length < sizeof run->escape)
        return;
    run->escape_length = 0;
    if (letter == 'Y' || letter == 'H') {
        run->row = letter == 'Y' ? run->escape[2] - ' ' : 0;
        run->column = letter == 'Y' ? run->escape[3] - ' ' : 0;
    } else if (letter == 'J' || letter == 'K') {
        erase_from(run, run->row, run->column, letter == 'J' ? PTY_ROWS - 1 : run->row);
    }
    run->row += (letter == 'B') - (letter == 'A');
    run->column += (letter == 'C') - (letter == 'D');
}

static void receive(PtyRun *run, char byte)
{
    if (run->escape_length > 0 || byte == '\033') {
        run->escape[run->escape_length++] = byte;
        if (run->escape_length > 1)
            obey_escape(run);
    } else if (byte >= ' ') {
        run->screen[run->row][run->column++] = byte;
    } else if (byte == '\r' || byte == '\t') {
        run->column = byte == '\r' ? 0 : (run->column | 7) + 1;
    } else {
        run->row += byte == '\n';
        run->column -= byte == '\b';
    }
    run->row = clamped(run->row, 0, PTY_ROWS - 1);
    run->column = clamped(run->column, 0, PTY_COLUMNS - 1);
}

bool pty_run_read(PtyRun *run, Microseconds deadline)
{
    char bytes[4096];
    struct pollfd output = {run->line, POLLIN, 0};
    if (poll(&output, 1, clock_poll_timeout(deadline - clock_now())) <= 0)
        return false;
    const ssize_t count = read(run->line, bytes, sizeof bytes);
    if (count <= 0)
        give_up("trainerkit has ended");
    for (ssize_t i = 0; i < count; i++)
        receive(run, bytes[i]);
    run->bytes += count;
    return true;
}

void pty_run_type(PtyRun *run, char key)
{
    if (write(run->line, &key, 1) != 1)
        give_up("typing");
}

double pty_run_cpu_seconds(const PtyRun *run)
{
    clockid_t clock;
    struct timespec used = {0};
    if (clock_getcpuclockid(run->child, &clock) != 0 || clock_gettime(clock, &used) != 0)
        give_up("the CPU clock");
    return (double)used.tv_sec + (double)used.tv_nsec / 1e9;
}

double pty_run_resident_megabytes(const PtyRun *run)
{
    char text[128];
    snprintf(text, sizeof text, "/proc/%ld/statm", (long)run->child);
    FILE *file = fopen(text, "r");
    if (file == NULL || fgets(text, sizeof text, file) == NULL)
        give_up("/proc");
    fclose(file);
    return strtod(text + strcspn(text, " "), NULL) * (double)sysconf(_SC_PAGESIZE) / 1e6;
}
