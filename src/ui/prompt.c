#include "ui/prompt.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "ui/ui.h"

static void set_line(Prompt *prompt, const char *line)
{
    snprintf(prompt->line, sizeof prompt->line, "%s", line);
    prompt->cursor = (int)strlen(prompt->line);
}

void prompt_ask(Ui *ui, const char *label, PromptAnswer *answer)
{
    Prompt *prompt = &ui->prompt;
    prompt->answer = answer;
    prompt->recalled = 0;
    snprintf(prompt->label, sizeof prompt->label, "%s", label);
    set_line(prompt, "");
}

static void remember(Prompt *prompt, const char *line)
{
    if (prompt->history[0] != NULL && strcmp(prompt->history[0], line) == 0)
        return;
    free(prompt->history[PROMPT_HISTORY - 1]);
    memmove(prompt->history + 1, prompt->history, (PROMPT_HISTORY - 1) * sizeof(char *));
    prompt->history[0] = alloc_string(line);
}

static void answer_command(Ui *ui, const char *line)
{
    remember(&ui->prompt, line);
    ui_execute(ui, "%s", line);
}

void prompt_ask_command(Ui *ui, const char *start)
{
    prompt_ask(ui, ":", answer_command);
    set_line(&ui->prompt, start);
}

static void recall(Prompt *prompt, int steps)
{
    if (steps < 0 || steps > PROMPT_HISTORY || (steps > 0 && prompt->history[steps - 1] == NULL))
        return;
    if (prompt->recalled == 0)
        memcpy(prompt->draft, prompt->line, sizeof prompt->draft);
    prompt->recalled = steps;
    set_line(prompt, steps > 0 ? prompt->history[steps - 1] : prompt->draft);
}

/* Puts `count` bytes in the place of those from `first` up to `end`. */
static void replace(Prompt *prompt, int first, int end, const char *bytes, int count)
{
    const int length = (int)strlen(prompt->line);
    if (length - (end - first) + count >= PROMPT_LENGTH)
        return;
    memmove(prompt->line + first + count, prompt->line + end, (size_t)(length - end) + 1);
    memcpy(prompt->line + first, bytes, (size_t)count);
    prompt->cursor = first + count;
}

static bool continues_character(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

static int character_before(const Prompt *prompt, int place)
{
    while (place > 0 && continues_character(prompt->line[--place])) {
    }
    return place;
}

static int character_after(const Prompt *prompt, int place)
{
    while (prompt->line[place] != '\0' && continues_character(prompt->line[++place])) {
    }
    return place;
}

static int word_before(const Prompt *prompt, int place)
{
    while (place > 0 && prompt->line[place - 1] == ' ')
        place--;
    while (place > 0 && prompt->line[place - 1] != ' ')
        place--;
    return place;
}

static void complete(Prompt *prompt, Session *session)
{
    /* Other questions ask for what an operand would be. */
    const char *context = prompt->answer == answer_command ? "" : "break ";
    Text line = {0};
    text_format(&line, "%s%.*s", context, prompt->cursor, prompt->line);
    const int start = (int)command_complete(session, text_string(&line), &prompt->candidates) -
                      (int)strlen(context);
    text_free(&line);

    const char *first = text_string(&prompt->candidates);
    size_t common = strcspn(first, "\n");
    int count = 0;
    for (const char *other = first, *end; (end = strchr(other, '\n')) != NULL; other = end + 1) {
        while (strncasecmp(first, other, common) != 0)
            common--;
        count++;
    }
    if (count > 0 && start >= 0 && start + (int)common >= prompt->cursor)
        replace(prompt, start, prompt->cursor, first, (int)common);
    if (count == 1 && common > 0 && first[common - 1] != '/' && first[common - 1] != '=')
        replace(prompt, prompt->cursor, prompt->cursor, " ", 1);
    if (count == 1)
        text_truncate(&prompt->candidates, 0);
}

static void finish(Ui *ui)
{
    char line[PROMPT_LENGTH];
    PromptAnswer *answer = ui->prompt.answer;
    memcpy(line, ui->prompt.line, sizeof line);
    ui->prompt.answer = NULL;
    if (line[strspn(line, " ")] != '\0')
        answer(ui, line);
}

static void edit(Prompt *prompt, int key)
{
    const int cursor = prompt->cursor;
    const int end = (int)strlen(prompt->line);
    const char byte = (char)key;
    if (key == KEY_ARROW_LEFT || key == CONTROL('B'))
        prompt->cursor = character_before(prompt, cursor);
    else if (key == KEY_ARROW_RIGHT || key == CONTROL('F'))
        prompt->cursor = character_after(prompt, cursor);
    else if (key == KEY_TO_START || key == CONTROL('A'))
        prompt->cursor = 0;
    else if (key == KEY_TO_END || key == CONTROL('E'))
        prompt->cursor = end;
    else if (key == KEY_RUBOUT)
        replace(prompt, character_before(prompt, cursor), cursor, "", 0);
    else if (key == KEY_DELETE || key == CONTROL('D'))
        replace(prompt, cursor, character_after(prompt, cursor), "", 0);
    else if (key == CONTROL('W'))
        replace(prompt, word_before(prompt, cursor), cursor, "", 0);
    else if (key == CONTROL('U'))
        replace(prompt, 0, cursor, "", 0);
    else if (key == CONTROL('K'))
        replace(prompt, cursor, end, "", 0);
    else if (key >= ' ' && key <= UINT8_MAX)
        replace(prompt, cursor, cursor, &byte, 1);
}

void prompt_key(Ui *ui, int key)
{
    Prompt *prompt = &ui->prompt;
    const bool erasing_nothing =
        prompt->line[0] == '\0' && (key == KEY_RUBOUT || key == CONTROL('D'));
    text_truncate(&prompt->candidates, 0);
    if (key == KEY_RETURN)
        finish(ui);
    else if (key == KEY_ESCAPE || key == CONTROL('C') || key == CONTROL('G') || erasing_nothing)
        prompt->answer = NULL;
    else if (key == KEY_TAB)
        complete(prompt, ui->session);
    else if (key == KEY_ARROW_UP || key == CONTROL('P'))
        recall(prompt, prompt->recalled + 1);
    else if (key == KEY_ARROW_DOWN || key == CONTROL('N'))
        recall(prompt, prompt->recalled - 1);
    else
        edit(prompt, key);
}

void prompt_draw(const Prompt *prompt, Pen *pen)
{
    pen_format(pen, STYLE_HOST_KEY, " %s", prompt->label);
    int first = prompt->cursor;
    for (int room = pen->box.width - pen->column - 2; room > 0; room--)
        first = character_before(prompt, first);
    pen_span(pen, STYLE_PLAIN, prompt->line + first, prompt->cursor - first);
    pen_show_cursor(pen);
    pen_text(pen, STYLE_PLAIN, prompt->line + prompt->cursor);
}

void prompt_free(Prompt *prompt)
{
    for (int i = 0; i < PROMPT_HISTORY; i++)
        free(prompt->history[i]);
    text_free(&prompt->candidates);
}
