/* The listing: a row for each line, then the symbols and the sizes. */
#ifndef ASM_LISTING_H
#define ASM_LISTING_H

#include "asm/state.h"

/* A row gathers what the current line yields, until it is ended or the next one starts. */
void listing_start_row(Assembler *as);
void listing_end_row(Assembler *as);

void listing_set_address(Assembler *as, uint32_t address);
void listing_set_value(Assembler *as, Value value);
void listing_add_byte(Assembler *as, uint8_t byte);
void listing_add_cycles(Assembler *as, unsigned cycles, unsigned cycles_taken);

/* Names the file that the next rows come from. */
void listing_add_heading(Assembler *as, uint16_t file);
/* Needs the finished source map. */
void listing_add_summary(Assembler *as);

#endif
