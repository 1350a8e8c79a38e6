/* The directives that lay down data or leave room for it. */
#ifndef ASM_DATA_H
#define ASM_DATA_H

#include "asm/state.h"

typedef enum StringEnd { STRING_PLAIN, STRING_MARKED, STRING_ZERO_ENDED } StringEnd;
typedef enum SpaceKind { SPACE_RESERVED, SPACE_FILLED, SPACE_ALIGNING } SpaceKind;

/* The directive's variant is a StringEnd, the size of a word, and a SpaceKind. */
void data_bytes(Assembler *as, const Statement *statement);
void data_words(Assembler *as, const Statement *statement);
void data_space(Assembler *as, const Statement *statement);

#endif
