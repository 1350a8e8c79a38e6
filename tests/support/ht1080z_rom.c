#include "support/ht1080z_rom.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "boards/registry.h"
#include "support/unit.h"

enum { HALT = 0x76, STACK = 0x7F00, RETURN_ADDRESS = 0x7F80, RAISE_ERROR = 0x19A2 };
enum { BOOT_CYCLES = 400000, SLICE_CYCLES = 1000, MOST_SLICES = 20000, MARK = 0x5AC3 };

int rom_start(void **state)
{
    Error error;
    const Board *board = registry_find("ht1080z", &error);
    const BoardSetup setup = {.rom = board->firmware[0]->bytes,
                              .rom_size = board->firmware[0]->size};
    Machine *machine = machine_create(board, &setup, &error);
    machine_run(machine, BOOT_CYCLES);
    machine->state.bus.memory[RETURN_ADDRESS] = HALT;
    machine->state.bus.memory[RAISE_ERROR] = HALT; /* to catch errors before BASIC prints them */
    *state = machine;
    return 0;
}

int rom_stop(void **state)
{
    machine_destroy(*state);
    return 0;
}

uint16_t rom_label(const Machine *machine, const char *name)
{
    const SourceMap *map = &machine->board->firmware[0]->map;
    for (size_t i = 0; i < map->symbol_count; i++)
        if (strcmp(map->symbols[i].name, name) == 0)
            return map->symbols[i].value;
    fail_msg("the ROM has no label %s", name);
    return 0;
}

void rom_poke(Machine *machine, uint16_t address, const void *bytes, size_t count)
{
    memcpy(&machine->state.bus.memory[address], bytes, count);
}

RomError rom_call(Machine *machine, uint16_t address)
{
    static const uint8_t return_address[] = {RETURN_ADDRESS & 0xFF, RETURN_ADDRESS >> 8};
    Z80 *cpu = &machine->state.z80;
    rom_poke(machine, STACK - 2, return_address, 2);
    cpu->sp = STACK - 2;
    cpu->pc = address;
    cpu->halted = false;
    cpu->ix = cpu->iy = cpu->af_alt = cpu->bc_alt = cpu->de_alt = cpu->hl_alt = MARK;
    for (unsigned slice = 0; slice < MOST_SLICES && !cpu->halted; slice++)
        machine_run(machine, machine_now(machine) + SLICE_CYCLES);
    if (cpu->pc == RAISE_ERROR + 1)
        return (RomError)((cpu->de & 0xFF) / 2 + 1);

    assert_int_equal(cpu->pc, RETURN_ADDRESS + 1);
    assert_int_equal(cpu->sp, STACK);
    assert_true(cpu->ix == MARK && cpu->iy == MARK && cpu->af_alt == MARK && cpu->bc_alt == MARK &&
                cpu->de_alt == MARK && cpu->hl_alt == MARK);
    return ROM_OK;
}

static int mantissa_bits(NumberType type)
{
    return 8 * ((int)type - 1);
}

void rom_put_number(Machine *machine, uint16_t address, NumberType type, long double value)
{
    uint64_t bits;
    if (type == INTEGER) {
        bits = (uint16_t)(int)value;
    } else {
        int exponent;
        const int length = mantissa_bits(type);
        bits = (uint64_t)ldexpl(frexpl(fabsl(value), &exponent), length);
        if (value == 0)
            bits = 0xC3A5F1; /* the mantissa of a zero means nothing */
        else
            bits |= (uint64_t)(exponent + 128) << length;
        if (value > 0)
            bits ^= (uint64_t)1 << (length - 1);
    }
    for (unsigned i = 0; i < (unsigned)type; i++)
        machine->state.bus.memory[address + i] = (uint8_t)(bits >> 8 * i);
}

static uint16_t sa_address(NumberType type)
{
    return type == DOUBLE ? ROM_SA - 4 : ROM_SA;
}

void rom_set_sa(Machine *machine, NumberType type, long double value)
{
    rom_poke(machine, ROM_SA - 5, "leftovers", 9);
    rom_put_number(machine, sa_address(type), type, value);
    machine->state.bus.memory[ROM_SA_TYPE] = (uint8_t)type;
}

long double rom_sa(const Machine *machine)
{
    const NumberType type = machine_peek(machine, ROM_SA_TYPE);
    if (type == INTEGER)
        return (int16_t)machine_peek_word(machine, ROM_SA);
    assert_true(type == SINGLE || type == DOUBLE);

    const uint8_t *bytes = &machine->state.bus.memory[sa_address(type)];
    const int exponent = bytes[type - 1];
    const int top = (int)type - 2;
    long double mantissa = bytes[top] | 0x80;
    for (int i = top - 1; i >= 0; i--)
        mantissa = mantissa * 256 + bytes[i];
    if (bytes[top] >= 0x80)
        mantissa = -mantissa;
    return exponent == 0 ? 0 : ldexpl(mantissa, exponent - 128 - mantissa_bits(type));
}

long double rom_spacing(NumberType type, long double value)
{
    int exponent;
    (void)frexpl(value, &exponent);
    const int bits = mantissa_bits(type);
    /* Where long double is short, the host is the coarser of the two. */
    return ldexpl(1, exponent - (bits < LDBL_MANT_DIG ? bits : LDBL_MANT_DIG - 2));
}

long double rom_nearest(NumberType type, long double value)
{
    const long double spacing = rom_spacing(type, value);
    return roundl(value / spacing) * spacing;
}

long double rom_random_number(Random *random, NumberType type, int lowest, int highest)
{
    const long double sign = random_below(random, 2) == 0 ? 1 : -1;
    if (random_below(random, 40) == 0)
        return 0;
    if (type == INTEGER) {
        const uint32_t magnitude = random_below(random, 32769);
        return (int16_t)(int32_t)(sign * (magnitude >> random_below(random, 15)));
    }

    uint64_t bits = (uint64_t)random_next(random) << 32;
    bits |= random_next(random);
    const uint64_t tail = UINT64_MAX >> random_below(random, (uint32_t)mantissa_bits(type));
    const uint32_t kind = random_below(random, 4);
    if (kind < 2)
        bits = kind == 0 ? bits | tail : bits & ~tail;
    bits = (bits | (uint64_t)1 << 63) >> (64 - mantissa_bits(type));
    const int exponent = lowest + (int)random_below(random, (uint32_t)(highest - lowest + 1));
    return sign * ldexpl((long double)bits, exponent - mantissa_bits(type));
}
