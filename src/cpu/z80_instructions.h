/* The Z80 instructions that take more than a line of z80_opcodes.inc, in the same order. */
#ifndef CPU_Z80_INSTRUCTIONS_H
#define CPU_Z80_INSTRUCTIONS_H

#include "cpu/z80_alu.h"

/* Which way a block instruction goes, and whether it repeats. */
typedef enum Direction { DOWNWARDS = -1, UPWARDS = 1 } Direction;
typedef enum Repetition { ONCE, REPEATED } Repetition;

INLINE void set_wz(Datapath *cpu, uint16_t value)
{
    cpu->control->state.wz = value;
}

/* Operands. "xy" is IX or IY, which a prefix puts in the place of HL. */

INLINE uint16_t get_xy(const Datapath *cpu)
{
    return *cpu->control->index;
}

INLINE void set_xy(Datapath *cpu, uint16_t value)
{
    *cpu->control->index = value;
}

INLINE uint16_t get_pair_xy(const Datapath *cpu, Pair rr)
{
    return rr == PAIR_HL ? get_xy(cpu) : get_pair(cpu, rr);
}

/* Undocumented: H and L become the halves of the index register. */
INLINE uint8_t get_with_xy(const Datapath *cpu, Register r)
{
    return r == REG_H || r == REG_L ? half(get_xy(cpu), r) : get(cpu, r);
}

INLINE void set_half_xy(Datapath *cpu, Register r, uint8_t value)
{
    set_xy(cpu, with_half(get_xy(cpu), r, value));
}

/* Fetches d and returns IX+d or IY+d. */
INLINE uint16_t fetch_indexed(Datapath *cpu)
{
    int8_t displacement = (int8_t)fetch(cpu);
    uint16_t address = plus(get_xy(cpu), displacement);
    set_wz(cpu, address);
    return address;
}

INLINE uint8_t read_indexed(Datapath *cpu)
{
    return read_byte(cpu, fetch_indexed(cpu));
}

/* Fetches the address of a 16-bit load. */
INLINE uint16_t fetch_direct(Datapath *cpu)
{
    uint16_t address = fetch_word(cpu);
    set_wz(cpu, plus(address, 1));
    return address;
}

/* 8-bit load group */

INLINE void ld_memory_n(Datapath *cpu, uint16_t address)
{
    write_byte(cpu, address, fetch(cpu));
}

INLINE void ld_a_memory(Datapath *cpu, uint16_t address)
{
    cpu->a = read_byte(cpu, address);
    set_wz(cpu, plus(address, 1));
}

INLINE void ld_memory_a(Datapath *cpu, uint16_t address)
{
    write_byte(cpu, address, cpu->a);
    set_wz(cpu, word(cpu->a, low(plus(address, 1))));
}

INLINE void ld_a_ir(Datapath *cpu, uint8_t value)
{
    Z80 *state = &cpu->control->state;
    cpu->a = value;
    set_flags(cpu, flag_tables.sum[value] | (state->iff2 ? FLAG_PV : 0U) | carry(cpu));
    state->after_ld_a_ir = true;
    end_slice(cpu);
}

INLINE void ld_i_a(Datapath *cpu)
{
    Slice *slice = cpu->slice;
    if (slice->hooks.i_changing) {
        slice_before_hook(slice, cpu->clock);
        slice->hooks.i_changing(slice->hooks.context, cpu->a);
        cpu->clock = slice_after_hook(slice, cpu->clock);
    }
    cpu->control->state.i = cpu->a;
}

/* The time of this instruction has gone to the old R, which its own refresh showed. */
INLINE void ld_r_a(Datapath *cpu)
{
    set_refresh(cpu, cpu->a, m1_count(cpu));
}

/* Exchange, block transfer and search group */

INLINE void ex_af(Datapath *cpu)
{
    uint16_t af = get_af(cpu);
    exchange(&af, &cpu->control->state.af_alt);
    set_af(cpu, af);
}

INLINE void exx(Datapath *cpu)
{
    Z80 *state = &cpu->control->state;
    exchange(&cpu->bc, &state->bc_alt);
    exchange(&cpu->de, &state->de_alt);
    exchange(&cpu->hl, &state->hl_alt);
}

INLINE uint16_t ex_sp(Datapath *cpu, uint16_t value)
{
    uint16_t top = exchange_top(cpu, value);
    set_wz(cpu, top);
    return top;
}

/* Going back to the instruction's start takes five T-states and leaks PC into X and Y. */
INLINE void repeat_block(Datapath *cpu)
{
    spend(cpu, 5);
    advance_pc(cpu, -2);
    set_wz(cpu, plus(get_pc(cpu), 1));
    set_flags(cpu, (cpu->f & ~(unsigned)FLAGS_XY) | (high(get_pc(cpu)) & FLAGS_XY));
}

/* Counts BC down. Returns P/V, with X and Y from bits 3 and 1 of `leak`. */
INLINE unsigned count_block(Datapath *cpu, unsigned leak)
{
    cpu->bc--;
    return (cpu->bc ? FLAG_PV : 0U) | (leak & FLAG_X) | (leak << 4 & FLAG_Y);
}

INLINE void block_load(Datapath *cpu, Direction direction, Repetition repetition)
{
    uint8_t value = read_byte(cpu, cpu->hl);
    write_byte(cpu, cpu->de, value);
    cpu->hl = plus(cpu->hl, direction);
    cpu->de = plus(cpu->de, direction);
    unsigned flags = count_block(cpu, (unsigned)cpu->a + value);
    set_flags(cpu, flags | (cpu->f & (FLAG_S | FLAG_Z | FLAG_C)));
    if (repetition == REPEATED && cpu->bc)
        repeat_block(cpu);
}

INLINE void block_compare(Datapath *cpu, Direction direction, Repetition repetition)
{
    unsigned old_carry = carry(cpu);
    unsigned result = difference(cpu, cpu->a, read_byte(cpu, cpu->hl), 0);
    cpu->hl = plus(cpu->hl, direction);
    set_wz(cpu, plus(cpu->control->state.wz, direction));
    unsigned flags = count_block(cpu, cpu->f & FLAG_H ? result - 1 : result);
    set_flags(cpu, flags | (cpu->f & (FLAG_S | FLAG_Z | FLAG_H | FLAG_N)) | old_carry);
    if (repetition == REPEATED && cpu->bc && result)
        repeat_block(cpu);
}

/* 8-bit arithmetic group */

INLINE void inc_memory(Datapath *cpu, uint16_t address)
{
    write_byte(cpu, address, increment(cpu, read_byte(cpu, address)));
}

INLINE void dec_memory(Datapath *cpu, uint16_t address)
{
    write_byte(cpu, address, decrement(cpu, read_byte(cpu, address)));
}

/* CPU control group */

INLINE void halt(Datapath *cpu)
{
    set_halted(cpu, true);
    end_slice(cpu);
}

INLINE void di(Datapath *cpu)
{
    Z80 *state = &cpu->control->state;
    state->iff1 = state->iff2 = false;
}

INLINE void ei(Datapath *cpu)
{
    Z80 *state = &cpu->control->state;
    state->iff1 = state->iff2 = state->after_ei = true;
    end_slice(cpu);
}

/* Bit 5 of the opcode is ignored, and the undocumented ED 4E selects mode 0. */
INLINE void im(Datapath *cpu)
{
    static const uint8_t modes[] = {0, 0, 1, 2};
    cpu->control->state.im = modes[opcode_field(cpu) % 4];
}

/* A prefix before another is a step of its own, behind which no interrupt is accepted. */
INLINE void drop_prefix(Datapath *cpu)
{
    advance_pc(cpu, -1);
    cpu->control->state.after_prefix = true;
    end_slice(cpu);
}

/* Rotate and shift group; bit set, reset and test group */

INLINE void test_bit_in_memory(Datapath *cpu, uint16_t address)
{
    uint8_t value = read_byte(cpu, address);
    test_bit(cpu, value, high(cpu->control->state.wz));
}

/* These three return the new byte. */

INLINE uint8_t shift_memory(Datapath *cpu, Shift kind, uint16_t address)
{
    uint8_t value = shift(cpu, kind, read_byte(cpu, address));
    write_byte(cpu, address, value);
    return value;
}

INLINE uint8_t set_bit_in_memory(Datapath *cpu, uint16_t address)
{
    uint8_t value = with_bit(cpu, read_byte(cpu, address));
    write_byte(cpu, address, value);
    return value;
}

INLINE uint8_t reset_bit_in_memory(Datapath *cpu, uint16_t address)
{
    uint8_t value = without_bit(cpu, read_byte(cpu, address));
    write_byte(cpu, address, value);
    return value;
}

/*
 * DD CB d op, whose last byte is not read in an M1 cycle. Undocumented: if that byte names a
 * register, the result also goes there.
 */
INLINE void indexed_bit_instruction(Datapath *cpu)
{
    enum { SHIFT, BIT, RES, SET };
    uint16_t address = fetch_indexed(cpu);
    unsigned opcode = fetch_second_opcode(cpu), group = opcode >> 6;
    Register r = (Register)(opcode & 7);
    if (group == BIT) {
        test_bit_in_memory(cpu, address);
        return;
    }
    spend(cpu, 3);
    uint8_t value = group == SET   ? set_bit_in_memory(cpu, address)
                    : group == RES ? reset_bit_in_memory(cpu, address)
                                   : shift_memory(cpu, (Shift)opcode_field(cpu), address);
    if (RARELY(r != REG_NONE))
        set(cpu, r, value);
}

/* Jump group; call and return group */

INLINE void jump(Datapath *cpu, uint16_t target)
{
    cpu->pc = target;
    set_wz(cpu, target);
}

INLINE void jp_if(Datapath *cpu, bool taken)
{
    uint16_t target = fetch_word(cpu);
    set_wz(cpu, target);
    if (taken)
        cpu->pc = target;
}

INLINE void jr(Datapath *cpu)
{
    int8_t distance = (int8_t)fetch(cpu);
    jump(cpu, plus(get_pc(cpu), distance));
}

INLINE void jr_if(Datapath *cpu, bool taken)
{
    if (taken) {
        spend(cpu, 5);
        jr(cpu);
    } else {
        fetch(cpu);
    }
}

enum { OPCODE_DJNZ = 0x10, DJNZ_T_STATES = 13 };

/* Whether the next instruction is a DJNZ to itself, which neither a hook nor a stop looks at. */
INLINE bool at_unseen_delay_loop(const Datapath *cpu)
{
    const uint8_t *code = cpu->bus->memory + cpu->pc;
    return code[0] == OPCODE_DJNZ && !word_needs_care(cpu, cpu->pc, BUS_HOOK_FETCH) &&
           (int8_t)code[1] == -2 && !at_stop(cpu);
}

/* A delay loop only counts B and the time, so its rounds but the last need no dispatch. */
INLINE void djnz(Datapath *cpu)
{
    cpu->bc = plus(cpu->bc, -0x100);
    jr_if(cpu, cpu->bc > 0xFF);
    if (high(cpu->bc) <= 1 || cpu->clock >= 0 || !at_unseen_delay_loop(cpu))
        return;
    const uint64_t left = (uint64_t) - (cpu->clock >> CLOCK_SHIFT);
    const uint64_t begun_in_time = (left + DJNZ_T_STATES - 1) / DJNZ_T_STATES;
    const unsigned rounds =
        begun_in_time < high(cpu->bc) ? (unsigned)begun_in_time : high(cpu->bc) - 1U;
    cpu->bc = plus(cpu->bc, -0x100 * (int)rounds);
    for (unsigned round = 0; round < rounds; round++)
        spend_m1(cpu, DJNZ_T_STATES);
}

INLINE void call(Datapath *cpu, uint16_t target)
{
    push(cpu, get_pc(cpu));
    jump(cpu, target);
}

INLINE void call_if(Datapath *cpu, bool taken)
{
    uint16_t target = fetch_word(cpu);
    set_wz(cpu, target);
    if (taken) {
        spend(cpu, 7);
        call(cpu, target);
    }
}

INLINE void ret_if(Datapath *cpu, bool taken)
{
    if (taken) {
        spend(cpu, 6);
        jump(cpu, pop(cpu));
    }
}

/* RETN, RETI and their six twins all restore IFF1, but the devices know only ED 4D. */
INLINE void ret_from_interrupt(Datapath *cpu)
{
    enum { OPCODE_RETI = 0x4D };
    Slice *slice = cpu->slice;
    if (cpu->control->opcode == OPCODE_RETI && slice->hooks.reti) {
        slice_before_hook(slice, cpu->clock);
        slice->hooks.reti(slice->hooks.context);
    }
    cpu->control->state.iff1 = cpu->control->state.iff2;
    jump(cpu, pop(cpu));
    end_slice(cpu);
}

#endif
