/*
 * What the assembler's modules share.
 *
 * A pass reads the whole source and makes the whole result, taking what lies ahead (later labels,
 * the places of floating blocks, the dialect) from the pass before. Passes repeat until all of that
 * has proved right, and only the last one's bytes, errors and listing are kept.
 */
#ifndef ASM_STATE_H
#define ASM_STATE_H

#include "asm/assembler.h"
#include "asm/bounds.h"
#include "asm/names.h"

typedef struct Assembler Assembler;

/* Lines being read: a file, or the expansion of a macro or repetition. */
typedef struct Input {
    Slice rest;
    Slice line;
    const char *statement; /* where the current one starts in `line` */
    uint16_t file;
    uint32_t number;          /* of `line` in that file */
    const Name *macro;        /* whose body this is part of, or NULL */
    const struct Input *site; /* outside all macros: itself, or the line that calls */
    bool is_expansion;
} Input;

typedef struct Statement {
    Slice label;
    Slice word; /* the instruction, directive or macro */
    Slice operands;
    const Name *name;                  /* of `word`, if known */
    const struct Directive *directive; /* if it is one */
    bool is_bare_label;                /* a word alone, without a colon */
} Statement;

typedef struct LoadedFile {
    char *path;
    char *written; /* the name by which `includer` asked for it */
    uint16_t includer;
    bool is_binary;
    Text contents;
    size_t size; /* of the code and data that it gave */
} LoadedFile;

typedef enum BlockKind { BLOCK_ORG, BLOCK_FIXED, BLOCK_FLOATING } BlockKind;

typedef struct Block {
    BlockKind kind;
    uint32_t address, size;
    Place place;
    bool has_bytes;
    bool runs_on; /* it ends in an instruction that execution passes */
} Block;

/* Where the pass before put the floating blocks. */
typedef struct Placement {
    uint32_t *addresses;
    uint32_t *sizes;
    size_t count;
    bool is_overfull; /* some found no gap, and lie on top of others */
} Placement;

typedef struct Condition {
    Place place;
    bool is_active, was_taken, has_else;
} Condition;

enum { LISTED_BYTES = 64 };

typedef struct ListingRow {
    const Input *input; /* NULL once the row is written */
    uint8_t bytes[LISTED_BYTES];
    size_t byte_count;
    uint16_t address;
    bool has_address, is_value;
    unsigned cycles, cycles_taken;
} ListingRow;

/* Habits that other assemblers read otherwise, of which one warning a source is enough. */
typedef enum Doubt {
    DOUBT_OCTAL,
    DOUBT_ESCAPE,
    DOUBT_HERE,
    DOUBT_REGISTER,
    DOUBT_COUNT,
} Doubt;

/* All that starts afresh with each pass. */
typedef struct Pass {
    uint32_t address;     /* where the next byte is stored */
    int32_t phase_offset; /* from there to where it runs */
    uint32_t here;        /* $ */
    bool here_was_read;
    bool in_phase;
    bool has_data_segment, in_data_segment;
    uint32_t other_segment_address;
    Block block;
    bool block_has_complained;
    size_t block_count, floating_count, span_count, condition_count;
    bool has_rom, has_checksum;
    uint32_t rom_first, rom_end;

    const Name *last_label; /* to which .local labels belong */
    unsigned module;        /* to which _local labels belong, or 0 */
    const Name *prefix;     /* of the names that are defined inside sjasm's MODULE, or NULL */
    Name *last_define;      /* which #defcont continues */
    unsigned radix;
    bool has_forced_dialect;
    Dialect forced_dialect;
    size_t dialect_votes[DIALECT_COUNT];
    bool relied_on_dialect;
    bool has_defines;
    bool has_unindented_instructions;

    unsigned include_depth, macro_depth;
    uint32_t expansion_count;
    bool has_ended, is_leaving_macro;
    size_t statements, text_bytes;

    const Name *valueless; /* the first symbol read that is defined but has no value */
    Place valueless_place;
    bool statement_has_failed;
    size_t warning_count;
    bool has_doubted[DOUBT_COUNT];
    bool has_learnt; /* something that changes how the lines above are read */
    ListingRow row;
} Pass;

struct Assembler {
    Assembly *result;
    const AssemblyOptions *options;
    Names names;
    LoadedFile files[LIMIT_FILES];
    size_t file_count, file_bytes;
    Input *input;
    Pass pass;
    bool has_given_up;
    bool has_seen_all; /* the first pass is over */
    Dialect dialect;   /* of most of the source */
    bool is_for_tasm;  /* it ends with .END, as TASM demands */
    uint32_t binding_count;
    Placement placement;
    uint32_t code_end; /* in the pass before */
    uint8_t checksum;  /* that would have been right in the pass before */
    Block *blocks;
    SourceSpan *spans;
    Condition *conditions;
    size_t block_capacity, span_capacity, condition_capacity;
};

#endif
