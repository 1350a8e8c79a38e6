#include "ui/canvas.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/alloc.h"

enum { TAB_STOP = 8 };

void canvas_resize(Canvas *canvas, int height, int width)
{
    free(canvas->cells);
    canvas->cells = alloc_zeroed((size_t)height * (size_t)width, sizeof(Cell));
    canvas->height = height;
    canvas->width = width;
    canvas->cursor_row = -1;
    canvas_pen(canvas, (Box){0, 0, height, width});
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    canvas->cells = NULL;
}

static bool is_line(const Cell *cell, uint32_t glyph)
{
    return cell->style == STYLE_RULE && cell->glyph == glyph;
}

void canvas_join_lines(Canvas *canvas)
{
    const int width = canvas->width;
    for (int row = canvas->height - 2; row > 0; row--) {
        for (int column = 1; column < width - 1; column++) {
            Cell *cell = &canvas->cells[row * width + column];
            if (!is_line(cell, GLYPH_DOWN))
                continue;
            const bool left = is_line(cell - 1, GLYPH_ACROSS);
            const bool right = is_line(cell + 1, GLYPH_ACROSS);
            if (is_line(cell + width, GLYPH_ACROSS))
                cell[width].glyph = GLYPH_JOIN_UP;
            if (left && right)
                cell->glyph = is_line(cell - width, GLYPH_DOWN) ? GLYPH_CROSS : GLYPH_JOIN_DOWN;
            else if (left || right)
                cell->glyph = left ? GLYPH_JOIN_LEFT : GLYPH_JOIN_RIGHT;
        }
    }
}

static Cell *cell_at(const Pen *pen, int row, int column)
{
    if (row < 0 || row >= pen->box.height || column < 0 || column >= pen->box.width)
        return NULL;
    return &pen->canvas->cells[(pen->box.top + row) * pen->canvas->width + pen->box.left + column];
}

Pen canvas_pen(Canvas *canvas, Box box)
{
    box.height = box.top < 0 ? 0 : smaller(box.height, canvas->height - box.top);
    box.width = box.left < 0 ? 0 : smaller(box.width, canvas->width - box.left);
    for (int row = box.top; row < box.top + box.height; row++)
        for (int column = box.left; column < box.left + box.width; column++)
            canvas->cells[row * canvas->width + column] = (Cell){' ', STYLE_PLAIN};
    return (Pen){canvas, box, 0, 0};
}

void pen_move(Pen *pen, int row, int column)
{
    pen->row = row;
    pen->column = column;
}

void pen_glyph(Pen *pen, Style style, uint32_t glyph)
{
    Cell *cell = cell_at(pen, pen->row, pen->column++);
    if (cell != NULL)
        *cell = (Cell){glyph < ' ' || glyph == 0x7F ? '?' : glyph, style};
}

void pen_symbol(Pen *pen, Style style, uint32_t glyph, char ascii)
{
    pen_glyph(pen, style, pen->canvas->repertoire == GLYPHS_ASCII ? (uint32_t)ascii : glyph);
}

/* Draws one character beyond ASCII, and returns its length. */
static int draw_foreign(Pen *pen, Style style, const char *text, int bytes)
{
    mbstate_t state = {0};
    wchar_t wide = 0;
    const size_t limit = strnlen(text, (size_t)smaller(bytes, MB_LEN_MAX));
    const size_t length = mbrtowc(&wide, text, limit, &state);
    const bool valid = length <= limit;
    pen_symbol(pen, style, valid && wcwidth(wide) == 1 ? (uint32_t)wide : '?', '?');
    return valid ? (int)length : 1;
}

void pen_span(Pen *pen, Style style, const char *text, int bytes)
{
    for (int i = 0; i < bytes && text[i] != '\0' && text[i] != '\n';) {
        const uint8_t byte = (uint8_t)text[i];
        if (pen->column >= pen->box.width)
            return;
        if (byte >= 0x80) {
            i += draw_foreign(pen, style, text + i, bytes - i);
            continue;
        }
        if (byte == '\t')
            pen_pad(pen, style, (pen->column / TAB_STOP + 1) * TAB_STOP);
        else
            pen_glyph(pen, style, byte);
        i++;
    }
}

void pen_text(Pen *pen, Style style, const char *text)
{
    pen_span(pen, style, text, INT_MAX);
}

void pen_format(Pen *pen, Style style, const char *format, ...)
{
    char text[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    pen_text(pen, style, text);
}

void pen_pad(Pen *pen, Style style, int column)
{
    while (pen->column < column)
        pen_glyph(pen, style, ' ');
}

void pen_rule(Pen *pen)
{
    while (pen->column < pen->box.width)
        pen_symbol(pen, STYLE_RULE, GLYPH_ACROSS, '-');
}

void pen_restyle_row(Pen *pen, Style style)
{
    Cell *cell;
    for (int column = 0; (cell = cell_at(pen, pen->row, column)) != NULL; column++)
        cell->style = style;
}

void pen_show_cursor(Pen *pen)
{
    pen->canvas->cursor_row = pen->box.top + pen->row;
    pen->canvas->cursor_column = pen->box.left + smaller(pen->column, pen->box.width - 1);
}
