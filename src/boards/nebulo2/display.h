/*
 * The NEBULO-2's display, which no program scans. In every refresh cycle the CPU puts I and R on
 * the address bus, and the board latches one byte of RAM for one digit until the next refresh:
 *
 *     byte  = RAM[1CF0 + 100 * (I & 3) + (R & 0F)], where a 0 bit is lit
 *     digit = (R >> 1) & 7, counted from the right
 *
 * The CPU only adds up time by R. That time is shown to the eye once a millisecond, and before
 * anything changes the bytes to which it belongs.
 */
#ifndef BOARDS_NEBULO2_DISPLAY_H
#define BOARDS_NEBULO2_DISPLAY_H

#include "core/machine.h"

enum { NEBULO2_DIGITS = 8 };

typedef struct Nebulo2Display {
    uint64_t due;   /* when nebulo2_display_update is wanted next */
    uint8_t buffer; /* I & 3 */
} Nebulo2Display;

extern const Field nebulo2_display_fields[];

void nebulo2_display_power_on(Machine *machine);
/* Between runs only, since it looks at I. */
void nebulo2_display_update(Nebulo2Display *display, Machine *machine);
void nebulo2_display_select(Nebulo2Display *display, Machine *machine, uint8_t i);
void nebulo2_display_writing(const Nebulo2Display *display, Machine *machine, uint16_t address);
/* Without refresh cycles the last digit stays on. Call it before the CPU is reset. */
void nebulo2_display_stall(const Nebulo2Display *display, Machine *machine, bool stalled);
void nebulo2_display_describe(const Nebulo2Display *display, Text *text);

#endif
