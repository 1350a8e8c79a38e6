/*
 * The PROMER card: three latches, a monoflop and a socket with an EPROM, whose bits only ever go
 * from 1 to 0.
 *
 *     register   write                                   read
 *     0          data                                    the cell, or in program mode the latch
 *     1          A0-A7                                   bit 0: the monoflop runs
 *     2          A8-A12, trigger, LED off, program mode  FF
 */
#ifndef BOARDS_HEXMON_PROMER_H
#define BOARDS_HEXMON_PROMER_H

#include "base/fields.h"
#include "base/text.h"

enum { PROMER_LARGEST_CHIP = 0x2000 };

typedef enum PromerRegister {
    PROMER_DATA,
    PROMER_ADDRESS,
    PROMER_CONTROL,
    PROMER_REGISTERS,
} PromerRegister;

typedef struct Promer {
    uint64_t pulse_end;
    uint32_t pulse_cycles;
    uint16_t chip_size; /* a power of two, or 0 for an empty socket */
    uint8_t latch[PROMER_REGISTERS];
    uint8_t cell[PROMER_LARGEST_CHIP];
} Promer;

extern const Field promer_fields[];

/* The image is no larger than the chip, whose other cells are blank. */
void promer_insert(Promer *promer, uint16_t chip_size, const uint8_t *image, size_t image_size);
void promer_reset(Promer *promer);
void promer_write(Promer *promer, uint64_t now, PromerRegister which, uint8_t value);
uint8_t promer_read(const Promer *promer, uint64_t now, PromerRegister which);
bool promer_led_is_lit(const Promer *promer);
void promer_describe(const Promer *promer, uint64_t now, Text *text);

#endif
