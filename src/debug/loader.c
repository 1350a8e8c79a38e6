#include "debug/loader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/arguments.h"
#include "debug/inspect.h"
#include "debug/runner.h"
#include "debug/symbols.h"
#include "debug/warnings.h"
#include "formats/archive.h"
#include "formats/audio_file.h"
#include "formats/program_file.h"
#include "formats/text_file.h"

enum { RANGES_NAMED = 6, ERRORS_SHOWN_BYTES = 1600 };

void loader_put(Session *session, uint16_t address, uint8_t value)
{
    machine_poke(session_change(session), address, value);
    warnings_note_written(session->runner->warnings, session->machine, address);
}

/* Adds the ranges of the image that lie in RAM, or those that do not, and counts their bytes. */
static uint32_t name_ranges(const Machine *machine, const Image *image, bool in_ram, Text *text)
{
    uint32_t bytes = 0;
    unsigned ranges = 0;
    for (uint32_t first = 0, end = 0; image_next_run(image, &first, &end); first = end) {
        const bool is_ram = machine_memory_kind(machine, (uint16_t)first) == MEMORY_RAM;
        uint32_t same = first;
        while (same < end && (machine_memory_kind(machine, (uint16_t)same) == MEMORY_RAM) == is_ram)
            same++;
        end = same;
        if (is_ram != in_ram)
            continue;
        bytes += end - first;
        if (++ranges <= RANGES_NAMED)
            text_format(text, end - first > 1 ? "%s%04X-%04X" : "%s%04X", ranges > 1 ? ", " : "",
                        first, end - 1);
    }
    if (ranges > RANGES_NAMED)
        text_format(text, " and %u more places", ranges - RANGES_NAMED);
    return bytes;
}

static void put_image(Session *session, const Image *image)
{
    for (uint32_t first = 0, end = 0; image_next_run(image, &first, &end);)
        for (; first < end; first++)
            loader_put(session, (uint16_t)first, image->bytes[first]);
}

static void put_and_report(Session *session, const char *path, const Image *image)
{
    Text inside = {0};
    Text outside = {0};
    const uint32_t stored = name_ranges(session->machine, image, true, &inside);
    const uint32_t lost = name_ranges(session->machine, image, false, &outside);
    put_image(session, image);
    if (stored > 0 || lost == 0)
        session_remark(session, "%s: %" PRIu32 " byte%s%s%s\n", file_base_name(path), stored,
                       stored == 1 ? "" : "s", stored > 0 ? " at " : "", text_string(&inside));
    if (lost > 0)
        session_remark(session, "%s: %" PRIu32 " byte%s outside RAM and not loaded: %s\n",
                       file_base_name(path), lost, lost == 1 ? " is" : "s are", outside.data);
    text_free(&inside);
    text_free(&outside);
}

/* ---- Where programs may lie ---- */

/* Confines `scope` to this board's examples, if the file is one of them. */
static bool is_example(const Session *session, const char *name, Scope *scope)
{
    if (session->examples.length == 0 || name[0] != '/')
        return false;
    char path[PATH_MAX];
    Error ignored;
    Text folder = {0};
    text_format(&folder, "%s/%s", session->examples.data, session->machine->board->name);
    const bool found =
        scope_confine(scope, folder.data, &ignored) && scope_resolve(scope, name, path, &ignored);
    text_free(&folder);
    return found;
}

bool loader_resolve(Session *session, const char *name, char path[PATH_MAX], Error *error)
{
    Scope examples = {0};
    return scope_resolve(&session->scope, name, path, error) ||
           (is_example(session, name, &examples) && scope_resolve(&examples, name, path, error));
}

/* ---- Assembly source ---- */

typedef struct SymbolList {
    SourceSymbol *items;
    size_t count, capacity;
} SymbolList;

static void add_symbol(void *context, const SourceSymbol *symbol)
{
    SymbolList *list = context;
    list->items = alloc_grow(list->items, &list->capacity, list->count + 1, sizeof *symbol);
    list->items[list->count++] = *symbol;
}

static Assembly *assemble(const Session *session, const char *path, const char *source,
                          uint16_t origin, const Scope *scope, SymbolList *predefined)
{
    const Board *board = session->machine->board;
    for (size_t i = 0; i < board->symbol_count; i++)
        add_symbol(predefined,
                   &(SourceSymbol){board->symbols[i].name, board->symbols[i].address, true});
    const AssemblyOptions options = {
        .cpu = session->machine->state.cpu,
        .origin = origin,
        .predefined = predefined->items,
        .predefined_count = predefined->count,
        .scope = scope,
    };
    Assembly *assembly = assembly_create(path, source, &options);
    free(predefined->items);
    return assembly;
}

static CommandStatus refuse(Assembly *assembly, const char *path, Error *error)
{
    const char *errors = text_string(&assembly->errors);
    size_t shown = strnlen(errors, ERRORS_SHOWN_BYTES);
    const bool cut = errors[shown] != '\0';
    while (shown > 0 && errors[--shown] != '\n')
        continue;
    error_format(error, "%s has %zu error%s\n%.*s%s", file_base_name(path), assembly->error_count,
                 assembly->error_count == 1 ? "" : "s", (int)shown, errors,
                 cut ? "\n('trainerkit asm' shows the rest)" : "");
    assembly_destroy(assembly);
    return COMMAND_FAILED;
}

/* A breakpoint that was set by a label or a line goes where that is now. */
static void move_breakpoints(Session *session)
{
    for (size_t i = 0; i < session->breakpoints.count; i++) {
        Breakpoint *breakpoint = &session->breakpoints.items[i];
        uint16_t address = 0;
        Error error;
        if (breakpoint->place == NULL)
            continue;
        if (!evaluate_place(session, breakpoint->place, &address, &error)) {
            session_remark(session, "breakpoint %" PRIu32 " stays at %04X: %s\n",
                           breakpoint->number, breakpoint->first, error.message);
            continue;
        }
        const int last = address + breakpoint->last - breakpoint->first;
        breakpoint->first = address;
        breakpoint->last = last < UINT16_MAX ? (uint16_t)last : UINT16_MAX;
    }
    session->breakpoints.changed = true;
}

static bool is_submission(const Session *session, const char *path)
{
    return session->submission != NULL && strcmp(session->submission, path) == 0;
}

/* A submission may include only what lies in its own folder, and so may an example in a jail. */
static bool scope_for_includes(const Session *session, const char *path, Scope *scope, Error *error)
{
    if (session->scope.jail[0] != '\0' && is_example(session, path, scope))
        return true;
    *scope = session->scope;
    if (!is_submission(session, path))
        return true;
    scope_move_beside(scope, path);
    return scope_confine(scope, scope->folder[0] != '\0' ? scope->folder : ".", error);
}

static CommandStatus load_source(Session *session, const char *path, const Text *raw,
                                 uint16_t origin, LoadedProgram *program, Error *error)
{
    Scope scope = {0};
    Text source = {0};
    if (!scope_for_includes(session, path, &scope, error) ||
        !text_file_decode(path, raw, &source, error)) {
        text_free(&source);
        return COMMAND_BAD;
    }
    Assembly *assembly =
        assemble(session, path, text_string(&source), origin, &scope, &(SymbolList){0});
    text_free(&source);
    if (assembly->error_count > 0)
        return refuse(assembly, path, error);
    session_remark(session, "%s", text_string(&assembly->warnings));
    put_and_report(session, path, &assembly->image);
    program->entry = assembly->image.count > 0 ? assembly->image.entry : origin;
    program->size = assembly->image.count;
    symbols_add_program(session->symbols, assembly);
    move_breakpoints(session);
    return COMMAND_DONE;
}

CommandStatus loader_assemble_in_place(Session *session, uint16_t address, const char *instruction,
                                       Error *error)
{
    if (machine_memory_kind(session->machine, address) != MEMORY_RAM) {
        error_format(error, "there is no RAM at %04X", address);
        return COMMAND_BAD;
    }
    Text source = {0};
    SymbolList known = {0};
    text_format(&source, " %s\n", instruction);
    symbols_each(session->symbols, SYMBOLS_OF_USER, add_symbol, &known);
    Assembly *assembly = assemble(session, "", source.data, address, &session->scope, &known);
    text_free(&source);

    const bool fine = assembly->error_count == 0 && assembly->image.count > 0;
    if (fine) {
        put_image(session, &assembly->image);
        inspect_code_line(session, address, &source);
        session_remark(session, "%s\n", source.data);
        text_free(&source);
    } else if (assembly->error_count == 0) {
        error_format(error, "'%.60s' is not an instruction", instruction);
    } else {
        const char *cause = assembly->errors.data + strspn(assembly->errors.data, ":0123456789 ");
        error_format(error, "%.*s", (int)strcspn(cause, "\n"), cause);
    }
    assembly_destroy(assembly);
    return fine ? COMMAND_DONE : COMMAND_FAILED;
}

/* ---- Files ---- */

static CommandStatus load_image(Session *session, ProgramFormat format, const char *path,
                                const Text *raw, uint16_t address, LoadedProgram *program,
                                Error *error)
{
    Image *image = alloc_zeroed(1, sizeof *image);
    const bool parsed = program_file_parse(format, path, raw, address, image, error);
    if (parsed) {
        put_and_report(session, path, image);
        program->entry = image->entry;
        program->size = image->count;
    }
    free(image);
    return parsed ? COMMAND_DONE : COMMAND_BAD;
}

/* Tried on a copy first, because announcing a change would drop the future even for a bad file. */
static LoadOutcome load_board_format(Session *session, const char *path, const Text *raw,
                                     LoadedProgram *program, Error *error)
{
    const Board *board = session->machine->board;
    if (board->load_file == NULL)
        return LOAD_NOT_MINE;
    Machine *copy = machine_create(board, NULL, error);
    machine_restore(copy, &session->machine->state);
    BoardLoad load = {0};
    const LoadOutcome outcome = board->load_file(copy, path, raw, &load, error);
    if (outcome == LOAD_DONE) {
        machine_restore(session_change(session), &copy->state);
        warnings_note_unknown_writes(session->runner->warnings);
        session_remark(session, "%s", text_string(&load.report));
        *program = (LoadedProgram){load.entry, load.start_commands, (uint32_t)raw->length};
    }
    text_free(&load.report);
    machine_destroy(copy);
    return outcome;
}

static CommandStatus load_bytes(Session *session, const char *path, const Text *raw,
                                int32_t address, LoadedProgram *program, Error *error)
{
    if (archive_is_one(raw)) {
        error_format(error, "%s is a snapshot; use 'restore'", path);
        return COMMAND_BAD;
    }
    const LoadOutcome outcome = load_board_format(session, path, raw, program, error);
    if (outcome != LOAD_NOT_MINE)
        return outcome == LOAD_DONE ? COMMAND_DONE : COMMAND_BAD;
    const ProgramFormat format = program_file_format(path, raw);
    const uint16_t origin =
        address != LOADER_NO_ADDRESS ? (uint16_t)address : session->machine->board->program_address;
    if (format == PROGRAM_ASSEMBLY)
        return load_source(session, path, raw, origin, program, error);
    if (format != PROGRAM_BINARY && address != LOADER_NO_ADDRESS) {
        error_format(error, "%s names its own addresses, so give none", path);
        return COMMAND_BAD;
    }
    return load_image(session, format, path, raw, origin, program, error);
}

CommandStatus loader_load(Session *session, const char *path, int32_t address,
                          LoadedProgram *program, Error *error)
{
    Text raw = {0};
    *program = (LoadedProgram){0};
    if (audio_file_is_named_so(path)) {
        error_format(error, "%s is a recording; 'tape play FILE' plays it to the board", path);
        return COMMAND_BAD;
    }
    if (!file_read(path, FILE_SIZE_LIMIT, &raw, error))
        return COMMAND_BAD;
    const CommandStatus status = load_bytes(session, path, &raw, address, program, error);
    text_free(&raw);
    session->load_failed = status != COMMAND_DONE;
    if (is_submission(session, path)) {
        if (session->submission_bytes == 0)
            session->submission_cycles = 0;
        session->submission_bytes = program->size;
    }
    if (status != COMMAND_BAD) /* a source with errors is the very one to reload */
        load_list_add(&session->loads, path, address, status == COMMAND_DONE);
    return status;
}
