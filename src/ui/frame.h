/* Draws the whole screen on the canvas: the bars, the panes with their headings, and the pager. */
#ifndef UI_FRAME_H
#define UI_FRAME_H

#include "ui/ui.h"

/* With STALE_BOARD, the panes that may rest keep their old picture. */
void frame_draw(Ui *ui, Staleness how_much);

#endif
