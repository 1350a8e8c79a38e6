/*
 * What the Z80 has from the 8080: the main registers, the conditions, memory, ports and the stack.
 *
 * A Datapath is a local variable of a run loop. Only INLINE functions may be given its address, so
 * that the compiler can keep its members in host registers. They are private to the two CPUs and
 * go without a module's prefix, so that the opcode tables read like a data book.
 */
#ifndef CPU_DATAPATH_H
#define CPU_DATAPATH_H

#include "cpu/flags.h"
#include "cpu/slice.h"

#include <stddef.h>

/* Never above FFFFh, but as wide as a pointer, so that indexing needs no extension. */
typedef size_t Address;

typedef struct Datapath {
    uint8_t a, f;
    uint16_t bc, de, hl, sp;
    Address pc;
    uint8_t new_q; /* Z80: the flags that the present instruction has computed, or 0 */
    Clock clock;
    Bus *bus;
    Slice *slice;
    struct Z80Control *control; /* Z80: the rest of it, which stays in memory */
    /* Constant in each loop, so that testing them costs nothing: */
    bool keeps_data; /* as in Slice */
    bool watching;   /* the loop heeds BusHooks.stops and keeps Bus.refresh_time */
} Datapath;

/* The tables write a prefix into the code: EDB0h is LDIR. */
#define IS_PREFIXED(code) ((code) > 0xFF)

/* All three are numbered as in the opcodes. */
typedef enum Register { REG_B, REG_C, REG_D, REG_E, REG_H, REG_L, REG_NONE, REG_A } Register;
typedef enum Pair { PAIR_BC, PAIR_DE, PAIR_HL, PAIR_SP } Pair;
typedef enum Condition { IF_NZ, IF_Z, IF_NC, IF_C, IF_PO, IF_PE, IF_P, IF_M } Condition;

/* Registers */

INLINE uint8_t high(uint16_t value)
{
    return (uint8_t)(value >> 8);
}

INLINE uint8_t low(uint16_t value)
{
    return (uint8_t)value;
}

INLINE uint16_t word(uint8_t high_byte, uint8_t low_byte)
{
    return (uint16_t)(high_byte << 8 | low_byte);
}

INLINE uint16_t plus(uint16_t value, int offset)
{
    return (uint16_t)(value + offset);
}

/* The half of `pair` that a register's number selects. */
INLINE uint8_t half(uint16_t pair, Register r)
{
    return r & 1 ? low(pair) : high(pair);
}

INLINE uint16_t with_half(uint16_t pair, Register r, uint8_t value)
{
    return (uint16_t)(r & 1 ? (pair & 0xFF00) | value : (pair & 0x00FF) | value << 8);
}

INLINE uint16_t get_pair(const Datapath *cpu, Pair rr)
{
    return rr == PAIR_BC ? cpu->bc : rr == PAIR_DE ? cpu->de : rr == PAIR_HL ? cpu->hl : cpu->sp;
}

INLINE void set_pair(Datapath *cpu, Pair rr, uint16_t value)
{
    if (rr == PAIR_BC)
        cpu->bc = value;
    else if (rr == PAIR_DE)
        cpu->de = value;
    else if (rr == PAIR_HL)
        cpu->hl = value;
    else
        cpu->sp = value;
}

INLINE uint8_t get(const Datapath *cpu, Register r)
{
    return r == REG_A ? cpu->a : half(get_pair(cpu, (Pair)(r / 2)), r);
}

INLINE void set(Datapath *cpu, Register r, uint8_t value)
{
    if (r == REG_A)
        cpu->a = value;
    else
        set_pair(cpu, (Pair)(r / 2), with_half(get_pair(cpu, (Pair)(r / 2)), r, value));
}

INLINE uint16_t get_pc(const Datapath *cpu)
{
    return (uint16_t)cpu->pc;
}

INLINE void advance_pc(Datapath *cpu, int distance)
{
    cpu->pc = plus(get_pc(cpu), distance);
}

INLINE uint16_t get_af(const Datapath *cpu)
{
    return word(cpu->a, cpu->f);
}

INLINE void set_af(Datapath *cpu, uint16_t value)
{
    cpu->a = high(value);
    cpu->f = low(value);
}

/* Between the Datapath and a Z80 or an I8080, which name these members alike. */
#define LOAD_DATAPATH(cpu, state)                                                                  \
    (set_af(cpu, (state)->af), (cpu)->bc = (state)->bc, (cpu)->de = (state)->de,                   \
     (cpu)->hl = (state)->hl, (cpu)->sp = (state)->sp, (cpu)->pc = (state)->pc)
#define SAVE_DATAPATH(cpu, state)                                                                  \
    ((state)->af = get_af(cpu), (state)->bc = (cpu)->bc, (state)->de = (cpu)->de,                  \
     (state)->hl = (cpu)->hl, (state)->sp = (cpu)->sp, (state)->pc = get_pc(cpu))

INLINE void exchange(uint16_t *one, uint16_t *other)
{
    uint16_t value = *one;
    *one = *other;
    *other = value;
}

INLINE unsigned carry(const Datapath *cpu)
{
    return cpu->f & FLAG_C;
}

INLINE bool holds(const Datapath *cpu, Condition cc)
{
    unsigned flag = cc <= IF_Z ? FLAG_Z : cc <= IF_C ? FLAG_C : cc <= IF_PE ? FLAG_PV : FLAG_S;
    return cc & 1 ? (cpu->f & flag) != 0 : (cpu->f & flag) == 0;
}

/* What DAA adds to A after an addition, or takes from it after a subtraction. */
INLINE uint8_t decimal_correction(const Datapath *cpu)
{
    bool units = cpu->f & FLAG_H || (cpu->a & 0x0F) > 9;
    bool tens = cpu->f & FLAG_C || cpu->a > 0x99;
    return (uint8_t)((tens ? 0x60 : 0) | (units ? 0x06 : 0));
}

/* Memory */

INLINE bool is_hooked(const Datapath *cpu, Address address, BusPageFlag kind)
{
    return cpu->bus->page[address / BUS_PAGE_SIZE] & kind;
}

INLINE bool word_needs_care(const Datapath *cpu, Address address, BusPageFlag kind)
{
    return RARELY(is_hooked(cpu, address, kind)) || RARELY((uint8_t)address == BUS_PAGE_SIZE - 1);
}

INLINE uint8_t on_data_bus(Datapath *cpu, uint8_t value)
{
    if (cpu->keeps_data)
        cpu->bus->data = value;
    return value;
}

INLINE uint8_t load(Datapath *cpu, Address address, BusPageFlag kind)
{
    if (RARELY(is_hooked(cpu, address, kind))) {
        Loaded loaded = slice_load(cpu->slice, cpu->clock, (uint16_t)address, kind);
        cpu->clock = loaded.clock;
        return low(loaded.value);
    }
    return on_data_bus(cpu, cpu->bus->memory[address]);
}

INLINE uint16_t load_word(Datapath *cpu, Address address, BusPageFlag kind)
{
    if (word_needs_care(cpu, address, kind)) {
        Loaded loaded = slice_load_word(cpu->slice, cpu->clock, (uint16_t)address, kind);
        cpu->clock = loaded.clock;
        return loaded.value;
    }
    const uint8_t *bytes = cpu->bus->memory + address;
    uint16_t value = word(bytes[1], bytes[0]);
    on_data_bus(cpu, high(value));
    return value;
}

INLINE void store_word(Datapath *cpu, uint16_t address, uint16_t value, ByteOrder order)
{
    if (word_needs_care(cpu, address, BUS_HOOK_WRITE)) {
        cpu->clock = slice_store_word(cpu->slice, cpu->clock, address, value, order);
        return;
    }
    uint8_t *bytes = cpu->bus->memory + address;
    bytes[0] = low(value);
    bytes[1] = high(value);
    on_data_bus(cpu, order == LOW_BYTE_FIRST ? high(value) : low(value));
}

/* For a page that is known not to be hooked. */
INLINE uint8_t fetch_directly(Datapath *cpu)
{
    uint8_t value = on_data_bus(cpu, cpu->bus->memory[cpu->pc]);
    advance_pc(cpu, 1);
    return value;
}

INLINE uint8_t fetch(Datapath *cpu)
{
    uint8_t value = load(cpu, cpu->pc, BUS_HOOK_FETCH);
    advance_pc(cpu, 1);
    return value;
}

INLINE uint16_t fetch_word(Datapath *cpu)
{
    uint16_t value = load_word(cpu, cpu->pc, BUS_HOOK_FETCH);
    advance_pc(cpu, 2);
    return value;
}

INLINE uint8_t read_byte(Datapath *cpu, uint16_t address)
{
    return load(cpu, address, BUS_HOOK_READ);
}

INLINE uint16_t read_word(Datapath *cpu, uint16_t address)
{
    return load_word(cpu, address, BUS_HOOK_READ);
}

INLINE void write_byte(Datapath *cpu, uint16_t address, uint8_t value)
{
    if (RARELY(is_hooked(cpu, address, BUS_HOOK_WRITE)))
        cpu->clock = slice_store(cpu->slice, cpu->clock, address, value);
    else
        cpu->bus->memory[address] = on_data_bus(cpu, value);
}

INLINE void write_word(Datapath *cpu, uint16_t address, uint16_t value)
{
    store_word(cpu, address, value, LOW_BYTE_FIRST);
}

/* The stack */

INLINE void push(Datapath *cpu, uint16_t value)
{
    cpu->sp = plus(cpu->sp, -2);
    store_word(cpu, cpu->sp, value, HIGH_BYTE_FIRST);
}

INLINE uint16_t pop(Datapath *cpu)
{
    uint16_t value = read_word(cpu, cpu->sp);
    cpu->sp = plus(cpu->sp, 2);
    return value;
}

/* Returns what `value` has replaced. */
INLINE uint16_t exchange_top(Datapath *cpu, uint16_t value)
{
    uint16_t top = pop(cpu);
    push(cpu, value);
    return top;
}

/* Ports; the clock stands at the end of the I/O cycle. */

INLINE uint8_t read_port(Datapath *cpu, uint16_t port)
{
    Slice *slice = cpu->slice;
    slice_before_hook(slice, cpu->clock);
    uint8_t value = slice->hooks.in(slice->hooks.context, port);
    cpu->clock = slice_after_hook(slice, cpu->clock);
    return on_data_bus(cpu, value);
}

INLINE void write_port(Datapath *cpu, uint16_t port, uint8_t value)
{
    Slice *slice = cpu->slice;
    slice_before_hook(slice, cpu->clock);
    slice->hooks.out(slice->hooks.context, port, on_data_bus(cpu, value));
    cpu->clock = slice_after_hook(slice, cpu->clock);
}

/* The slice */

INLINE void end_slice(Datapath *cpu)
{
    cpu->clock = slice_cut(cpu->slice, cpu->clock);
}

INLINE bool at_stop(const Datapath *cpu)
{
    return cpu->watching && cpu->slice->hooks.stops[cpu->pc];
}

#endif
