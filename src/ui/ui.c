#include "ui/ui.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "core/registers.h"
#include "debug/evaluator.h"

enum { FLASH_TIME = 150 * MILLISECOND };

void ui_say(Ui *ui, const char *format, ...)
{
    char line[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    text_truncate(&ui->message, 0);
    text_add(&ui->message, line);
    ui->message_is_error = false;
    if (ui->stale == STALE_NOTHING)
        ui->stale = STALE_BOARD;
}

void ui_show_output(Ui *ui, bool is_error)
{
    const char *text = text_string(&ui->output);
    const size_t first_line = strcspn(text, "\n");
    if (first_line + 1 < ui->output.length ||
        (int)first_line >= terminal_canvas(ui->terminal)->width) {
        pager_show_output(ui, is_error ? "Error" : "Output", text);
    } else if (first_line > 0) {
        ui_say(ui, "%s", text);
        ui->message_is_error = is_error;
    }
    text_truncate(&ui->output, 0);
    ui->stale = STALE_ALL;
}

static bool machine_differs(const Machine *machine, const MachineState *old)
{
    for (const Register *reg = registers_of(machine); reg->name != NULL; reg++)
        if (register_get(&machine->state, reg) != register_get(old, reg))
            return true;
    return machine_now(machine) != old->bus.cycles ||
           memcmp(machine->state.bus.memory, old->bus.memory, BUS_MEMORY_SIZE) != 0;
}

bool ui_execute(Ui *ui, const char *format, ...)
{
    char line[PROMPT_LENGTH + 32];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    Error error;
    const bool was_running = ui->session->running;
    machine_save(ui_machine(ui), ui->spare);
    ui->in_command = true;
    ui->command_start = clock_now();
    const bool done = driver_execute(ui->driver, line, &error) == COMMAND_DONE;
    ui->in_command = false;

    /* A command that only looks leaves the marks as they are. */
    if ((ui->session->running && !was_running) || machine_differs(ui_machine(ui), ui->spare)) {
        MachineState *older = ui->before;
        ui->before = ui->spare;
        ui->spare = older;
    }
    ui_follow_machine(ui);
    if (!done)
        text_format(&ui->output, "%s\n", error.message);
    ui_show_output(ui, !done);
    return done;
}

bool ui_address(Ui *ui, const char *text, uint16_t *address)
{
    Error error;
    int64_t value;
    if (!evaluator_value(ui->session, text, &value, &error)) {
        text_add(&ui->output, error.message);
        ui_show_output(ui, true);
        return false;
    }
    *address = (uint16_t)value;
    return true;
}

void ui_press(Ui *ui, KeyStroke stroke)
{
    KeyQueue *queue = &ui->driver->typist.queue;
    const Microseconds now = clock_now();
    if (!key_queue_busy(queue) && ui->session->running)
        machine_save(ui_machine(ui), ui->before);
    if (!key_queue_add(queue, ui_board(ui), stroke))
        ui_say(ui, "Too many keys are waiting: the rest is dropped.");
    else if (!ui->session->running)
        ui_say(ui, "The machine is paused, and sees the key when it runs again (^R).");
    ui->highlighted = stroke.key;
    ui->flashing = UINT64_C(1) << stroke.key;
    ui->flash_end = now + FLASH_TIME;
}

void ui_focus(Ui *ui, PaneId pane)
{
    const Layout layout = layout_plan(ui_board(ui), terminal_canvas(ui->terminal), ui->guest);
    if (!layout_shows(&layout, pane))
        ui->guest = pane;
    ui->focus = pane;
    ui->zoomed = ui->zoomed && pane != PANE_BOARD;
    ui->stale = STALE_ALL;
}

void ui_follow_machine(Ui *ui)
{
    const Machine *machine = ui_machine(ui);
    if (ui->generation == ui->session->generation)
        return;
    ui->generation = ui->session->generation;
    machine_save(machine, ui->before);
    memset(ui->scroll, 0, sizeof ui->scroll);
    ui->code = (CodePlace){0};
    ui->memory = (MemoryPlace){0};
    memory_go_to(ui, machine->board->program_address);
    ui->highlighted = -1;
    ui->flashing = 0;
    ui->guest = PANE_CODE;
    ui_focus(ui, PANE_BOARD);
}
