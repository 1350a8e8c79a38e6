/*
 * The notation of the opcode tables, and the threaded code that is made from them.
 *
 *     OP(0x3E, 7, cpu->a = fetch(cpu))               opcode, T-states, action
 *     OP_R(0x80, 4, add(cpu, get(cpu, r), 0))        seven opcodes, with `r` in bits 2-0
 *
 * A run loop includes its table twice: with ENTRY defined as TABLE_ENTRY it gives the jump table,
 * and with HANDLER as THREADED_HANDLER the code; the other of the two is defined as nothing.
 *
 * A handler ends with its own jump to the next, which the host predicts better than a shared one.
 * Those behind a prefix do share one: it costs little, and compile time grows with the square of
 * the jumps. The loop supplies `cpu`, `handlers`, HANDLER_INDEX(), begin_instruction(),
 * end_instruction() and the labels `between_slices`, `next_instruction` and `fetch_opcode`.
 */
#ifndef CPU_DISPATCH_H
#define CPU_DISPATCH_H

#include "cpu/datapath.h"

/* Labels and statements cannot stand in parentheses. NOLINTBEGIN(bugprone-macro-parentheses) */
/* clang-format off */

#define GO_TO_NEXT_INSTRUCTION \
    if (RARELY(cpu->clock >= 0) || RARELY(at_stop(cpu))) \
        goto between_slices; \
    if (RARELY(is_hooked(cpu, cpu->pc, BUS_HOOK_FETCH))) \
        goto fetch_opcode; \
    goto *handlers[fetch_directly(cpu)]

#define TABLE_ENTRY(label, code) [HANDLER_INDEX(code)] = &&label,

#define THREADED_HANDLER(label, code, t_states, action) \
    label: { \
        begin_instruction(cpu, code, t_states); \
        action; \
        end_instruction(cpu); \
        if (IS_PREFIXED(code)) \
            goto next_instruction; \
        GO_TO_NEXT_INSTRUCTION; \
    }

/* One opcode. */
#define OP(code, t, action) SINGLE(op_##code, code, t, action)

/* For the registers `r`, in bits 2-0 or in bits 5-3. */
#define OP_R(code, t, action) EACH_REGISTER(SINGLE, op_##code, code, 0, t, action)
#define OP_R3(code, t, action) EACH_REGISTER(SINGLE, op_##code, code, 3, t, action)

/* The same for H and L alone. */
#define OP_HALF(code, t, action) EACH_HALF(SINGLE, op_##code, code, 0, t, action)
#define OP_HALF3(code, t, action) EACH_HALF(SINGLE, op_##code, code, 3, t, action)

/* For the pairs `rr`, in bits 5-4. */
#define OP_RR(code, t, action) EACH_OF_FOUR(SINGLE, op_##code, code, 4, Pair rr, t, action)

/* For the conditions `cc`, or the numbers `n`, in bits 5-3. */
#define OP_CC(code, t, action) EACH_OF_EIGHT(SINGLE, op_##code, code, Condition cc, t, action)
#define OP_N(code, t, action) EACH_OF_EIGHT(SINGLE, op_##code, code, unsigned n, t, action)

/* For the conditions NZ, Z, NC and C alone. */
#define OP_CC4(code, t, action) EACH_OF_FOUR(SINGLE, op_##code, code, 3, Condition cc, t, action)

/* One handler for eight opcodes that differ in bits 5-3, and the same for each `r` in bits 2-0. */
#define OP_ANY(code, t, action) SHARED(op_##code, code, t, action)
#define OP_ANY_R(code, t, action) EACH_REGISTER(SHARED, op_##code, code, 0, t, action)

#define SINGLE(label, code, t, action) \
    ENTRY(label, code) HANDLER(label, code, t, action)

#define SHARED(label, code, t, action) \
    ENTRY(label, code + 0x08) ENTRY(label, code + 0x10) ENTRY(label, code + 0x18) \
    ENTRY(label, code + 0x20) ENTRY(label, code + 0x28) ENTRY(label, code + 0x30) \
    ENTRY(label, code + 0x38) SINGLE(label, code, t, action)

/* The opcode whose field at `shift` holds `value`, which the action knows as `field`. */
#define WITH_FIELD(form, label, code, shift, field, value, t, action) \
    form(label##_##value, code + (value << shift), t, \
         __attribute__((unused)) const field = value; action)

#define EACH_HALF(form, label, code, shift, t, action) \
    WITH_FIELD(form, label, code, shift, Register r, REG_H, t, action) \
    WITH_FIELD(form, label, code, shift, Register r, REG_L, t, action)

#define EACH_REGISTER(form, label, code, shift, t, action) \
    WITH_FIELD(form, label, code, shift, Register r, REG_B, t, action) \
    WITH_FIELD(form, label, code, shift, Register r, REG_C, t, action) \
    WITH_FIELD(form, label, code, shift, Register r, REG_D, t, action) \
    WITH_FIELD(form, label, code, shift, Register r, REG_E, t, action) \
    EACH_HALF(form, label, code, shift, t, action) \
    WITH_FIELD(form, label, code, shift, Register r, REG_A, t, action)

#define EACH_OF_FOUR(form, label, code, shift, field, t, action) \
    WITH_FIELD(form, label, code, shift, field, 0, t, action) \
    WITH_FIELD(form, label, code, shift, field, 1, t, action) \
    WITH_FIELD(form, label, code, shift, field, 2, t, action) \
    WITH_FIELD(form, label, code, shift, field, 3, t, action)

#define EACH_OF_EIGHT(form, label, code, field, t, action) \
    EACH_OF_FOUR(form, label, code, 3, field, t, action) \
    WITH_FIELD(form, label, code, 3, field, 4, t, action) \
    WITH_FIELD(form, label, code, 3, field, 5, t, action) \
    WITH_FIELD(form, label, code, 3, field, 6, t, action) \
    WITH_FIELD(form, label, code, 3, field, 7, t, action)

/* clang-format on */
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
