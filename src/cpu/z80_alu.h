/* The Z80's arithmetic, logic, shifts and bit tests, with all eight flags. */
#ifndef CPU_Z80_ALU_H
#define CPU_Z80_ALU_H

#include "cpu/z80_control.h"

/* For flags that an instruction computes, as against POP AF and EX AF,AF'. */
INLINE void set_flags(Datapath *cpu, unsigned flags)
{
    cpu->f = cpu->new_q = (uint8_t)flags;
}

/* 8-bit arithmetic group */

INLINE unsigned sum_flags(unsigned left, unsigned right, unsigned result)
{
    return flag_tables.sum[result] | flag_tables.carries[left ^ right ^ result];
}

INLINE void add(Datapath *cpu, uint8_t value, unsigned carry_in)
{
    unsigned result = cpu->a + carry_in + value;
    set_flags(cpu, sum_flags(cpu->a, value, result));
    cpu->a = (uint8_t)result;
}

INLINE uint8_t difference(Datapath *cpu, uint8_t left, uint8_t right, unsigned borrow)
{
    unsigned result = (left - borrow - right) & NINE_BITS;
    set_flags(cpu, sum_flags(left, right, result) | FLAG_N);
    return (uint8_t)result;
}

INLINE void subtract(Datapath *cpu, uint8_t value, unsigned borrow)
{
    cpu->a = difference(cpu, cpu->a, value, borrow);
}

/* X and Y come from the operand, not from the result. */
INLINE void compare(Datapath *cpu, uint8_t value)
{
    difference(cpu, cpu->a, value, 0);
    set_flags(cpu, (cpu->f & ~(unsigned)FLAGS_XY) | (value & FLAGS_XY));
}

INLINE void and_a(Datapath *cpu, uint8_t value)
{
    cpu->a &= value;
    set_flags(cpu, flag_tables.logic[cpu->a] | FLAG_H);
}

INLINE void xor_a(Datapath *cpu, uint8_t value)
{
    cpu->a ^= value;
    set_flags(cpu, flag_tables.logic[cpu->a]);
}

INLINE void or_a(Datapath *cpu, uint8_t value)
{
    cpu->a |= value;
    set_flags(cpu, flag_tables.logic[cpu->a]);
}

INLINE uint8_t increment(Datapath *cpu, uint8_t value)
{
    value++;
    set_flags(cpu, flag_tables.increment[value] | carry(cpu));
    return value;
}

INLINE uint8_t decrement(Datapath *cpu, uint8_t value)
{
    value--;
    set_flags(cpu, flag_tables.decrement[value] | carry(cpu));
    return value;
}

/* General-purpose arithmetic group */

INLINE void daa(Datapath *cpu)
{
    uint8_t correction = decimal_correction(cpu);
    uint8_t result = (uint8_t)(cpu->f & FLAG_N ? cpu->a - correction : cpu->a + correction);
    set_flags(cpu, flag_tables.logic[result] | ((cpu->a ^ result) & FLAG_H) | (cpu->f & FLAG_N) |
                       (correction >= 0x60 ? FLAG_C : 0U));
    cpu->a = result;
}

INLINE void cpl(Datapath *cpu)
{
    cpu->a = (uint8_t)~cpu->a;
    set_flags(cpu, (cpu->f & (FLAGS_SZP | FLAG_C)) | (cpu->a & FLAGS_XY) | FLAG_H | FLAG_N);
}

/* SCF and CCF: X and Y come from A, and also stay set unless the last instruction computed them. */
INLINE void set_carry_flags(Datapath *cpu, unsigned flags)
{
    unsigned undocumented = ((cpu->control->state.q ^ cpu->f) | cpu->a) & FLAGS_XY;
    set_flags(cpu, (cpu->f & FLAGS_SZP) | undocumented | flags);
}

/* 16-bit arithmetic group: the flags are those of the high bytes' sum, except Z. */

INLINE uint16_t add_words(Datapath *cpu, uint16_t left, uint16_t right)
{
    unsigned result = (unsigned)left + right;
    unsigned half_carry = (left ^ right ^ result) >> 8 & FLAG_H;
    cpu->control->state.wz = plus(left, 1);
    set_flags(cpu, (cpu->f & FLAGS_SZP) | (result >> 8 & FLAGS_XY) | half_carry | result >> 16);
    return (uint16_t)result;
}

INLINE void set_hl_to_sum(Datapath *cpu, uint16_t operand, unsigned result, unsigned n_flag)
{
    unsigned flags = sum_flags(high(cpu->hl), high(operand), result >> 8 & NINE_BITS) | n_flag;
    set_flags(cpu, result & 0xFF ? flags & ~(unsigned)FLAG_Z : flags);
    cpu->control->state.wz = plus(cpu->hl, 1);
    cpu->hl = (uint16_t)result;
}

INLINE void adc_hl(Datapath *cpu, uint16_t value)
{
    set_hl_to_sum(cpu, value, cpu->hl + carry(cpu) + value, 0);
}

INLINE void sbc_hl(Datapath *cpu, uint16_t value)
{
    set_hl_to_sum(cpu, value, cpu->hl - carry(cpu) - value, FLAG_N);
}

/* Rotate and shift group */

/* Numbered as in the opcodes: the even ones go left. SLL is undocumented and shifts a 1 in. */
typedef enum Shift { RLC, RRC, RL, RR, SLA, SRA, SLL, SRL } Shift;

INLINE unsigned bit_shifted_in(const Datapath *cpu, Shift kind, uint8_t value)
{
    if (kind == RLC || kind == SRA)
        return value >> 7;
    if (kind == RRC)
        return value & 1;
    return kind == RL || kind == RR ? carry(cpu) : kind == SLL;
}

INLINE unsigned bit_shifted_out(Shift kind, uint8_t value)
{
    return kind & 1 ? value & 1 : value >> 7;
}

INLINE uint8_t shifted(const Datapath *cpu, Shift kind, uint8_t value)
{
    unsigned bit = bit_shifted_in(cpu, kind, value);
    return (uint8_t)(kind & 1 ? value >> 1 | bit << 7 : (unsigned)value << 1 | bit);
}

INLINE uint8_t shift(Datapath *cpu, Shift kind, uint8_t value)
{
    uint8_t result = shifted(cpu, kind, value);
    set_flags(cpu, flag_tables.logic[result] | bit_shifted_out(kind, value));
    return result;
}

/* RLCA, RRCA, RLA and RRA leave S, Z and P/V alone. */
INLINE void rotate_a(Datapath *cpu, Shift kind)
{
    unsigned carry_out = bit_shifted_out(kind, cpu->a);
    cpu->a = shifted(cpu, kind, cpu->a);
    set_flags(cpu, (cpu->f & FLAGS_SZP) | (cpu->a & FLAGS_XY) | carry_out);
}

/* RLD and RRD */
INLINE void rotate_digits(Datapath *cpu, bool left)
{
    unsigned value = read_byte(cpu, cpu->hl);
    unsigned digit = cpu->a & 0x0FU;
    write_byte(cpu, cpu->hl, (uint8_t)(left ? value << 4 | digit : digit << 4 | value >> 4));
    cpu->a = (uint8_t)((cpu->a & 0xF0U) | (left ? value >> 4 : value & 0x0F));
    set_flags(cpu, flag_tables.logic[cpu->a] | carry(cpu));
    cpu->control->state.wz = plus(cpu->hl, 1);
}

/* Bit set, reset and test group; the opcode names the bit. */

/* X and Y come from `leak`: the register itself, or for memory the high byte of WZ. */
INLINE void test_bit(Datapath *cpu, uint8_t value, uint8_t leak)
{
    unsigned flags = flag_tables.logic[value & 1U << opcode_field(cpu)] & FLAGS_SZP;
    set_flags(cpu, flags | (leak & FLAGS_XY) | FLAG_H | carry(cpu));
}

INLINE uint8_t with_bit(const Datapath *cpu, uint8_t value)
{
    return (uint8_t)(value | 1U << opcode_field(cpu));
}

INLINE uint8_t without_bit(const Datapath *cpu, uint8_t value)
{
    return (uint8_t)(value & ~(1U << opcode_field(cpu)));
}

#endif
