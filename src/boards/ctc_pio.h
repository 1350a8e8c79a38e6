/*
 * A Z80 CTC and a Z80 PIO on one interrupt chain, the CTC first, with their pins on the user's
 * connector: the wiring that several boards have in common.
 *
 * Every function that is given a Machine to change first brings the CTC up to now, and leaves
 * Bus.int_line right. None schedules: after a port write, an acknowledge and in `update`, the
 * board passes ctc_pio_next_interrupt (or an earlier wish of its own) to machine_schedule.
 */
#ifndef BOARDS_CTC_PIO_H
#define BOARDS_CTC_PIO_H

#include "chips/z80ctc.h"
#include "chips/z80pio.h"
#include "core/machine.h"

typedef struct CtcPio {
    Z80Ctc ctc;
    Z80Pio pio;
    bool has_ctc, has_pio; /* a chip that is left out reads FF */
} CtcPio;

typedef enum CtcPioPins {
    CTC_PIO_PINS_A,
    CTC_PIO_PINS_B,
    CTC_PIO_PINS_ASTB,
    CTC_PIO_PINS_BSTB,
    CTC_PIO_PINS_RDY,
    CTC_PIO_PINS_TRG,
    CTC_PIO_PIN_GROUPS,
} CtcPioPins;

/* The first CTC_PIO_PIN_GROUPS rows of a board's BoardPins table. */
/* clang-format off */
#define CTC_PIO_PIN_ROWS \
    {"PIOA", 8, "PIO port A"}, \
    {"PIOB", 8, "PIO port B"}, \
    {"ASTB", 1, "/STB of PIO port A: low loads an input, the rise interrupts"}, \
    {"BSTB", 1, "/STB of PIO port B: low loads an input, the rise interrupts"}, \
    {"RDY", 2, "the PIO's ready outputs: bit 0 is port A's, bit 1 port B's"}, \
    {"TRG", 4, "CLK/TRG inputs of CTC channels 0-3"}
/* clang-format on */

extern const Field ctc_pio_fields[];

void ctc_pio_power_on(CtcPio *chips, bool has_ctc, bool has_pio, bool strobes_high);
/* Also after the board has changed a chip itself, as with z80ctc_reset or z80pio_reset. */
void ctc_pio_update(CtcPio *chips, Machine *machine);
/* When the CTC will next raise a request by itself, or MACHINE_NEVER. */
uint64_t ctc_pio_next_interrupt(const CtcPio *chips);

uint8_t ctc_pio_read_ctc(CtcPio *chips, Machine *machine, unsigned channel);
void ctc_pio_write_ctc(CtcPio *chips, Machine *machine, unsigned channel, uint8_t value);
uint8_t ctc_pio_read_pio(CtcPio *chips, unsigned port, bool control);
void ctc_pio_write_pio(CtcPio *chips, Machine *machine, unsigned port, bool control, uint8_t value);

/* For the hooks of the same names in Board. */
uint8_t ctc_pio_acknowledge(CtcPio *chips, Machine *machine);
void ctc_pio_reti(CtcPio *chips, Machine *machine);
void ctc_pio_drive_pins(CtcPio *chips, Machine *machine, size_t group, uint8_t levels);
PinLevels ctc_pio_look_pins(const CtcPio *chips, size_t group);
void ctc_pio_describe(const CtcPio *chips, const Machine *machine, Text *text);

#endif
