/* The room that a keypad takes, and what it shares with a typewriter's list of keys. */
#ifndef UI_PANES_KEYPAD_H
#define UI_PANES_KEYPAD_H

#include "ui/pane.h"

int keypad_width(const Board *board);
int keypad_height(const Board *board);

extern const Binding keypad_bindings[];
/* Presses or holds the highlighted key, if that is what is asked. */
bool keypad_press(Ui *ui, Request request);
/* Draws the key's cap, `width` columns wide. */
void keypad_draw_cap(const Ui *ui, Pen *pen, size_t key, int width);

#endif
