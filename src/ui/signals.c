#include "ui/signals.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/alloc.h"

static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
static const int terminal_events[] = {SIGWINCH, SIGTSTP, SIGCONT};
static const int crashes[] = {SIGSEGV, SIGBUS,  SIGFPE,  SIGILL,  SIGABRT,
                              SIGXCPU, SIGALRM, SIGUSR1, SIGUSR2, SIGTRAP};

static struct {
    volatile sig_atomic_t noted[NSIG];
    struct termios modes;
    char reset[256];
    size_t reset_length;
    struct sigaction before_guard[NSIG];
} shared;

static void note(int number)
{
    shared.noted[number] = 1;
}

static void crash(int number)
{
    const ssize_t written = write(STDOUT_FILENO, shared.reset, shared.reset_length);
    (void)written; /* nothing more could be done */
    tcsetattr(STDIN_FILENO, TCSANOW, &shared.modes);
    sigaction(number, &shared.before_guard[number], NULL);
    raise(number);
}

/* Leaves alone a signal that the parent wants ignored. Returns the action that was there. */
static struct sigaction handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    struct sigaction before;
    sigemptyset(&action.sa_mask);
    sigaction(number, NULL, &before);
    if (before.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
    return before;
}

void signals_catch_endings(void)
{
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        handle(endings[i], note);
    signal(SIGPIPE, SIG_IGN);
}

int signals_ending(void)
{
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (shared.noted[endings[i]])
            return endings[i];
    return 0;
}

void signals_finish(void)
{
    const int number = signals_ending();
    if (number == 0)
        return;
    fflush(stdout);
    if (number == SIGQUIT) /* a key can send it, and must not leave a core file outside a jail */
        _exit(128 + number);
    signal(number, SIG_DFL);
    raise(number);
}

void signals_guard_terminal(const struct termios *modes, const char *reset)
{
    shared.modes = *modes;
    shared.reset_length = strnlen(reset, sizeof shared.reset);
    memcpy(shared.reset, reset, shared.reset_length);
    for (size_t i = 0; i < COUNT_OF(terminal_events); i++)
        shared.before_guard[terminal_events[i]] = handle(terminal_events[i], note);
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        shared.before_guard[crashes[i]] = handle(crashes[i], crash);
}

void signals_release_terminal(void)
{
    for (size_t i = 0; i < COUNT_OF(terminal_events); i++)
        sigaction(terminal_events[i], &shared.before_guard[terminal_events[i]], NULL);
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &shared.before_guard[crashes[i]], NULL);
}

bool signals_take(int number)
{
    if (!shared.noted[number])
        return false;
    shared.noted[number] = 0;
    return true;
}

void signals_suspend(void)
{
    signal(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, note);
}
