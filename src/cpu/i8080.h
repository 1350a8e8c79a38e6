/*
 * An Intel 8080A. Steps and runs are as for the Z80 in interrupt mode 0, except that a step of a
 * halt is one T-state. The port address is the 8-bit number.
 */
#ifndef CPU_I8080_H
#define CPU_I8080_H

#include "base/fields.h"
#include "cpu/bus.h"

typedef struct I8080 {
    uint16_t af, bc, de, hl, sp, pc; /* F as PUSH PSW stores it */
    bool inte;
    bool halted;   /* PC is then behind the HLT */
    bool after_ei; /* INT must wait for one more instruction */
} I8080;

extern const Field i8080_fields[];

void i8080_power_on(I8080 *cpu);
/* What the RESET pin does; the other registers stay. */
void i8080_reset(I8080 *cpu);
void i8080_run(I8080 *cpu, Bus *bus, const BusHooks *hooks);

#endif
