/*
 * The picture that the terminal should show, as a grid of cells. All drawing goes through a Pen,
 * which clips to its box and lets no control code through, whoever wrote the text.
 */
#ifndef UI_CANVAS_H
#define UI_CANVAS_H

#include <stdbool.h>
#include <stdint.h>

#include "base/error.h"

typedef enum Style {
    STYLE_PLAIN,
    STYLE_FAINT,
    STYLE_STRONG,
    STYLE_BAR,
    STYLE_BAR_ALERT,
    STYLE_RULE,
    STYLE_HEADING,
    STYLE_FOCUS,
    STYLE_CURSOR,
    STYLE_CHANGED,
    STYLE_CURRENT,
    STYLE_LABEL,
    STYLE_ERROR,
    STYLE_HOST_KEY,
    STYLE_DIGITS,
    STYLE_VIDEO,
    STYLE_RED_LED,
    STYLE_GREEN_LED,
    STYLE_DIGIT_CAP,
    STYLE_COMMAND_CAP,
    STYLE_WIRED_CAP,
    STYLE_PRESSED_CAP,
    STYLE_COUNT
} Style;

/* What the terminal can show. Each includes those before it. */
typedef enum Repertoire {
    GLYPHS_ASCII,
    GLYPHS_BLOCKS,   /* lines and half blocks, which every UTF-8 terminal has */
    GLYPHS_SEXTANTS, /* the 2 x 3 blocks of Unicode 13 */
} Repertoire;

enum {
    GLYPH_ACROSS = 0x2500,
    GLYPH_DOWN = 0x2502,
    GLYPH_JOIN_RIGHT = 0x251C,
    GLYPH_JOIN_LEFT = 0x2524,
    GLYPH_JOIN_DOWN = 0x252C,
    GLYPH_JOIN_UP = 0x2534,
    GLYPH_CROSS = 0x253C,
    GLYPH_UPPER_HALF = 0x2580,
    GLYPH_LOWER_HALF = 0x2584,
    GLYPH_FULL = 0x2588,
    GLYPH_SHADE = 0x2591,
    GLYPH_CHEQUERED = 0x2592,
};

typedef struct Cell {
    uint32_t glyph;
    Style style;
} Cell;

typedef struct Box {
    int top, left, height, width;
} Box;

typedef struct Canvas {
    int height, width;
    Repertoire repertoire;
    bool coloured;
    int cursor_row, cursor_column; /* a row of -1 hides the cursor */
    Cell *cells;
} Canvas;

typedef struct Pen {
    Canvas *canvas;
    Box box;
    int row, column; /* within the box */
} Pen;

/* Leaves it blank. */
void canvas_resize(Canvas *canvas, int height, int width);
void canvas_free(Canvas *canvas);

/* Joins the upright lines to the level ones that they meet. */
void canvas_join_lines(Canvas *canvas);

/* Blanks the box, and gives a pen at its top left. */
Pen canvas_pen(Canvas *canvas, Box box);

void pen_move(Pen *pen, int row, int column);
void pen_glyph(Pen *pen, Style style, uint32_t glyph);
/* Draws `glyph`, or `ascii` on a terminal that has nothing else. */
void pen_symbol(Pen *pen, Style style, uint32_t glyph, char ascii);
/* Text ends at a line end too. */
void pen_text(Pen *pen, Style style, const char *text);
void pen_span(Pen *pen, Style style, const char *text, int bytes);
PRINTF_LIKE(3, 4) void pen_format(Pen *pen, Style style, const char *format, ...);
/* Draws blanks up to a column. */
void pen_pad(Pen *pen, Style style, int column);
/* Draws a line to the right edge. */
void pen_rule(Pen *pen);
/* Gives the whole present row one style. */
void pen_restyle_row(Pen *pen, Style style);
void pen_show_cursor(Pen *pen);

static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

static inline int larger(int a, int b)
{
    return a > b ? a : b;
}

/* `lowest` wins if the range is empty. */
static inline int clamped(int value, int lowest, int highest)
{
    return larger(lowest, smaller(value, highest));
}

#endif
