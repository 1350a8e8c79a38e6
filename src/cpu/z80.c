#include "cpu/z80.h"

#include "cpu/dispatch.h"
#include "cpu/z80_instructions.h"
#include "cpu/z80_io.h"

const Field z80_fields[] = {
    FIELD(Z80, af),
    FIELD(Z80, bc),
    FIELD(Z80, de),
    FIELD(Z80, hl),
    FIELD(Z80, af_alt),
    FIELD(Z80, bc_alt),
    FIELD(Z80, de_alt),
    FIELD(Z80, hl_alt),
    FIELD(Z80, ix),
    FIELD(Z80, iy),
    FIELD(Z80, sp),
    FIELD(Z80, pc),
    FIELD(Z80, wz),
    FIELD(Z80, i),
    FIELD(Z80, r),
    FIELD_RANGE(Z80, im, 0, 2),
    FIELD(Z80, q),
    FIELD(Z80, iff1),
    FIELD(Z80, iff2),
    FIELD(Z80, halted),
    FIELD(Z80, after_ei),
    FIELD(Z80, after_ld_a_ir),
    FIELD(Z80, after_prefix),
    FIELD(Z80, m1_count),
    FIELDS_END,
};

/* The jump table has a page for the plain opcodes and one for each prefix. */
enum { HANDLERS_CB = 0x100, HANDLERS_DD = 0x200, HANDLERS_ED = 0x300, HANDLER_COUNT = 0x400 };
#define HANDLER_INDEX(code)                                                                        \
    ((code) % 0x100 + ((code) >> 8 == 0xCB) * HANDLERS_CB + ((code) >> 8 == 0xDD) * HANDLERS_DD +  \
     ((code) >> 8 == 0xED) * HANDLERS_ED)

enum { OPCODE_NOP = 0x00 };

static const uint8_t no_stops[BUS_MEMORY_SIZE];

#define LOOP_NAME run_plain
#define LOOP_WATCHES false
#include "cpu/z80_loop.inc"

#define LOOP_NAME run_watching
#define LOOP_WATCHES true
#include "cpu/z80_loop.inc"

/* Only a hook or the board between runs can end a halt, so its M1 cycles are counted at once. */
static void halt_until_deadline(Z80 *cpu, Bus *bus, bool keep_refresh_time)
{
    uint64_t steps = (bus->deadline - bus->cycles - 1) / M1_T_STATES + 1;
    for (unsigned n = 0; keep_refresh_time && n < BUS_REFRESH_SLOTS; n++) {
        uint64_t refreshes = steps / BUS_REFRESH_SLOTS + (n < steps % BUS_REFRESH_SLOTS);
        bus->refresh_time[(cpu->r + n) % BUS_REFRESH_SLOTS] += (uint32_t)(refreshes * M1_T_STATES);
    }
    bus->cycles += steps * M1_T_STATES;
    cpu->m1_count += (uint32_t)steps;
    cpu->r =
        (uint8_t)((cpu->r & ~(unsigned)R_COUNTING_BITS) | ((cpu->r + steps) & R_COUNTING_BITS));
    cpu->q = 0;
    cpu->after_ei = cpu->after_ld_a_ir = cpu->after_prefix = false;
}

void z80_power_on(Z80 *cpu)
{
    *cpu = (Z80){.af = 0xFFFF, .sp = 0xFFFF};
}

void z80_reset(Z80 *cpu)
{
    cpu->pc = cpu->wz = 0;
    cpu->i = cpu->r = cpu->im = cpu->q = 0;
    cpu->iff1 = cpu->iff2 = cpu->halted = false;
    cpu->after_ei = cpu->after_ld_a_ir = cpu->after_prefix = false;
}

void z80_run(Z80 *cpu, Bus *bus, const BusHooks *hooks)
{
    if (hooks->stops || hooks->i_changing)
        run_watching(cpu, bus, hooks);
    else
        run_plain(cpu, bus, hooks);
    if (cpu->halted && bus->cycles < bus->deadline)
        halt_until_deadline(cpu, bus, hooks->i_changing != NULL);
}
