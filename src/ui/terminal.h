/*
 * The terminal, through ncurses: its modes, size, keys and signals. Draw on its canvas, then call
 * terminal_show(), which sends what has changed and nothing else.
 */
#ifndef UI_TERMINAL_H
#define UI_TERMINAL_H

#include "ui/canvas.h"
#include "ui/clock.h"
#include "ui/keys.h"

enum { TERMINAL_MIN_ROWS = 20, TERMINAL_MIN_COLUMNS = 64 };

typedef struct Terminal Terminal;

/* Fails, with the terminal untouched, if there is none or it is too small or too dumb. */
Terminal *terminal_open(bool ascii, Error *error);
void terminal_close(Terminal *terminal);

Canvas *terminal_canvas(Terminal *terminal);
/* Blanks the canvas and writes a note on it, if the terminal has been made too small. */
bool terminal_too_small(Terminal *terminal);

/* False while the line is still busy with earlier frames. */
bool terminal_ready(const Terminal *terminal);
/* Whether the line also has room for changes that nobody waits for. */
bool terminal_at_leisure(const Terminal *terminal);
void terminal_show(Terminal *terminal);
/* Makes the next frame a whole one. */
void terminal_repaint(Terminal *terminal);

typedef enum TerminalEvent {
    TERMINAL_QUIET,
    TERMINAL_KEYS,
    TERMINAL_BLANKED, /* resized or back in the foreground: all must be drawn again */
    TERMINAL_GONE,    /* the line has dropped, or a signal asks the program to end */
} TerminalEvent;

TerminalEvent terminal_wait(Terminal *terminal, Microseconds span);
/* The next key that has been typed, or KEY_NOTHING. */
int terminal_key(Terminal *terminal);

#endif
