/* How each Style looks with 256 colours, with 8 and with none. Only the terminal module uses it. */
#ifndef UI_PALETTE_H
#define UI_PALETTE_H

#include <curses.h>

#include "ui/canvas.h"

typedef struct Palette {
    bool coloured;
    attr_t attributes[STYLE_COUNT];
    short pair[STYLE_COUNT];
} Palette;

/* Needs curses to be started. Honours NO_COLOR. */
Palette palette_choose(void);

#endif
