/* From an instruction's text to its bytes. */
#ifndef ASM_ENCODE_H
#define ASM_ENCODE_H

#include "asm/state.h"

void encode_add_names(Names *names);
void encode_instruction(Assembler *as, const Statement *statement);

#endif
