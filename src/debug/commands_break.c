/* Commands that set and manage breakpoints. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "debug/command_table.h"
#include "debug/evaluator.h"
#include "debug/symbols.h"

enum { HIGHEST_PORT = 0xFF };

static bool has_place(const Words *words)
{
    Words rest = *words;
    /* "count" is also a likely label: it is the keyword only before a number. */
    const bool count_clause = words_accept(&rest, "count") && words_left(&rest) > 0 &&
                              isdigit((unsigned char)words_peek(&rest)->text[0]);
    return words_left(words) > 0 && !count_clause && strcasecmp(words_peek(words)->text, "if") != 0;
}

/* The condition is the rest of the line, and is not copied. */
static bool take_condition(const Session *session, Words *words, char **condition, Error *error)
{
    *condition = (char *)words_take_rest(words);
    return evaluator_check(session, *condition != NULL ? *condition : "", error);
}

/* Takes "[count N] [if EXPR]" and adds the breakpoint. */
static CommandStatus add(Session *session, Breakpoint model, Words *words, Error *error)
{
    uint64_t count = 1;
    if (words_accept(words, "count") && !take_decimal(words, "N", 1, UINT32_MAX, &count, error))
        return COMMAND_BAD;
    if (words_accept(words, "if") && !take_condition(session, words, &model.condition, error))
        return COMMAND_BAD;
    if (!words_end(words, error))
        return COMMAND_BAD;
    model.enabled = true;
    model.ignore = model.passes = (uint32_t)count - 1;
    Text text = {0};
    breakpoint_describe(breakpoints_add(&session->breakpoints, &model), &text);
    if (session->host.interactive)
        session_remark(session, "%s\n", text.data);
    text_free(&text);
    return COMMAND_DONE;
}

/* Whether it is a line, or begins with a label of the user's: what moves when a source changes. */
static bool follows_source(const Session *session, const char *place)
{
    char name[64] = "";
    uint16_t value = 0;
    strncat(name, place, strcspn(place, "+-") % sizeof name);
    return strchr(place, ':') != NULL ||
           symbols_find(session->symbols, SYMBOLS_OF_USER, name, &value);
}

static CommandStatus add_breakpoint(Session *session, Words *words, bool once, Error *error)
{
    Breakpoint model = {
        .events = BREAK_EXECUTE, .first = machine_pc(session->machine), .once = once};
    if (has_place(words)) {
        const char *place = words_peek(words)->text;
        if (!take_place(session, words, &model.first, error))
            return COMMAND_BAD;
        if (follows_source(session, place))
            model.place = (char *)place;
    }
    model.last = model.first;
    return add(session, model, words, error);
}

CommandStatus command_break(Session *session, Words *words, Error *error)
{
    return add_breakpoint(session, words, false, error);
}

CommandStatus command_tbreak(Session *session, Words *words, Error *error)
{
    return add_breakpoint(session, words, true, error);
}

static bool take_range(Session *session, Words *words, Breakpoint *model, Error *error)
{
    if (!take_place(session, words, &model->first, error))
        return false;
    model->last = model->first;
    return (!has_place(words) || take_place(session, words, &model->last, error)) &&
           check_range(model->first, model->last, error);
}

static CommandStatus add_watchpoint(Session *session, Words *words, uint8_t memory_events,
                                    uint8_t port_events, Error *error)
{
    const bool port = words_left(words) > 1 && words_accept(words, "port");
    Breakpoint model = {.events = port ? port_events : memory_events};
    const char *place = words_left(words) > 0 ? words_peek(words)->text : "";
    if (!take_range(session, words, &model, error))
        return COMMAND_BAD;
    if (port && model.last > HIGHEST_PORT)
        return done_or_bad(error_set(error, "a port is at most FF, not %X", model.last));
    if (!port && follows_source(session, place))
        model.place = (char *)place;
    return add(session, model, words, error);
}

CommandStatus command_watch(Session *session, Words *words, Error *error)
{
    return add_watchpoint(session, words, BREAK_WRITE, BREAK_OUT, error);
}

CommandStatus command_rwatch(Session *session, Words *words, Error *error)
{
    return add_watchpoint(session, words, BREAK_READ, BREAK_IN, error);
}

CommandStatus command_awatch(Session *session, Words *words, Error *error)
{
    return add_watchpoint(session, words, BREAK_READ | BREAK_WRITE, BREAK_IN | BREAK_OUT, error);
}

CommandStatus command_catch(Session *session, Words *words, Error *error)
{
    Breakpoint model = {.events = BREAK_INT | BREAK_NMI, .last = UINT16_MAX};
    if (words_accept(words, "int"))
        model.events = BREAK_INT;
    else if (words_accept(words, "nmi"))
        model.events = BREAK_NMI;
    return add(session, model, words, error);
}

static Breakpoint *take_breakpoint(const Session *session, Words *words, Error *error)
{
    uint64_t number = 0;
    if (!take_decimal(words, "the breakpoint's number", 1, UINT32_MAX, &number, error))
        return NULL;
    Breakpoint *breakpoint = breakpoints_numbered(&session->breakpoints, (uint32_t)number);
    if (breakpoint == NULL)
        error_format(error, "there is no breakpoint number %" PRIu64 "; see 'breakpoints'", number);
    return breakpoint;
}

typedef enum Treatment { TREAT_DELETE, TREAT_ENABLE, TREAT_DISABLE } Treatment;

static void treat(Breakpoints *list, Breakpoint *breakpoint, Treatment treatment)
{
    if (treatment == TREAT_DELETE)
        breakpoints_remove(list, breakpoint);
    else
        breakpoint->enabled = treatment == TREAT_ENABLE;
    list->changed = true;
}

static CommandStatus treat_named(Session *session, Words *words, Treatment treatment, Error *error)
{
    Breakpoints *list = &session->breakpoints;
    for (Words trial = *words; words_left(&trial) > 0;)
        if (take_breakpoint(session, &trial, error) == NULL)
            return COMMAND_BAD;
    for (size_t i = words_left(words) == 0 ? list->count : 0; i-- > 0;)
        treat(list, &list->items[i], treatment);
    while (words_left(words) > 0) {
        Breakpoint *breakpoint = take_breakpoint(session, words, error);
        if (breakpoint != NULL) /* it may have been named twice */
            treat(list, breakpoint, treatment);
    }
    return COMMAND_DONE;
}

CommandStatus command_delete(Session *session, Words *words, Error *error)
{
    return treat_named(session, words, TREAT_DELETE, error);
}

CommandStatus command_enable(Session *session, Words *words, Error *error)
{
    return treat_named(session, words, TREAT_ENABLE, error);
}

CommandStatus command_disable(Session *session, Words *words, Error *error)
{
    return treat_named(session, words, TREAT_DISABLE, error);
}

CommandStatus command_ignore(Session *session, Words *words, Error *error)
{
    Breakpoint *breakpoint = take_breakpoint(session, words, error);
    uint64_t count = 0;
    if (breakpoint == NULL || !take_decimal(words, "N", 0, UINT32_MAX, &count, error) ||
        !words_end(words, error))
        return COMMAND_BAD;
    breakpoint->ignore = (uint32_t)count;
    return COMMAND_DONE;
}

CommandStatus command_condition(Session *session, Words *words, Error *error)
{
    Breakpoint *breakpoint = take_breakpoint(session, words, error);
    char *condition = NULL;
    if (breakpoint == NULL ||
        (words_left(words) > 0 && !take_condition(session, words, &condition, error)))
        return COMMAND_BAD;
    free(breakpoint->condition);
    breakpoint->condition = condition != NULL ? alloc_string(condition) : NULL;
    return COMMAND_DONE;
}

CommandStatus command_breakpoints(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    Text text = {0};
    for (size_t i = 0; i < session->breakpoints.count; i++) {
        breakpoint_describe(&session->breakpoints.items[i], &text);
        text_add_char(&text, '\n');
    }
    if (text.length == 0)
        text_add(&text, "no breakpoints\n");
    return command_show(session, &text);
}
