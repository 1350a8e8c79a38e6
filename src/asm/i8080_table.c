/* The 8080's instructions in Intel's mnemonics. */
#include "asm/forms.h"

/* clang-format off */
#define ARITHMETIC(mnemonic, immediate, code) \
    FORM(mnemonic,  MAIN, 0x80 | (code), 4, OP_FROM), \
    FORM(mnemonic,  MAIN, 0x86 | (code), 7, OP_M), \
    FORM(immediate, MAIN, 0xC6 | (code), 7, OP_BYTE)
#define CONDITIONAL(condition, code) \
    BRANCH("j" condition, MAIN, 0xC2 | (code), 10, 10, JUMP, OP_TARGET), \
    BRANCH("c" condition, MAIN, 0xC4 | (code), 11, 17, CALL, OP_TARGET), \
    BRANCH("r" condition, MAIN, 0xC0 | (code),  5, 11, RETURN, OP_NONE)

static const InstructionForm forms[] = {
    /* Data transfer */
    FORM("mov",  MAIN, 0x40,  5, OP_TO, OP_FROM),
    FORM("mov",  MAIN, 0x46,  7, OP_TO, OP_M),
    FORM("mov",  MAIN, 0x70,  7, OP_M, OP_FROM),
    FORM("mvi",  MAIN, 0x06,  7, OP_TO, OP_BYTE),
    FORM("mvi",  MAIN, 0x36, 10, OP_M, OP_BYTE),
    FORM("lxi",  MAIN, 0x01, 10, OP_INTEL_PAIR, OP_WORD),
    FORM("lda",  MAIN, 0x3A, 13, OP_WORD),
    FORM("sta",  MAIN, 0x32, 13, OP_WORD),
    FORM("lhld", MAIN, 0x2A, 16, OP_WORD),
    FORM("shld", MAIN, 0x22, 16, OP_WORD),
    FORM("ldax", MAIN, 0x0A,  7, OP_INTEL_POINTER),
    FORM("stax", MAIN, 0x02,  7, OP_INTEL_POINTER),
    FORM("xchg", MAIN, 0xEB,  4, OP_NONE),

    /* Arithmetic and logic */
    ARITHMETIC("add", "adi", 0x00), ARITHMETIC("adc", "aci", 0x08),
    ARITHMETIC("sub", "sui", 0x10), ARITHMETIC("sbb", "sbi", 0x18),
    ARITHMETIC("ana", "ani", 0x20), ARITHMETIC("xra", "xri", 0x28),
    ARITHMETIC("ora", "ori", 0x30), ARITHMETIC("cmp", "cpi", 0x38),
    FORM("inr", MAIN, 0x04,  5, OP_TO),
    FORM("inr", MAIN, 0x34, 10, OP_M),
    FORM("dcr", MAIN, 0x05,  5, OP_TO),
    FORM("dcr", MAIN, 0x35, 10, OP_M),
    FORM("inx", MAIN, 0x03,  5, OP_INTEL_PAIR),
    FORM("dcx", MAIN, 0x0B,  5, OP_INTEL_PAIR),
    FORM("dad", MAIN, 0x09, 10, OP_INTEL_PAIR),
    FORM("rlc", MAIN, 0x07,  4, OP_NONE),
    FORM("rrc", MAIN, 0x0F,  4, OP_NONE),
    FORM("ral", MAIN, 0x17,  4, OP_NONE),
    FORM("rar", MAIN, 0x1F,  4, OP_NONE),
    FORM("daa", MAIN, 0x27,  4, OP_NONE),
    FORM("cma", MAIN, 0x2F,  4, OP_NONE),
    FORM("stc", MAIN, 0x37,  4, OP_NONE),
    FORM("cmc", MAIN, 0x3F,  4, OP_NONE),

    /* Branches */
    BRANCH("jmp",  MAIN, 0xC3, 10, 0, JUMP, OP_TARGET),
    BRANCH("pchl", MAIN, 0xE9,  5, 0, JUMP, OP_NONE),
    BRANCH("call", MAIN, 0xCD, 17, 0, CALL, OP_TARGET),
    BRANCH("rst",  MAIN, 0xC7, 11, 0, CALL, OP_INTEL_RESTART),
    BRANCH("ret",  MAIN, 0xC9, 10, 0, RETURN, OP_NONE),
    CONDITIONAL("nz", 0x00), CONDITIONAL("z",  0x08),
    CONDITIONAL("nc", 0x10), CONDITIONAL("c",  0x18),
    CONDITIONAL("po", 0x20), CONDITIONAL("pe", 0x28),
    CONDITIONAL("p",  0x30), CONDITIONAL("m",  0x38),

    /* Stack, input, output and control */
    FORM("push", MAIN, 0xC5, 11, OP_INTEL_STACK_PAIR),
    FORM("pop",  MAIN, 0xC1, 10, OP_INTEL_STACK_PAIR),
    FORM("xthl", MAIN, 0xE3, 18, OP_NONE),
    FORM("sphl", MAIN, 0xF9,  5, OP_NONE),
    FORM("in",   MAIN, 0xDB, 10, OP_BYTE),
    FORM("out",  MAIN, 0xD3, 10, OP_BYTE),
    FORM("ei",   MAIN, 0xFB,  4, OP_NONE),
    FORM("di",   MAIN, 0xF3,  4, OP_NONE),
    FORM("nop",  MAIN, 0x00,  4, OP_NONE),
    BRANCH("hlt", MAIN, 0x76, 7, 0, HALT, OP_NONE),
};

static const InstructionForm duplicates[] = {
    DUPLICATE("nop",  MAIN, 0x00, 0x38,  4, ON, OP_NONE),
    DUPLICATE("jmp",  MAIN, 0xCB, 0x00, 10, JUMP, OP_TARGET),
    DUPLICATE("call", MAIN, 0xCD, 0x30, 17, CALL, OP_TARGET),
    DUPLICATE("ret",  MAIN, 0xD9, 0x00, 10, RETURN, OP_NONE),
};
/* clang-format on */

const InstructionTable i8080_table = {forms, COUNT_OF(forms), duplicates, COUNT_OF(duplicates)};
