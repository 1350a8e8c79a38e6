/* The breakpoints and watchpoints. */
#include "ui/ui.h"

static void draw(Ui *ui, PaneView *view)
{
    const Breakpoints *list = &ui->session->breakpoints;
    Text line = {0};
    scroll_fit(view->scroll, (int)list->count, view->pen.box.height);
    if (list->count == 0)
        pane_draw_empty(view, "None. In the code pane, b sets\none at the cursor.");
    for (int row = 0; row < view->pen.box.height && row < (int)list->count; row++) {
        const Breakpoint *breakpoint = &list->items[view->scroll->top + row];
        text_truncate(&line, 0);
        breakpoint_describe(breakpoint, &line);
        pen_move(&view->pen, row, 1);
        pen_text(&view->pen, breakpoint->enabled ? STYLE_PLAIN : STYLE_FAINT, text_string(&line));
        pane_mark_row(view, view->scroll->top + row);
    }
    text_free(&line);
}

static bool handle(Ui *ui, Request request)
{
    const Breakpoints *list = &ui->session->breakpoints;
    const size_t index = (size_t)ui->scroll[PANE_BREAKPOINTS].cursor;
    if (index >= list->count)
        return false;
    const Breakpoint *chosen = &list->items[index];
    if (request == REQUEST_REMOVE) {
        ui_execute(ui, "delete %u", chosen->number);
    } else if (request == REQUEST_TOGGLE) {
        ui_execute(ui, "%s %u", chosen->enabled ? "disable" : "enable", chosen->number);
    } else if (request == REQUEST_CHOOSE && (chosen->events & BREAK_EXECUTE) != 0) {
        code_show(ui, chosen->first);
    } else if (request == REQUEST_CHOOSE && (chosen->events & (BREAK_READ | BREAK_WRITE)) != 0) {
        memory_go_to(ui, chosen->first);
        ui_focus(ui, PANE_MEMORY);
    } else {
        return false;
    }
    return true;
}

static const Binding bindings[] = {
    {REQUEST_ASK, {'b'}, "add", "add a breakpoint", "break "},
    {REQUEST_REMOVE, {'d', KEY_DELETE}, "delete", "delete this one", NULL},
    {REQUEST_TOGGLE, {' '}, "on/off", "disable or enable it", NULL},
    {REQUEST_CHOOSE, {KEY_RETURN}, "show", "show its code or memory", NULL},
    {0},
};

const Pane breakpoints_pane = {.title = "Breakpoints",
                               .width = 28,
                               .rests = true,
                               .draw = draw,
                               .bindings = bindings,
                               .handle = handle};
