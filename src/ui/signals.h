/*
 * Signals, turned into notes that the main loop reads. A note also interrupts its poll().
 * This is the one module with global state, since a handler can reach nothing else.
 */
#ifndef UI_SIGNALS_H
#define UI_SIGNALS_H

#include <stdbool.h>
#include <termios.h>

/* Notes SIGHUP, SIGINT, SIGQUIT and SIGTERM, unless they are ignored. */
void signals_catch_endings(void);
/* The one of them that has come, or 0. */
int signals_ending(void);
/* Dies of the signal that has come, if any, so that the parent learns of it. */
void signals_finish(void);

/* Notes SIGWINCH, SIGTSTP and SIGCONT. A crash writes `reset` and restores `modes`. */
void signals_guard_terminal(const struct termios *modes, const char *reset);
void signals_release_terminal(void);
/* Whether that signal has come since the last call. */
bool signals_take(int number);
/* Stops the process as SIGTSTP would have, until it is continued. */
void signals_suspend(void);

#endif
