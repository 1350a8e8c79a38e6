#include "asm/instruction_table.h"

static const OperandField fields[OP_INDEXED + 1] = {
    [OP_TO] = {3, 7, {OP_B, OP_C, OP_D, OP_E, OP_H, OP_L, OP_NONE, OP_A}},
    [OP_FROM] = {0, 7, {OP_B, OP_C, OP_D, OP_E, OP_H, OP_L, OP_NONE, OP_A}},
    [OP_INDEX_TO] = {3, 7, {OP_B, OP_C, OP_D, OP_E, OP_IXH, OP_IXL, OP_NONE, OP_A}},
    [OP_INDEX_FROM] = {0, 7, {OP_B, OP_C, OP_D, OP_E, OP_IXH, OP_IXL, OP_NONE, OP_A}},
    [OP_PAIR] = {4, 3, {OP_BC, OP_DE, OP_HL, OP_SP}},
    [OP_PAIR_NOT_HL] = {4, 3, {OP_BC, OP_DE, OP_NONE, OP_SP}},
    [OP_INDEX_PAIR] = {4, 3, {OP_BC, OP_DE, OP_IX, OP_SP}},
    [OP_STACK_PAIR] = {4, 3, {OP_BC, OP_DE, OP_HL, OP_AF}},
    [OP_CONDITION] = {3, 7, {OP_NZ, OP_Z, OP_NC, OP_C, OP_PO, OP_PE, OP_P, OP_M}},
    [OP_JR_CONDITION] = {3, 3, {OP_NZ, OP_Z, OP_NC, OP_C}},
    [OP_INTEL_PAIR] = {4, 3, {OP_B, OP_D, OP_H, OP_SP}},
    [OP_INTEL_STACK_PAIR] = {4, 3, {OP_B, OP_D, OP_H, OP_PSW}},
    [OP_INTEL_POINTER] = {4, 1, {OP_B, OP_D}},
    [OP_BIT] = {3, 7, {OP_NONE}},
    [OP_RESTART] = {3, 7, {OP_NONE}},
    [OP_INTEL_RESTART] = {3, 7, {OP_NONE}},
    [OP_MODE] = {3, 3, {OP_NONE}}, /* 0, 2 and 3 for the modes 0, 1 and 2 */
};

const OperandField *operand_field(OperandKind kind)
{
    return &fields[kind];
}

const char *operand_word(OperandKind kind, bool iy)
{
    /* clang-format off */
    static const char *const words[OP_FIRST_FIELD] = {
        "", "a", "b", "c", "d", "e", "h", "l", "f", "i", "r", "ixh", "ixl",
        "af", "af'", "bc", "de", "hl", "sp", "ix", "psw",
        "nz", "z", "nc", "po", "pe", "p", "m",
        "(bc)", "(de)", "(hl)", "(sp)", "(ix)", "(c)",
    };
    /* clang-format on */
    static const char *const iy_words[OP_FIRST_FIELD] = {
        [OP_IXH] = "iyh", [OP_IXL] = "iyl", [OP_IX] = "iy", [OP_AT_IX] = "(iy)"};
    return iy && iy_words[kind] != NULL ? iy_words[kind] : words[kind];
}

bool operand_is_index(OperandKind kind)
{
    return kind == OP_IXH || kind == OP_IXL || kind == OP_IX || kind == OP_AT_IX ||
           kind == OP_INDEXED;
}

static bool has_opcode(const InstructionForm *form, uint8_t opcode)
{
    unsigned free_bits = form->ignored_bits;
    bool uses_index = false;
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        OperandKind kind = form->operands[i];
        const OperandField *field = &fields[kind];
        const unsigned code = (unsigned)(opcode >> field->shift) & field->mask;
        free_bits |= (unsigned)field->mask << field->shift;
        if (field->words[0] != OP_NONE) {
            kind = field->words[code];
            if (kind == OP_NONE)
                return false;
        }
        if (kind == OP_MODE && code == 1)
            return false;
        uses_index |= operand_is_index(kind);
    }
    return (opcode & ~free_bits) == form->opcode && (uses_index || form->page != PAGE_INDEX);
}

const InstructionForm *instruction_form_find(const InstructionForm *forms, size_t count,
                                             OpcodePage page, uint8_t opcode)
{
    for (const InstructionForm *form = forms; form < forms + count; form++)
        if (form->page == page && (opcode & form->opcode) == form->opcode &&
            has_opcode(form, opcode))
            return form;
    return NULL;
}
