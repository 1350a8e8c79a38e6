/*
 * Every word that the assembler knows, in one hash table that ignores case. One look-up tells
 * whether a word is a mnemonic, a directive, a register, a macro or a symbol; it may be several.
 */
#ifndef ASM_NAMES_H
#define ASM_NAMES_H

#include "asm/instruction_table.h"
#include "asm/scan.h"

typedef enum Dialect { DIALECT_ZILOG, DIALECT_INTEL, DIALECT_COUNT } Dialect;

typedef struct Value {
    int32_t number;
    bool known;        /* false if it rests on something undefined */
    bool complemented; /* made with NOT, so that a byte may have ones above it */
} Value;

typedef enum SymbolKind { SYMBOL_NONE, SYMBOL_LABEL, SYMBOL_CONSTANT, SYMBOL_VARIABLE } SymbolKind;

typedef struct Definition {
    SymbolKind kind;
    Value value;
} Definition;

typedef struct Place {
    uint16_t file;
    uint32_t line;
    uint32_t column;
} Place;

typedef struct Name {
    struct Name *next_in_bucket;
    uint32_t hash;
    uint32_t length;

    const InstructionForm *forms[DIALECT_COUNT]; /* the first row of this mnemonic */
    const struct Directive *directive;
    OperandKind operand;
    uint8_t index_prefix;

    struct Macro *macro;
    struct Define *define;
    Slice argument;     /* what it stands for as a parameter ... */
    uint32_t expansion; /* ... in the expansion with this number */

    Definition now, before; /* in this pass and in the one before */
    Place place;
    struct Name *with_dollars; /* the symbol that is this name once its $ signs are dropped */
    uint32_t repeats;          /* how often it has been defined as a numeric label */
    uint16_t predefined_value;
    bool is_predefined;
    bool is_used;       /* in any pass */
    bool is_read_early; /* in this pass, before it was defined */
    bool has_spellings; /* symbols differ from it only in case, so each has an entry of its own */
    bool is_spelling;   /* such an entry */

    char text[];
} Name;

typedef struct Names {
    Name **all; /* in the order of their coming */
    size_t count, capacity;
    size_t text_bytes;
    Name **buckets;
    size_t bucket_count;
} Names;

/* NULL if the word has not been added. */
Name *names_find(const Names *names, Slice word);
__attribute__((returns_nonnull)) Name *names_add(Names *names, Slice word);
/* An entry for the word in just this case, which the two above do not find. */
__attribute__((returns_nonnull)) Name *names_add_spelling(Names *names, Slice word);
void names_free(Names *names);

#endif
