/*
 * The Tesla PMI-80: an 8080 with an 8255 for the front panel, and a socket for a second 8255.
 *
 *     PA0-6  segments a-g, 0 = lit               PC0-3  digit and key column, inverted
 *     PA7    with PA6, the tape output (a NAND)  PC4-6  key rows, 0 = down
 *     PB0-7  the user's                          PC7    1 while a carrier comes from the tape
 */
#ifndef BOARDS_PMI80_WIRING_H
#define BOARDS_PMI80_WIRING_H

#include "chips/i8255.h"
#include "core/machine.h"

enum { PMI80_CLOCK_HZ = 1111111, PMI80_DIGITS = 9 };
enum { PMI80_OPTION_RAM, PMI80_OPTION_ROM2, PMI80_OPTION_PPI2 };
enum { PMI80_PINS_SYSTEM_B, PMI80_PINS_SECOND_A, PMI80_PINS_SECOND_B, PMI80_PINS_SECOND_C };

/* The hex keys come first, numbered by their values. */
enum {
    PMI80_KEY_EQUALS = 16,
    PMI80_KEY_EX,
    PMI80_KEY_M,
    PMI80_KEY_L,
    PMI80_KEY_S,
    PMI80_KEY_BR,
    PMI80_KEY_R,
    PMI80_KEY_RE,
    PMI80_KEY_I,
    PMI80_KEY_COUNT,
};

typedef struct Pmi80 {
    I8255 system, second;
    bool has_second;
    bool tape_low;        /* the output */
    uint64_t edge_fades;  /* when the detector forgets the last edge */
    uint64_t carrier_end; /* the same, of the last edge that followed another closely */
} Pmi80;

extern const Field pmi80_fields[];

bool pmi80_power_on(Machine *machine, const BoardSetup *setup, Error *error);
uint8_t pmi80_in(Machine *machine, uint16_t port);
void pmi80_out(Machine *machine, uint16_t port, uint8_t value);
void pmi80_key_changed(Machine *machine, size_t key, bool down);
void pmi80_describe_chips(const Machine *machine, Text *text);
PinLevels pmi80_look_pins(const Machine *machine, size_t group);
void pmi80_drive_pins(Machine *machine, size_t group, uint8_t levels);

#endif
