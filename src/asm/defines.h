/* Text replacement as in TASM and sjasm: #define NAME text, and #define NAME(a,b) text. */
#ifndef ASM_DEFINES_H
#define ASM_DEFINES_H

#include "asm/state.h"

void define_add(Assembler *as, const Statement *statement);
void define_continue(Assembler *as, const Statement *statement);
void define_remove(Assembler *as, const Statement *statement);

/* Makes the current line its replacement, which is kept in `storage`. */
void define_replace_in_line(Assembler *as, Text *storage);

#endif
