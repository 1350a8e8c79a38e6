/*
 * Where bytes go. The source is a series of blocks, each started by ORG, .fixed or .float.
 * After a pass the floating ones are packed into the gaps that the others leave in the ROM.
 */
#ifndef ASM_LAYOUT_H
#define ASM_LAYOUT_H

#include "asm/state.h"

/* Where the next byte will run, which .phase sets apart from where it is stored. */
uint32_t layout_address(const Assembler *as);

void layout_emit(Assembler *as, uint8_t byte);
void layout_reserve(Assembler *as, uint32_t count);

/* Credits the bytes emitted since `start` to the current line. */
void layout_add_span(Assembler *as, uint32_t start, bool is_code);

/* A floating block ignores `address`. */
void layout_start_block(Assembler *as, BlockKind kind, uint32_t address);
/* M80's data segment has an address counter of its own, which starts behind the code. */
void layout_select_segment(Assembler *as, bool is_data);
bool layout_allows_relative_jump(Assembler *as, uint16_t target);

/* Checks and places the blocks. False if that moved any, so that another pass is due. */
bool layout_end_pass(Assembler *as);
void layout_free_placement(Placement *placement);

#endif
