#include "ui/plain.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "ui/choices.h"
#include "ui/help.h"
#include "ui/narrator.h"
#include "ui/signals.h"

enum {
    TICK = 50 * MILLISECOND,
    SETTLED = 200 * MILLISECOND, /* a picture that has stood so long is worth telling */
    RESTLESS = SECOND,           /* one that never stands is told so often */
    LINE_LIMIT = 1 << 16,
};

typedef struct Plain {
    Driver *driver;
    Session *session;
    Narrator narrator;
    Look look;
    Microseconds last_change, last_told, last_poll;
    Text input;
    bool input_ended;
    bool prompting, prompt_shown;
    bool demonstrating;
} Plain;

/* ---- Output ---- */

static void print(void *context, const char *text)
{
    Plain *plain = context;
    if (text[0] == '\0')
        return;
    printf("%s%s", plain->prompt_shown ? "\n" : "", text);
    plain->prompt_shown = false;
    if (fflush(stdout) != 0)
        plain->session->quit = true;
}

static void show_prompt(Plain *plain)
{
    if (!plain->prompting || plain->prompt_shown)
        return;
    print(plain, "> ");
    plain->prompt_shown = true;
}

static void narrate(Plain *plain, bool at_once)
{
    const Microseconds now = clock_now();
    const Look look = look_take(plain->session, &plain->look);
    if (!look_same_display(&look, &plain->look) || look.tone != plain->look.tone)
        plain->last_change = now;
    plain->look = look;
    if (!at_once && now - plain->last_change < SETTLED && now - plain->last_told < RESTLESS)
        return;
    Text words = {0};
    narrator_tell(&plain->narrator, plain->session, &look, &words);
    print(plain, text_string(&words));
    text_free(&words);
    plain->last_told = now;
}

static void introduce(Plain *plain)
{
    const Board *board = plain->session->machine->board;
    Text words = {0};
    text_format(&words, "%s. 'help' lists the commands, '?' the first steps; 'quit' leaves.\n",
                board->title);
    if (board->key_count > 0)
        text_format(&words, "Work its keys with %s.\n",
                    board->shift_key != NULL ? "'type \"TEXT\\n\"' and 'press KEY'"
                                             : "'press KEY ...'");
    print(plain, words.data);
    text_free(&words);
}

static void tell_first_steps(Plain *plain)
{
    const Board *board = plain->session->machine->board;
    Text words = {0};
    text_add(&words, board->first_steps != NULL ? board->first_steps : "");
    for (size_t i = 0; i < board->key_count; i++) {
        const BoardKey *key = &board->keys[i];
        if (key->hint != NULL && help_is_special(key))
            text_format(&words, "press %s: %s\n", key->name, key->hint);
    }
    print(plain, text_string(&words));
    text_free(&words);
}

/* ---- Input ---- */

static bool must_leave(const Plain *plain)
{
    return plain->session->quit || signals_ending() != 0;
}

/* Also notices when nobody is left to read the output. */
static void wait_for_input(Plain *plain, Microseconds span)
{
    const bool wanted = !plain->input_ended && plain->input.length < LINE_LIMIT;
    struct pollfd ends[] = {{wanted ? STDIN_FILENO : -1, POLLIN, 0}, {STDOUT_FILENO, 0, 0}};
    if (poll(ends, 2, clock_poll_timeout(span)) <= 0)
        return;
    if (ends[1].revents != 0)
        plain->session->quit = true;
    if (ends[0].revents == 0)
        return;
    char bytes[4096];
    const ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count > 0)
        text_add_bytes(&plain->input, bytes, (size_t)count);
    else if (count == 0 || (errno != EINTR && errno != EAGAIN))
        plain->input_ended = true;
}

/* Moves the next whole line, if there is one, to `line`. */
static bool take_line(Plain *plain, Text *line)
{
    Text *input = &plain->input;
    const char *end = input->length > 0 ? memchr(input->data, '\n', input->length) : NULL;
    if (end == NULL && (input->length == 0 || (!plain->input_ended && input->length < LINE_LIMIT)))
        return false;
    const size_t taken = end != NULL ? (size_t)(end - input->data) + 1 : input->length;
    text_truncate(line, 0);
    text_add_bytes(line, input->data, strcspn(input->data, "\r\n"));
    memmove(input->data, input->data + taken, input->length - taken);
    text_truncate(input, input->length - taken);
    plain->prompt_shown = false;
    return true;
}

static bool pace(void *context)
{
    Plain *plain = context;
    const Microseconds lead = plain->demonstrating ? driver_lead(plain->driver) : 0;
    if (plain->demonstrating)
        narrate(plain, false);
    if (lead > 0 || clock_now() - plain->last_poll >= TICK) {
        wait_for_input(plain, lead);
        plain->last_poll = clock_now();
    }
    return !signals_take(SIGINT) && !must_leave(plain);
}

static void performed(void *context, const char *line)
{
    Plain *plain = context;
    Text echo = {0};
    if (!plain->demonstrating)
        return;
    text_format(&echo, "> %s\n", line);
    text_make_safe(echo.data);
    print(plain, echo.data);
    text_free(&echo);
    if (plain->session->machine != NULL)
        narrate(plain, true);
}

/* ---- The dialogue ---- */

static const Choice *find_choice(const Choices *choices, const char *answer)
{
    for (size_t i = 0; i < choices->count; i++)
        if (strtoul(answer, NULL, 10) == i + 1 || strcasecmp(answer, choices->items[i].name) == 0)
            return &choices->items[i];
    return NULL;
}

static CommandStatus choose(Plain *plain, Error *error)
{
    Choices choices = choices_gather(plain->driver);
    Text line = {0};
    const Choice *choice = NULL;
    for (size_t i = 0; i < choices.count; i++) {
        if (i == 0 || choices.items[i].kind != choices.items[i - 1].kind)
            printf("%s:\n", choices_heading(choices.items[i].kind));
        printf("%2zu %s, %s\n", i + 1, choices.items[i].name, choices.items[i].summary);
    }
    while (choice == NULL && !must_leave(plain)) {
        print(plain, "Type a number or a name, or quit.\n");
        show_prompt(plain);
        bool answered;
        while (!(answered = take_line(plain, &line)) && !plain->input_ended && !must_leave(plain))
            wait_for_input(plain, SECOND / 2);
        if (!answered || strcasecmp(text_string(&line), "quit") == 0)
            break;
        choice = find_choice(&choices, text_string(&line));
    }
    const CommandStatus status =
        choice != NULL ? choice_start(choice, plain->driver, error) : COMMAND_DONE;
    text_free(&line);
    choices_free(&choices);
    return status;
}

static void obey(Plain *plain, const char *line)
{
    Error error;
    driver_warm_up(plain->driver);
    narrate(plain, true);
    if (strcmp(line, "?") == 0) {
        tell_first_steps(plain);
    } else if (driver_execute(plain->driver, line, &error) != COMMAND_DONE) {
        print(plain, error.message);
        print(plain, "\n");
    }
    narrate(plain, true);
}

static void converse(Plain *plain)
{
    Text line = {0};
    introduce(plain);
    driver_warm_up(plain->driver); /* nobody wants to hear what power-on leaves on a screen */
    driver_anchor(plain->driver);
    while (!must_leave(plain)) {
        const bool eager = driver_run(plain->driver);
        narrate(plain, false);
        show_prompt(plain);
        if (take_line(plain, &line))
            obey(plain, text_string(&line));
        else if (plain->input_ended)
            break;
        else
            wait_for_input(plain, eager ? 0 : TICK);
    }
    if (plain->prompt_shown)
        putchar('\n');
    text_free(&line);
}

CommandStatus plain_run(Driver *driver, const char *greeting, Error *error)
{
    Plain plain = {.driver = driver, .session = driver->session, .prompting = isatty(STDIN_FILENO)};
    CommandStatus status = COMMAND_DONE;
    driver->front = (SessionHost){
        .context = &plain, .print = print, .remark = print, .pace = pace, .performed = performed};
    signals_catch_endings();
    print(&plain, greeting);
    if (driver->options->demo != NULL) {
        plain.demonstrating = true;
        status = driver_demonstrate(driver, error);
        plain.demonstrating = false;
    } else if (driver->session->machine == NULL) {
        status = choose(&plain, error);
    }
    if (status == COMMAND_DONE && driver->session->machine != NULL)
        converse(&plain);
    driver->front = (SessionHost){0};
    text_free(&plain.input);
    return status;
}
