/* The ways to spell a number: 31, 1FH, $1F, #1F, &1F, &H1F, 0x1F, 11111B, 0b11111, %11111, 37Q. */
#ifndef ASM_NUMBER_H
#define ASM_NUMBER_H

#include "asm/scan.h"

/* `radix` is the base of plain digits. False if it is no number or needs more than 32 bits. */
bool number_parse(Slice text, unsigned radix, uint32_t *value);

#endif
