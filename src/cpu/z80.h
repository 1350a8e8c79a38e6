/*
 * A Zilog NMOS Z80, exact to the instruction: undocumented flags and opcodes, WZ and Q.
 *
 * One step is an instruction with its prefix, one round of a block instruction, 4 T of a halt, or
 * the acceptance of an interrupt. A run whose deadline is cycles + 1 makes exactly one step.
 * A DD or FD before another prefix is a step of its own, and no interrupt is accepted behind it.
 * In mode 0 the device supplies the opcode; should that have operands, they are fetched at PC.
 */
#ifndef CPU_Z80_H
#define CPU_Z80_H

#include "base/fields.h"
#include "cpu/bus.h"

typedef struct Z80 {
    uint16_t af, bc, de, hl;
    uint16_t af_alt, bc_alt, de_alt, hl_alt;
    uint16_t ix, iy, sp, pc;
    uint16_t wz;
    uint8_t i, r, im;
    uint8_t q; /* F if the last instruction computed flags, else 0 */
    bool iff1, iff2;
    bool halted;        /* PC is then behind the HALT */
    bool after_ei;      /* INT must wait for one more instruction */
    bool after_ld_a_ir; /* an INT now clears the P/V flag */
    bool after_prefix;  /* INT and NMI must wait: a DD or FD was followed by another prefix */
    uint32_t m1_count;  /* M1 cycles begun, wrapping; current inside port hooks */
} Z80;

extern const Field z80_fields[];

/* AF and SP become FFFF, all else 0. */
void z80_power_on(Z80 *cpu);
/* What the RESET pin does; the other registers stay. */
void z80_reset(Z80 *cpu);
void z80_run(Z80 *cpu, Bus *bus, const BusHooks *hooks);

#endif
