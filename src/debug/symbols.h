/* The names and source lines of a session: the loaded programs', the board's and its firmware's. */
#ifndef DEBUG_SYMBOLS_H
#define DEBUG_SYMBOLS_H

#include "asm/assembler.h"
#include "core/machine.h"

typedef struct Symbols Symbols;

typedef struct SourcePlace {
    const SourceMap *map;
    const SourceSpan *span; /* its file is map->files[span->file] */
} SourcePlace;

Symbols *symbols_create(const Machine *machine);
void symbols_destroy(Symbols *symbols);

/* Takes the assembly over, in the place of an earlier one with the same file name. */
void symbols_add_program(Symbols *symbols, Assembly *assembly);
/* In the order of their loading. */
Assembly *const *symbols_programs(const Symbols *symbols, size_t *count);
/* A name of the user's own. */
void symbols_define(Symbols *symbols, const char *name, uint16_t value, bool is_label);
void symbols_copy_defined(Symbols *symbols, const Symbols *from);
const SourceSymbol *symbols_defined(const Symbols *symbols, size_t *count);

/* Each includes those before it. Only symbols_each tells the last two apart. */
typedef enum SymbolReach { SYMBOLS_OF_USER, SYMBOLS_DOCUMENTED, SYMBOLS_ALL } SymbolReach;

/* The user's names come before the board's, and those before the firmware's. Case is ignored. */
bool symbols_find(const Symbols *symbols, SymbolReach reach, const char *name, uint16_t *value);
typedef void SymbolVisit(void *context, const SourceSymbol *symbol);
void symbols_each(const Symbols *symbols, SymbolReach reach, SymbolVisit *visit, void *context);

/* The label at an address, or NULL. `symbols` is a Symbols, so that it fits AddressNames. */
const char *symbols_name_at(const void *symbols, uint16_t address);
/* Adds "name" or "name+3", or nothing if no label is near. */
void symbols_describe(const Symbols *symbols, uint16_t address, Text *text);

/* The span that holds an address, or NULL. */
const SourceSpan *source_span_at(const SourceMap *map, uint16_t address);
/* The line that made the byte at an address, unless that code has been overwritten since. */
bool symbols_source_at(const Symbols *symbols, uint16_t address, SourcePlace *place);
/* The first code at or after a line. Without a file name it is the program loaded last. */
bool symbols_line_address(const Symbols *symbols, const char *file, uint32_t line,
                          uint16_t *address, Error *error);

#endif
