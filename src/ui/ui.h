/* The state of the screen, and the few verbs with which its panes act on it. */
#ifndef UI_UI_H
#define UI_UI_H

#include "ui/driver.h"
#include "ui/layout.h"
#include "ui/look.h"
#include "ui/pager.h"
#include "ui/panes/code.h"
#include "ui/panes/memory.h"
#include "ui/prompt.h"
#include "ui/terminal.h"

/* How much of the screen is out of date. */
typedef enum Staleness { STALE_NOTHING, STALE_BOARD, STALE_ALL } Staleness;

/* Keys that have been read from the terminal, but not yet acted on. */
typedef struct TypeAhead {
    int *keys;
    size_t first, count, capacity;
} TypeAhead;

struct Ui {
    Driver *driver;
    Session *session;
    Terminal *terminal;
    unsigned generation; /* of the machine that the panes are set up for */

    Layout layout;
    PaneId focus, guest;
    bool zoomed;
    Scroll scroll[PANE_COUNT];
    CodePlace code;
    MemoryPlace memory;
    int pin_bit;
    Prompt prompt;
    Pager pager;

    TypeAhead typed;
    int highlighted; /* the board's key that the hint is about, or -1 */
    uint64_t flashing;
    Microseconds flash_end;
    bool hold_next;

    Text output; /* of the command that is being carried out */
    Text message;
    bool message_is_error;
    bool in_command, demonstrating;
    Microseconds command_start;

    Look look;
    MachineState *before; /* what changes are marked against */
    MachineState *spare;
    Staleness stale;
    bool resting, keep_live;
    Microseconds last_key, last_change, last_frame, last_panes;
};

/* Carries a command out and shows what it says. Returns whether it succeeded. */
PRINTF_LIKE(2, 3) bool ui_execute(Ui *ui, const char *format, ...);
/* Shows what has been printed: on the message line if it fits, else in the pager. */
void ui_show_output(Ui *ui, bool is_error);
/* Puts a line at the foot, until the next key. */
PRINTF_LIKE(2, 3) void ui_say(Ui *ui, const char *format, ...);
/* Evaluates an address that the user typed, or shows why it is none. */
bool ui_address(Ui *ui, const char *text, uint16_t *address);

void ui_press(Ui *ui, KeyStroke stroke);
void ui_focus(Ui *ui, PaneId pane);
/* Sets the panes up for the session's machine, if it is a new one. */
void ui_follow_machine(Ui *ui);

static inline const Machine *ui_machine(const Ui *ui)
{
    return ui->session->machine;
}

static inline const Board *ui_board(const Ui *ui)
{
    return ui->session->machine->board;
}

#endif
