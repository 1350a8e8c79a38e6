/*
 * When the screen is drawn. The board is drawn whenever its look changes. The panes of a running
 * machine are drawn a few times a second, until two seconds after the last key or change of the
 * display; then they rest, so that a still picture costs no bytes and next to no time.
 */
#ifndef UI_REFRESH_H
#define UI_REFRESH_H

#include "ui/ui.h"

/* Draws what is due. Returns how long the caller may sleep. */
Microseconds refresh_screen(Ui *ui);

#endif
