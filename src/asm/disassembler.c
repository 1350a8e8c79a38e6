#include "asm/disassembler.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "asm/instruction_table.h"
#include "base/error.h"

enum { NAME_ROOM = 48, PREFIX_CYCLES = 4 };

typedef struct Decoder {
    Instruction result;
    const uint8_t *bytes;
    const AddressNames *names;
    uint16_t address;
    OpcodePage page;
    uint8_t opcode;
} Decoder;

PRINTF_LIKE(2, 3) static void print(Instruction *instruction, const char *format, ...)
{
    const size_t length = strlen(instruction->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(instruction->text + length, sizeof instruction->text - length, format, arguments);
    va_end(arguments);
}

static void print_hex(Instruction *instruction, unsigned value, int digits)
{
    print(instruction, "%s%0*xh", value >> (4 * digits - 4) > 9 ? "0" : "", digits, value);
}

static void print_address(Decoder *decoder, uint16_t address)
{
    const AddressNames *names = decoder->names;
    const char *name = names != NULL ? names->find(names->context, address) : NULL;
    if (name != NULL && strlen(name) <= NAME_ROOM)
        print(&decoder->result, "%s", name);
    else
        print_hex(&decoder->result, address, 4);
}

static uint8_t next_byte(Decoder *decoder)
{
    return decoder->bytes[decoder->result.size++];
}

static uint16_t next_word(Decoder *decoder)
{
    const uint8_t low = next_byte(decoder);
    return (uint16_t)(low | next_byte(decoder) << 8);
}

static int signed_byte(uint8_t byte)
{
    return byte < 0x80 ? byte : byte - 0x100;
}

static uint16_t set_target(Decoder *decoder, int target)
{
    decoder->result.has_target = true;
    decoder->result.target = (uint16_t)target;
    return decoder->result.target;
}

static void print_operand(Decoder *decoder, OperandKind kind)
{
    Instruction *result = &decoder->result;
    const OperandField *field = operand_field(kind);
    const int code = (decoder->opcode >> field->shift) & field->mask;
    const bool iy = decoder->bytes[0] == PREFIX_IY;
    int offset;
    switch (kind) {
    case OP_BIT:
    case OP_ZERO:
        print(result, "%d", code);
        break;
    case OP_MODE:
        print(result, "%d", code == 0 ? 0 : code - 1);
        break;
    case OP_RESTART:
        print_hex(result, set_target(decoder, code * 8), 2);
        break;
    case OP_INTEL_RESTART:
        print(result, "%d", set_target(decoder, code * 8) / 8);
        break;
    case OP_BYTE:
    case OP_AT_BYTE:
        print_hex(result, next_byte(decoder), 2);
        break;
    case OP_WORD:
    case OP_AT_WORD:
        print_address(decoder, next_word(decoder));
        break;
    case OP_TARGET:
        print_address(decoder, set_target(decoder, next_word(decoder)));
        break;
    case OP_RELATIVE:
        offset = signed_byte(next_byte(decoder));
        print_address(decoder, set_target(decoder, decoder->address + result->size + offset));
        break;
    case OP_INDEXED:
        offset =
            signed_byte(decoder->page == PAGE_INDEX_CB ? decoder->bytes[2] : next_byte(decoder));
        print(result, "%s%c", operand_word(OP_IX, iy), offset < 0 ? '-' : '+');
        print_hex(result, (unsigned)abs(offset), 2);
        break;
    default:
        print(result, "%s", operand_word(field->mask != 0 ? field->words[code] : kind, iy));
    }
}

static void print_form(Decoder *decoder, const InstructionForm *form)
{
    Instruction *result = &decoder->result;
    result->cycles = form->cycles;
    result->cycles_taken = form->cycles_taken != 0 ? form->cycles_taken : form->cycles;
    result->flow = form->flow;
    print(result, "%s", form->mnemonic);
    for (size_t i = 0; i < OPERAND_LIMIT && form->operands[i] != OP_NONE; i++) {
        const OperandKind kind = form->operands[i];
        const bool bracketed = kind == OP_AT_BYTE || kind == OP_AT_WORD || kind == OP_INDEXED;
        print(result, "%c%s", i == 0 ? ' ' : ',', bracketed ? "(" : "");
        print_operand(decoder, kind);
        if (bracketed)
            print(result, ")");
    }
}

/* What has no spelling of its own is written as bytes, with its meaning as a comment. */
static void turn_into_bytes(Instruction *instruction, const uint8_t *bytes)
{
    const Instruction meaning = *instruction;
    instruction->text[0] = '\0';
    for (size_t i = 0; i < instruction->size; i++) {
        print(instruction, "%s", i == 0 ? "db " : ",");
        print_hex(instruction, bytes[i], 2);
    }
    print(instruction, " ; %s", meaning.text);
}

/* A DD or FD that changes nothing is part of the instruction behind it, unless that has a prefix.
 */
static void print_idle_prefix(Decoder *decoder)
{
    Instruction *result = &decoder->result;
    const InstructionForm *form =
        instruction_form_find(z80_table.forms, z80_table.count, PAGE_MAIN, decoder->opcode);
    if (form != NULL)
        print_form(decoder, form);
    else
        *result = (Instruction){.text = "idle prefix", .size = 1};
    result->cycles += PREFIX_CYCLES;
    result->cycles_taken += PREFIX_CYCLES;
}

static OpcodePage z80_page(const uint8_t *bytes)
{
    if (bytes[0] == PREFIX_IX || bytes[0] == PREFIX_IY)
        return bytes[1] == PREFIX_CB ? PAGE_INDEX_CB : PAGE_INDEX;
    return bytes[0] == PREFIX_CB ? PAGE_CB : bytes[0] == PREFIX_ED ? PAGE_ED : PAGE_MAIN;
}

Instruction disassemble(CpuKind cpu, uint16_t address, const uint8_t bytes[INSTRUCTION_MAX_SIZE],
                        const AddressNames *names)
{
    const InstructionTable *table = cpu == CPU_Z80 ? &z80_table : &i8080_table;
    const OpcodePage page = cpu == CPU_Z80 ? z80_page(bytes) : PAGE_MAIN;
    Decoder decoder = {.bytes = bytes, .names = names, .address = address, .page = page};
    decoder.result.size = page == PAGE_MAIN ? 1 : page == PAGE_INDEX_CB ? 4 : 2;
    decoder.opcode = bytes[decoder.result.size - 1];

    const InstructionForm *form =
        instruction_form_find(table->forms, table->count, page, decoder.opcode);
    if (form != NULL) {
        print_form(&decoder, form);
        return decoder.result;
    }
    form = instruction_form_find(table->duplicates, table->duplicate_count, page, decoder.opcode);
    if (form != NULL)
        print_form(&decoder, form);
    else
        print_idle_prefix(&decoder);
    turn_into_bytes(&decoder.result, bytes);
    return decoder.result;
}
