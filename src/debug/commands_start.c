/* Commands that start programs as a user would: from the monitor's prompt, with the board's keys.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/command_table.h"
#include "debug/loader.h"
#include "debug/profile.h"
#include "debug/saved_work.h"
#include "debug/snapshot.h"
#include "debug/symbols.h"
#include "debug/warnings.h"

/* Runs a script of the board's, as far as the goal if there is one. No breakpoint interrupts it. */
static CommandStatus run_board_script(Session *session, const char *script, Error *error)
{
    const Breakpoints users = session->breakpoints;
    const SessionHost host = session->host;
    const unsigned checks_passed = session->checks_passed;
    const bool touched = session->touched;
    const uint64_t submission_cycles = session->submission_cycles;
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
    session->checks_passed = checks_passed;
    session->touched = touched;
    session->submission_cycles = submission_cycles;
    session->breakpoints = users;
    session->breakpoints.changed = true;
    return status;
}

/* Who knows what is running once time has passed: it might take the keys meant for the monitor. */
static CommandStatus go_to_prompt(Session *session, Error *error)
{
    const Board *board = session->machine->board;
    const char *script =
        machine_now(session->machine) == 0 ? board->boot_commands : board->reset_commands;
    runner_aim(session, (Goal){0});
    if (script == NULL)
        return COMMAND_DONE;
    for (size_t key = 0; key < board->key_count; key++)
        if (machine_key_is_down(session->machine, key))
            machine_set_key(session_change(session), key, false);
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
                     file_base_name(load_list_program(&session->loads)->path), entry,
                     machine->board->program_address);
        return COMMAND_FAILED;
    }
    Text script = {0};
    machine->board->start_commands(entry, &script);
    runner_aim(session, (Goal){.kind = GOAL_ADDRESS, .address = entry});
    CommandStatus status = run_board_script(session, text_string(&script), error);
    text_free(&script);
    if (status == COMMAND_DONE && machine_pc(machine) != entry)
        status = run_board_script(session, "wait 2s", error);
    runner_aim(session, (Goal){0});
    if (status == COMMAND_DONE && machine_pc(machine) != entry) {
        error_format(error, "the monitor did not start the program at %04X", entry);
        return COMMAND_FAILED;
    }
    session->running = false;
    session->stopwatch_start = machine_now(machine);
    runner_explain_place(session, "at");
    return status;
}

static CommandStatus start(Session *session, const LoadedProgram *program, Error *error)
{
    if (program->start_commands != NULL)
        return run_board_script(session, program->start_commands, error);
    const CommandStatus status = start_at(session, program->entry, error);
    session->load_failed = status != COMMAND_DONE;
    return status;
}

/* Tries a file on a copy of the machine, so that a bad one need not cost the real one a reset. */
static CommandStatus rehearse(Session *session, const char *path, Error *error)
{
    Session *trial = session_create(&(SessionHost){.without_history = true});
    Machine *copy = machine_create(session->machine->board, NULL, error);
    machine_restore(copy, &session->machine->state);
    copy->state.deck = (Deck){0};
    session_adopt(trial, copy, "", error);
    trial->scope = session->scope;
    text_add(&trial->examples, text_string(&session->examples));
    trial->submission = session->submission;
    LoadedProgram program;
    CommandStatus status = go_to_prompt(trial, error);
    if (status == COMMAND_DONE)
        status = loader_load(trial, path, LOADER_NO_ADDRESS, &program, error);
    session->load_failed = trial->load_failed;
    if (trial->loads.count > 0 && status != COMMAND_DONE) /* it is the one to reload */
        load_list_add(&session->loads, path, LOADER_NO_ADDRESS, false);
    trial->scope = (Scope){0};
    trial->submission = NULL;
    session_destroy(trial);
    return status;
}

static CommandStatus try_files(Session *session, const char *const *files, size_t file_count,
                               Error *error)
{
    CommandStatus status = COMMAND_DONE;
    for (size_t i = 0; i < file_count && status == COMMAND_DONE; i++) {
        char path[PATH_MAX];
        if (!loader_resolve(session, files[i], path, error))
            return COMMAND_BAD;
        status = rehearse(session, path, error);
        if (status == COMMAND_FAILED && session->load_failed && i + 1 == file_count)
            load_list_mark_started(&session->loads);
    }
    return status;
}

CommandStatus command_launch(Session *session, const char *const *files, size_t file_count,
                             Error *error)
{
    char path[PATH_MAX];
    if (file_count == 1 && file_has_extension(files[0], SNAPSHOT_EXTENSION))
        return done_or_bad(scope_resolve(&session->scope, files[0], path, error) &&
                           snapshot_read(session, path, SNAPSHOT_FOREIGN, error));
    LoadedProgram program = {0};
    CommandStatus status = machine_now(session->machine) > 0
                               ? try_files(session, files, file_count, error)
                               : COMMAND_DONE;
    if (status == COMMAND_DONE)
        status = go_to_prompt(session, error);
    for (size_t i = 0; i < file_count && status == COMMAND_DONE; i++) {
        status = loader_resolve(session, files[i], path, error)
                     ? loader_load(session, path, LOADER_NO_ADDRESS, &program, error)
                     : COMMAND_BAD;
        if (i + 1 == file_count && status != COMMAND_BAD)
            load_list_mark_started(&session->loads);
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

/* ---- Restarting ---- */

/* What the user has set up in the debugger, which a new machine would not have. */
typedef struct Belongings {
    Breakpoints breakpoints;
    LoadList loads;
    Symbols *names;
    SavedWork *saved_work;
    struct Trace *trace;
    WarningLevel warning_level;
    bool profiling;
} Belongings;

static Belongings take_belongings(Session *session)
{
    Runner *runner = session->runner;
    const Belongings kept = {
        .breakpoints = session->breakpoints,
        .loads = session->loads,
        .names = symbols_create(session->machine),
        .saved_work = session->saved_work,
        .trace = runner->trace,
        .warning_level = warnings_level(runner->warnings),
        .profiling = runner->profile != NULL,
    };
    symbols_copy_defined(kept.names, session->symbols);
    session->breakpoints = (Breakpoints){0};
    session->loads = (LoadList){0};
    session->saved_work = NULL;
    runner->trace = NULL;
    return kept;
}

static CommandStatus power_cycle(Session *session, const Belongings *kept, Error *error)
{
    Text line = {0};
    text_format(&line, "board %s", text_string(&session->board_line));
    const CommandStatus status = command_execute(session, line.data, error);
    text_free(&line);
    session->saved_work = kept->saved_work;
    session->breakpoints = kept->breakpoints;
    session->breakpoints.changed = true;
    symbols_copy_defined(session->symbols, kept->names);
    symbols_destroy(kept->names);
    return status;
}

static CommandStatus load_and_start(Session *session, const LoadList *loads, Error *error)
{
    LoadedProgram program = {0};
    CommandStatus status = go_to_prompt(session, error);
    for (size_t i = 0; i < loads->count && status == COMMAND_DONE; i++) {
        const Load *load = &loads->items[i];
        const bool is_program = load == load_list_program(loads);
        LoadedProgram other;
        if (is_program || load->worked)
            status = loader_load(session, load->path, load->address, is_program ? &program : &other,
                                 error);
    }
    load_list_free(&session->loads);
    session->loads = *loads;
    return status == COMMAND_DONE ? start(session, &program, error) : status;
}

static void begin_to_observe(Session *session, const Belongings *kept)
{
    Runner *runner = session->runner;
    runner->trace = kept->trace;
    if (kept->profiling && runner->profile == NULL)
        runner->profile = alloc_zeroed(1, sizeof(Profile));
    warnings_set_level(runner->warnings, session, kept->warning_level);
    for (size_t i = 0; i < session->breakpoints.count; i++) {
        session->breakpoints.items[i].hits = 0;
        session->breakpoints.items[i].ignore = session->breakpoints.items[i].passes;
    }
}

CommandStatus command_restart(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    for (size_t i = 0; i < session->loads.count; i++) {
        const char *path = session->loads.items[i].path;
        if (!file_exists(path))
            return done_or_bad(error_set(error, "%s: %s", path, strerror(errno)));
    }
    if (session->loads.count == 0) { /* no file will bring back what has been keyed in */
        if (!saved_work_save(session, error))
            session_remark(session, "%s\n", error->message);
        saved_work_let_go(session->saved_work);
    }
    const Belongings kept = take_belongings(session);
    CommandStatus status = power_cycle(session, &kept, error);
    if (status == COMMAND_DONE && kept.loads.count > 0)
        status = load_and_start(session, &kept.loads, error);
    else
        session->loads = kept.loads;
    begin_to_observe(session, &kept);
    return status;
}
