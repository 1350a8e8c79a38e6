#include "debug/snapshot.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/registry.h"
#include "debug/kept_file.h"
#include "debug/runner.h"
#include "debug/snapshot_links.h"
#include "debug/symbols.h"
#include "debug/tape_deck.h"
#include "debug/warnings.h"
#include "formats/archive.h"

enum { PROGRAM_LIMIT = 256 };

/* All that a snapshot holds. For writing it borrows from the session; for reading it owns. */
typedef struct Contents {
    char *board, *board_line, *kept_path, *tape_path, *last_load;
    int32_t last_load_address;
    uint64_t stopwatch_start, call_cycles;
    Text rom;
    Machine *machine;
    Breakpoints breakpoints;
    SourceSymbol *symbols;
    size_t symbol_count;
    Assembly **programs;
    size_t program_count;
} Contents;

static const Field session_fields[] = {
    FIELD(Contents, last_load_address),
    FIELD(Contents, stopwatch_start),
    FIELD(Contents, call_cycles),
    FIELDS_END,
};

static const Field breakpoint_fields[] = {
    FIELD_RANGE(Breakpoint, number, 1, INT32_MAX),
    FIELD(Breakpoint, events),
    FIELD(Breakpoint, first),
    FIELD(Breakpoint, last),
    FIELD(Breakpoint, enabled),
    FIELD(Breakpoint, once),
    FIELD(Breakpoint, hits),
    FIELD(Breakpoint, ignore),
    FIELDS_END,
};

static const Field symbol_fields[] = {
    FIELD(SourceSymbol, value),
    FIELD(SourceSymbol, is_label),
    FIELDS_END,
};

static const Field span_fields[] = {
    FIELD(SourceSpan, address),
    FIELD(SourceSpan, size),
    FIELD(SourceSpan, file),
    FIELD(SourceSpan, is_code),
    FIELD_RANGE(SourceSpan, line, 0, INT32_MAX),
    FIELDS_END,
};

/* Transfers a list's length, and gives the list: when reading, a new one. */
static void *transfer_list(Archive *archive, const void *items, size_t *count, size_t size)
{
    archive_count(archive, "count", count);
    return archive_is_reading(archive) ? alloc_zeroed(*count, size) : (void *)items;
}

static void transfer_text(Archive *archive, const char *name, const char **string)
{
    char *text = (char *)*string;
    archive_string(archive, name, &text);
    if (archive_is_reading(archive))
        *string = text != NULL ? text : alloc_string("");
}

static SourceSymbol *transfer_symbols(Archive *archive, const char *section,
                                      const SourceSymbol *items, size_t *count)
{
    archive_section(archive, "%s", section);
    SourceSymbol *symbols = transfer_list(archive, items, count, sizeof *symbols);
    archive_structs(archive, symbol_fields, symbols, *count, sizeof *symbols);
    for (size_t i = 0; i < *count; i++) {
        archive_section(archive, "%s.%zu", section, i);
        transfer_text(archive, "name", &symbols[i].name);
    }
    return symbols;
}

/* Of the image only the bytes under the spans matter: they tell when code has been overwritten. */
static void transfer_image(Archive *archive, Assembly *program)
{
    Text bytes = {0};
    const SourceMap *map = &program->map;
    for (size_t i = 0; i < map->span_count && !archive_is_reading(archive); i++)
        text_add_char(&bytes, (char)program->image.bytes[map->spans[i].address]);
    archive_text(archive, "first_byte", &bytes);
    for (size_t i = 0; i < map->span_count && archive_is_reading(archive); i++) {
        if (bytes.length != map->span_count || map->spans[i].file >= map->file_count)
            archive_fail(archive, "the snapshot has an impossible source line");
        else
            image_put(&program->image, map->spans[i].address, (uint8_t)bytes.data[i]);
    }
    text_free(&bytes);
}

static void transfer_program(Archive *archive, size_t number, Assembly *program)
{
    SourceMap *map = &program->map;
    archive_section(archive, "program.%zu.file", number);
    SourceFile *files = transfer_list(archive, map->files, &map->file_count, sizeof *files);
    map->files = files;
    for (size_t i = 0; i < map->file_count; i++) {
        archive_section(archive, "program.%zu.file.%zu", number, i);
        transfer_text(archive, "name", &files[i].name);
        transfer_text(archive, "text", &files[i].text);
    }

    archive_section(archive, "program.%zu.span", number);
    SourceSpan *spans = transfer_list(archive, map->spans, &map->span_count, sizeof *spans);
    map->spans = spans;
    archive_structs(archive, span_fields, spans, map->span_count, sizeof *spans);
    transfer_image(archive, program);

    Text section = {0};
    text_format(&section, "program.%zu.symbol", number);
    map->symbols = transfer_symbols(archive, section.data, map->symbols, &map->symbol_count);
    text_free(&section);
}

static void transfer_programs(Archive *archive, Contents *contents)
{
    archive_section(archive, "program");
    contents->programs =
        transfer_list(archive, contents->programs, &contents->program_count, sizeof(Assembly *));
    if (contents->program_count > PROGRAM_LIMIT)
        archive_fail(archive, "a snapshot holds at most %d sources", PROGRAM_LIMIT);
    for (size_t i = 0; i < contents->program_count && archive_is_sound(archive); i++) {
        if (archive_is_reading(archive))
            contents->programs[i] = alloc_zeroed(1, sizeof(Assembly));
        transfer_program(archive, i, contents->programs[i]);
    }
}

static void transfer_breakpoints(Archive *archive, Breakpoints *list)
{
    archive_section(archive, "breakpoint");
    list->items = transfer_list(archive, list->items, &list->count, sizeof(Breakpoint));
    archive_structs(archive, breakpoint_fields, list->items, list->count, sizeof(Breakpoint));
    for (size_t i = 0; i < list->count; i++) {
        archive_section(archive, "breakpoint.%zu", i);
        archive_string(archive, "condition", &list->items[i].condition);
        archive_string(archive, "place", &list->items[i].place);
    }
}

static void transfer_machine(Archive *archive, Machine *machine)
{
    archive_section(archive, "machine");
    archive_structs(archive, machine_fields, &machine->state, 1, 0);
    Text paper = archive_is_reading(archive) ? (Text){0} : machine->printer;
    if (paper.length > machine->state.printed)
        paper.length = machine->state.printed;
    archive_text(archive, "printer", &paper);
    if (archive_is_reading(archive))
        machine->printer = paper;
    archive_section(archive, "board");
    archive_structs(archive, machine->board->state_fields, machine_board_state(machine), 1, 0);
}

static void transfer(Archive *archive, Contents *contents)
{
    archive_section(archive, "session");
    archive_string(archive, "board", &contents->board);
    archive_string(archive, "board_line", &contents->board_line);
    archive_string(archive, "kept_path", &contents->kept_path);
    archive_string(archive, "tape_path", &contents->tape_path);
    archive_string(archive, "last_load", &contents->last_load);
    archive_text(archive, "rom", &contents->rom);
    archive_structs(archive, session_fields, contents, 1, 0);
    if (archive_is_reading(archive) && archive_is_sound(archive)) {
        Error error;
        const Board *board = registry_find(contents->board != NULL ? contents->board : "", &error);
        if (board == NULL)
            archive_fail(archive, "the snapshot is of an %s", error.message);
        else
            contents->machine = machine_create(board, NULL, &error);
    }
    if (contents->machine == NULL)
        return;
    transfer_machine(archive, contents->machine);
    transfer_breakpoints(archive, &contents->breakpoints);
    contents->symbols =
        transfer_symbols(archive, "symbol", contents->symbols, &contents->symbol_count);
    transfer_programs(archive, contents);
}

/* Paths are stored from the snapshot's folder if they lie in it, so that the two can move together.
 */
static char *name_for_storing(const char *path, const char *snapshot_path)
{
    if (path == NULL)
        return NULL;
    Text file = {0};
    Text snapshot = {0};
    file_absolute_path(path, &file);
    file_absolute_path(snapshot_path, &snapshot);
    const size_t folder_length = (size_t)(file_base_name(snapshot.data) - snapshot.data);
    const bool beside = strncmp(file.data, snapshot.data, folder_length) == 0;
    char *name = alloc_string(file.data + (beside ? folder_length : 0));
    text_free(&file);
    text_free(&snapshot);
    return name;
}

static bool encode(Session *session, const char *path, Text *raw, Error *error)
{
    const Load *program = load_list_program(&session->loads);
    Contents contents = {
        .board = (char *)session->machine->board->name,
        .board_line = session->board_line.data,
        .kept_path = name_for_storing(kept_file_path(session->kept_file), path),
        .tape_path = name_for_storing(tape_deck_path(session), path),
        .last_load = name_for_storing(program != NULL ? program->path : NULL, path),
        .last_load_address = program != NULL ? program->address : LOADER_NO_ADDRESS,
        .stopwatch_start = session->stopwatch_start,
        .call_cycles = session->call_cycles,
        .rom = session->rom,
        .machine = session->machine,
        .breakpoints = session->breakpoints,
    };
    contents.symbols = (SourceSymbol *)symbols_defined(session->symbols, &contents.symbol_count);
    contents.programs = (Assembly **)symbols_programs(session->symbols, &contents.program_count);
    Archive *archive = archive_for_writing();
    transfer(archive, &contents);
    free(contents.kept_path);
    free(contents.tape_path);
    free(contents.last_load);
    return archive_close(archive, raw, error);
}

bool snapshot_encode(Session *session, Text *raw, Error *error)
{
    return encode(session, "", raw, error);
}

static void free_contents(Contents *contents)
{
    free(contents->board);
    free(contents->board_line);
    free(contents->kept_path);
    free(contents->tape_path);
    free(contents->last_load);
    text_free(&contents->rom);
    machine_destroy(contents->machine);
    breakpoints_clear(&contents->breakpoints);
    for (size_t i = 0; i < contents->symbol_count; i++)
        free((char *)contents->symbols[i].name);
    free(contents->symbols);
    for (size_t i = 0; i < contents->program_count; i++)
        assembly_destroy(contents->programs[i]);
    free(contents->programs);
}

static bool install(Session *session, Contents *contents, SnapshotLinks links, Error *error)
{
    Machine *machine = contents->machine;
    contents->machine = NULL;
    machine_watch(machine, NULL);
    if (!session_adopt(session, machine,
                       contents->board_line != NULL ? contents->board_line : contents->board,
                       error))
        return false;
    session->stopwatch_start = contents->stopwatch_start;
    session->call_cycles = contents->call_cycles;
    if (contents->rom.length > 0) {
        text_free(&session->rom);
        session->rom = contents->rom;
        contents->rom = (Text){0};
    }
    for (size_t i = 0; i < contents->breakpoints.count; i++)
        breakpoints_add(&session->breakpoints, &contents->breakpoints.items[i]);
    for (size_t i = 0; i < contents->symbol_count; i++)
        symbols_define(session->symbols, contents->symbols[i].name, contents->symbols[i].value,
                       contents->symbols[i].is_label);
    for (size_t i = 0; i < contents->program_count; i++)
        symbols_add_program(session->symbols, contents->programs[i]);
    contents->program_count = 0;
    warnings_note_unknown_writes(session->runner->warnings);
    links.program = contents->last_load;
    links.program_address = contents->last_load_address;
    links.tape = contents->tape_path;
    links.kept_file = contents->kept_path;
    snapshot_links_connect(session, &links);
    return true;
}

static bool decode(Session *session, const Text *raw, SnapshotLinks links, Error *error)
{
    Contents contents = {0};
    Archive *archive = archive_for_reading(raw);
    transfer(archive, &contents);
    const bool done = archive_close(archive, NULL, error) && contents.machine != NULL &&
                      install(session, &contents, links, error);
    free_contents(&contents);
    return done;
}

bool snapshot_decode(Session *session, const Text *raw, Error *error)
{
    return decode(session, raw, (SnapshotLinks){.users_folder = ""}, error);
}

bool snapshot_write(Session *session, const char *path, Error *error)
{
    Text raw = {0};
    const bool written =
        encode(session, path, &raw, error) && file_write(path, raw.data, raw.length, error);
    text_free(&raw);
    return written;
}

bool snapshot_read(Session *session, const char *path, SnapshotOrigin origin, Error *error)
{
    Text raw = {0};
    char folder[PATH_MAX];
    memcpy(folder, session->scope.folder, sizeof folder);
    scope_move_beside(&session->scope, path);
    const SnapshotLinks links = {.users_folder = folder, .own_work = origin == SNAPSHOT_OWN_WORK};
    const bool read = file_read(path, ARCHIVE_SIZE_LIMIT, &raw, error) &&
                      (decode(session, &raw, links, error) || error_prefix(error, "%s: ", path));
    memcpy(session->scope.folder, folder, sizeof folder);
    text_free(&raw);
    return read;
}
