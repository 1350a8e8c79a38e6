/* The registers, the flags by name and the stopwatch. A star marks what has changed. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "core/registers.h"
#include "ui/ui.h"

enum { WIDE = 28, PITCH = 9, COLUMN_ROWS = 4, SHORT_LIST = 8 };

/* While the machine runs nearly all has changed, and stars would only clutter the pane. */
static void draw_value(const Ui *ui, Pen *pen, unsigned value, int digits, unsigned old)
{
    pen_format(pen, value != old ? STYLE_CHANGED : STYLE_PLAIN, "%0*X", digits, value);
    if (value != old && !ui->look.moving)
        pen_glyph(pen, STYLE_CHANGED, '*');
    else
        pen->column++;
}

/* The listing's register number `index`, or NULL. */
static const Register *listed(const Machine *machine, int index)
{
    for (const Register *reg = registers_of(machine); reg->name != NULL; reg++)
        if (!reg->is_part && index-- == 0)
            return reg;
    return NULL;
}

static void draw_register(const Ui *ui, PaneView *view, int index)
{
    const Register *reg = listed(ui_machine(ui), index);
    Pen *pen = &view->pen;
    const bool chosen = view->focused && index == view->scroll->cursor;
    const bool primed = strchr(reg->name, '\'') != NULL;
    if (chosen)
        pen_show_cursor(pen);
    pen_format(pen, chosen ? STYLE_CURSOR : STYLE_FAINT, "%s", reg->name);
    pen->column += !primed;
    draw_value(ui, pen, register_get(&ui_machine(ui)->state, reg), (reg->bits + 3) / 4,
               register_get(ui->before, reg));
}

/* As "Z=1", `a_row` of them to a row. */
static void draw_flags(const Ui *ui, Pen *pen, int a_row)
{
    const unsigned flags = flags_get(&ui_machine(ui)->state);
    const int left = pen->column;
    int count = 0;
    for (unsigned bit = 8; bit-- > 0;) {
        const char *name = flag_name(ui_machine(ui), bit);
        if (name == NULL)
            continue;
        if (count++ == a_row)
            pen_move(pen, pen->row + 1, left);
        pen_format(pen, STYLE_FAINT, "%s=", name);
        draw_value(ui, pen, flags >> bit & 1, 1, (unsigned)flags_get(ui->before) >> bit & 1U);
        pen->column++;
    }
}

static void draw_stopwatch(const Ui *ui, Pen *pen, bool with_time)
{
    const int64_t cycles = (int64_t)(machine_now(ui_machine(ui)) - ui->session->stopwatch_start);
    const double ms = (double)cycles * 1000 / ui_machine(ui)->state.clock_hz;
    pen_text(pen, STYLE_FAINT, "T ");
    pen_format(pen, STYLE_PLAIN, "%" PRId64, cycles);
    if (with_time)
        pen_format(pen, STYLE_FAINT, " = %.3f %s", ms < 1000 ? ms : ms / 1000,
                   ms < 1000 ? "ms" : "s");
}

static void draw_wide(const Ui *ui, PaneView *view, int count)
{
    Pen *pen = &view->pen;
    const int margin = pen->box.width > 3 * PITCH + 6;
    const int pitch = PITCH + (pen->box.width > 4 * PITCH);
    for (int i = 0; i < count; i++) {
        pen_move(pen, i % COLUMN_ROWS, margin + i / COLUMN_ROWS * pitch);
        draw_register(ui, view, i);
    }
    pen_move(pen, COLUMN_ROWS, margin);
    draw_flags(ui, pen, SHORT_LIST);
    pen_move(pen, COLUMN_ROWS + 1, margin);
    draw_stopwatch(ui, pen, true);
}

static void draw_narrow(const Ui *ui, PaneView *view, int count)
{
    Pen *pen = &view->pen;
    for (int i = 0; i < count; i++) {
        pen_move(pen, i % SHORT_LIST, i / SHORT_LIST * 8);
        draw_register(ui, view, i);
    }
    pen_move(pen, SHORT_LIST + 1, 0);
    draw_flags(ui, pen, 3);
    pen_move(pen, SHORT_LIST + 4, 0);
    draw_stopwatch(ui, pen, false);
}

static void draw(Ui *ui, PaneView *view)
{
    int count = 0;
    /* The Z80's seventeenth, IFF2, is left to `print regs`. */
    while (count < 4 * COLUMN_ROWS && listed(ui_machine(ui), count) != NULL)
        count++;
    const bool wide = view->pen.box.width >= WIDE;
    scroll_fit(view->scroll, count, (wide ? COLUMN_ROWS : SHORT_LIST) + 1);
    (wide ? draw_wide : draw_narrow)(ui, view, count);
}

static bool handle(Ui *ui, Request request)
{
    Scroll *scroll = &ui->scroll[PANE_REGISTERS];
    char start[16];
    if (request == REQUEST_LEFT || request == REQUEST_RIGHT) {
        scroll_move(scroll, request == REQUEST_LEFT ? REQUEST_PAGE_UP : REQUEST_PAGE_DOWN);
    } else if (request == REQUEST_CHOOSE) {
        snprintf(start, sizeof start, "set %s ", listed(ui_machine(ui), scroll->cursor)->name);
        prompt_ask_command(ui, start);
    } else {
        return false;
    }
    return true;
}

static const Binding bindings[] = {
    {REQUEST_CHOOSE, {KEY_RETURN}, "set", "give the register a new value", NULL},
    {REQUEST_COMMAND, {'0'}, "zero T", "set the stopwatch, T, to zero", "stopwatch reset"},
    {0},
};

const Pane registers_pane = {
    .title = "Registers", .rests = true, .draw = draw, .bindings = bindings, .handle = handle};
