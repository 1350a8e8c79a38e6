/*
 * All that a CPU knows of its board.
 *
 * Memory is one flat array, which the CPU reads and writes directly unless the page table asks for
 * a hook: ROM, mirrors, devices and watched pages do. Every port access is a hook.
 *
 * A CPU runs whole instructions until `cycles` reaches `deadline`. How a run is cut into pieces
 * never changes what it computes. Inside a hook `cycles` is current: for a port it is the end of
 * the I/O machine cycle, for memory some time within the instruction. A hook may change
 * `int_line`, `nmi_pending` and `page`, and may lower `deadline`; it must not rely on the
 * registers.
 */
#ifndef CPU_BUS_H
#define CPU_BUS_H

#include <stdbool.h>
#include <stdint.h>

enum { BUS_MEMORY_SIZE = 0x10000, BUS_PAGE_SIZE = 0x100, BUS_PAGE_COUNT = 0x100 };

typedef enum BusPageFlag {
    BUS_HOOK_FETCH = 1, /* opcodes and their operand bytes */
    BUS_HOOK_READ = 2,  /* data and stack */
    BUS_HOOK_WRITE = 4,
} BusPageFlag;

enum { BUS_REFRESH_SLOTS = 16 };

typedef struct Bus {
    uint64_t cycles;   /* T-states since power-on */
    uint64_t deadline; /* of the present run */
    bool int_line;     /* a level: true while some device asks */
    bool nmi_pending;  /* an edge: the board sets it, the CPU clears it */
    uint8_t data;      /* 8080 only: the last byte on the data bus, current inside hooks */
    uint8_t page[BUS_PAGE_COUNT]; /* BusPageFlag bits */
    /* With BusHooks.i_changing: T-states from each refresh to the next, by its R & 15. */
    uint32_t refresh_time[BUS_REFRESH_SLOTS];
    uint8_t memory[BUS_MEMORY_SIZE];
} Bus;

typedef struct BusHooks {
    void *context;
    uint8_t (*fetch)(void *context, uint16_t address);
    uint8_t (*read)(void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t value);
    uint8_t (*in)(void *context, uint16_t port);
    void (*out)(void *context, uint16_t port, uint8_t value);
    /* The byte on the bus when INT is accepted, in every mode. */
    uint8_t (*acknowledge)(void *context);
    /* Z80: ED 4D was fetched. */
    void (*reti)(void *context);
    /* Z80, optional: a halt begins, or an interrupt ends it. */
    void (*halt_pin)(void *context, bool halted);
    /*
     * Z80, optional: I is about to become `value`. A board that sets this hook watches the refresh
     * address, and the CPU then keeps Bus.refresh_time, up to date inside write and i_changing
     * hooks and after a run. The board takes the time out and zeroes the slots.
     */
    void (*i_changing)(void *context, uint8_t value);
    /*
     * Optional, one byte an address: the run ends when an instruction (or an accepted interrupt)
     * leaves PC at a marked one. So the first instruction of a run is always carried out. A
     * halted CPU never stops: the address behind a HALT counts when a handler returns to it.
     */
    const uint8_t *stops;
} BusHooks;

#endif
