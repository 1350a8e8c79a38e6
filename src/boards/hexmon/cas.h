/*
 * The CAS card: a 6850 whose bits go to tape phase encoded, 1200 a second.
 *
 *       1       1       0       0       1
 *     +---+   +---+       +---+   +-------+
 *     |   +---+   +-------+   +---+       +---
 *
 * The transmit clock runs freely from power-on, so an idle line is a steady 1200 Hz. The receive
 * clock is recovered from the gaps between the tape's zero crossings, whatever their polarity.
 */
#ifndef BOARDS_HEXMON_CAS_H
#define BOARDS_HEXMON_CAS_H

#include "chips/mc6850.h"
#include "core/machine.h"

typedef struct Cas {
    Mc6850 acia;
    uint64_t half_cells; /* begun since power-on */
    uint64_t last_crossing;
    bool sent_bit;     /* of the present cell */
    bool received_low; /* the value of the last bit was 0 */
    bool in_mid_cell;
    uint8_t zeros; /* received in a row */
} Cas;

extern const Field cas_fields[];

/* Register 0 is control and status, 1 is data. */
uint8_t cas_read(Cas *cas, Machine *machine, bool data_register);
void cas_write(Cas *cas, Machine *machine, bool data_register, uint8_t value);
void cas_update(Cas *cas, Machine *machine);
/* Whether anything happens as time passes. */
bool cas_is_busy(const Cas *cas, const Machine *machine);

#endif
