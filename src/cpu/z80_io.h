/* The Z80's input and output group. */
#ifndef CPU_Z80_IO_H
#define CPU_Z80_IO_H

#include "cpu/z80_instructions.h"

INLINE uint8_t input(Datapath *cpu, uint16_t port)
{
    publish_m1_count(cpu);
    return read_port(cpu, port);
}

INLINE void output(Datapath *cpu, uint16_t port, uint8_t value)
{
    publish_m1_count(cpu);
    write_port(cpu, port, value);
}

INLINE void in_a_n(Datapath *cpu)
{
    uint16_t port = word(cpu->a, fetch(cpu));
    set_wz(cpu, plus(port, 1));
    cpu->a = input(cpu, port);
}

INLINE void out_n_a(Datapath *cpu)
{
    uint16_t port = word(cpu->a, fetch(cpu));
    set_wz(cpu, word(cpu->a, low(plus(port, 1))));
    output(cpu, port, cpu->a);
}

INLINE uint8_t in_c(Datapath *cpu)
{
    set_wz(cpu, plus(cpu->bc, 1));
    uint8_t value = input(cpu, cpu->bc);
    set_flags(cpu, flag_tables.logic[value] | carry(cpu));
    return value;
}

INLINE void out_c(Datapath *cpu, uint8_t value)
{
    set_wz(cpu, plus(cpu->bc, 1));
    output(cpu, cpu->bc, value);
}

/*
 * The flags of block I/O come from a hidden sum of the byte and `addend`. A round that repeats
 * also counts a copy of B one on if that sum carried (back if N is set), which shows in H and P/V.
 */
INLINE void finish_block_io(Datapath *cpu, uint8_t value, uint8_t addend, Repetition repetition)
{
    unsigned b = high(cpu->bc), sum = (unsigned)value + addend;
    unsigned flags = flag_tables.sum[b] | (flag_tables.logic[(sum & 7) ^ b] & FLAG_PV) |
                     (value & 0x80 ? FLAG_N : 0U) | (sum > 0xFF ? FLAG_H | FLAG_C : 0U);
    set_flags(cpu, flags);
    if (repetition == ONCE || b == 0)
        return;
    unsigned counted = !(flags & FLAG_C) ? b : flags & FLAG_N ? b - 1 : b + 1;
    flags ^= ~flag_tables.logic[counted & 7] & FLAG_PV;
    set_flags(cpu, (flags & ~(unsigned)FLAG_H) | ((b ^ counted) & FLAG_H));
    repeat_block(cpu);
}

INLINE void block_input(Datapath *cpu, Direction direction, Repetition repetition)
{
    set_wz(cpu, plus(cpu->bc, direction));
    uint8_t value = input(cpu, cpu->bc);
    spend(cpu, 3);
    write_byte(cpu, cpu->hl, value);
    cpu->bc = plus(cpu->bc, -0x100);
    cpu->hl = plus(cpu->hl, direction);
    finish_block_io(cpu, value, low(plus(cpu->bc, direction)), repetition);
}

INLINE void block_output(Datapath *cpu, Direction direction, Repetition repetition)
{
    uint8_t value = read_byte(cpu, cpu->hl);
    cpu->bc = plus(cpu->bc, -0x100);
    cpu->hl = plus(cpu->hl, direction);
    set_wz(cpu, plus(cpu->bc, direction));
    output(cpu, cpu->bc, value);
    finish_block_io(cpu, value, low(cpu->hl), repetition);
}

#endif
