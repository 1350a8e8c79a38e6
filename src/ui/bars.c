#include "ui/bars.h"

#include <string.h>

#include "ui/help.h"
#include "ui/input.h"

static void draw_state(const Ui *ui, Pen *pen)
{
    const double speed = ui->driver->options->speed;
    if (ui->demonstrating)
        pen_text(pen, STYLE_BAR_ALERT, " demonstration ");
    else if (!ui->look.moving)
        pen_text(pen, STYLE_BAR_ALERT,
                 ui_board(ui)->look_video != NULL ? " paused, frozen " : " paused ");
    else
        pen_text(pen, STYLE_BAR, ui->look.stuck ? " halted " : " running ");
    if (ui->look.in_past)
        pen_text(pen, STYLE_BAR_ALERT, " in the past ");
    if (speed == 0)
        pen_text(pen, STYLE_BAR, " full speed ");
    else if (speed != 1)
        pen_format(pen, STYLE_BAR, " x%g ", speed);
    if (ui->driver->options->record != NULL)
        pen_text(pen, STYLE_BAR, " recording ");
}

static void describe_outputs(const Ui *ui, Text *text)
{
    static const char *const motions[] = {[TAPE_DECK_PLAYING] = " playing",
                                          [TAPE_DECK_AT_END] = " at end",
                                          [TAPE_DECK_RECORDING] = " recording",
                                          [TAPE_DECK_STOPPED] = ""};
    const TapeDeckView tape = tape_deck_view(ui->session);
    char note[NOTE_NAME_SIZE];
    sound_note_name(ui->look.tone, note);
    if (note[0] != '\0' && ui->look.moving)
        text_format(text, " %d Hz %s ", ui->look.tone, note);
    if (tape.state == TAPE_DECK_EMPTY)
        text_add(text, " no tape ");
    else if (tape.state != TAPE_DECK_ABSENT)
        text_format(text, " %.14s %d:%02d%s ", tape.name, ui->look.tape_seconds / 60,
                    ui->look.tape_seconds % 60, motions[tape.state]);
}

static void draw_title(const Ui *ui, Pen *pen)
{
    Text outputs = {0};
    describe_outputs(ui, &outputs);
    pen_format(pen, STYLE_BAR, " %s  %.3g MHz ", ui_board(ui)->title,
               ui_machine(ui)->state.clock_hz / 1e6);
    draw_state(ui, pen);
    pen_pad(pen, STYLE_BAR, pen->box.width - (int)outputs.length);
    pen_text(pen, STYLE_BAR, text_string(&outputs));
    pen_pad(pen, STYLE_BAR, pen->box.width);
    text_free(&outputs);
}

static void draw_key_hint(const Ui *ui, Pen *pen)
{
    const BoardKey *key = &ui_board(ui)->keys[ui->highlighted];
    pen_text(pen, STYLE_STRONG, help_legend(key));
    if (help_needs_host_key(key))
        pen_format(pen, STYLE_HOST_KEY, " [%s]", key_label(key_from_host(key->host[0])).text);
    if ((ui->driver->typist.queue.latched >> ui->highlighted & 1) != 0)
        pen_text(pen, STYLE_CHANGED, " held");
    pen_format(pen, STYLE_PLAIN, "  %s", key->hint != NULL ? key->hint : "");
}

static void draw_hint(const Ui *ui, Pen *pen)
{
    const Board *board = ui_board(ui);
    const bool on_keys = ui->focus == PANE_BOARD || ui->focus == PANE_KEYS;
    const bool has_hint = ui->highlighted >= 0 && board->keys[ui->highlighted].hint != NULL;
    pen->column = 1;
    if (ui->message.length > 0)
        pen_text(pen, ui->message_is_error ? STYLE_ERROR : STYLE_STRONG, ui->message.data);
    else if (on_keys && has_hint)
        draw_key_hint(ui, pen);
    else if (ui->demonstrating || ui->in_command)
        return;
    else if (ui->focus != PANE_BOARD)
        pen_text(pen, STYLE_FAINT, "Esc goes to the board and Tab on; z zooms; : takes a command.");
    else if (ui->highlighted < 0 && ui->pager.title == NULL)
        pen_format(pen, STYLE_PLAIN, "New here? Press %s for the first steps.",
                   input_reaches_debugger(ui, '?') ? "?" : "Ctrl-G");
}

void bars_draw_key(Pen *pen, const char *key, const char *label)
{
    if (pen->column + (int)(strlen(key) + strlen(label)) + 2 > pen->box.width)
        return;
    pen_format(pen, STYLE_HOST_KEY, " %s", key);
    pen_format(pen, STYLE_FAINT, " %s ", label);
}

/* A letter is easier than a control key, where it gets through. */
static KeyLabel easiest_key(const Ui *ui, const Binding *binding)
{
    const Binding *own = pane_for(ui_board(ui), ui->focus)->bindings;
    const int letter = binding->keys[1];
    const bool usable = key_is_printable(letter) && input_reaches_debugger(ui, letter) &&
                        binding_find(own, letter) == NULL;
    return key_label(usable ? letter : binding->keys[0]);
}

static void draw_bindings(const Ui *ui, Pen *pen)
{
    const Binding *binding = pane_for(ui_board(ui), ui->focus)->bindings;
    for (; binding != NULL && binding->request != REQUEST_NONE; binding++)
        if (binding->label != NULL)
            bars_draw_key(pen, key_label(binding->keys[0]).text, binding->label);
    const bool crowded = pen->column > 0; /* then the hint line tells of the ways out */
    for (binding = common_bindings; binding->request != REQUEST_NONE; binding++) {
        const bool pauses = binding->request == REQUEST_RUN_OR_PAUSE && ui->look.moving;
        const bool way_out =
            binding->request == REQUEST_NEXT_PANE || binding->request == REQUEST_ASK;
        if (binding->label != NULL && !(crowded && way_out))
            bars_draw_key(pen, easiest_key(ui, binding).text, pauses ? "pause" : binding->label);
    }
}

static void draw_candidates(const Prompt *prompt, Pen *pen)
{
    for (const char *word = prompt->candidates.data, *end;
         pen->column < pen->box.width && (end = strchr(word, '\n')) != NULL; word = end + 1)
        pen_format(pen, STYLE_PLAIN, " %.*s ", (int)(end - word), word);
}

static void draw_keys(const Ui *ui, Pen *pen)
{
    if (ui->demonstrating || ui->in_command) {
        bars_draw_key(pen, "Esc", ui->demonstrating ? "ends the demonstration" : "interrupts");
    } else if (ui->prompt.answer != NULL && ui->prompt.candidates.length > 0) {
        draw_candidates(&ui->prompt, pen);
    } else if (ui->prompt.answer != NULL) {
        bars_draw_key(pen, "Enter", "do it");
        bars_draw_key(pen, "Tab", "complete");
        bars_draw_key(pen, "Up", "earlier commands");
        bars_draw_key(pen, "Esc", "cancel");
        bars_draw_key(pen, "help", "lists commands");
    } else if (ui->pager.title != NULL) {
        bars_draw_key(pen, "Esc", "close");
        if (ui->pager.scroll.count > 1) {
            bars_draw_key(pen, "Tab", "next page");
            bars_draw_key(pen, "Up Down", "scroll");
        }
        if (ui->pager.is_help && ui->pager.beside_board && ui->focus == PANE_BOARD)
            pen_text(pen, STYLE_FAINT, " The board's keys work meanwhile.");
    } else {
        draw_bindings(ui, pen);
    }
}

void bars_draw(const Ui *ui, Canvas *canvas)
{
    Pen title = canvas_pen(canvas, (Box){0, 0, 1, canvas->width});
    Pen line = canvas_pen(canvas, (Box){canvas->height - 2, 0, 1, canvas->width});
    /* Some terminals scroll when their last cell is written. */
    Pen keys = canvas_pen(canvas, (Box){canvas->height - 1, 0, 1, canvas->width - 1});
    draw_title(ui, &title);
    if (ui->prompt.answer != NULL)
        prompt_draw(&ui->prompt, &line);
    else
        draw_hint(ui, &line);
    draw_keys(ui, &keys);
}
