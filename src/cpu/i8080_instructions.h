/* The 8080 instructions that take more than a line of i8080_opcodes.inc, in the same order. */
#ifndef CPU_I8080_INSTRUCTIONS_H
#define CPU_I8080_INSTRUCTIONS_H

#include "cpu/datapath.h"

INLINE void spend(Datapath *cpu, unsigned t_states)
{
    cpu->clock += (Clock)t_states * CLOCK_T_STATE;
}

INLINE void begin_instruction(Datapath *cpu, unsigned code, unsigned t_states)
{
    (void)code;
    spend(cpu, t_states);
}

INLINE void end_instruction(const Datapath *cpu)
{
    (void)cpu;
}

/* Arithmetic group. H is the auxiliary carry, AC. */

INLINE void set_carry(Datapath *cpu, unsigned bit)
{
    cpu->f = (uint8_t)((cpu->f & ~(unsigned)FLAG_C) | bit);
}

INLINE void add(Datapath *cpu, uint8_t value, unsigned carry_in)
{
    unsigned result = cpu->a + carry_in + value;
    cpu->f = (uint8_t)(flag_tables.i8080[result] | ((cpu->a ^ value ^ result) & FLAG_H));
    cpu->a = (uint8_t)result;
}

/* The chip adds the complement and turns only CY into a borrow, so AC means "no borrow". */
INLINE uint8_t difference(Datapath *cpu, uint8_t value, unsigned borrow)
{
    unsigned result = (cpu->a - borrow - value) & NINE_BITS;
    cpu->f = (uint8_t)(flag_tables.i8080[result] | (~(cpu->a ^ value ^ result) & FLAG_H));
    return (uint8_t)result;
}

INLINE void subtract(Datapath *cpu, uint8_t value, unsigned borrow)
{
    cpu->a = difference(cpu, value, borrow);
}

INLINE uint8_t increment(Datapath *cpu, uint8_t value)
{
    value++;
    cpu->f = (uint8_t)(flag_tables.i8080_increment[value] | carry(cpu));
    return value;
}

INLINE uint8_t decrement(Datapath *cpu, uint8_t value)
{
    value--;
    cpu->f = (uint8_t)(flag_tables.i8080_decrement[value] | carry(cpu));
    return value;
}

INLINE void dad(Datapath *cpu, uint16_t value)
{
    unsigned result = (unsigned)cpu->hl + value;
    set_carry(cpu, result >> 16);
    cpu->hl = (uint16_t)result;
}

INLINE void daa(Datapath *cpu)
{
    uint8_t correction = decimal_correction(cpu);
    add(cpu, correction, 0);
    set_carry(cpu, correction >= 0x60);
}

/* Logical group */

/* AC becomes the OR of the operands' bits 3. */
INLINE void ana(Datapath *cpu, uint8_t value)
{
    cpu->f = (uint8_t)(flag_tables.i8080[cpu->a & value] | ((cpu->a | value) << 1 & FLAG_H));
    cpu->a &= value;
}

INLINE void xra(Datapath *cpu, uint8_t value)
{
    cpu->a ^= value;
    cpu->f = flag_tables.i8080[cpu->a];
}

INLINE void ora(Datapath *cpu, uint8_t value)
{
    cpu->a |= value;
    cpu->f = flag_tables.i8080[cpu->a];
}

INLINE void rotate_left(Datapath *cpu, unsigned bit_in)
{
    set_carry(cpu, cpu->a >> 7);
    cpu->a = (uint8_t)((unsigned)cpu->a << 1 | bit_in);
}

INLINE void rotate_right(Datapath *cpu, unsigned bit_in)
{
    set_carry(cpu, cpu->a & 1);
    cpu->a = (uint8_t)(cpu->a >> 1 | bit_in << 7);
}

/* Branch group. The address is fetched whether or not the branch is taken. */

INLINE void jump_if(Datapath *cpu, bool taken)
{
    uint16_t target = fetch_word(cpu);
    if (taken)
        cpu->pc = target;
}

INLINE void call(Datapath *cpu, uint16_t target)
{
    push(cpu, get_pc(cpu));
    cpu->pc = target;
}

INLINE void call_if(Datapath *cpu, bool taken)
{
    uint16_t target = fetch_word(cpu);
    if (taken) {
        spend(cpu, 6);
        call(cpu, target);
    }
}

INLINE void return_if(Datapath *cpu, bool taken)
{
    if (taken) {
        spend(cpu, 6);
        cpu->pc = pop(cpu);
    }
}

/* Stack, I/O and machine control group */

/* Three bits of F have no flip-flop. */
INLINE void set_psw(Datapath *cpu, uint16_t value)
{
    set_af(cpu, (uint16_t)((value & ~FLAGS_XY) | FLAG_N));
}

#endif
