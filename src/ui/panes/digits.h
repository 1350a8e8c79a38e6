/* The room that the seven-segment display takes. It grows large when its box allows. */
#ifndef UI_PANES_DIGITS_H
#define UI_PANES_DIGITS_H

#include "core/board.h"

int digits_width(const Board *board, bool large);
int digits_height(bool large);

#endif
