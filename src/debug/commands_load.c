/* Commands that load and start programs, or whole machines. */
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/command_table.h"
#include "debug/loader.h"
#include "debug/runner.h"
#include "debug/saved_work.h"
#include "debug/snapshot.h"

enum { START_PATIENCE_US = 2000000 };

CommandStatus command_load(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    uint16_t address = 0;
    if (!take_path(session, words, path, error))
        return COMMAND_BAD;
    const bool placed = words_left(words) > 0;
    if ((placed && !take_address(session, words, &address, error)) || !words_end(words, error))
        return COMMAND_BAD;
    LoadedProgram program;
    return loader_load(session, path, placed ? address : LOADER_NO_ADDRESS, &program, error);
}

CommandStatus command_reload(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    if (session->last_load.length == 0)
        return done_or_bad(error_set(error, "nothing has been loaded yet"));
    LoadedProgram program;
    return loader_load(session, session->last_load.data, session->last_load_address, &program,
                       error);
}

/* Runs a script of the board's, as far as the goal if there is one. No breakpoint interrupts it. */
static CommandStatus run_board_script(Session *session, const char *script, Error *error)
{
    const Breakpoints users = session->breakpoints;
    const SessionHost host = session->host;
    const bool touched = session->touched;
    const uint64_t submission_cycles = session->submission_cycles;
    const unsigned checks_passed = session->checks_passed;
    session->breakpoints = (Breakpoints){.changed = true};
    session->host.print = NULL;
    session->host.pace = NULL;
    session->command_depth++;
    const bool has_goal = session->runner->goal.kind != GOAL_NONE;
    CommandStatus status = COMMAND_DONE;
    while (*script != '\0' && status == COMMAND_DONE &&
           !(has_goal && session->runner->goal.kind == GOAL_NONE)) {
        char *line = alloc_substring(script, strcspn(script, "\n"));
        script += strlen(line) + (script[strlen(line)] == '\n');
        status = command_execute(session, line, error);
        free(line);
    }
    session->command_depth--;
    session->host = host;
    session->touched = touched;
    session->submission_cycles = submission_cycles;
    session->checks_passed = checks_passed;
    session->breakpoints = users;
    session->breakpoints.changed = true;
    return status;
}

static CommandStatus boot(Session *session, Error *error)
{
    const char *script = session->machine->board->boot_commands;
    if (script == NULL || machine_now(session->machine) > 0)
        return COMMAND_DONE;
    const CommandStatus status = run_board_script(session, script, error);
    if (status != COMMAND_DONE)
        error_format_prefix(error, "the board did not come to its prompt: ");
    return status;
}

static CommandStatus start_at(Session *session, uint16_t entry, Error *error)
{
    const Machine *machine = session->machine;
    const MemoryKind kind = machine_memory_kind(machine, entry);
    if (kind != MEMORY_RAM) {
        error_format(error, "%s starts at %04X, where this board has no RAM; programs go at %04X",
                     file_base_name(session->last_load.data), entry,
                     machine->board->program_address);
        return COMMAND_FAILED;
    }
    Text script = {0};
    machine->board->start_commands(entry, &script);
    runner_aim(session, (Goal){.kind = GOAL_ADDRESS, .address = entry});
    CommandStatus status = run_board_script(session, text_string(&script), error);
    text_truncate(&script, 0);
    text_format(&script, "wait %dus", START_PATIENCE_US);
    if (status == COMMAND_DONE && machine_pc(machine) != entry)
        status = run_board_script(session, script.data, error);
    text_free(&script);
    runner_aim(session, (Goal){0});
    if (status == COMMAND_DONE && machine_pc(machine) != entry) {
        error_format(error, "the monitor did not start the program at %04X; is it at its prompt?",
                     entry);
        return COMMAND_FAILED;
    }
    session->running = false;
    session->stopwatch_start = machine_now(machine);
    runner_explain_place(session, "at");
    return status;
}

static CommandStatus start(Session *session, const LoadedProgram *program, Error *error)
{
    runner_aim(session, (Goal){0});
    if (program->start_commands != NULL)
        return run_board_script(session, program->start_commands, error);
    const CommandStatus status = start_at(session, program->entry, error);
    session->load_failed = status != COMMAND_DONE;
    return status;
}

CommandStatus command_launch(Session *session, const char *const *files, size_t file_count,
                             Error *error)
{
    char path[PATH_MAX];
    if (file_count == 1 && file_has_extension(files[0], SNAPSHOT_EXTENSION))
        return done_or_bad(scope_resolve(&session->scope, files[0], path, error) &&
                           snapshot_read(session, path, error));
    LoadedProgram program = {0};
    CommandStatus status = boot(session, error);
    for (size_t i = 0; i < file_count && status == COMMAND_DONE; i++) {
        status = scope_resolve(&session->scope, files[i], path, error)
                     ? loader_load(session, path, LOADER_NO_ADDRESS, &program, error)
                     : COMMAND_BAD;
    }
    return status == COMMAND_DONE && file_count > 0 ? start(session, &program, error) : status;
}

CommandStatus command_start(Session *session, Words *words, Error *error)
{
    const size_t count = words_left(words);
    if (count == 0)
        return done_or_bad(error_set(error, "the file name is missing"));
    const char **files = alloc_zeroed(count, sizeof *files);
    for (size_t i = 0; i < count; i++)
        files[i] = words_take(words)->text;
    const CommandStatus status = command_launch(session, files, count, error);
    free(files);
    return status;
}

static CommandStatus power_cycle(Session *session, Error *error)
{
    Text line = {0};
    text_format(&line, "board %s", text_string(&session->board_line));
    const Breakpoints kept = session->breakpoints;
    SavedWork *same_work = session->saved_work;
    session->breakpoints = (Breakpoints){0};
    session->saved_work = NULL;
    const CommandStatus status = command_execute(session, line.data, error);
    session->saved_work = same_work;
    session->breakpoints = kept;
    session->breakpoints.changed = true;
    text_free(&line);
    return status;
}

CommandStatus command_restart(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    char *path = alloc_string(text_string(&session->last_load));
    const int32_t address = session->last_load_address;
    LoadedProgram program = {0};
    CommandStatus status = power_cycle(session, error);
    if (status == COMMAND_DONE && *path != '\0') {
        status = boot(session, error);
        if (status == COMMAND_DONE)
            status = loader_load(session, path, address, &program, error);
        if (status == COMMAND_DONE)
            status = start(session, &program, error);
    }
    free(path);
    return status;
}

CommandStatus command_snapshot(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    return done_or_bad(take_path(session, words, path, error) && words_end(words, error) &&
                       session_flush(session, error) && snapshot_write(session, path, error));
}

CommandStatus command_restore(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    return done_or_bad(take_path(session, words, path, error) && words_end(words, error) &&
                       snapshot_read(session, path, error));
}
