/* Memory in hexadecimal, edited by typing over it. */
#include "ui/panes/memory.h"

#include <ctype.h>
#include <stdio.h>

#include "debug/symbols.h"
#include "ui/ui.h"

enum { ADDRESS_WIDTH = 5 };

void memory_go_to(Ui *ui, uint16_t address)
{
    ui->memory.top = ui->memory.cursor = address;
    ui->memory.on_low_digit = false;
}

static bool changed(const Ui *ui, uint16_t address)
{
    const Machine *machine = ui_machine(ui);
    const uint16_t home = machine_unmirrored(machine, address);
    return machine->state.bus.memory[home] != ui->before->bus.memory[home];
}

static void draw_row(const Ui *ui, PaneView *view, uint16_t first)
{
    const Machine *machine = ui_machine(ui);
    const MemoryPlace *place = &ui->memory;
    Pen *pen = &view->pen;
    pen_format(pen, STYLE_FAINT, "%04X ", first);
    for (int i = 0; i < place->row_bytes; i++) {
        const uint16_t address = (uint16_t)(first + i);
        Style style =
            machine_memory_kind(machine, address) == MEMORY_RAM ? STYLE_PLAIN : STYLE_FAINT;
        if (changed(ui, address))
            style = STYLE_CHANGED;
        if (view->focused && address == place->cursor) {
            Pen cursor = *pen;
            cursor.column += place->on_low_digit;
            pen_show_cursor(&cursor);
            style = STYLE_CURSOR;
        }
        pen_format(pen, style, "%02X", machine_peek(machine, address));
        pen_glyph(pen, changed(ui, address) ? STYLE_CHANGED : STYLE_PLAIN,
                  changed(ui, address) ? '*' : ' ');
    }
    if (pen->column + place->row_bytes > pen->box.width)
        return;
    for (int i = 0; i < place->row_bytes; i++) {
        const uint8_t byte = machine_peek(machine, (uint16_t)(first + i));
        pen_glyph(pen, STYLE_FAINT, key_is_printable(byte) ? byte : '.');
    }
}

static void keep_cursor_in_sight(MemoryPlace *place)
{
    const uint16_t row_mask = (uint16_t)-place->row_bytes;
    place->top &= row_mask;
    const uint16_t offset = (uint16_t)(place->cursor - place->top);
    if (offset > INT16_MAX)
        place->top = place->cursor & row_mask;
    else if (offset >= place->rows * place->row_bytes)
        place->top = (uint16_t)((place->cursor & row_mask) - (place->rows - 1) * place->row_bytes);
}

static void draw(Ui *ui, PaneView *view)
{
    MemoryPlace *place = &ui->memory;
    const int width = view->pen.box.width;
    place->rows = larger(1, view->pen.box.height);
    place->row_bytes = width > ADDRESS_WIDTH + 16 * 4 ? 16 : width >= ADDRESS_WIDTH + 8 * 3 ? 8 : 4;
    keep_cursor_in_sight(place);
    for (int row = 0; row < place->rows; row++) {
        pen_move(&view->pen, row, width > 34);
        draw_row(ui, view, (uint16_t)(place->top + row * place->row_bytes));
    }
    if (!view->focused)
        return;
    const char *name = symbols_name_at(ui->session->symbols, place->cursor);
    snprintf(view->note, sizeof view->note, "%04X%s%s", place->cursor, name != NULL ? " " : "",
             name != NULL ? name : "");
}

static void answer_address(Ui *ui, const char *line)
{
    uint16_t address;
    if (ui_address(ui, line, &address))
        memory_go_to(ui, address);
    ui->stale = STALE_ALL;
}

static int distance_of(const MemoryPlace *place, Request request)
{
    const int page = place->rows * place->row_bytes;
    return (request == REQUEST_RIGHT) - (request == REQUEST_LEFT) +
           ((request == REQUEST_DOWN) - (request == REQUEST_UP)) * place->row_bytes +
           ((request == REQUEST_PAGE_DOWN) - (request == REQUEST_PAGE_UP)) * page;
}

static void toggle_watchpoint(Ui *ui)
{
    const uint16_t address = ui->memory.cursor;
    const Breakpoints *list = &ui->session->breakpoints;
    for (size_t i = 0; i < list->count; i++) {
        const Breakpoint *there = &list->items[i];
        if (there->events != BREAK_WRITE || there->first != address || there->last != address)
            continue;
        if (ui_execute(ui, "delete %u", there->number))
            ui_say(ui, "%04X is watched no more.", address);
        return;
    }
    if (ui_execute(ui, "watch %05X", address))
        ui_say(ui, "The machine will stop when %04X is written. Space takes that back.", address);
}

static bool handle(Ui *ui, Request request)
{
    MemoryPlace *place = &ui->memory;
    if (request == REQUEST_GO_TO)
        prompt_ask(ui, "Show memory at: ", answer_address);
    else if (request == REQUEST_HOME)
        memory_go_to(ui, machine_pc(ui_machine(ui)));
    else if (request == REQUEST_TOGGLE)
        toggle_watchpoint(ui);
    else if (request == REQUEST_CHOOSE)
        ui_execute(ui, "who %05X", place->cursor);
    place->cursor = (uint16_t)(place->cursor + distance_of(place, request));
    place->on_low_digit = false;
    return true;
}

static bool type(Ui *ui, int key)
{
    MemoryPlace *place = &ui->memory;
    if (!key_is_printable(key) || !isxdigit(key))
        return false;
    const MemoryKind kind = machine_memory_kind(ui_machine(ui), place->cursor);
    if (kind != MEMORY_RAM) {
        ui_say(ui, "%04X is %s: it cannot be changed.", place->cursor,
               kind == MEMORY_ROM ? "ROM" : "not RAM");
        return true;
    }
    const unsigned digit = (unsigned)(isdigit(key) ? key - '0' : toupper(key) - 'A' + 10);
    const unsigned old = machine_peek(ui_machine(ui), place->cursor);
    ui_execute(ui, "poke %05X %02X", place->cursor,
               place->on_low_digit ? (old & 0xF0) | digit : (old & 0x0F) | digit << 4);
    place->cursor = (uint16_t)(place->cursor + place->on_low_digit);
    place->on_low_digit = !place->on_low_digit;
    return true;
}

static const Binding bindings[] = {
    {REQUEST_GO_TO, {'g'}, "go to", "show another address; 0-9 and a-f type over the bytes", NULL},
    {REQUEST_TOGGLE, {' '}, "watch", "stop when this byte is written, or no longer", NULL},
    {REQUEST_CHOOSE,
     {KEY_RETURN},
     "who wrote",
     "go back to the instruction that last wrote this byte",
     NULL},
    {0},
};

const Pane memory_pane = {.title = "Memory",
                          .width = ADDRESS_WIDTH + 4 * 3,
                          .rests = true,
                          .draw = draw,
                          .bindings = bindings,
                          .handle = handle,
                          .type = type};
