/* The loop that reads lines and hands each statement to its handler. */
#ifndef ASM_READER_H
#define ASM_READER_H

#include "asm/state.h"

/* Assembles all of `input`, then returns to the input before it. */
void reader_run(Assembler *as, Input *input);

/* Moves the current input on by a line, for a handler that takes several. False at its end. */
bool reader_next_line(Assembler *as);

#endif
