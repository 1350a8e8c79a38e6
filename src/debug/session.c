#include "debug/session.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "debug/history.h"
#include "debug/kept_file.h"
#include "debug/runner.h"
#include "debug/saved_work.h"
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
    load_list_free(&session->loads);
    session->kept_file = NULL;
}

void session_destroy(Session *session)
{
    if (session == NULL)
        return;
    drop_machine(session);
    tape_deck_destroy(session->tape_deck);
    scope_remove_temporary(&session->scope);
    text_free(&session->examples);
    text_free(&session->rom);
    text_free(&session->board_line);
    saved_work_let_go(session->saved_work);
    free(session->saved_work);
    free(session->submission);
    free(session);
}

bool session_flush(Session *session, Error *error)
{
    const bool recorded = tape_deck_flush(session, error);
    return kept_file_write(session->kept_file, session->machine, error) && recorded;
}

/* One file that cannot be written must not keep the others from it. */
static bool complete_files(Session *session, Error *error)
{
    if (session->machine == NULL)
        return true;
    bool whole = trace_close(session->runner->trace, error);
    session->runner->trace = NULL;
    whole &= kept_file_write(session->kept_file, session->machine, error);
    whole &= tape_deck_complete(session, error);
    return whole;
}

bool session_finish(Session *session, Error *error)
{
    const bool saved = saved_work_save(session, error);
    return complete_files(session, error) && saved;
}

bool session_adopt(Session *session, Machine *machine, const char *board_line, Error *error)
{
    if (!saved_work_save(session, error))
        session_remark(session, "%s\n", error->message);
    if (!complete_files(session, error)) {
        machine_destroy(machine);
        return false;
    }
    saved_work_let_go(session->saved_work);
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
    session->touched = false;
    session->stopwatch_start = machine_now(machine);
    return true;
}

Machine *session_change(Session *session)
{
    session->touched = true;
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
