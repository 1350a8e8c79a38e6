#include "ui/chooser.h"

#include <string.h>

#include "ui/bars.h"
#include "ui/choices.h"

enum { SHORTCUTS = 9 };

static bool opens_group(const Choices *choices, size_t index)
{
    return index == 0 || choices->items[index].kind != choices->items[index - 1].kind;
}

/* A heading and the blank line before it take two rows. */
static int row_of(const Choices *choices, int index)
{
    int row = index;
    for (int i = 0; i <= index; i++)
        row += opens_group(choices, (size_t)i) ? 2 : 0;
    return row;
}

static int name_width(const Choices *choices, ChoiceKind kind)
{
    int width = 0;
    for (size_t i = 0; i < choices->count; i++)
        if (choices->items[i].kind == kind)
            width = larger(width, (int)strlen(choices->items[i].name));
    return width;
}

static void draw_list(Pen *pen, const Choices *choices, Scroll *scroll)
{
    const int cursor_row = row_of(choices, scroll->cursor);
    scroll->height = pen->box.height;
    scroll->top = clamped(scroll->top, cursor_row - pen->box.height + 1, cursor_row - 2);
    for (int i = 0; i < scroll->count; i++) {
        const Choice *choice = &choices->items[i];
        const int row = row_of(choices, i) - scroll->top;
        if (opens_group(choices, (size_t)i)) {
            pen_move(pen, row - 1, 0);
            pen_symbol(pen, STYLE_RULE, GLYPH_ACROSS, '-');
            pen_format(pen, STYLE_HEADING, " %s ", choices_heading(choice->kind));
            pen_rule(pen);
        }
        pen_move(pen, row, 0);
        pen_format(pen, STYLE_HOST_KEY, "%c%c ", i == scroll->cursor ? '>' : ' ',
                   i < SHORTCUTS && choice->kind != CHOICE_EXAMPLE ? '1' + i : ' ');
        pen_format(pen, STYLE_STRONG, "%-*s  ", name_width(choices, choice->kind), choice->name);
        pen_text(pen, STYLE_PLAIN, choice->summary);
        if (i == scroll->cursor)
            pen_restyle_row(pen, STYLE_CURSOR);
    }
}

static void draw(Canvas *canvas, const Choices *choices, Scroll *scroll, const char *problem)
{
    Pen title = canvas_pen(canvas, (Box){0, 0, 1, canvas->width});
    pen_text(&title, STYLE_BAR, " trainerkit  Teaching computers of the 1980s. Which one?");
    pen_pad(&title, STYLE_BAR, canvas->width);
    Pen list = canvas_pen(canvas, (Box){1, 0, canvas->height - 3, canvas->width});
    draw_list(&list, choices, scroll);
    Pen foot = canvas_pen(canvas, (Box){canvas->height - 2, 0, 2, canvas->width - 1});
    const Choice *chosen = &choices->items[scroll->cursor];
    if (problem[0] != '\0')
        pen_format(&foot, STYLE_ERROR, " %s", problem);
    else if (chosen->kind == CHOICE_BOARD)
        pen_format(&foot, STYLE_PLAIN, " %s", chosen->board->summary);
    pen_move(&foot, 1, 0);
    bars_draw_key(&foot, "Up Down", "choose");
    bars_draw_key(&foot, "Enter", "start");
    bars_draw_key(&foot, "1-9", "start at once");
    bars_draw_key(&foot, "q", "quit");
}

typedef enum Verdict { UNDECIDED, CHOSEN, LEAVING } Verdict;

static Verdict heed(int key, const Choices *choices, Scroll *scroll)
{
    const Binding *movement = binding_find(movement_bindings, key);
    const int shortcut = key - '1';
    if (key == 'q' || key == KEY_ESCAPE || key == CONTROL('C') || key == CONTROL('D'))
        return LEAVING;
    if (shortcut >= 0 && shortcut < smaller(SHORTCUTS, scroll->count) &&
        choices->items[shortcut].kind != CHOICE_EXAMPLE) {
        scroll->cursor = shortcut;
        return CHOSEN;
    }
    if (movement != NULL)
        scroll_move(scroll, movement->request);
    return key == KEY_RETURN ? CHOSEN : UNDECIDED;
}

static Verdict choose(Terminal *terminal, const Choices *choices, Scroll *scroll,
                      const char *problem)
{
    for (;;) {
        for (int key; (key = terminal_key(terminal)) != KEY_NOTHING; problem = "") {
            const Verdict verdict = heed(key, choices, scroll);
            if (verdict != UNDECIDED)
                return verdict;
        }
        const bool ready = terminal_ready(terminal);
        if (!terminal_too_small(terminal))
            draw(terminal_canvas(terminal), choices, scroll, problem);
        if (ready)
            terminal_show(terminal);
        if (terminal_wait(terminal, ready ? SECOND / 2 : 20 * MILLISECOND) == TERMINAL_GONE)
            return LEAVING;
    }
}

CommandStatus chooser_run(Driver *driver, Terminal *terminal, Error *error)
{
    Choices choices = choices_gather(driver);
    Scroll scroll = {.count = (int)choices.count};
    CommandStatus status = COMMAND_DONE;
    const char *problem = "";
    while (choose(terminal, &choices, &scroll, problem) == CHOSEN) {
        status = choice_start(&choices.items[scroll.cursor], driver, error);
        if (driver->session->machine != NULL)
            break;
        status = COMMAND_DONE;
        problem = error->message;
    }
    choices_free(&choices);
    return status;
}
