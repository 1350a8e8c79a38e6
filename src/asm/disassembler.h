/* One instruction at a time, in Zilog mnemonics for the Z80 and Intel's for the 8080. */
#ifndef ASM_DISASSEMBLER_H
#define ASM_DISASSEMBLER_H

#include <stdbool.h>
#include <stdint.h>

#include "base/cpu_kind.h"

enum { INSTRUCTION_MAX_SIZE = 4 };

typedef enum InstructionFlow {
    FLOW_ON,
    FLOW_JUMP,   /* DJNZ apart */
    FLOW_CALL,   /* RST too */
    FLOW_RETURN, /* RETI and RETN too */
    FLOW_LOOP,   /* DJNZ and the repeating block instructions */
    FLOW_HALT,
} InstructionFlow;

typedef struct Instruction {
    char text[64]; /* lower case; assembles to the same bytes */
    uint8_t size;
    uint8_t cycles;       /* when it does not branch or repeat */
    uint8_t cycles_taken; /* when it does */
    InstructionFlow flow;
    bool has_target;
    uint16_t target;
} Instruction;

/* Gives the name of an address, or NULL. */
typedef struct AddressNames {
    const char *(*find)(const void *context, uint16_t address);
    const void *context;
} AddressNames;

/* `names` may be NULL. */
Instruction disassemble(CpuKind cpu, uint16_t address, const uint8_t bytes[INSTRUCTION_MAX_SIZE],
                        const AddressNames *names);

#endif
