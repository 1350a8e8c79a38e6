/* The Z80 inside its run loop: the state beyond the Datapath, its clock and its interrupts. */
#ifndef CPU_Z80_CONTROL_H
#define CPU_Z80_CONTROL_H

#include "cpu/datapath.h"
#include "cpu/z80.h"

/*
 * During a slice the registers that the Datapath holds are out of date in `state`. The clock's M1
 * count starts from R, so it is R's seven counting bits, and `state.r` supplies only bit 7.
 */
typedef struct Z80Control {
    Z80 state;
    Z80 *owner;             /* the caller's structure, where hooks look for m1_count */
    uint32_t m1_origin;     /* m1_count less the clock's count */
    uint32_t *refresh_time; /* the bus's, or a dummy if the board does not want it */
    uint16_t *index;        /* IX or IY, as the last prefix chose */
    uint8_t opcode;         /* the last one behind CB or ED, for handlers that serve several */
} Z80Control;

enum { M1_T_STATES = 4, R_COUNTING_BITS = 0x7F, NMI_ADDRESS = 0x66, MODE_1_ADDRESS = 0x38 };

INLINE uint8_t fetch_second_opcode(Datapath *cpu)
{
    return cpu->control->opcode = fetch(cpu);
}

/* Bits 5-3 of that opcode. */
INLINE unsigned opcode_field(const Datapath *cpu)
{
    return cpu->control->opcode >> 3 & 7;
}

/* Time and refresh */

INLINE uint32_t m1_count(const Datapath *cpu)
{
    return cpu->control->m1_origin + (uint32_t)(cpu->clock & CLOCK_M1_MASK);
}

INLINE uint8_t get_refresh(const Datapath *cpu)
{
    return (uint8_t)((cpu->control->state.r & ~R_COUNTING_BITS) | (cpu->clock & R_COUNTING_BITS));
}

INLINE void set_refresh(Datapath *cpu, uint8_t value, uint32_t m1_count_now)
{
    cpu->control->state.r = value;
    cpu->control->m1_origin = m1_count_now - value;
    cpu->clock = (cpu->clock & ~(Clock)CLOCK_M1_MASK) | value;
}

/* Time that belongs to the refresh of the coming M1 cycle (0) or of the last one (-1). */
INLINE void credit_refresh(Datapath *cpu, int m1, unsigned t_states)
{
    if (cpu->watching)
        cpu->control->refresh_time[(cpu->clock + m1) & (BUS_REFRESH_SLOTS - 1)] += t_states;
}

/* An M1 cycle, and the time up to the next. */
INLINE void spend_m1(Datapath *cpu, unsigned t_states)
{
    credit_refresh(cpu, 0, t_states);
    cpu->clock += (Clock)t_states * CLOCK_T_STATE + 1;
}

/* More time than the opcode table gives. */
INLINE void spend(Datapath *cpu, unsigned t_states)
{
    credit_refresh(cpu, -1, t_states);
    cpu->clock += (Clock)t_states * CLOCK_T_STATE;
}

/* A prefix has already spent its share of the time. */
INLINE void begin_instruction(Datapath *cpu, unsigned code, unsigned t_states)
{
    spend_m1(cpu, IS_PREFIXED(code) ? t_states - M1_T_STATES : t_states);
    cpu->new_q = 0;
}

INLINE void end_instruction(Datapath *cpu)
{
    cpu->control->state.q = cpu->new_q;
}

INLINE void publish_m1_count(const Datapath *cpu)
{
    cpu->control->owner->m1_count = m1_count(cpu);
}

/* Slices */

/* An instruction that sets one of the `after_` flags ends its slice, so they are cleared here. */
INLINE void open_slice(Datapath *cpu, bool one_step)
{
    Z80 *state = &cpu->control->state;
    cpu->clock = slice_begin(cpu->slice, one_step);
    set_refresh(cpu, state->r, state->m1_count);
    state->after_ei = state->after_ld_a_ir = state->after_prefix = false;
}

INLINE void close_slice(Datapath *cpu)
{
    Z80 *state = &cpu->control->state;
    cpu->bus->cycles = slice_now(cpu->slice, cpu->clock);
    state->r = get_refresh(cpu);
    state->m1_count = m1_count(cpu);
}

/* The caller sees to it that the slice ends, and so heeds what the hook did. */
INLINE void set_halted(Datapath *cpu, bool halted)
{
    Slice *slice = cpu->slice;
    if (cpu->control->state.halted != halted && slice->hooks.halt_pin) {
        slice_before_hook(slice, cpu->clock);
        slice->hooks.halt_pin(slice->hooks.context, halted);
    }
    cpu->control->state.halted = halted;
}

/* Interrupts */

typedef enum Interrupt {
    INTERRUPT_NONE,
    INTERRUPT_DEFERRED, /* one is asked for, but must wait for the next instruction */
    INTERRUPT_NMI,
    INTERRUPT_INT,
} Interrupt;

INLINE Interrupt interrupt_due(const Z80 *state, const Bus *bus)
{
    if (bus->nmi_pending)
        return state->after_prefix ? INTERRUPT_DEFERRED : INTERRUPT_NMI;
    if (bus->int_line && state->iff1)
        return state->after_prefix || state->after_ei ? INTERRUPT_DEFERRED : INTERRUPT_INT;
    return INTERRUPT_NONE;
}

INLINE void enter_handler(Datapath *cpu, unsigned t_states)
{
    spend_m1(cpu, t_states);
    cpu->control->state.q = 0;
    push(cpu, get_pc(cpu));
}

INLINE void accept_nmi(Datapath *cpu)
{
    Z80 *state = &cpu->control->state;
    cpu->bus->nmi_pending = state->iff1 = false;
    set_halted(cpu, false);
    enter_handler(cpu, 11);
    cpu->pc = state->wz = NMI_ADDRESS;
}

/* The start of an INT in any mode. Returns the device's byte. */
INLINE uint8_t acknowledge_int(Datapath *cpu)
{
    Z80 *state = &cpu->control->state;
    state->iff1 = state->iff2 = false;
    set_halted(cpu, false);
    publish_m1_count(cpu);
    return cpu->slice->hooks.acknowledge(cpu->slice->hooks.context);
}

/* The acknowledge is an M1 cycle with two wait states. The opcode's handler spends the rest. */
INLINE void accept_mode_0(Datapath *cpu)
{
    credit_refresh(cpu, 0, 2);
    cpu->clock += (Clock)2 * CLOCK_T_STATE;
}

INLINE void accept_mode_1(Datapath *cpu)
{
    enter_handler(cpu, 13);
    cpu->pc = cpu->control->state.wz = MODE_1_ADDRESS;
}

/* All eight bits of the vector count, although the manual asks for an even one. */
INLINE void accept_mode_2(Datapath *cpu, uint8_t vector)
{
    Z80 *state = &cpu->control->state;
    enter_handler(cpu, 19);
    cpu->pc = state->wz = read_word(cpu, word(state->i, vector));
}

#endif
