#include "asm/encode.h"

#include <string.h>

#include "asm/expression.h"
#include "asm/layout.h"
#include "asm/listing.h"
#include "asm/number.h"
#include "asm/report.h"
#include "asm/symbols.h"
#include "base/alloc.h"

typedef struct Operand {
    Slice text;
    Slice inside;     /* the address, or an index register's displacement */
    OperandKind word; /* the register or condition that it spells, or OP_NONE */
    Name *name;       /* of that register */
    bool is_bracketed;
} Operand;

typedef struct Operands {
    Operand items[OPERAND_LIMIT];
    size_t count;
    uint8_t index_prefix;
    bool mixes_indexes;
} Operands;

typedef struct Code {
    uint8_t opcode;
    uint8_t tail[2]; /* the bytes of its operands */
    size_t tail_size;
} Code;

static const InstructionTable *const tables[DIALECT_COUNT] = {&z80_table, &i8080_table};

static void add_operand_name(Names *names, const char *word, OperandKind kind, bool iy)
{
    Name *name = names_add(names, slice_of(word));
    name->operand = kind;
    if (operand_is_index(kind))
        name->index_prefix = iy ? PREFIX_IY : PREFIX_IX;
}

void encode_add_names(Names *names)
{
    for (Dialect dialect = 0; dialect < DIALECT_COUNT; dialect++) {
        const InstructionForm *forms = tables[dialect]->forms;
        for (size_t i = 0; i < tables[dialect]->count; i++)
            if (i == 0 || strcmp(forms[i].mnemonic, forms[i - 1].mnemonic) != 0)
                names_add(names, slice_of(forms[i].mnemonic))->forms[dialect] = &forms[i];
    }
    for (OperandKind kind = OP_A; kind < OP_AT_BC; kind++) {
        add_operand_name(names, operand_word(kind, true), kind, true);
        add_operand_name(names, operand_word(kind, false), kind, false);
    }
    static const char *const halves[] = {"xh", "xl", "yh", "yl", "hx", "lx", "hy", "ly"};
    for (size_t i = 0; i < COUNT_OF(halves); i++)
        add_operand_name(names, halves[i], i % 2 == 0 ? OP_IXH : OP_IXL, i % 4 >= 2);
}

/* (2<<8)+1 starts with a bracket but is not enclosed in it. */
static bool is_enclosed(Slice text)
{
    const char opening = slice_peek(text, 0);
    const char closing = opening == '(' ? ')' : ']';
    if ((opening != '(' && opening != '[') || text.end[-1] != closing)
        return false;
    int depth = 0;
    do {
        depth += (*text.at == opening) - (*text.at == closing);
        scan_token(&text);
    } while (depth > 0 && !slice_is_empty(text));
    return depth == 0 && slice_is_empty(text);
}

static OperandKind pointer_through(OperandKind word)
{
    static const OperandKind pointers[OP_FIRST_FIELD] = {
        [OP_BC] = OP_AT_BC, [OP_DE] = OP_AT_DE, [OP_HL] = OP_AT_HL,
        [OP_SP] = OP_AT_SP, [OP_IX] = OP_AT_IX, [OP_C] = OP_AT_C};
    return pointers[word];
}

/* XL and its kin are registers to few assemblers, and make natural names for variables. */
static bool yields_to_symbol(Name *name)
{
    return (name->operand == OP_IXH || name->operand == OP_IXL) && name->length == 2 &&
           symbol_exists(name);
}

static Operand classify(const Assembler *as, Slice text)
{
    Operand operand = {.text = text, .inside = text, .is_bracketed = is_enclosed(text)};
    if (operand.is_bracketed)
        operand.inside = slice_trim((Slice){text.at + 1, text.end - 1});
    Slice rest = operand.inside;
    if (!is_letter(slice_peek(rest, 0)))
        return operand;
    scan_token(&rest);
    Name *name = names_find(&as->names, (Slice){operand.inside.at, rest.at});
    if (name == NULL || name->operand == OP_NONE || yields_to_symbol(name))
        return operand;
    scan_blanks(&rest);
    if (slice_is_empty(rest)) {
        operand.word = operand.is_bracketed ? pointer_through(name->operand) : name->operand;
        operand.name = name;
    } else if (operand.is_bracketed && name->operand == OP_IX && strchr("+-", *rest.at) != NULL) {
        operand.word = OP_INDEXED;
        operand.name = name;
        operand.inside = rest;
    }
    return operand;
}

static bool read_operands(Assembler *as, Slice text, Operands *operands)
{
    List list = list_of(text);
    for (Slice item; list_next(&list, &item);) {
        if (operands->count == OPERAND_LIMIT || slice_is_empty(item)) {
            report_error(as, item.at, "%s",
                         slice_is_empty(item) ? "an operand is missing" : "too many operands");
            return false;
        }
        const Operand operand = classify(as, item);
        operands->items[operands->count++] = operand;
        if (operand.name != NULL && operand_is_index(operand.word)) {
            operands->mixes_indexes |=
                operands->index_prefix != 0 && operands->index_prefix != operand.name->index_prefix;
            operands->index_prefix = operand.name->index_prefix;
        }
    }
    return true;
}

/* The value of the field that stands for a word, or -1. */
static int field_code(OperandKind kind, OperandKind word)
{
    const OperandField *field = operand_field(kind);
    if (kind >= OP_INTEL_PAIR) /* some write LXI HL for LXI H */
        word = word == OP_BC ? OP_B : word == OP_DE ? OP_D : word == OP_HL ? OP_H : word;
    for (int code = 0; code <= field->mask && word != OP_NONE; code++)
        if (field->words[code] == word)
            return code;
    return -1;
}

/* A register's name is a value only in a source that defines it as a symbol. */
static bool is_value(const Operand *operand)
{
    return operand->name == NULL || (operand->word != OP_INDEXED && symbol_exists(operand->name));
}

/* In Zilog's syntax `ld b,(count)` is a mistake, but `ld b,(1<<3)` can only mean the number. */
static bool is_immediate(const Operand *operand, Dialect syntax)
{
    Slice rest = operand->inside;
    if (slice_peek(rest, 0) == '#')
        rest.at++;
    scan_word(&rest);
    return is_value(operand) &&
           (!operand->is_bracketed || syntax == DIALECT_INTEL || !slice_is_empty(rest));
}

static bool fits(OperandKind kind, const Operand *operand, Dialect syntax)
{
    if ((int)kind < OP_FIRST_FIELD)
        return operand->word == kind && kind != OP_NONE;
    if ((int)kind < OP_FIRST_NUMBER)
        return field_code(kind, operand->word) >= 0;
    if (kind == OP_INDEXED)
        return operand->word == OP_INDEXED || operand->word == OP_AT_IX;
    if (kind == OP_AT_BYTE || kind == OP_AT_WORD)
        return operand->is_bracketed && is_value(operand);
    return is_immediate(operand, syntax);
}

static const InstructionForm *find_form(const Name *name, Dialect dialect, Dialect syntax,
                                        const Operands *operands)
{
    const InstructionForm *first = name->forms[dialect];
    const InstructionForm *end = tables[dialect]->forms + tables[dialect]->count;
    if (first == NULL || operands->mixes_indexes)
        return NULL;
    for (const InstructionForm *form = first;
         form < end && strcmp(form->mnemonic, first->mnemonic) == 0; form++) {
        size_t i = 0;
        while (i < operands->count && fits(form->operands[i], &operands->items[i], syntax))
            i++;
        if (i == operands->count && (i == OPERAND_LIMIT || form->operands[i] == OP_NONE) &&
            (form->page < PAGE_INDEX || operands->index_prefix != 0))
            return form;
    }
    return NULL;
}

/* JP and CP with one operand mean different things to Zilog and Intel; the other lines decide. */
static const InstructionForm *choose_form(Assembler *as, const Name *name, const Operands *operands)
{
    Pass *pass = &as->pass;
    const Dialect dialect = pass->has_forced_dialect ? pass->forced_dialect : as->dialect;
    const bool is_shared = name->forms[DIALECT_ZILOG] != NULL && name->forms[DIALECT_INTEL] != NULL;
    const InstructionForm *zilog = find_form(name, DIALECT_ZILOG, DIALECT_ZILOG, operands);
    /* A mistaken `cp (count)` among Zilog's mnemonics must not become Intel's call. */
    const InstructionForm *intel =
        find_form(name, DIALECT_INTEL, is_shared ? dialect : DIALECT_INTEL, operands);
    pass->relied_on_dialect |= is_shared;
    if (zilog != NULL && intel != NULL)
        return dialect == DIALECT_ZILOG ? zilog : intel;
    pass->dialect_votes[DIALECT_ZILOG] += zilog != NULL;
    pass->dialect_votes[DIALECT_INTEL] += intel != NULL;
    return zilog != NULL ? zilog : intel;
}

/* Zilog gives the address and Intel its number. Only 0 is both, and there they agree. */
static int restart_code(Assembler *as, Slice text)
{
    const int32_t number = expression_evaluate(as, text).number;
    if (number >= 0 && number < 8)
        return number;
    if ((number & ~0x38) != 0)
        report_error(as, text.at, "RST takes 00H, 08H ... 38H or 0 to 7, not %d", number);
    return (number & 0x38) / 8;
}

static uint8_t relative_distance(Assembler *as, Slice text)
{
    const Value target = expression_within(as, text, -0x8000, 0x1007F, "the address");
    if (!target.known)
        return 0;
    const int32_t distance =
        ((target.number - (int32_t)as->pass.here - 2 + 0x8000) & 0xFFFF) - 0x8000;
    if (!layout_allows_relative_jump(as, (uint16_t)target.number))
        report_error(as, text.at, "a relative jump may not leave or enter a floating block");
    else if (distance < -128 || distance > 127)
        report_error(as, text.at,
                     "relative jump out of range: the distance is %d bytes, and -128 to 127 fit",
                     distance);
    return (uint8_t)distance;
}

/* Disassemblers write (ix-2) as (ix+0FEH). A decimal number so large is a mistake. */
static int displacement(Assembler *as, Slice text)
{
    const Slice digits = slice_trim((Slice){text.at + 1, text.end});
    uint32_t number;
    const bool is_hex =
        !slice_is_empty(digits) && (!is_digit(*digits.at) || lower_case(digits.end[-1]) == 'h' ||
                                    lower_case(slice_peek(digits, 1)) == 'x');
    if (*text.at == '+' && is_hex && number_parse(digits, 10, &number) && number <= 0xFF)
        return (int)number;
    return expression_within(as, text, -128, 127, "the displacement").number;
}

/* After `i equ 5`, `ld a,i` still reads the register. */
static void check_shadowed(Assembler *as, const Operand *operand, OperandKind kind)
{
    const Name *name = operand->name;
    if (name != NULL && !operand->is_bracketed && (int)kind < OP_FIRST_NUMBER &&
        name->length == 1 && name->now.kind > SYMBOL_LABEL && as->dialect == DIALECT_ZILOG &&
        name->operand < OP_NZ && report_is_first(as, DOUBT_REGISTER))
        report_warning(as, report_place(as, operand->text.at),
                       "'%s' is the register here, not the symbol: rename the symbol", name->text);
}

static void add_byte(Code *code, int byte)
{
    if (code->tail_size < sizeof code->tail)
        code->tail[code->tail_size++] = (uint8_t)byte;
}

static void encode_operand(Assembler *as, OperandKind kind, const Operand *operand, Code *code)
{
    const Slice text = operand->inside;
    int field = 0;
    switch (kind) {
    case OP_BIT:
        field = expression_within(as, text, 0, 7, "the bit number").number;
        break;
    case OP_MODE:
        field = expression_within(as, text, 0, 2, "the interrupt mode").number;
        field += field > 0;
        break;
    case OP_ZERO:
        if (expression_evaluate(as, text).number != 0)
            report_error(as, text.at, "OUT (C) takes a register or 0");
        break;
    case OP_RESTART:
    case OP_INTEL_RESTART:
        field = restart_code(as, text);
        break;
    case OP_BYTE:
    case OP_AT_BYTE:
        add_byte(code, expression_byte(as, text));
        break;
    case OP_WORD:
    case OP_AT_WORD:
    case OP_TARGET: {
        const uint16_t word = expression_word(as, text);
        add_byte(code, word);
        add_byte(code, word >> 8);
        break;
    }
    case OP_RELATIVE:
        add_byte(code, relative_distance(as, text));
        break;
    case OP_INDEXED:
        add_byte(code, operand->word == OP_AT_IX ? 0 : displacement(as, text));
        break;
    default:
        field = (int)kind >= OP_FIRST_FIELD ? field_code(kind, operand->word) : 0;
    }
    code->opcode |= (uint8_t)(field << operand_field(kind)->shift);
}

static void emit_code(Assembler *as, OpcodePage page, uint8_t index_prefix, const Code *code)
{
    if (page >= PAGE_INDEX)
        layout_emit(as, index_prefix);
    if (page != PAGE_MAIN && page != PAGE_INDEX)
        layout_emit(as, page == PAGE_ED ? PREFIX_ED : PREFIX_CB);
    if (page != PAGE_INDEX_CB)
        layout_emit(as, code->opcode);
    for (size_t i = 0; i < code->tail_size; i++)
        layout_emit(as, code->tail[i]);
    if (page == PAGE_INDEX_CB)
        layout_emit(as, code->opcode);
}

/* The same opcode in the table of the CPU that will run it, or NULL if that CPU lacks it. */
static const InstructionForm *form_on_target(const Assembler *as, const InstructionForm *form,
                                             uint8_t opcode)
{
    const InstructionTable *table = as->options->cpu == CPU_Z80 ? &z80_table : &i8080_table;
    if ((uintptr_t)form - (uintptr_t)table->forms < table->count * sizeof *form)
        return form;
    return instruction_form_find(table->forms, table->count, form->page, opcode);
}

void encode_instruction(Assembler *as, const Statement *statement)
{
    const Slice whole = slice_trim((Slice){statement->word.at, statement->operands.end});
    Operands operands = {0};
    if (!read_operands(as, statement->operands, &operands))
        return;
    const InstructionForm *form = choose_form(as, statement->name, &operands);
    if (form == NULL) {
        if (operands.count == 0)
            report_error(as, whole.at, "'%.*s' needs an operand", SLICE_SHOWN(whole));
        else
            report_error(as, statement->operands.at, "'%.*s' cannot take the operands '%.*s'",
                         SLICE_SHOWN(statement->word), SLICE_SHOWN(statement->operands));
        return;
    }

    Code code = {.opcode = form->opcode};
    if (form_on_target(as, form, form->opcode) == NULL)
        report_error(as, whole.at, "'%.*s' is a Z80 instruction, which the 8080 lacks",
                     SLICE_SHOWN(whole));
    for (size_t i = 0; i < operands.count; i++) {
        as->pass.statement_has_failed = false; /* each operand may have an error of its own */
        encode_operand(as, form->operands[i], &operands.items[i], &code);
        if (i + 1 == operands.count)
            check_shadowed(as, &operands.items[i], form->operands[i]);
    }
    const uint32_t start = layout_address(as);
    emit_code(as, form->page, operands.index_prefix, &code);
    layout_add_span(as, start, true);
    as->pass.block.runs_on = form->flow == FLOW_ON || form->cycles_taken != 0;

    const InstructionForm *timed = form_on_target(as, form, code.opcode);
    if (timed != NULL)
        listing_add_cycles(as, timed->cycles, timed->cycles_taken);
}
