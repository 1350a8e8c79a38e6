/*
 * The IOE card, with the HEXIO keypad and display on it and the test probe on bit 7 of its inputs.
 * No schematic of HEXIO is known, so this wiring is a reconstruction:
 *
 *     register   write                                        read
 *     0          digits and key columns, 0 = on, bit 0 left   key rows in bits 0-3, 0 = pressed
 *     1          segments, 0 = lit, bit 0 = a                 free
 *
 * Key number 4 * column + row lies on that column and row bit.
 */
#ifndef BOARDS_HEXMON_HEXIO_H
#define BOARDS_HEXMON_HEXIO_H

#include "core/machine.h"

enum { HEXIO_DIGITS = 8, HEXIO_ROWS = 4, HEXIO_KEYS = 24 };

typedef enum HexioRegister { HEXIO_SELECT, HEXIO_SEGMENTS, HEXIO_REGISTERS } HexioRegister;

/* In thirds of a T-state, which make the period of a CAS card a whole number. */
typedef struct Probe {
    uint32_t period; /* 0 without a signal */
    uint32_t low;    /* with which each period begins */
} Probe;

typedef struct Hexio {
    Probe probe;
    uint8_t latch[HEXIO_REGISTERS];
    uint8_t switches[HEXIO_REGISTERS]; /* the user's, which pull inputs low */
} Hexio;

extern const Field hexio_fields[];

void hexio_power_on(Hexio *hexio, Probe probe);
void hexio_write(Hexio *hexio, Machine *machine, HexioRegister which, uint8_t value);
uint8_t hexio_read(const Hexio *hexio, Machine *machine, HexioRegister which);
uint8_t hexio_inputs(const Hexio *hexio, const Machine *machine, HexioRegister which);
void hexio_describe(const Hexio *hexio, const Machine *machine, Text *text);

#endif
