/* What one assembly may use. doc/files.md states these. */
#ifndef ASM_BOUNDS_H
#define ASM_BOUNDS_H

enum {
    LIMIT_LINE_LENGTH = 10000,
    LIMIT_NAME_LENGTH = 255,
    LIMIT_NAMES = 200000,
    LIMIT_NAME_BYTES = 8 << 20,
    LIMIT_FILES = 256,
    LIMIT_FILE_BYTES = 16 << 20, /* all included files together */
    LIMIT_INCLUDE_DEPTH = 32,
    LIMIT_MACRO_DEPTH = 256,
    LIMIT_CONDITION_DEPTH = 1024,
    LIMIT_EXPRESSION_DEPTH = 100,
    LIMIT_FLOATING_BLOCKS = 2000,
    LIMIT_ERRORS = 1000, /* that are spelled out; the rest are counted */
    LIMIT_LISTING_BYTES = 32 << 20,
    LIMIT_PASSES = 100,
    /* In one pass, with macros expanded. All passes together may take LIMIT_FULL_PASSES of these.
     */
    LIMIT_STATEMENTS = 1000000,
    LIMIT_TEXT_BYTES = 32 << 20,
    LIMIT_FULL_PASSES = 4,
};

#endif
