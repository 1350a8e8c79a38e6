/* How the two instruction tables write a row. */
#ifndef ASM_FORMS_H
#define ASM_FORMS_H

#include "asm/instruction_table.h"
#include "base/alloc.h"

/* clang-format off */
#define FORM(mnemonic, page, opcode, cycles, ...) \
    {mnemonic, {__VA_ARGS__}, PAGE_##page, opcode, cycles, 0, FLOW_ON, 0}
#define BRANCH(mnemonic, page, opcode, cycles, taken, flow, ...) \
    {mnemonic, {__VA_ARGS__}, PAGE_##page, opcode, cycles, taken, FLOW_##flow, 0}
#define DUPLICATE(mnemonic, page, opcode, ignored_bits, cycles, flow, ...) \
    {mnemonic, {__VA_ARGS__}, PAGE_##page, opcode, cycles, 0, FLOW_##flow, ignored_bits}
/* clang-format on */

#endif
