#include "ui/pane.h"

#include <stdio.h>
#include <string.h>

static const Pane *face_of(const Board *board)
{
    if (board->digit_count > 0)
        return &digits_pane;
    return board->look_video != NULL ? &video_pane : &printer_pane;
}

const Pane *pane_for(const Board *board, PaneId id)
{
    const Pane *const panes[PANE_COUNT] = {
        [PANE_BOARD] = face_of(board),
        [PANE_CODE] = &code_pane,
        [PANE_MEMORY] = &memory_pane,
        [PANE_REGISTERS] = &registers_pane,
        [PANE_STACK] = &stack_pane,
        [PANE_BREAKPOINTS] = &breakpoints_pane,
        [PANE_RECENT] = &recent_pane,
        [PANE_CHIPS] = &chips_pane,
        [PANE_PINS] = &pins_pane,
        [PANE_TAPE] = &tape_pane,
        [PANE_PRINTER] = &printer_pane,
        [PANE_KEYS] = board->shift_key != NULL ? &key_list_pane : &keypad_pane,
    };
    const Pane *pane = panes[id];
    if (id == PANE_BOARD)
        return pane;
    return pane != panes[PANE_BOARD] && (pane->exists == NULL || pane->exists(board)) ? pane : NULL;
}

void scroll_move(Scroll *scroll, Request request)
{
    const int page = larger(1, scroll->height - 1);
    if (request == REQUEST_UP || request == REQUEST_DOWN)
        scroll->cursor += request == REQUEST_UP ? -1 : 1;
    else if (request == REQUEST_PAGE_UP || request == REQUEST_PAGE_DOWN)
        scroll->cursor += request == REQUEST_PAGE_UP ? -page : page;
    else if (request == REQUEST_HOME)
        scroll->cursor = 0;
    scroll->cursor = clamped(scroll->cursor, 0, scroll->count - 1);
}

void scroll_fit(Scroll *scroll, int count, int height)
{
    scroll->count = count;
    scroll->height = height;
    scroll->cursor = clamped(scroll->cursor, 0, count - 1);
    scroll->top = clamped(scroll->top, scroll->cursor - height + 1, scroll->cursor);
    scroll->top = clamped(scroll->top, 0, count - height);
}

static const char *next_line(const char *text)
{
    text += strcspn(text, "\n");
    return *text == '\n' ? text + 1 : text;
}

void pane_draw_text(PaneView *view, const char *text)
{
    Scroll *scroll = view->scroll;
    const int height = view->pen.box.height;
    int count = 0;
    for (const char *line = text; *line != '\0'; line = next_line(line))
        count++;
    scroll_fit(scroll, larger(1, count - height + 1), height);
    for (int row = -scroll->cursor; row < height && *text != '\0'; row++, text = next_line(text)) {
        pen_move(&view->pen, row, view->pen.box.width > 38);
        if (row >= 0)
            pen_text(&view->pen, STYLE_PLAIN, text);
    }
    if (count > height)
        snprintf(view->note, sizeof view->note, "%d-%d of %d", scroll->cursor + 1,
                 scroll->cursor + height, count);
}

void pane_mark_row(PaneView *view, int index)
{
    if (!view->focused || index != view->scroll->cursor)
        return;
    pen_restyle_row(&view->pen, STYLE_CURSOR);
    view->pen.column = 0;
    pen_show_cursor(&view->pen);
}

void pane_draw_empty(PaneView *view, const char *text)
{
    for (int row = 0; *text != '\0'; row++, text = next_line(text)) {
        pen_move(&view->pen, row, 1);
        pen_text(&view->pen, STYLE_FAINT, text);
    }
}

void pane_draw_led(Pen *pen, bool lit, bool green)
{
    enum { DISC = 0x25CF, RING = 0x25CB };
    const Style glow = green ? STYLE_GREEN_LED : STYLE_RED_LED;
    pen_symbol(pen, lit ? glow : STYLE_FAINT, lit ? DISC : RING, lit ? '*' : '.');
}
