#include "ui/pager.h"

#include <string.h>

#include "ui/help.h"
#include "ui/ui.h"

enum { LEAST_HELP_ROWS = 14, INDENT = 2 };

static void add_wrapped(Text *text, const char *line, size_t length, size_t width)
{
    for (size_t room = width; length > room; room = width - INDENT) {
        size_t cut = room;
        while (cut > room / 2 && line[cut] != ' ')
            cut--;
        const bool at_blank = line[cut] == ' ';
        cut = at_blank ? cut : room;
        text_format(text, "%.*s\n%*s", (int)cut, line, INDENT, "");
        line += cut + at_blank;
        length -= cut + at_blank;
    }
    text_format(text, "%.*s\n", (int)length, line);
}

void pager_show_output(Ui *ui, const char *title, const char *text)
{
    Pager *pager = &ui->pager;
    const size_t width = (size_t)larger(terminal_canvas(ui->terminal)->width, TERMINAL_MIN_COLUMNS);
    text_free(&pager->text);
    *pager = (Pager){.title = title};
    while (*text != '\0') {
        const size_t length = strcspn(text, "\n");
        add_wrapped(&pager->text, text, length, width - 1);
        text += length + (text[length] == '\n');
    }
}

void pager_show_help(Ui *ui)
{
    Text help = {0};
    help_write(ui_board(ui), terminal_canvas(ui->terminal)->width - 2, &help);
    pager_show_output(ui, "Help", help.data);
    ui->pager.is_help = true;
    text_free(&help);
}

bool pager_key(Ui *ui, int key)
{
    Pager *pager = &ui->pager;
    KeyStroke stroke;
    const bool following = pager->is_help && pager->beside_board && ui->focus == PANE_BOARD;
    const Binding *common = binding_find(common_bindings, key);
    const Binding *movement = binding_find(movement_bindings, key);
    if (following && key <= UINT8_MAX && typist_stroke_for(ui_board(ui), key, &stroke))
        return false;
    ui->stale = STALE_ALL;
    if (movement != NULL && pager->scroll.count > 1) {
        scroll_move(&pager->scroll, movement->request);
        return true;
    }
    const bool onward = key == ' ' || key == KEY_TAB;
    if (onward && pager->scroll.cursor < pager->scroll.count - 1) {
        scroll_move(&pager->scroll, REQUEST_PAGE_DOWN);
        return true;
    }
    pager->title = NULL;
    return onward || key == KEY_ESCAPE || key == KEY_RETURN || key == 'q' || key == CONTROL('C') ||
           (pager->is_help && common != NULL && common->request == REQUEST_HELP);
}

Box pager_place(Ui *ui)
{
    Pager *pager = &ui->pager;
    Box box = ui->layout.area;
    int rows = box.height - ui->layout.box[PANE_BOARD].height;
    pager->beside_board = rows >= LEAST_HELP_ROWS && layout_shows(&ui->layout, PANE_BOARD);
    if (!pager->beside_board)
        rows = box.height;
    int needed = 1;
    for (const char *end = text_string(&pager->text);
         needed < rows && (end = strchr(end, '\n')) != NULL; end++)
        needed++;
    box.top += box.height - needed;
    box.height = needed;
    return box;
}
