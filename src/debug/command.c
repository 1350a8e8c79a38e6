#include "debug/command.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "debug/command_table.h"
#include "formats/text_file.h"

enum { SOURCE_DEPTH_LIMIT = 8 };

CommandStatus command_show(Session *session, Text *text)
{
    session_print(session, "%s", text_string(text));
    text_free(text);
    return COMMAND_DONE;
}

CommandStatus command_after_passing(Session *session, Passing passing)
{
    if (passing == PASSING_STOPPED)
        session_print(session, "%s\n", session->stop_reason);
    return passing == PASSING_ABORTED ? COMMAND_FAILED : COMMAND_DONE;
}

CommandStatus command_quit(Session *session, Words *words, Error *error)
{
    session->quit = words_end(words, error);
    return done_or_bad(session->quit);
}

CommandStatus command_echo(Session *session, Words *words, Error *error)
{
    Text text = {0};
    (void)error;
    for (const Word *word; (word = words_take(words)) != NULL;)
        text_format(&text, "%s%s", word->text, words_left(words) > 0 ? " " : "");
    text_add_char(&text, '\n');
    return command_show(session, &text);
}

CommandStatus command_source(Session *session, Words *words, Error *error)
{
    const Word *name = take_word(words, "the file name", error);
    if (name == NULL || !words_end(words, error))
        return COMMAND_BAD;
    if (session->command_depth > SOURCE_DEPTH_LIMIT)
        return done_or_bad(
            error_set(error, "scripts are nested more than %d deep", SOURCE_DEPTH_LIMIT));
    const bool interactive = session->host.interactive;
    session->host.interactive = false; /* so that each line waits for the one before it */
    const CommandStatus status = command_run_file(session, name->text, error);
    session->host.interactive = interactive;
    return status;
}

static CommandStatus refuse_unknown(const char *name, Error *error)
{
    Text advice = {0};
    command_advise(name, &advice);
    error_format(error, "unknown command '%.40s'; %s%s", name, advice.length > 0 ? "try " : "",
                 advice.length > 0 ? advice.data : "'help' lists them");
    text_free(&advice);
    return COMMAND_BAD;
}

static CommandStatus dispatch(Session *session, Words *words, bool top_level, Error *error)
{
    const Word *first = words_take(words);
    if (first == NULL)
        return COMMAND_DONE;
    const Command *command = command_find(first->text);
    if (command == NULL)
        return refuse_unknown(first->text, error);
    if (session->machine == NULL && (command->traits & WITHOUT_BOARD) == 0)
        return done_or_bad(error_set(error, "no board is on; begin with 'board NAME'"));

    const CommandStatus status = command->handler(session, words, error);
    if (status == COMMAND_BAD && words_left(words) == 0 && words->count == 1 &&
        command->usage[0] != '\0' && command->usage[0] != '[')
        error_format(error, "%s; usage: %s %s", error->message, command->name, command->usage);
    if (status == COMMAND_DONE && top_level && (command->traits & ONLY_LOOKS) == 0 &&
        session->host.performed != NULL)
        session->host.performed(session->host.context, first->source);
    return status;
}

CommandStatus command_execute(Session *session, const char *line, Error *error)
{
    Words words;
    if (!words_split(&words, line, error))
        return COMMAND_BAD;
    const CommandStatus status = dispatch(session, &words, session->command_depth++ == 0, error);
    session->command_depth--;
    words_free(&words);
    return status;
}

CommandStatus command_run_script(Session *session, const char *name, const char *script,
                                 Error *error)
{
    return command_run_lines(session, name, 1, script, error);
}

CommandStatus command_run_lines(Session *session, const char *name, size_t first_line,
                                const char *script, Error *error)
{
    for (size_t number = first_line; *script != '\0' && !session->quit; number++) {
        const size_t length = strcspn(script, "\n");
        char *line = alloc_substring(script, length);
        const CommandStatus status = command_execute(session, line, error);
        free(line);
        if (status != COMMAND_DONE) {
            error_format_prefix(error, "%s:%zu: ", name, number);
            return status;
        }
        script += length + (script[length] == '\n');
    }
    return COMMAND_DONE;
}

CommandStatus command_run_file(Session *session, const char *name, Error *error)
{
    char path[PATH_MAX];
    char folder[PATH_MAX];
    Text script = {0};
    CommandStatus status = COMMAND_BAD;
    if (scope_resolve(&session->scope, name, path, error) && text_file_read(path, &script, error)) {
        memcpy(folder, session->scope.folder, sizeof folder);
        scope_move_beside(&session->scope, path);
        status = command_run_script(session, name, text_string(&script), error);
        memcpy(session->scope.folder, folder, sizeof folder);
    }
    text_free(&script);
    return status;
}
