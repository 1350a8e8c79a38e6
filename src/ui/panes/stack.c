/* The words on the stack. Those that look like return addresses make the backtrace. */
#include "debug/inspect.h"
#include "debug/rewind.h"
#include "debug/symbols.h"
#include "ui/ui.h"

enum { WORDS = 64 };

static const StackFrame *frame_at(const StackFrame *frames, size_t count, uint16_t slot)
{
    for (size_t i = 0; i < count; i++)
        if (frames[i].slot == slot)
            return &frames[i];
    return NULL;
}

static void draw_place(const Ui *ui, Pen *pen, Style style, uint16_t address)
{
    Text name = {0};
    symbols_describe(ui->session->symbols, address, &name);
    if (name.length == 0)
        text_format(&name, "%04X", address);
    pen_text(pen, style, name.data);
    text_free(&name);
}

static void draw(Ui *ui, PaneView *view)
{
    const Machine *machine = ui_machine(ui);
    Pen *pen = &view->pen;
    StackFrame frames[WORDS];
    const size_t count = inspect_backtrace(ui->session, frames, WORDS);
    uint16_t interrupt_slot = 0; /* finding it replays history, so only while paused */
    const bool interrupted = !ui->session->running && !ui->in_command &&
                             rewind_find_interrupt(ui->session, &interrupt_slot);
    scroll_fit(view->scroll, WORDS, pen->box.height);
    for (int row = 0; row < pen->box.height && row < WORDS; row++) {
        const uint16_t slot = (uint16_t)(machine_sp(machine) + 2 * (view->scroll->top + row));
        const StackFrame *frame = frame_at(frames, count, slot);
        const bool is_interrupt = interrupted && slot == interrupt_slot;
        pen_move(pen, row, 1);
        pen_format(pen, STYLE_FAINT, "%04X ", slot);
        pen_format(pen, frame != NULL || is_interrupt ? STYLE_STRONG : STYLE_PLAIN, "%04X ",
                   machine_peek_word(machine, slot));
        if (is_interrupt) {
            pen_text(pen, STYLE_LABEL, "interrupt");
            pen_text(pen, STYLE_FAINT, " at ");
            draw_place(ui, pen, STYLE_PLAIN, machine_peek_word(machine, slot));
        } else if (frame != NULL) {
            draw_place(ui, pen, STYLE_LABEL, frame->routine);
            pen_text(pen, STYLE_FAINT, " from ");
            draw_place(ui, pen, STYLE_PLAIN, frame->call_site);
        }
        pane_mark_row(view, view->scroll->top + row);
    }
}

static bool handle(Ui *ui, Request request)
{
    if (request != REQUEST_CHOOSE)
        return false;
    const uint16_t slot =
        (uint16_t)(machine_sp(ui_machine(ui)) + 2 * ui->scroll[PANE_STACK].cursor);
    code_show(ui, machine_peek_word(ui_machine(ui), slot));
    return true;
}

static const Binding bindings[] = {
    {REQUEST_CHOOSE, {KEY_RETURN}, "show", "show the code that this word points to", NULL},
    {0},
};

const Pane stack_pane = {.title = "Stack",
                         .width = 28,
                         .rests = true,
                         .draw = draw,
                         .bindings = bindings,
                         .handle = handle};
