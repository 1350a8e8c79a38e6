/*
 * The instruction sets, as tables that the assembler and the disassembler both read.
 *
 * A row is one form of an instruction, such as `ld r,n`. Its opcode has zeros where the operands
 * put their fields. The rows of a mnemonic stand together and the first that fits is taken, so
 * other spellings of a form follow the one that the disassembler should print.
 */
#ifndef ASM_INSTRUCTION_TABLE_H
#define ASM_INSTRUCTION_TABLE_H

#include <stddef.h>

#include "asm/disassembler.h"

enum { OPERAND_LIMIT = 3, PREFIX_IX = 0xDD, PREFIX_IY = 0xFD, PREFIX_CB = 0xCB, PREFIX_ED = 0xED };

/* clang-format off */
typedef enum OperandKind {
    OP_NONE,
    /* Spelled with a word. The index registers are named for IX; a prefix makes them IY. */
    OP_A, OP_B, OP_C, OP_D, OP_E, OP_H, OP_L, OP_F, OP_I, OP_R, OP_IXH, OP_IXL,
    OP_AF, OP_AF_ALT, OP_BC, OP_DE, OP_HL, OP_SP, OP_IX, OP_PSW,
    OP_NZ, OP_Z, OP_NC, OP_PO, OP_PE, OP_P, OP_M,
    OP_AT_BC, OP_AT_DE, OP_AT_HL, OP_AT_SP, OP_AT_IX, OP_AT_C,
    /* One word of several, chosen by a field of the opcode. TO is bits 5-3, FROM bits 2-0. */
    OP_TO, OP_FROM, OP_INDEX_TO, OP_INDEX_FROM,
    OP_PAIR, OP_PAIR_NOT_HL, OP_INDEX_PAIR, OP_STACK_PAIR, OP_CONDITION, OP_JR_CONDITION,
    OP_INTEL_PAIR, OP_INTEL_STACK_PAIR, OP_INTEL_POINTER,
    /* A number in the opcode. */
    OP_BIT, OP_RESTART, OP_INTEL_RESTART, OP_MODE, OP_ZERO,
    /* A number behind the opcode. */
    OP_BYTE, OP_WORD, OP_TARGET, OP_RELATIVE, OP_AT_BYTE, OP_AT_WORD, OP_INDEXED,
} OperandKind;
/* clang-format on */

enum { OP_FIRST_FIELD = OP_TO, OP_FIRST_NUMBER = OP_BIT };

typedef enum OpcodePage { PAGE_MAIN, PAGE_CB, PAGE_ED, PAGE_INDEX, PAGE_INDEX_CB } OpcodePage;

typedef struct InstructionForm {
    const char *mnemonic;
    OperandKind operands[OPERAND_LIMIT];
    OpcodePage page;
    uint8_t opcode;
    uint8_t cycles;
    uint8_t cycles_taken; /* 0 unless it depends on a condition */
    InstructionFlow flow;
    uint8_t ignored_bits; /* of a duplicate's opcode */
} InstructionForm;

typedef struct InstructionTable {
    const InstructionForm *forms;
    size_t count;
    const InstructionForm *duplicates; /* opcodes that act like another and have no spelling */
    size_t duplicate_count;
} InstructionTable;

extern const InstructionTable z80_table;
extern const InstructionTable i8080_table;

/* Where in the opcode an operand lies, and what each value there means. */
typedef struct OperandField {
    uint8_t shift;
    uint8_t mask; /* before shifting; 0 if the operand has no field */
    OperandKind words[8];
} OperandField;

const OperandField *operand_field(OperandKind kind);

/* The spelling of a kind below OP_FIRST_FIELD. */
const char *operand_word(OperandKind kind, bool iy);
bool operand_is_index(OperandKind kind);

/* The form among `forms` that an opcode belongs to, or NULL. */
const InstructionForm *instruction_form_find(const InstructionForm *forms, size_t count,
                                             OpcodePage page, uint8_t opcode);

#endif
