/*
 * The Motorola 6850 ACIA: a serial transmitter and receiver.
 *
 * The chip has no baud generator and knows no time: the board calls it for each tick of its two
 * clocks, and may leave the transmit clock out while mc6850_is_sending is false. All zeros is the
 * chip at power-on, held in reset until it has had a master reset and then a working control word.
 */
#ifndef CHIPS_MC6850_H
#define CHIPS_MC6850_H

#include "base/fields.h"
#include "base/text.h"

typedef enum Mc6850Status {
    MC6850_RDRF = 0x01, /* a character has been received */
    MC6850_TDRE = 0x02, /* the next may be written */
    MC6850_DCD = 0x04,
    MC6850_CTS = 0x08,
    MC6850_FE = 0x10,
    MC6850_OVRN = 0x20,
    MC6850_PE = 0x40,
    MC6850_IRQ = 0x80,
} Mc6850Status;

typedef enum Mc6850Stage {
    MC6850_POWERED,
    MC6850_FIRST_RESET,
    MC6850_RESET,
    MC6850_WORKING,
} Mc6850Stage;

typedef struct Mc6850Transmitter {
    uint16_t frame;    /* the bits still to come, the next one lowest */
    uint8_t bits_left; /* with the one that is on the line */
    uint8_t ticks;
    uint8_t data;
    bool full;
    bool line_low;
} Mc6850Transmitter;

typedef struct Mc6850Receiver {
    uint16_t frame; /* the bits after the start bit, the first one lowest */
    uint8_t bits;   /* sampled so far, with the start bit; 0 while idle */
    uint8_t ticks;
    uint8_t data;
    uint8_t status;    /* RDRF, FE, OVRN, PE and the latched DCD */
    bool lost;         /* a character has been, and OVRN is yet to show it */
    bool dcd_was_read; /* the status has been read with DCD latched */
} Mc6850Receiver;

typedef struct Mc6850 {
    Mc6850Transmitter transmitter;
    Mc6850Receiver receiver;
    uint8_t control;
    uint8_t stage;           /* Mc6850Stage */
    bool cts_high, dcd_high; /* the pins /CTS and /DCD */
} Mc6850;

extern const Field mc6850_fields[];

void mc6850_write_control(Mc6850 *acia, uint8_t value);
void mc6850_write_data(Mc6850 *acia, uint8_t value);
uint8_t mc6850_read_status(Mc6850 *acia);
uint8_t mc6850_read_data(Mc6850 *acia);

/* A falling edge of the transmit clock, and a rising one of the receive clock. */
void mc6850_clock_transmitter(Mc6850 *acia);
void mc6850_clock_receiver(Mc6850 *acia, bool line);
void mc6850_set_modem_lines(Mc6850 *acia, bool cts_high, bool dcd_high);

/* MC6850_IRQ is set while /IRQ is low. */
uint8_t mc6850_status(const Mc6850 *acia);
bool mc6850_transmit_line(const Mc6850 *acia);
bool mc6850_rts_high(const Mc6850 *acia);
bool mc6850_is_sending(const Mc6850 *acia);
/* Lines of at most 38 columns. */
void mc6850_describe(const Mc6850 *acia, Text *text);

#endif
