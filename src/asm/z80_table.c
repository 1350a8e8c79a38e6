/* The Z80's instructions in Zilog's mnemonics, the undocumented ones included. */
#include "asm/forms.h"

/* clang-format off */
#define ON_A(mnemonic, code) \
    FORM(mnemonic, MAIN,  0x80 | (code),  4, OP_A, OP_FROM), \
    FORM(mnemonic, MAIN,  0x86 | (code),  7, OP_A, OP_AT_HL), \
    FORM(mnemonic, INDEX, 0x80 | (code),  8, OP_A, OP_INDEX_FROM), \
    FORM(mnemonic, INDEX, 0x86 | (code), 19, OP_A, OP_INDEXED), \
    FORM(mnemonic, MAIN,  0xC6 | (code),  7, OP_A, OP_BYTE)
#define ON_IMPLIED_A(mnemonic, code) \
    FORM(mnemonic, MAIN,  0x80 | (code),  4, OP_FROM), \
    FORM(mnemonic, MAIN,  0x86 | (code),  7, OP_AT_HL), \
    FORM(mnemonic, INDEX, 0x80 | (code),  8, OP_INDEX_FROM), \
    FORM(mnemonic, INDEX, 0x86 | (code), 19, OP_INDEXED), \
    FORM(mnemonic, MAIN,  0xC6 | (code),  7, OP_BYTE)
#define COUNTING(mnemonic, byte_code, word_code) \
    FORM(mnemonic, MAIN,  (byte_code),         4, OP_TO), \
    FORM(mnemonic, MAIN,  (byte_code) | 0x30, 11, OP_AT_HL), \
    FORM(mnemonic, INDEX, (byte_code),         8, OP_INDEX_TO), \
    FORM(mnemonic, INDEX, (byte_code) | 0x30, 23, OP_INDEXED), \
    FORM(mnemonic, MAIN,  (word_code),         6, OP_PAIR), \
    FORM(mnemonic, INDEX, (word_code) | 0x20, 10, OP_IX)
#define SHIFT(mnemonic, code) \
    FORM(mnemonic, CB,       (code),      8, OP_FROM), \
    FORM(mnemonic, CB,       (code) | 6, 15, OP_AT_HL), \
    FORM(mnemonic, INDEX_CB, (code) | 6, 23, OP_INDEXED), \
    FORM(mnemonic, INDEX_CB, (code),     23, OP_INDEXED, OP_FROM)
#define CHANGE_BIT(mnemonic, code) \
    FORM(mnemonic, CB,       (code),      8, OP_BIT, OP_FROM), \
    FORM(mnemonic, CB,       (code) | 6, 15, OP_BIT, OP_AT_HL), \
    FORM(mnemonic, INDEX_CB, (code) | 6, 23, OP_BIT, OP_INDEXED), \
    FORM(mnemonic, INDEX_CB, (code),     23, OP_BIT, OP_INDEXED, OP_FROM)
#define BLOCK(once, repeated, opcode) \
    FORM(once, ED, opcode, 16, OP_NONE), \
    BRANCH(repeated, ED, (opcode) | 0x10, 16, 21, LOOP, OP_NONE)

static const InstructionForm forms[] = {
    /* Loads. Memory comes before immediates, which would also take (table+1). */
    FORM("ld", MAIN,  0x40,  4, OP_TO, OP_FROM),
    FORM("ld", MAIN,  0x46,  7, OP_TO, OP_AT_HL),
    FORM("ld", MAIN,  0x70,  7, OP_AT_HL, OP_FROM),
    FORM("ld", MAIN,  0x0A,  7, OP_A, OP_AT_BC),
    FORM("ld", MAIN,  0x1A,  7, OP_A, OP_AT_DE),
    FORM("ld", MAIN,  0x02,  7, OP_AT_BC, OP_A),
    FORM("ld", MAIN,  0x12,  7, OP_AT_DE, OP_A),
    FORM("ld", MAIN,  0xF9,  6, OP_SP, OP_HL),
    FORM("ld", ED,    0x57,  9, OP_A, OP_I),
    FORM("ld", ED,    0x5F,  9, OP_A, OP_R),
    FORM("ld", ED,    0x47,  9, OP_I, OP_A),
    FORM("ld", ED,    0x4F,  9, OP_R, OP_A),
    FORM("ld", INDEX, 0xF9, 10, OP_SP, OP_IX),
    FORM("ld", INDEX, 0x40,  8, OP_INDEX_TO, OP_INDEX_FROM),
    FORM("ld", INDEX, 0x46, 19, OP_TO, OP_INDEXED),
    FORM("ld", INDEX, 0x70, 19, OP_INDEXED, OP_FROM),
    FORM("ld", MAIN,  0x3A, 13, OP_A, OP_AT_WORD),
    FORM("ld", MAIN,  0x32, 13, OP_AT_WORD, OP_A),
    FORM("ld", MAIN,  0x2A, 16, OP_HL, OP_AT_WORD),
    FORM("ld", MAIN,  0x22, 16, OP_AT_WORD, OP_HL),
    FORM("ld", ED,    0x4B, 20, OP_PAIR_NOT_HL, OP_AT_WORD),
    FORM("ld", ED,    0x43, 20, OP_AT_WORD, OP_PAIR_NOT_HL),
    FORM("ld", INDEX, 0x2A, 20, OP_IX, OP_AT_WORD),
    FORM("ld", INDEX, 0x22, 20, OP_AT_WORD, OP_IX),
    FORM("ld", MAIN,  0x06,  7, OP_TO, OP_BYTE),
    FORM("ld", MAIN,  0x36, 10, OP_AT_HL, OP_BYTE),
    FORM("ld", MAIN,  0x01, 10, OP_PAIR, OP_WORD),
    FORM("ld", INDEX, 0x06, 11, OP_INDEX_TO, OP_BYTE),
    FORM("ld", INDEX, 0x36, 19, OP_INDEXED, OP_BYTE),
    FORM("ld", INDEX, 0x21, 14, OP_IX, OP_WORD),
    FORM("push", MAIN,  0xC5, 11, OP_STACK_PAIR),
    FORM("push", INDEX, 0xE5, 15, OP_IX),
    FORM("pop",  MAIN,  0xC1, 10, OP_STACK_PAIR),
    FORM("pop",  INDEX, 0xE1, 14, OP_IX),

    /* Exchanges, block moves and searches */
    FORM("ex",  MAIN,  0xEB,  4, OP_DE, OP_HL),
    FORM("ex",  MAIN,  0xEB,  4, OP_HL, OP_DE),
    FORM("ex",  MAIN,  0x08,  4, OP_AF, OP_AF_ALT),
    FORM("ex",  MAIN,  0x08,  4, OP_AF, OP_AF),
    FORM("ex",  MAIN,  0xE3, 19, OP_AT_SP, OP_HL),
    FORM("ex",  INDEX, 0xE3, 23, OP_AT_SP, OP_IX),
    FORM("exx", MAIN,  0xD9,  4, OP_NONE),
    BLOCK("ldi", "ldir", 0xA0),
    BLOCK("ldd", "lddr", 0xA8),
    BLOCK("cpi", "cpir", 0xA1),
    BLOCK("cpd", "cpdr", 0xA9),

    /* Arithmetic and logic */
    ON_A("add", 0x00), ON_IMPLIED_A("add", 0x00),
    FORM("add", MAIN,  0x09, 11, OP_HL, OP_PAIR),
    FORM("add", INDEX, 0x09, 15, OP_IX, OP_INDEX_PAIR),
    ON_A("adc", 0x08), ON_IMPLIED_A("adc", 0x08),
    FORM("adc", ED, 0x4A, 15, OP_HL, OP_PAIR),
    ON_A("sbc", 0x18), ON_IMPLIED_A("sbc", 0x18),
    FORM("sbc", ED, 0x42, 15, OP_HL, OP_PAIR),
    ON_IMPLIED_A("sub", 0x10), ON_A("sub", 0x10),
    ON_IMPLIED_A("and", 0x20), ON_A("and", 0x20),
    ON_IMPLIED_A("xor", 0x28), ON_A("xor", 0x28),
    ON_IMPLIED_A("or",  0x30), ON_A("or",  0x30),
    ON_IMPLIED_A("cp",  0x38), ON_A("cp",  0x38),
    COUNTING("inc", 0x04, 0x03),
    COUNTING("dec", 0x05, 0x0B),
    FORM("daa", MAIN, 0x27, 4, OP_NONE),
    FORM("cpl", MAIN, 0x2F, 4, OP_NONE),
    FORM("neg", ED,   0x44, 8, OP_NONE),
    FORM("ccf", MAIN, 0x3F, 4, OP_NONE),
    FORM("scf", MAIN, 0x37, 4, OP_NONE),

    /* Control */
    FORM("nop", MAIN, 0x00, 4, OP_NONE),
    FORM("di",  MAIN, 0xF3, 4, OP_NONE),
    FORM("ei",  MAIN, 0xFB, 4, OP_NONE),
    FORM("im",  ED,   0x46, 8, OP_MODE),
    BRANCH("halt", MAIN, 0x76, 4, 0, HALT, OP_NONE),

    /* Rotations, shifts and bits */
    FORM("rlca", MAIN, 0x07,  4, OP_NONE),
    FORM("rrca", MAIN, 0x0F,  4, OP_NONE),
    FORM("rla",  MAIN, 0x17,  4, OP_NONE),
    FORM("rra",  MAIN, 0x1F,  4, OP_NONE),
    FORM("rld",  ED,   0x6F, 18, OP_NONE),
    FORM("rrd",  ED,   0x67, 18, OP_NONE),
    SHIFT("rlc", 0x00), SHIFT("rrc", 0x08), SHIFT("rl",  0x10), SHIFT("rr",  0x18),
    SHIFT("sla", 0x20), SHIFT("sra", 0x28), SHIFT("sll", 0x30), SHIFT("srl", 0x38),
    SHIFT("sli", 0x30), SHIFT("sl1", 0x30),
    FORM("bit", CB,       0x40,  8, OP_BIT, OP_FROM),
    FORM("bit", CB,       0x46, 12, OP_BIT, OP_AT_HL),
    FORM("bit", INDEX_CB, 0x46, 20, OP_BIT, OP_INDEXED),
    CHANGE_BIT("res", 0x80),
    CHANGE_BIT("set", 0xC0),

    /* Jumps, calls and returns */
    BRANCH("jp",   MAIN,  0xE9,  4,  0, JUMP, OP_AT_HL),
    BRANCH("jp",   MAIN,  0xE9,  4,  0, JUMP, OP_HL),
    BRANCH("jp",   INDEX, 0xE9,  8,  0, JUMP, OP_AT_IX),
    BRANCH("jp",   INDEX, 0xE9,  8,  0, JUMP, OP_IX),
    BRANCH("jp",   MAIN,  0xC3, 10,  0, JUMP, OP_TARGET),
    BRANCH("jp",   MAIN,  0xC2, 10, 10, JUMP, OP_CONDITION, OP_TARGET),
    BRANCH("jr",   MAIN,  0x18, 12,  0, JUMP, OP_RELATIVE),
    BRANCH("jr",   MAIN,  0x20,  7, 12, JUMP, OP_JR_CONDITION, OP_RELATIVE),
    BRANCH("djnz", MAIN,  0x10,  8, 13, LOOP, OP_RELATIVE),
    BRANCH("call", MAIN,  0xCD, 17,  0, CALL, OP_TARGET),
    BRANCH("call", MAIN,  0xC4, 10, 17, CALL, OP_CONDITION, OP_TARGET),
    BRANCH("rst",  MAIN,  0xC7, 11,  0, CALL, OP_RESTART),
    BRANCH("ret",  MAIN,  0xC9, 10,  0, RETURN, OP_NONE),
    BRANCH("ret",  MAIN,  0xC0,  5, 11, RETURN, OP_CONDITION),
    BRANCH("reti", ED,    0x4D, 14,  0, RETURN, OP_NONE),
    BRANCH("retn", ED,    0x45, 14,  0, RETURN, OP_NONE),

    /* Input and output */
    FORM("in",  ED,   0x40, 12, OP_TO, OP_AT_C),
    FORM("in",  ED,   0x70, 12, OP_F, OP_AT_C),
    FORM("in",  ED,   0x70, 12, OP_AT_C),
    FORM("in",  MAIN, 0xDB, 11, OP_A, OP_AT_BYTE),
    FORM("in",  MAIN, 0xDB, 11, OP_A, OP_BYTE),
    FORM("out", ED,   0x41, 12, OP_AT_C, OP_TO),
    FORM("out", ED,   0x71, 12, OP_AT_C, OP_ZERO),
    FORM("out", MAIN, 0xD3, 11, OP_AT_BYTE, OP_A),
    FORM("out", MAIN, 0xD3, 11, OP_BYTE, OP_A),
    BLOCK("ini",  "inir", 0xA2),
    BLOCK("ind",  "indr", 0xAA),
    BLOCK("outi", "otir", 0xA3),
    BLOCK("outd", "otdr", 0xAB),
};

static const InstructionForm duplicates[] = {
    DUPLICATE("ld",   ED,       0x63, 0x00, 20, ON, OP_AT_WORD, OP_HL),
    DUPLICATE("ld",   ED,       0x6B, 0x00, 20, ON, OP_HL, OP_AT_WORD),
    DUPLICATE("neg",  ED,       0x44, 0x38,  8, ON, OP_NONE),
    DUPLICATE("retn", ED,       0x45, 0x38, 14, RETURN, OP_NONE),
    DUPLICATE("im",   ED,       0x46, 0x20,  8, ON, OP_MODE),
    DUPLICATE("im",   ED,       0x4E, 0x20,  8, ON, OP_ZERO),
    DUPLICATE("nop",  ED,       0x00, 0xFF,  8, ON, OP_NONE),
    DUPLICATE("bit",  INDEX_CB, 0x40, 0x07, 20, ON, OP_BIT, OP_INDEXED),
};
/* clang-format on */

const InstructionTable z80_table = {forms, COUNT_OF(forms), duplicates, COUNT_OF(duplicates)};
