/* The printer's paper. It shows the newest lines; scrolling winds it back. */
#include "ui/ui.h"

enum { VISIBLE_BYTES = 1 << 16 };

static bool ends_line(const char *paper, size_t place)
{
    return paper[place] == '\r' ||
           (paper[place] == '\n' && (place == 0 || paper[place - 1] != '\r'));
}

/* Draws from the pen's row on, and returns the number of rows. */
static int feed(Pen pen, const Machine *machine)
{
    const size_t end = machine->state.printed < machine->printer.length ? machine->state.printed
                                                                        : machine->printer.length;
    const char *paper = text_string(&machine->printer);
    const int first_row = pen.row;
    pen.column = 1;
    for (size_t i = end > VISIBLE_BYTES ? end - VISIBLE_BYTES : 0; i < end; i++) {
        if (ends_line(paper, i)) {
            pen_move(&pen, pen.row + 1, 1);
        } else if (paper[i] != '\n') {
            if (pen.column >= pen.box.width)
                pen_move(&pen, pen.row + 1, 1);
            pen_glyph(&pen, STYLE_PLAIN, key_is_printable(paper[i]) ? (uint32_t)paper[i] : '?');
        }
    }
    return pen.row - first_row + (pen.column > 1);
}

static void draw(Ui *ui, PaneView *view)
{
    const int height = view->pen.box.height;
    Pen counting = view->pen;
    counting.box.height = 0;
    const int rows = feed(counting, ui_machine(ui));
    if (rows == 0)
        pane_draw_empty(view, "Nothing has been printed.");
    scroll_fit(view->scroll, larger(1, rows - height + 1), height);
    pen_move(&view->pen, smaller(0, height - rows + view->scroll->cursor), 0);
    feed(view->pen, ui_machine(ui));
}

/* The scroll counts from the end, so that new lines stay in sight. */
static bool handle(Ui *ui, Request request)
{
    static const Request opposites[][2] = {{REQUEST_UP, REQUEST_DOWN},
                                           {REQUEST_PAGE_UP, REQUEST_PAGE_DOWN}};
    for (size_t i = 0; i < 4; i++) {
        if (request == opposites[i / 2][i % 2]) {
            scroll_move(&ui->scroll[ui->focus], opposites[i / 2][1 - i % 2]);
            return true;
        }
    }
    return false;
}

static bool exists(const Board *board)
{
    return board->has_printer;
}

const Pane printer_pane = {
    .title = "Printer", .width = 28, .draw = draw, .exists = exists, .handle = handle};
