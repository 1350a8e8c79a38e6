/* The keys of a typewriter keyboard that are not simply typed, with their host keys. */
#include "ui/help.h"
#include "ui/panes/keypad.h"
#include "ui/ui.h"

enum { CAP_WIDTH = 9, HINT_COLUMN = CAP_WIDTH + 8 };

static int list_keys(const Board *board, size_t listed[BOARD_MAX_KEYS])
{
    int count = 0;
    for (size_t i = 0; i < board->key_count; i++)
        if (help_is_special(&board->keys[i]))
            listed[count++] = i;
    return count;
}

static void draw(Ui *ui, PaneView *view)
{
    const Board *board = ui_board(ui);
    Pen *pen = &view->pen;
    size_t listed[BOARD_MAX_KEYS];
    const int count = list_keys(board, listed);
    scroll_fit(view->scroll, count, pen->box.height);
    for (int i = 0; i < count; i++) {
        const BoardKey *key = &board->keys[listed[i]];
        pen_move(pen, i - view->scroll->top, 1);
        keypad_draw_cap(ui, pen, listed[i], CAP_WIDTH);
        pen_format(pen, STYLE_HOST_KEY, " %s", key_label(key_from_host(key->host[0])).text);
        pen_pad(pen, STYLE_PLAIN, HINT_COLUMN);
        pen_text(pen, STYLE_FAINT, key->hint != NULL ? key->hint : "");
        pane_mark_row(view, i);
        if (view->focused && i == view->scroll->cursor)
            ui->highlighted = (int)listed[i];
    }
}

const Pane key_list_pane = {.title = "Keys",
                            .width = 20,
                            .draw = draw,
                            .bindings = keypad_bindings,
                            .handle = keypad_press};
