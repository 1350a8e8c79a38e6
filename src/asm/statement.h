/*
 * Splitting a line into label, operation and operands. Labels need no colon and instructions no
 * indentation, so a word's meaning decides; its column only breaks ties.
 */
#ifndef ASM_STATEMENT_H
#define ASM_STATEMENT_H

#include "asm/state.h"

/* Takes one statement from `rest`, which is part of `line`. It reports nothing. */
Statement statement_scan(const Assembler *as, Slice line, Slice *rest);

/* The instruction, directive or macro that a word names, or NULL. */
const Name *statement_find_operation(const Assembler *as, Slice word);

/* A statement ends before a comment in the style of C, which its reader must pass. */
bool statement_at_block_comment(Slice rest);

#endif
