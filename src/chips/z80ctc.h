/*
 * The Z80 CTC: four channels that count the system clock or the edges of a CLK/TRG pin.
 *
 * The chip is not ticked. z80ctc_advance brings it up to a cycle, and every change happens at the
 * cycle to which it was last brought. z80ctc_next_zero tells when it is worth coming back.
 */
#ifndef CHIPS_Z80CTC_H
#define CHIPS_Z80CTC_H

#include "base/text.h"
#include "chips/daisy.h"

#define Z80CTC_NEVER UINT64_MAX

enum { Z80CTC_CHANNELS = 4 };

typedef enum Z80CtcControl {
    Z80CTC_CONTROL_WORD = 0x01,
    Z80CTC_RESET = 0x02,
    Z80CTC_CONSTANT_FOLLOWS = 0x04,
    Z80CTC_TRIGGERED = 0x08,
    Z80CTC_RISING_EDGE = 0x10,
    Z80CTC_PRESCALE_256 = 0x20,
    Z80CTC_COUNTER = 0x40,
    Z80CTC_INTERRUPT = 0x80,
} Z80CtcControl;

typedef enum Z80CtcPhase { Z80CTC_STOPPED, Z80CTC_WAITING, Z80CTC_RUNNING } Z80CtcPhase;

typedef struct Z80CtcChannel {
    uint64_t origin; /* the cycle from which the prescaler counts */
    DaisySource interrupt;
    uint8_t control;
    uint8_t constant; /* 00 stands for 256, here and in the counter */
    uint8_t counter;
    uint8_t phase; /* Z80CtcPhase */
    bool constant_follows;
} Z80CtcChannel;

/* All zeros at power-on. */
typedef struct Z80Ctc {
    uint64_t now;
    Z80CtcChannel channel[Z80CTC_CHANNELS];
    uint8_t triggers; /* bit n: the level of CLK/TRG n */
    uint8_t pulses;   /* bit n: channel n has reached zero since z80ctc_take_pulses */
} Z80Ctc;

extern const Field z80ctc_fields[];

void z80ctc_advance(Z80Ctc *ctc, uint64_t now);
void z80ctc_reset(Z80Ctc *ctc);
/* Advance to the end of the I/O cycle first. */
void z80ctc_write(Z80Ctc *ctc, unsigned channel, uint8_t value);
void z80ctc_set_triggers(Z80Ctc *ctc, uint8_t levels);
/* The ZC/TO pulses since the last call, a bit a channel. Channel 3 has no pin for its own. */
uint8_t z80ctc_take_pulses(Z80Ctc *ctc);

uint8_t z80ctc_read(const Z80Ctc *ctc, unsigned channel);
/* The cycle of a running timer's next zero count, else Z80CTC_NEVER. */
uint64_t z80ctc_next_zero(const Z80Ctc *ctc, unsigned channel);
/* Lines of at most 38 columns. */
void z80ctc_describe(const Z80Ctc *ctc, Text *text);

#endif
