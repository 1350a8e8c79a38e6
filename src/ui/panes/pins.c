/* The user's connector: an LED on every pin, and a switch on every pin that the board does not
 * drive. */
#include <stdio.h>

#include "ui/ui.h"

enum { LED_COLUMN = 7, SWITCH_COLUMN = 20 };

static int chosen_bit(const Ui *ui, size_t group)
{
    return smaller(ui->pin_bit, ui_board(ui)->pins[group].width - 1);
}

static void draw_group(const Ui *ui, PaneView *view, size_t group)
{
    const BoardPins *pins = &ui_board(ui)->pins[group];
    const PinLevels state = ui_board(ui)->look_pins(ui_machine(ui), group);
    const bool chosen = view->focused && (int)group == view->scroll->cursor;
    Pen *pen = &view->pen;
    pen_format(pen, chosen ? STYLE_CURSOR : STYLE_PLAIN, "%s", pins->name);
    pen->column = LED_COLUMN;
    if (!state.fitted) {
        pen_text(pen, STYLE_FAINT, "not fitted");
        return;
    }
    for (int bit = 0; bit < pins->width; bit++) {
        const bool here = chosen && bit == chosen_bit(ui, group);
        pen->column = LED_COLUMN + 7 - bit;
        pane_draw_led(pen, (state.levels >> bit & 1) != 0, false);
        pen->column = SWITCH_COLUMN + 7 - bit;
        if (here)
            pen_show_cursor(pen);
        pen_glyph(pen, here ? STYLE_CURSOR : STYLE_PLAIN,
                  (state.outputs >> bit & 1) != 0 ? '-' : '0' + (state.applied >> bit & 1U));
    }
    pen->column = LED_COLUMN + 9;
    pen_format(pen, STYLE_FAINT, "%02X", state.levels & ((1U << pins->width) - 1));
}

static void draw(Ui *ui, PaneView *view)
{
    const Board *board = ui_board(ui);
    scroll_fit(view->scroll, (int)board->pin_count, view->pen.box.height);
    for (size_t group = 0; group < board->pin_count; group++) {
        pen_move(&view->pen, (int)group - view->scroll->top, 1);
        draw_group(ui, view, group);
    }
    snprintf(view->note, sizeof view->note, "LEDs and switches");
}

static bool handle(Ui *ui, Request request)
{
    const size_t group = (size_t)ui->scroll[PANE_PINS].cursor;
    const BoardPins *pins = &ui_board(ui)->pins[group];
    const unsigned applied = ui_board(ui)->look_pins(ui_machine(ui), group).applied;
    const unsigned flipped = applied ^ 1U << chosen_bit(ui, group);
    if (request == REQUEST_TOGGLE || request == REQUEST_CHOOSE) {
        const unsigned mask = (1U << pins->width) - 1;
        if (ui_execute(ui, "pin %s %03X", pins->name, flipped & mask) && request == REQUEST_CHOOSE)
            ui_execute(ui, "pin %s %03X", pins->name, applied & mask);
        return true;
    }
    if (request == REQUEST_LEFT || request == REQUEST_RIGHT)
        ui->pin_bit = clamped(chosen_bit(ui, group) + (request == REQUEST_LEFT ? 1 : -1), 0, 7);
    scroll_move(&ui->scroll[PANE_PINS], request);
    const size_t now = (size_t)ui->scroll[PANE_PINS].cursor;
    ui_say(ui, "%s bit %d: %s", ui_board(ui)->pins[now].name, chosen_bit(ui, now),
           ui_board(ui)->pins[now].summary);
    return true;
}

static bool exists(const Board *board)
{
    return board->pin_count > 0;
}

static const Binding bindings[] = {
    {REQUEST_TOGGLE, {' '}, "switch", "throw the switch; '-' is a pin that the board drives", NULL},
    {REQUEST_CHOOSE,
     {KEY_RETURN},
     "pulse",
     "throw it and at once back, as a strobe or trigger",
     NULL},
    {0},
};

const Pane pins_pane = {.title = "Pins",
                        .width = SWITCH_COLUMN + 8,
                        .draw = draw,
                        .exists = exists,
                        .bindings = bindings,
                        .handle = handle};
