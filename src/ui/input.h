/* Where a key goes: to the prompt, the pager, the board, a pane or the debugger. */
#ifndef UI_INPUT_H
#define UI_INPUT_H

#include "ui/ui.h"

/* Adds what the terminal has to the type-ahead. */
void input_read(Ui *ui);
/* The same while a command runs. Returns false if the user wants it to stop. */
bool input_read_during_command(Ui *ui);
void input_act(Ui *ui);

/* Whether this key reaches the debugger's bindings with the focus where it is. */
bool input_reaches_debugger(const Ui *ui, int key);

#endif
