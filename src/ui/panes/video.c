/* The video screen. Its 2 x 3 block graphics are drawn as well as the terminal can. */
#include "ui/ui.h"

enum {
    LEFT_DOTS = 0x15,
    RIGHT_DOTS = 0x2A,
    ALL_DOTS = 0x3F,
    CHEQUERED_CELL = 0x7F,
    GLYPH_LEFT_HALF = 0x258C,
    GLYPH_RIGHT_HALF = 0x2590,
    GLYPH_FIRST_SEXTANT = 0x1FB00,
};

/* A character with its ink in the same rows as the dots. */
static uint32_t ascii_block(unsigned dots)
{
    const int rows = ((dots & 0x03) != 0) + 2 * ((dots & 0x0C) != 0) + 4 * ((dots & 0x30) != 0);
    const bool both_sides = (dots & LEFT_DOTS) != 0 && (dots & RIGHT_DOTS) != 0;
    return (uint32_t)(both_sides ? " \"-*_=o#" : " '-!.:;|")[rows];
}

static uint32_t block(unsigned dots, Repertoire repertoire)
{
    if (repertoire == GLYPHS_ASCII || dots == 0)
        return ascii_block(dots);
    if (dots == ALL_DOTS)
        return GLYPH_FULL;
    if (dots == LEFT_DOTS || dots == RIGHT_DOTS)
        return dots == LEFT_DOTS ? GLYPH_LEFT_HALF : GLYPH_RIGHT_HALF;
    if (repertoire == GLYPHS_SEXTANTS) /* in binary order, without the four above */
        return GLYPH_FIRST_SEXTANT + dots - 1 - (dots > LEFT_DOTS) - (dots > RIGHT_DOTS);
    if (dots == 0x03 || dots == 0x0F)
        return GLYPH_UPPER_HALF;
    return dots == 0x30 || dots == 0x3C ? GLYPH_LOWER_HALF : ascii_block(dots);
}

static void draw_cell(Pen *pen, uint8_t cell, bool wide)
{
    const Repertoire repertoire = pen->canvas->repertoire;
    const unsigned dots = cell & ALL_DOTS;
    if (cell >= VIDEO_BLOCKS && wide) {
        pen_glyph(pen, STYLE_VIDEO, block((dots & LEFT_DOTS) * 3, repertoire));
        pen_glyph(pen, STYLE_VIDEO, block((dots >> 1 & LEFT_DOTS) * 3, repertoire));
        return;
    }
    if (cell >= VIDEO_BLOCKS)
        pen_glyph(pen, STYLE_VIDEO, block(dots, repertoire));
    else if (cell == CHEQUERED_CELL)
        pen_symbol(pen, STYLE_VIDEO, GLYPH_CHEQUERED, '%');
    else
        pen_glyph(pen, STYLE_VIDEO, cell);
    if (wide)
        pen_glyph(pen, STYLE_VIDEO, ' ');
}

static void draw(Ui *ui, PaneView *view)
{
    const VideoFrame *frame = &ui->look.video;
    const int width = ui_board(ui)->video_columns;
    for (int row = 0; row < frame->rows; row++) {
        pen_move(&view->pen, row, larger(0, (view->pen.box.width - width) / 2));
        for (int column = 0; column < frame->columns; column++)
            draw_cell(&view->pen, frame->cell[row][column], frame->columns < width);
    }
}

const Pane video_pane = {.title = "Screen", .draw = draw};
