/*
 * The Intel 8255A: three parallel ports, in modes 0, 1 and 2.
 *
 * The chip knows no time. The board tells it what the outside applies to the pins, and asks for the
 * levels that result. Modes 1 and 2 take pins of port C for their handshakes:
 *
 *              C7    C6    C5    C4    C3    C2    C1    C0
 *     input                IBF   /STB  INTR  /STB  IBF   INTR
 *     output   /OBF  /ACK              INTR  /ACK  /OBF  INTR
 *              '--------- port A ---------'  '--- port B ---'
 *
 * In a read of port C, and for bit set/reset, the interrupt enable takes the place of /STB or /ACK.
 * Mode 0 is inline, since a multiplexed display goes through it all the time.
 */
#ifndef CHIPS_I8255_H
#define CHIPS_I8255_H

#include "base/fields.h"
#include "base/text.h"

typedef enum I8255Register { I8255_A, I8255_B, I8255_C, I8255_CONTROL } I8255Register;

enum {
    I8255_PORTS = 3,
    I8255_MODE_WORD = 0x80,       /* without it, a control byte sets or clears a bit of port C */
    I8255_HANDSHAKE_MODES = 0x64, /* the bits of a mode word that ask for modes 1 and 2 */
};

typedef struct I8255 {
    uint8_t mode;                 /* the last mode word */
    uint8_t output[I8255_PORTS];  /* port C's also holds the handshake flags and enables */
    uint8_t driven[I8255_PORTS];  /* the pins that are outputs now */
    uint8_t applied[I8255_PORTS]; /* from outside */
    uint8_t strobed[2];           /* the input latches of A and B */
} I8255;

extern const Field i8255_fields[];

/* Makes every pin an input. What is applied from outside stays. */
void i8255_reset(I8255 *ppi);
/* Lines of at most 38 columns, the first beginning with the title. */
void i8255_describe(const I8255 *ppi, const char *title, Text *text);

/* The general cases of the inline functions below. */
uint8_t i8255_read_any(I8255 *ppi, I8255Register reg);
void i8255_write_any(I8255 *ppi, I8255Register reg, uint8_t value);
void i8255_apply_any(I8255 *ppi, I8255Register port, uint8_t levels);

static inline bool i8255_shakes_hands(const I8255 *ppi)
{
    return (ppi->mode & I8255_HANDSHAKE_MODES) != 0;
}

/* The levels on a port's pins. */
static inline uint8_t i8255_pins(const I8255 *ppi, I8255Register port)
{
    return (uint8_t)((ppi->output[port] & ppi->driven[port]) |
                     (ppi->applied[port] & ~ppi->driven[port]));
}

static inline uint8_t i8255_read(I8255 *ppi, I8255Register reg)
{
    if (reg == I8255_CONTROL || i8255_shakes_hands(ppi))
        return i8255_read_any(ppi, reg);
    return i8255_pins(ppi, reg);
}

static inline void i8255_write(I8255 *ppi, I8255Register reg, uint8_t value)
{
    if (reg == I8255_CONTROL || i8255_shakes_hands(ppi))
        i8255_write_any(ppi, reg, value);
    else
        ppi->output[reg] = value;
}

static inline void i8255_apply(I8255 *ppi, I8255Register port, uint8_t levels)
{
    if (i8255_shakes_hands(ppi))
        i8255_apply_any(ppi, port, levels);
    else
        ppi->applied[port] = levels;
}

#endif
