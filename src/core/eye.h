/*
 * What the eye sees of a multiplexed display: how long each segment and LED was driven in the last
 * 50 ms. Digit 0 is the leftmost. A pattern has segment a in bit 0 and the point in bit 7; 1 is
 * lit.
 */
#ifndef CORE_EYE_H
#define CORE_EYE_H

#include <stdint.h>

#include "base/fields.h"

enum {
    EYE_MAX_DIGITS = 9,
    EYE_WINDOW_MS = 50,
    EYE_SLOTS = EYE_WINDOW_MS + 1,
    /* A word holds four 16-bit counts, so that one addition serves four segments. */
    EYE_WORDS_A_DIGIT = 2,
    EYE_WORDS_A_SLOT = (EYE_MAX_DIGITS + 1) * EYE_WORDS_A_DIGIT, /* the LEDs are one more digit */
};

typedef struct Eye {
    uint64_t since;    /* all before this cycle has been counted */
    uint64_t slot_end; /* of the present millisecond */
    uint16_t slot_cycles;
    uint16_t digits; /* being driven */
    uint8_t pattern;
    uint8_t leds;
    uint8_t slot;
    uint64_t driven[EYE_SLOTS * EYE_WORDS_A_SLOT];
} Eye;

typedef struct Picture {
    uint8_t digit[EYE_MAX_DIGITS];
    uint8_t leds; /* bit n is the board's LED n */
} Picture;

extern const Field eye_fields[];

void eye_open(Eye *eye, uint32_t clock_hz);

/* From `now` on the digits whose bits are set show the pattern, and the others are dark. */
void eye_drive(Eye *eye, uint64_t now, uint16_t digits, uint8_t pattern);
void eye_drive_leds(Eye *eye, uint64_t now, uint8_t leds);

/* For a display that is not driven through a port: adds time from about the last millisecond. */
void eye_credit(Eye *eye, uint64_t now, unsigned digit, uint8_t pattern, uint32_t cycles);

Picture eye_look(const Eye *eye, uint64_t now);

#endif
