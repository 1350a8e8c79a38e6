/* Directives with a body: MACRO, REPT, IRP, IRPC and PROC. */
#ifndef ASM_MACROS_H
#define ASM_MACROS_H

#include "asm/state.h"

void macro_define(Assembler *as, const Statement *statement);
void macro_call(Assembler *as, const Statement *statement);
void macro_repeat(Assembler *as, const Statement *statement);
void macro_repeat_for_items(Assembler *as, const Statement *statement);
void macro_repeat_for_characters(Assembler *as, const Statement *statement);
void macro_procedure(Assembler *as, const Statement *statement);
void macro_exit(Assembler *as, const Statement *statement);
void macro_stray_end(Assembler *as, const Statement *statement);

#endif
