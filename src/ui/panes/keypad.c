/* The keypad as it lies. Under each cap stand its host key and its second legend. */
#include "ui/panes/keypad.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "ui/help.h"
#include "ui/ui.h"

enum { LEAST_PITCH = 5, WIDEST_PITCH = 8, KEY_ROWS = 2 };

static int key_columns(const Board *board)
{
    int count = 1;
    for (size_t i = 0; i < board->key_count; i++)
        count = larger(count, board->keys[i].column + 1);
    return count;
}

int keypad_width(const Board *board)
{
    return key_columns(board) * LEAST_PITCH + 1;
}

int keypad_height(const Board *board)
{
    int count = 0;
    for (size_t i = 0; i < board->key_count; i++)
        count = larger(count, board->keys[i].row + 1);
    return count * KEY_ROWS;
}

void keypad_draw_cap(const Ui *ui, Pen *pen, size_t key, int width)
{
    const BoardKey *cap = &ui_board(ui)->keys[key];
    const char *legend = help_legend(cap);
    const int left = pen->column;
    Style style =
        isxdigit((uint8_t)legend[0]) && legend[1] == '\0' ? STYLE_DIGIT_CAP : STYLE_COMMAND_CAP;
    if (((ui->look.keys | ui->flashing) >> key & 1) != 0)
        style = STYLE_PRESSED_CAP;
    else if (cap->unscanned)
        style = STYLE_WIRED_CAP;
    pen_pad(pen, style, left + (width - (int)strlen(legend)) / 2);
    pen_span(pen, style, legend, width);
    pen_pad(pen, style, left + width);
}

static void draw_beneath(Pen *pen, const BoardKey *key, int width)
{
    const KeyLabel name = key_short_label(key_from_host(key->host[0]));
    const bool has_second =
        key->second_legend != NULL && strcmp(key->second_legend, name.text) != 0;
    const char *second = has_second ? key->second_legend : "";
    const char *host = help_needs_host_key(key) || second[0] == '\0' ? name.text : "";
    const bool both = host[0] != '\0' && second[0] != '\0';
    int length = (int)(strlen(host) + strlen(second)) + both;
    if (both && length > width + 1) {
        second = "";
        length = (int)strlen(host);
    }
    pen->column += larger(0, (width - length) / 2);
    pen_text(pen, STYLE_HOST_KEY, host);
    pen->column += both;
    pen_span(pen, STYLE_FAINT, second, width + 1);
}

static void draw(Ui *ui, PaneView *view)
{
    const Board *board = ui_board(ui);
    Pen *pen = &view->pen;
    const int pitch = smaller(WIDEST_PITCH, (pen->box.width - 1) / key_columns(board));
    const int margin = (pen->box.width - pitch * key_columns(board) + 1) / 2;
    if (view->focused && ui->highlighted < 0)
        ui->highlighted = 0;
    for (size_t i = 0; i < board->key_count; i++) {
        const BoardKey *key = &board->keys[i];
        pen_move(pen, key->row * KEY_ROWS + 1, margin + key->column * pitch);
        draw_beneath(pen, key, pitch - 1);
        pen_move(pen, key->row * KEY_ROWS, margin + key->column * pitch);
        keypad_draw_cap(ui, pen, i, pitch - 1);
        if ((int)i != ui->highlighted)
            continue;
        pen_glyph(pen, STYLE_HOST_KEY, ']');
        pen->column -= pitch + 1;
        pen_glyph(pen, STYLE_HOST_KEY, '[');
        if (view->focused)
            pen_show_cursor(pen);
    }
}

/* To the nearest key in that direction. */
static void move_highlight(Ui *ui, int down, int right)
{
    const Board *board = ui_board(ui);
    const BoardKey *from = &board->keys[larger(ui->highlighted, 0)];
    int nearest = INT_MAX;
    ui->highlighted = larger(ui->highlighted, 0);
    for (size_t i = 0; i < board->key_count; i++) {
        const int rows = board->keys[i].row - from->row;
        const int columns = board->keys[i].column - from->column;
        const int ahead = rows * down + columns * right;
        const int distance = ahead + BOARD_MAX_KEYS * abs(rows * right + columns * down);
        if (ahead > 0 && distance < nearest) {
            nearest = distance;
            ui->highlighted = (int)i;
        }
    }
}

bool keypad_press(Ui *ui, Request request)
{
    if ((request != REQUEST_CHOOSE && request != REQUEST_TOGGLE) || ui->highlighted < 0)
        return false;
    ui_press(ui,
             (KeyStroke){.key = (uint8_t)ui->highlighted, .latching = request == REQUEST_TOGGLE});
    return true;
}

static bool handle(Ui *ui, Request request)
{
    if (!keypad_press(ui, request))
        move_highlight(ui, (request == REQUEST_DOWN) - (request == REQUEST_UP),
                       (request == REQUEST_RIGHT) - (request == REQUEST_LEFT));
    return true;
}

static bool exists(const Board *board)
{
    return board->key_count > 0;
}

const Binding keypad_bindings[] = {
    {REQUEST_CHOOSE, {KEY_RETURN}, "press", "press the highlighted key", NULL},
    {REQUEST_TOGGLE, {' '}, "hold", "hold it down, or let it go", NULL},
    {0},
};

const Pane keypad_pane = {
    .title = "Keys", .draw = draw, .exists = exists, .bindings = keypad_bindings, .handle = handle};
