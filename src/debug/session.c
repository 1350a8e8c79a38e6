#include "debug/session.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "debug/history.h"
#include "debug/power.h"
#include "debug/runner.h"
#include "debug/symbols.h"
#include "debug/tape_deck.h"
#include "debug/trace.h"

Session *session_create(const SessionHost *host)
{
    Session *session = alloc_zeroed(1, sizeof *session);
    if (host != NULL)
        session->host = *host;
    session->tape_deck = tape_deck_create();
    return session;
}

static void drop_machine(Session *session)
{
    kept_file_destroy(session->kept_file);
    runner_destroy(session->runner);
    symbols_destroy(session->symbols);
    history_destroy(session->history);
    machine_destroy(session->machine);
    breakpoints_clear(&session->breakpoints);
    text_free(&session->last_load);
    session->kept_file = NULL;
}

void session_destroy(Session *session)
{
    if (session == NULL)
        return;
    drop_machine(session);
    tape_deck_destroy(session->tape_deck);
    scope_remove_temporary(&session->scope);
    text_free(&session->rom);
    text_free(&session->board_line);
    free(session->submission);
    free(session);
}

/* One file that cannot be written must not keep the others from it. */
bool session_finish(Session *session, Error *error)
{
    if (session->machine == NULL)
        return true;
    bool whole = trace_close(session->runner->trace, error);
    session->runner->trace = NULL;
    whole &= kept_file_write(session->kept_file, session->machine, error);
    whole &= tape_deck_complete(session, error);
    return whole;
}

bool session_adopt(Session *session, Machine *machine, const char *board_line, Error *error)
{
    if (!session_finish(session, error)) {
        machine_destroy(machine);
        return false;
    }
    Text line = {0};
    text_add(&line, board_line);
    drop_machine(session);
    text_free(&session->board_line);
    session->board_line = line;
    session->machine = machine;
    session->generation++;
    tape_deck_connect(session->tape_deck, machine);
    session->history = session->host.without_history ? NULL : history_create(machine);
    session->symbols = symbols_create(machine);
    session->runner = runner_create();
    session->stop_reason[0] = '\0';
    session->call_cycles = 0;
    session->stopwatch_start = machine_now(machine);
    return true;
}

Machine *session_change(Session *session)
{
    if (session->history != NULL)
        history_before_change(session->history);
    return session->machine;
}

PRINTF_LIKE(3, 0)
static void send(const Session *session, void (*channel)(void *context, const char *text),
                 const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = channel != NULL ? vsnprintf(NULL, 0, format, again) : 0;
    va_end(again);
    if (length <= 0)
        return;
    char *text = alloc_zeroed((size_t)length + 1, 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    text_make_safe(text);
    channel(session->host.context, text);
    free(text);
}

void session_print(Session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    send(session, session->host.print, format, arguments);
    va_end(arguments);
}

void session_remark(Session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    send(session, session->host.remark, format, arguments);
    va_end(arguments);
}
