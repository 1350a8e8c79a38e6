/* The last instructions run, newest first. */
#include "debug/inspect.h"
#include "debug/runner.h"
#include "ui/ui.h"

enum { DEPTH = 100 };

static void draw(Ui *ui, PaneView *view)
{
    RecentStep steps[DEPTH];
    if (ui->look.moving) { /* finding them replays history */
        pane_draw_empty(view, "Pause (^R) to see them.");
        return;
    }
    const int count = (int)session_recent(ui->session, steps, DEPTH);
    scroll_fit(view->scroll, count, view->pen.box.height);
    for (int row = 0; row < view->pen.box.height && row < count; row++) {
        const int index = view->scroll->top + row;
        pen_move(&view->pen, row, 0);
        pen_format(&view->pen, STYLE_FAINT, "%4d %04X ", -index - 1, steps[index].address);
        pen_text(&view->pen, STYLE_PLAIN,
                 steps[index].interrupted
                     ? "(interrupt)"
                     : inspect_instruction(ui->session, steps[index].address).text);
        pane_mark_row(view, index);
    }
}

static bool handle(Ui *ui, Request request)
{
    if (request != REQUEST_CHOOSE || ui->session->running)
        return false;
    ui_execute(ui, "back %d", ui->scroll[PANE_RECENT].cursor + 1);
    ui->scroll[PANE_RECENT].cursor = 0;
    return true;
}

static const Binding bindings[] = {
    {REQUEST_CHOOSE, {KEY_RETURN}, "go back", "go back to just before this instruction", NULL},
    {0},
};

const Pane recent_pane = {.title = "Recent",
                          .width = 28,
                          .rests = true,
                          .draw = draw,
                          .bindings = bindings,
                          .handle = handle};
