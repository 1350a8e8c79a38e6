/* The board's chips, as it decodes them. */
#include "ui/ui.h"

static void draw(Ui *ui, PaneView *view)
{
    Text text = {0};
    ui_board(ui)->describe_chips(ui_machine(ui), &text);
    pane_draw_text(view, text_string(&text));
    text_free(&text);
}

static bool exists(const Board *board)
{
    return board->describe_chips != NULL;
}

const Pane chips_pane = {
    .title = "Chips", .width = 38, .rests = true, .draw = draw, .exists = exists};
