/*
 * Where the panes go. Between the title bar and the two lines at the foot:
 *
 *     up to 99 columns            from about 100 columns
 *     board  | registers          board  | registers | more, if there is room
 *     keypad | memory             keypad | memory    |
 *     code                        code   | stack ... |
 *
 * A pane that has no place of its own comes as the guest, and takes the last one's.
 */
#ifndef UI_LAYOUT_H
#define UI_LAYOUT_H

#include "ui/pane.h"

enum { LAYOUT_FOOT_ROWS = 2 };

typedef struct Layout {
    Box area;
    Box box[PANE_COUNT]; /* with its heading; empty for a pane that is out of sight */
} Layout;

Layout layout_plan(const Board *board, const Canvas *canvas, PaneId guest);
/* One pane alone. */
Layout layout_zoom(const Canvas *canvas, PaneId pane);

static inline bool layout_shows(const Layout *layout, PaneId pane)
{
    return layout->box[pane].height > 0;
}

#endif
