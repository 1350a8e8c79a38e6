/* The program around PC, with a cursor: its source where that is known, else disassembled. */
#include "ui/panes/code.h"

#include <stdio.h>

#include "debug/inspect.h"
#include "debug/runner.h"
#include "debug/symbols.h"
#include "ui/ui.h"

enum { WIDTH_FOR_BYTES = 56, LABEL_WIDTH = 8, ROWS_BEFORE_CURSOR = 2, PAN_STEP = 20 };

static void go_to(CodePlace *place, uint16_t address)
{
    place->cursor = address;
    place->lines_away = 0;
}

uint16_t code_present_address(const Ui *ui)
{
    return (uint16_t)(machine_pc(ui_machine(ui)) - machine_halted(ui_machine(ui)));
}

void code_show(Ui *ui, uint16_t address)
{
    go_to(&ui->code, address);
    ui->code.following = true;
    ui->code.followed_pc = code_present_address(ui);
    ui->code.followed_cycle = machine_now(ui_machine(ui));
    ui_focus(ui, PANE_CODE);
}

static void draw_count(const Ui *ui, Pen *pen, uint16_t address, unsigned size)
{
    uint32_t count;
    if (!session_execution_count(ui->session, address, &count))
        return;
    if (size == 0 || count == 0)
        pen_text(pen, STYLE_PLAIN, "       ");
    else if (count < 1000000)
        pen_format(pen, STYLE_LABEL, "%6u ", count);
    else
        pen_format(pen, STYLE_LABEL, "%5uM ", count / 1000000);
}

void code_draw_margin(const Ui *ui, Pen *pen, uint16_t address, unsigned size)
{
    const Machine *machine = ui_machine(ui);
    const Breakpoint *stop = size > 0 ? breakpoints_at(&ui->session->breakpoints, address) : NULL;
    const bool current = (uint16_t)(code_present_address(ui) - address) < size;
    pen_glyph(pen, STYLE_ERROR, stop == NULL ? ' ' : stop->enabled ? '*' : 'o');
    pen_glyph(pen, STYLE_CURRENT, current ? '>' : ' ');
    draw_count(ui, pen, address, size);
    const int end =
        pen->column + 5 + (pen->box.width >= WIDTH_FOR_BYTES ? 3 * INSTRUCTION_MAX_SIZE : 0);
    if (size > 0)
        pen_format(pen, current ? STYLE_CURRENT : STYLE_FAINT, "%04X ", address);
    for (unsigned i = 0; i < size && pen->column < end; i++)
        pen_format(pen, current ? STYLE_CURRENT : STYLE_FAINT, "%02X ",
                   machine_peek(machine, (uint16_t)(address + i)));
    pen_pad(pen, STYLE_PLAIN, end);
}

void code_mark_cursor(PaneView *view)
{
    if (!view->focused)
        return;
    pen_restyle_row(&view->pen, STYLE_CURSOR);
    view->pen.column = 2;
    pen_show_cursor(&view->pen);
}

static uint16_t after(const Ui *ui, uint16_t address)
{
    return (uint16_t)(address + inspect_instruction(ui->session, address).size);
}

/* The row of the cursor in a listing that starts at `top`, or -1. */
static int row_of_cursor(const Ui *ui, uint16_t top)
{
    for (int row = 0; row <= ui->code.rows; row++, top = after(ui, top))
        if (top == ui->code.cursor)
            return row;
    return -1;
}

static void keep_cursor_in_sight(Ui *ui)
{
    CodePlace *place = &ui->code;
    const int lowest = larger(0, place->rows - 2);
    for (int row = row_of_cursor(ui, place->top); row > lowest; row--)
        place->top = after(ui, place->top);
    if (row_of_cursor(ui, place->top) >= 0)
        return;
    place->top = place->cursor;
    for (int row = 0; row < smaller(ROWS_BEFORE_CURSOR, place->rows / 3); row++) {
        const uint16_t earlier = inspect_previous_instruction(ui->session, place->top);
        if (after(ui, earlier) != place->top ||
            machine_memory_kind(ui_machine(ui), earlier) == MEMORY_EMPTY)
            return;
        place->top = earlier;
    }
}

static void draw_disassembly(Ui *ui, PaneView *view)
{
    Pen *pen = &view->pen;
    keep_cursor_in_sight(ui);
    uint16_t address = ui->code.top;
    for (int row = 0; row < pen->box.height; row++) {
        const Instruction instruction = inspect_instruction(ui->session, address);
        const char *label = symbols_name_at(ui->session->symbols, address);
        pen_move(pen, row, 0);
        code_draw_margin(ui, pen, address, instruction.size);
        const int text_column = pen->column + LABEL_WIDTH;
        if (label != NULL)
            pen_format(pen, STYLE_LABEL, "%s: ", label);
        pen_pad(pen, STYLE_PLAIN, text_column);
        pen_text(pen, address == code_present_address(ui) ? STYLE_CURRENT : STYLE_PLAIN,
                 instruction.text);
        if (address == ui->code.cursor)
            code_mark_cursor(view);
        address = (uint16_t)(address + instruction.size);
    }
}

/* A running machine leaves the cursor to a user who is browsing. */
static void follow_pc(Ui *ui, bool focused)
{
    CodePlace *place = &ui->code;
    const Machine *machine = ui_machine(ui);
    const bool moved = place->followed_pc != code_present_address(ui) ||
                       place->followed_cycle != machine_now(machine);
    if (place->following && (!moved || (focused && ui->session->running)))
        return;
    go_to(place, code_present_address(ui));
    place->following = true;
    place->followed_pc = code_present_address(ui);
    place->followed_cycle = machine_now(machine);
}

static void draw(Ui *ui, PaneView *view)
{
    ui->code.rows = view->pen.box.height;
    follow_pc(ui, view->focused);
    if (ui->code.without_source || !source_draw(ui, view))
        draw_disassembly(ui, view);
}

static void move(Ui *ui, int rows)
{
    CodePlace *place = &ui->code;
    if (!place->without_source && source_move(ui, rows))
        return;
    for (; rows > 0; rows--)
        go_to(place, after(ui, place->cursor));
    for (; rows < 0; rows++) {
        const bool at_top = place->cursor == place->top;
        go_to(place, inspect_previous_instruction(ui->session, place->cursor));
        place->top = at_top ? place->cursor : place->top;
    }
}

static void answer_address(Ui *ui, const char *line)
{
    uint16_t address;
    if (ui_address(ui, line, &address))
        code_show(ui, address);
}

static void go_to_program(Ui *ui)
{
    Error error;
    uint16_t address;
    if (!symbols_line_address(ui->session->symbols, NULL, 1, &address, &error))
        address = ui_board(ui)->program_address;
    code_show(ui, address);
}

static void ask_instruction(Ui *ui);

static void answer_instruction(Ui *ui, const char *line)
{
    if (!ui_execute(ui, "asm %05X %s", ui->code.cursor, line))
        return;
    go_to(&ui->code, after(ui, ui->code.cursor));
    ask_instruction(ui);
}

static void ask_instruction(Ui *ui)
{
    char label[32];
    snprintf(label, sizeof label, "Assemble at %04X: ", ui->code.cursor);
    prompt_ask(ui, label, answer_instruction);
}

static void toggle_breakpoint(Ui *ui)
{
    const Breakpoint *there = breakpoints_at(&ui->session->breakpoints, ui->code.cursor);
    if (there != NULL)
        ui_execute(ui, "delete %u", there->number);
    else if (ui_execute(ui, "break %05X", ui->code.cursor))
        ui_say(ui, "The machine will stop at %04X. b takes that back.", ui->code.cursor);
}

static void toggle_counts(Ui *ui)
{
    uint32_t count;
    ui_execute(ui, "profile %s", session_execution_count(ui->session, 0, &count) ? "off" : "on");
}

static bool handle(Ui *ui, Request request)
{
    CodePlace *place = &ui->code;
    const int page = larger(1, place->rows - 1);
    switch (request) {
    case REQUEST_UP:
    case REQUEST_DOWN:
        move(ui, request == REQUEST_UP ? -1 : 1);
        break;
    case REQUEST_PAGE_UP:
    case REQUEST_PAGE_DOWN:
        move(ui, request == REQUEST_PAGE_UP ? -page : page);
        break;
    case REQUEST_LEFT:
    case REQUEST_RIGHT:
        place->pan =
            clamped(place->pan + (request == REQUEST_LEFT ? -PAN_STEP : PAN_STEP), 0, 8 * PAN_STEP);
        break;
    case REQUEST_HOME:
        code_show(ui, code_present_address(ui));
        break;
    case REQUEST_GO_TO:
        prompt_ask(ui, "Show code at: ", answer_address);
        break;
    case REQUEST_GO_TO_PROGRAM:
        go_to_program(ui);
        break;
    case REQUEST_TOGGLE:
        toggle_breakpoint(ui);
        break;
    case REQUEST_RUN_TO_CURSOR:
        ui_execute(ui, "advance %05X", place->cursor);
        break;
    case REQUEST_ASSEMBLE:
        ask_instruction(ui);
        break;
    case REQUEST_SOURCE:
        place->without_source = !place->without_source;
        break;
    case REQUEST_COUNTS:
        toggle_counts(ui);
        break;
    default:
        break;
    }
    return true;
}

static const Binding bindings[] = {
    {REQUEST_TOGGLE, {'b', ' '}, "break", "set or remove a breakpoint at the cursor", NULL},
    {REQUEST_RUN_TO_CURSOR, {'t', KEY_RETURN}, "to here", "run to the cursor", NULL},
    {REQUEST_ASSEMBLE, {'a'}, "asm", "assemble in place, line by line; an empty one ends", NULL},
    {REQUEST_GO_TO, {'g'}, "go to", "show an address or a label", NULL},
    {REQUEST_GO_TO_PROGRAM, {'p'}, NULL, "show the start of your program", NULL},
    {REQUEST_SOURCE, {'v'}, NULL, "view the source or the disassembly", NULL},
    {REQUEST_COUNTS, {'x'}, NULL, "count how often each line is executed, or stop", NULL},
    {0},
};

const Pane code_pane = {.title = "Code",
                        .width = 36,
                        .rests = true,
                        .draw = draw,
                        .bindings = bindings,
                        .handle = handle};
