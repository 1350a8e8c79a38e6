#include "debug/symbols.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "base/file.h"
#include "base/name_table.h"

enum { NEAR_BYTES = 0x100, FINGERPRINT_SIZE = 32 };

typedef struct Label {
    SourceSymbol symbol;
    uint32_t rank;            /* among labels at one address, the lowest names it */
    const Firmware *firmware; /* that it belongs to, or NULL */
} Label;

/* Sorted by address, and made only when a name is first looked for. */
typedef struct LabelIndex {
    Label *labels;
    size_t count, capacity;
    bool current;
    const Firmware *filling_from;
} LabelIndex;

struct Symbols {
    const Machine *machine;
    const Firmware *firmware[BOARD_MAX_FIRMWARE]; /* those that are really in its ROM */
    size_t firmware_count;
    Assembly **programs;
    size_t program_count, program_capacity;
    SourceSymbol *own;
    size_t own_count, own_capacity;
    NameTable program_values, own_places, board_values;
    LabelIndex *index;
};

static void add_values(NameTable *table, const SourceMap *map)
{
    for (size_t i = 0; i < map->symbol_count; i++)
        name_table_add(table, map->symbols[i].name, map->symbols[i].value);
}

Symbols *symbols_create(const Machine *machine)
{
    Symbols *symbols = alloc_zeroed(1, sizeof *symbols);
    symbols->machine = machine;
    symbols->index = alloc_zeroed(1, sizeof *symbols->index);
    for (size_t i = 0; i < BOARD_MAX_FIRMWARE; i++) {
        const Firmware *firmware = machine->board->firmware[i];
        if (firmware != NULL && memcmp(&machine->state.bus.memory[firmware->address],
                                       firmware->bytes, firmware->size) == 0)
            symbols->firmware[symbols->firmware_count++] = firmware;
    }
    const Board *board = machine->board;
    for (size_t i = 0; i < board->symbol_count; i++)
        name_table_add(&symbols->board_values, board->symbols[i].name, board->symbols[i].address);
    for (size_t i = 0; i < symbols->firmware_count; i++)
        add_values(&symbols->board_values, &symbols->firmware[i]->map);
    return symbols;
}

void symbols_destroy(Symbols *symbols)
{
    if (symbols == NULL)
        return;
    for (size_t i = 0; i < symbols->program_count; i++)
        assembly_destroy(symbols->programs[i]);
    for (size_t i = 0; i < symbols->own_count; i++)
        free((char *)symbols->own[i].name);
    name_table_free(&symbols->program_values);
    name_table_free(&symbols->own_places);
    name_table_free(&symbols->board_values);
    free(symbols->programs);
    free(symbols->own);
    free(symbols->index->labels);
    free(symbols->index);
    free(symbols);
}

static const char *main_file(const Assembly *assembly)
{
    return assembly->map.file_count > 0 ? file_base_name(assembly->map.files[0].name) : "";
}

void symbols_add_program(Symbols *symbols, Assembly *assembly)
{
    size_t kept = 0;
    for (size_t i = 0; i < symbols->program_count; i++) {
        if (strcmp(main_file(symbols->programs[i]), main_file(assembly)) == 0)
            assembly_destroy(symbols->programs[i]);
        else
            symbols->programs[kept++] = symbols->programs[i];
    }
    symbols->programs =
        alloc_grow(symbols->programs, &symbols->program_capacity, kept + 1, sizeof(Assembly *));
    symbols->programs[kept] = assembly;
    symbols->program_count = kept + 1;
    name_table_free(&symbols->program_values);
    for (size_t i = symbols->program_count; i-- > 0;)
        add_values(&symbols->program_values, &symbols->programs[i]->map);
    symbols->index->current = false;
}

Assembly *const *symbols_programs(const Symbols *symbols, size_t *count)
{
    *count = symbols->program_count;
    return symbols->programs;
}

const SourceSymbol *symbols_defined(const Symbols *symbols, size_t *count)
{
    *count = symbols->own_count;
    return symbols->own;
}

void symbols_define(Symbols *symbols, const char *name, uint16_t value, bool is_label)
{
    size_t i = symbols->own_count;
    if (!name_table_find(&symbols->own_places, name, &i)) {
        symbols->own = alloc_grow(symbols->own, &symbols->own_capacity, ++symbols->own_count,
                                  sizeof(SourceSymbol));
        symbols->own[i].name = alloc_string(name);
        name_table_add(&symbols->own_places, symbols->own[i].name, i);
    }
    symbols->own[i].value = value;
    symbols->own[i].is_label = is_label;
    symbols->index->current = false;
}

void symbols_copy_defined(Symbols *symbols, const Symbols *from)
{
    for (size_t i = 0; i < from->own_count; i++)
        symbols_define(symbols, from->own[i].name, from->own[i].value, from->own[i].is_label);
}

/* ---- By name ---- */

bool symbols_find(const Symbols *symbols, SymbolReach reach, const char *name, uint16_t *value)
{
    size_t number = 0;
    if (name_table_find(&symbols->program_values, name, &number)) {
        *value = (uint16_t)number;
        return true;
    }
    if (name_table_find(&symbols->own_places, name, &number))
        *value = symbols->own[number].value;
    else if (reach != SYMBOLS_OF_USER && name_table_find(&symbols->board_values, name, &number))
        *value = (uint16_t)number;
    else
        return false;
    return true;
}

static void visit_all(const SourceSymbol *list, size_t count, SymbolVisit *visit, void *context)
{
    for (size_t i = 0; i < count; i++)
        visit(context, &list[i]);
}

static void visit_documented(const Board *board, SymbolVisit *visit, void *context)
{
    for (size_t i = 0; i < board->symbol_count; i++)
        visit(context, &(SourceSymbol){board->symbols[i].name, board->symbols[i].address, true});
}

static void visit_map(const SourceMap *map, SymbolVisit *visit, void *context)
{
    visit_all(map->symbols, map->symbol_count, visit, context);
}

void symbols_each(const Symbols *symbols, SymbolReach reach, SymbolVisit *visit, void *context)
{
    for (size_t i = symbols->program_count; i-- > 0;)
        visit_map(&symbols->programs[i]->map, visit, context);
    visit_all(symbols->own, symbols->own_count, visit, context);
    if (reach != SYMBOLS_OF_USER)
        visit_documented(symbols->machine->board, visit, context);
    for (size_t i = 0; i < symbols->firmware_count && reach == SYMBOLS_ALL; i++)
        visit_map(&symbols->firmware[i]->map, visit, context);
}

/* ---- By address ---- */

static bool in_image(const Firmware *firmware, uint16_t address)
{
    return address >= firmware->address && (size_t)(address - firmware->address) < firmware->size;
}

/* Firmware that copies itself to RAM describes that RAM only once the copy is there. */
static bool firmware_describes(const Machine *machine, const Firmware *firmware, uint16_t address)
{
    const SourceMap *map = &firmware->map;
    size_t first = 0;
    if (in_image(firmware, address))
        return true;
    while (first < map->span_count && in_image(firmware, map->spans[first].address))
        first++;
    if (first == map->span_count || address < map->spans[first].address)
        return true;
    const uint16_t start = map->spans[first].address;
    const uint8_t *copy = &machine->state.bus.memory[start];
    for (size_t at = 0; at + FINGERPRINT_SIZE <= firmware->size && *copy != 0 &&
                        start + FINGERPRINT_SIZE <= BUS_MEMORY_SIZE;
         at++)
        if (memcmp(firmware->bytes + at, copy, FINGERPRINT_SIZE) == 0)
            return true;
    return false;
}

static void add_to_index(void *context, const SourceSymbol *symbol)
{
    LabelIndex *index = context;
    if (symbol->is_label) {
        const uint32_t local_penalty = strchr(symbol->name, '.') != NULL ? 1U << 31 : 0;
        index->labels =
            alloc_grow(index->labels, &index->capacity, index->count + 1, sizeof(Label));
        index->labels[index->count] =
            (Label){*symbol, (uint32_t)index->count + local_penalty, index->filling_from};
        index->count++;
    }
}

static int compare_labels(const void *left, const void *right)
{
    const Label *a = left;
    const Label *b = right;
    if (a->symbol.value != b->symbol.value)
        return a->symbol.value - b->symbol.value;
    return (a->rank < b->rank) - (a->rank > b->rank); /* the best last, where a search ends */
}

/* The label at the address, or the nearest within `reach` bytes before it. */
static const SourceSymbol *label_near(const Symbols *symbols, uint16_t address, unsigned reach)
{
    LabelIndex *index = symbols->index;
    if (!index->current) {
        index->count = 0;
        index->filling_from = NULL;
        symbols_each(symbols, SYMBOLS_DOCUMENTED, add_to_index, index);
        for (size_t i = 0; i < symbols->firmware_count; i++) {
            index->filling_from = symbols->firmware[i];
            visit_map(&symbols->firmware[i]->map, add_to_index, index);
        }
        if (index->count > 0)
            qsort(index->labels, index->count, sizeof(Label), compare_labels);
        index->current = true;
    }
    size_t low = 0;
    for (size_t high = index->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (index->labels[middle].symbol.value <= address)
            low = middle + 1;
        else
            high = middle;
    }
    while (low-- > 0 && (unsigned)(address - index->labels[low].symbol.value) <= reach) {
        const Label *label = &index->labels[low];
        if (label->firmware == NULL ||
            firmware_describes(symbols->machine, label->firmware, label->symbol.value))
            return &label->symbol;
    }
    return NULL;
}

const char *symbols_name_at(const void *symbols, uint16_t address)
{
    const SourceSymbol *label = label_near(symbols, address, 0);
    return label != NULL ? label->name : NULL;
}

void symbols_describe(const Symbols *symbols, uint16_t address, Text *text)
{
    const SourceSymbol *label = label_near(symbols, address, NEAR_BYTES);
    if (label == NULL || machine_memory_kind(symbols->machine, label->value) !=
                             machine_memory_kind(symbols->machine, address))
        return;
    text_add(text, label->name);
    if (label->value != address)
        text_format(text, "+%X", address - label->value);
}

/* ---- Source lines ---- */

const SourceSpan *source_span_at(const SourceMap *map, uint16_t address)
{
    size_t low = 0;
    for (size_t high = map->span_count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (map->spans[middle].address <= address)
            low = middle + 1;
        else
            high = middle;
    }
    const SourceSpan *span = low > 0 ? &map->spans[low - 1] : NULL;
    return span != NULL && address - span->address < span->size ? span : NULL;
}

bool symbols_source_at(const Symbols *symbols, uint16_t address, SourcePlace *place)
{
    const Machine *machine = symbols->machine;
    for (size_t i = symbols->program_count; i-- > 0;) {
        const Assembly *program = symbols->programs[i];
        const SourceSpan *span = source_span_at(&program->map, address);
        *place = (SourcePlace){&program->map, span};
        if (span != NULL &&
            (!span->is_code || !program->image.used[span->address] ||
             program->image.bytes[span->address] == machine_peek(machine, span->address)))
            return true;
    }
    for (size_t i = 0; i < symbols->firmware_count; i++) {
        const Firmware *firmware = symbols->firmware[i];
        *place = (SourcePlace){&firmware->map, source_span_at(&firmware->map, address)};
        if (place->span != NULL && firmware_describes(machine, firmware, address))
            return true;
    }
    return false;
}

static bool is_named(const char *path, const char *name)
{
    const size_t length = strlen(path);
    const size_t wanted = strlen(name);
    return wanted <= length && strcasecmp(path + length - wanted, name) == 0 &&
           (wanted == length || path[length - wanted - 1] == '/');
}

static const SourceSpan *first_code_from(const SourceMap *map, size_t file, uint32_t line)
{
    const SourceSpan *best = NULL;
    for (size_t i = 0; i < map->span_count; i++) {
        const SourceSpan *span = &map->spans[i];
        if (span->file == file && span->is_code && span->line >= line &&
            (best == NULL || span->line < best->line))
            best = span;
    }
    return best;
}

bool symbols_line_address(const Symbols *symbols, const char *file, uint32_t line,
                          uint16_t *address, Error *error)
{
    const size_t programs = symbols->program_count;
    if (file == NULL && programs == 0)
        return error_set(error, "no source has been loaded; name a file, as in FILE:%" PRIu32,
                         line);
    for (size_t i = 0; i < programs + symbols->firmware_count; i++) {
        const SourceMap *map = i < programs ? &symbols->programs[programs - 1 - i]->map
                                            : &symbols->firmware[i - programs]->map;
        for (size_t number = 0; number < map->file_count; number++) {
            if (file != NULL && !is_named(map->files[number].name, file))
                continue;
            const SourceSpan *span = first_code_from(map, number, line);
            if (span == NULL)
                return error_set(error, "%s has no code from line %" PRIu32 " on",
                                 file_base_name(map->files[number].name), line);
            *address = span->address;
            return true;
        }
    }
    return error_set(error, "no source file is called %.80s", file != NULL ? file : "so");
}
