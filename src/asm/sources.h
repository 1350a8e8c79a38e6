/* The files of an assembly. Each is read once, however many passes there are. */
#ifndef ASM_SOURCES_H
#define ASM_SOURCES_H

#include "asm/state.h"

void sources_assemble(Assembler *as, uint16_t file);
void sources_include(Assembler *as, const Statement *statement);
void sources_include_binary(Assembler *as, const Statement *statement);

#endif
