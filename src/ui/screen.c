#include "ui/screen.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "ui/chooser.h"
#include "ui/input.h"
#include "ui/refresh.h"

enum {
    QUICK_COMMAND = 80 * MILLISECOND, /* is over before anybody would want to watch or stop it */
    READING_TIME = 900 * MILLISECOND,
    OUTPUT_LIMIT = 4 << 20,
};

/* Returns false when it is time to leave. */
static bool wait_for_keys(Ui *ui, Microseconds span, bool *typed)
{
    const TerminalEvent event = terminal_wait(ui->terminal, span);
    if (event == TERMINAL_BLANKED)
        ui->stale = STALE_ALL;
    if (event == TERMINAL_GONE)
        ui->session->quit = true;
    *typed = event == TERMINAL_KEYS;
    return event != TERMINAL_GONE;
}

/* ---- While a command or a demonstration has the machine ---- */

static bool linger(Ui *ui, Microseconds span)
{
    const Microseconds end = clock_now() + span;
    do {
        const Microseconds sleep = refresh_screen(ui);
        const Microseconds left = end - clock_now();
        bool typed;
        if (!wait_for_keys(ui, left < sleep ? left : sleep, &typed) ||
            (typed && !input_read_during_command(ui)))
            return false;
    } while (clock_now() < end);
    return true;
}

static bool pace(void *context)
{
    Ui *ui = context;
    if (ui->demonstrating && ui->generation != ui->session->generation)
        driver_anchor(ui->driver);
    if (ui->demonstrating)
        return ui->in_command = ui->in_command && linger(ui, driver_lead(ui->driver));
    if (clock_now() - ui->command_start < QUICK_COMMAND)
        return true;
    ui->command_start = clock_now();
    return linger(ui, 0);
}

static void print(void *context, const char *text)
{
    Ui *ui = context;
    if (!ui->in_command || ui->demonstrating)
        ui_say(ui, "%s", text);
    else if (ui->output.length < OUTPUT_LIMIT)
        text_add(&ui->output, text);
}

/* A demonstration shows the commands that would otherwise pass unseen. */
static void performed(void *context, const char *line)
{
    static const char *const seen_anyway[] = {"press",  "type",  "hold",  "release",
                                              "expect", "until", "board", "wait"};
    Ui *ui = context;
    line += strspn(line, " \t");
    if (!ui->demonstrating || !ui->in_command || ui_machine(ui) == NULL)
        return;
    for (size_t i = 0; i < COUNT_OF(seen_anyway); i++)
        if (strncasecmp(line, seen_anyway[i], strlen(seen_anyway[i])) == 0)
            return;
    ui_say(ui, ":%s", line);
    ui->stale = STALE_ALL;
    const double speed = ui->driver->options->speed;
    ui->in_command = linger(ui, speed > 0 ? (Microseconds)(READING_TIME / speed) : 0);
    driver_anchor(ui->driver);
}

static CommandStatus demonstrate(Ui *ui, Error *error)
{
    text_truncate(&ui->output, 0);
    ui->demonstrating = ui->in_command = true;
    const CommandStatus status = driver_demonstrate(ui->driver, error);
    const bool interrupted = !ui->in_command;
    ui->demonstrating = ui->in_command = false;
    if (ui_machine(ui) == NULL) {
        if (status == COMMAND_DONE)
            error_format(error, "%s: powers no board on", ui->driver->options->demo);
        return COMMAND_BAD;
    }
    ui_follow_machine(ui);
    const bool failed = status != COMMAND_DONE && !interrupted;
    text_add(&ui->output,
             failed ? error->message : "The demonstration is over: the board is yours.");
    ui_show_output(ui, failed);
    return COMMAND_DONE;
}

/* ---- The main loop ---- */

static void interact(Ui *ui)
{
    while (!ui->session->quit) {
        const bool eager = driver_run(ui->driver) || ui->typed.first < ui->typed.count;
        const Microseconds sleep = refresh_screen(ui);
        bool typed;
        if (!wait_for_keys(ui, eager ? 0 : sleep, &typed))
            return;
        if (typed)
            input_read(ui);
        if (ui->typed.first < ui->typed.count) {
            driver_run(ui->driver); /* so that the key comes now, and not before the sleep */
            input_act(ui);
        }
    }
}

static void destroy(Ui *ui)
{
    ui->driver->front = (SessionHost){0};
    terminal_close(ui->terminal);
    prompt_free(&ui->prompt);
    text_free(&ui->pager.text);
    text_free(&ui->output);
    text_free(&ui->message);
    free(ui->typed.keys);
    free(ui->before);
    free(ui->spare);
    free(ui);
}

CommandStatus screen_run(Driver *driver, const char *greeting, Error *error)
{
    Terminal *terminal = terminal_open(driver->options->ascii, error);
    if (terminal == NULL)
        return COMMAND_BAD;
    Ui *ui = alloc_zeroed(1, sizeof *ui);
    ui->driver = driver;
    ui->session = driver->session;
    ui->terminal = terminal;
    ui->before = alloc_zeroed(1, sizeof *ui->before);
    ui->spare = alloc_zeroed(1, sizeof *ui->spare);
    text_add(&ui->output, greeting);
    ui->in_command = true; /* so that what the start prints is gathered */

    CommandStatus status = COMMAND_DONE;
    driver->front = (SessionHost){.context = ui, .print = print, .remark = print};
    if (ui_machine(ui) == NULL && driver->options->demo == NULL)
        status = chooser_run(driver, terminal, error);
    ui->in_command = false;
    driver->front.pace = pace;
    driver->front.performed = performed;
    if (driver->options->demo != NULL)
        status = demonstrate(ui, error);
    if (status == COMMAND_DONE && ui_machine(ui) != NULL) {
        ui_follow_machine(ui);
        ui_show_output(ui, false);
        if (driver->options->file_count > 0 &&
            machine_memory_kind(ui_machine(ui), machine_pc(ui_machine(ui))) == MEMORY_RAM)
            memory_go_to(ui, machine_pc(ui_machine(ui)));
        ui->last_change = clock_now();
        driver_anchor(driver);
        interact(ui);
    }
    destroy(ui);
    return status;
}
