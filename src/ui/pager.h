/* Text that is too long for the message line, laid over the panes: help, and what commands print.
 */
#ifndef UI_PAGER_H
#define UI_PAGER_H

#include "ui/pane.h"

/* Starts as zeros. */
typedef struct Pager {
    const char *title; /* NULL while it is closed */
    Text text;
    Scroll scroll;
    bool is_help;
    bool beside_board; /* the display is in sight, so one can follow the help on the board */
} Pager;

void pager_show_output(Ui *ui, const char *title, const char *text);
void pager_show_help(Ui *ui);

/* Returns false for a key that is meant for what lies beneath. */
bool pager_key(Ui *ui, int key);
/* Where it lies, with its heading. */
Box pager_place(Ui *ui);

#endif
