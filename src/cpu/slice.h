/*
 * Time inside a run loop, and the way out to the board's hooks.
 *
 * A run is made of slices, in which no interrupt can be due. Within one, the loop only adds to a
 * Clock and tests its sign. Whatever may make an interrupt due or bring the deadline nearer (a
 * hook, EI, HALT ...) cuts the slice short, and the loop then looks at the whole state again.
 */
#ifndef CPU_SLICE_H
#define CPU_SLICE_H

#include "cpu/bus.h"
#include "cpu/compiler.h"

/*
 * Two counters in a word, so that one addition serves both. Above CLOCK_SHIFT are the T-states
 * since the slice's end, negative while it lasts; below, the Z80 counts its M1 cycles.
 */
typedef int64_t Clock;

enum {
    CLOCK_SHIFT = 24,
    CLOCK_T_STATE = 1 << CLOCK_SHIFT,
    CLOCK_M1_MASK = CLOCK_T_STATE - 1,
    SLICE_LONGEST = CLOCK_T_STATE, /* in T-states: too few for the M1 count to overflow */
};

typedef struct Slice {
    Bus *bus;
    BusHooks hooks;
    uint64_t end;    /* the cycle at which the clock reads zero */
    bool keeps_data; /* Bus.data follows every access */
} Slice;

/* What an access through a hook gives back. */
typedef struct Loaded {
    Clock clock;
    uint16_t value;
} Loaded;

typedef enum ByteOrder { LOW_BYTE_FIRST, HIGH_BYTE_FIRST } ByteOrder;

/* Starts at Bus.cycles, which is before the deadline. */
INLINE Clock slice_begin(Slice *slice, bool one_step)
{
    uint64_t length = one_step ? 1 : slice->bus->deadline - slice->bus->cycles;
    if (length > SLICE_LONGEST)
        length = SLICE_LONGEST;
    slice->end = slice->bus->cycles + length;
    return -(Clock)length * CLOCK_T_STATE;
}

INLINE uint64_t slice_now(const Slice *slice, Clock clock)
{
    return slice->end + (uint64_t)(clock >> CLOCK_SHIFT);
}

/* Makes the present instruction the last of the slice. */
INLINE Clock slice_cut(Slice *slice, Clock clock)
{
    slice->end = slice_now(slice, clock);
    return clock & CLOCK_M1_MASK;
}

INLINE void slice_before_hook(Slice *slice, Clock clock)
{
    slice->bus->cycles = slice_now(slice, clock);
}

INLINE Clock slice_after_hook(Slice *slice, Clock clock)
{
    const Bus *bus = slice->bus;
    if (RARELY(bus->deadline < slice->end || bus->int_line || bus->nmi_pending))
        return slice_cut(slice, clock);
    return clock;
}

/* Memory the slow way, right for any page. `kind` is BUS_HOOK_FETCH or BUS_HOOK_READ. */
Loaded slice_load(Slice *slice, Clock clock, uint16_t address, BusPageFlag kind);
Loaded slice_load_word(Slice *slice, Clock clock, uint16_t address, BusPageFlag kind);
Clock slice_store(Slice *slice, Clock clock, uint16_t address, uint8_t value);
Clock slice_store_word(Slice *slice, Clock clock, uint16_t address, uint16_t value,
                       ByteOrder order);

#endif
