/*
 * The Multitech MPF-I Micro-Professor: a Z80 with an 8255 for the front panel, and a CTC and a PIO.
 *
 *     PA0-5  key rows, 0 = down     PB0-7  segments e g f a b c point d
 *     PA6    USER key               PC0-5  1 lights a digit, 0 selects a key column
 *     PA7    tape input             PC6    0 lets the break counter run
 *                                   PC7    speaker and tape output; 0 lights TONE
 */
#ifndef BOARDS_MPF1_WIRING_H
#define BOARDS_MPF1_WIRING_H

#include "boards/ctc_pio.h"
#include "chips/i8255.h"

enum { MPF1_CLOCK_HZ = 1789772, MPF1_DIGITS = 6 };
enum { MPF1_OPTION_U7, MPF1_OPTION_U7ROM, MPF1_OPTION_BASIC, MPF1_OPTION_CTC, MPF1_OPTION_PIO };

/* The hex keys come first, numbered by their values. */
enum {
    MPF1_KEY_ADDR = 16,
    MPF1_KEY_DATA,
    MPF1_KEY_PLUS,
    MPF1_KEY_MINUS,
    MPF1_KEY_PC,
    MPF1_KEY_REG,
    MPF1_KEY_GO,
    MPF1_KEY_STEP,
    MPF1_KEY_SBR,
    MPF1_KEY_CBR,
    MPF1_KEY_INS,
    MPF1_KEY_DEL,
    MPF1_KEY_MOVE,
    MPF1_KEY_RELA,
    MPF1_KEY_TAPEWR,
    MPF1_KEY_TAPERD,
    MPF1_KEY_RS,
    MPF1_KEY_MONI,
    MPF1_KEY_INTR,
    MPF1_KEY_USER,
    MPF1_KEY_COUNT,
};

typedef struct Mpf1 {
    CtcPio chips;
    I8255 ppi;
    uint8_t lines;     /* the levels of port C, as the rest of the board last saw them */
    uint8_t count;     /* of the break counter */
    uint32_t count_m1; /* Z80.m1_count when that was last brought up to date */
} Mpf1;

extern const Field mpf1_fields[];

bool mpf1_power_on(Machine *machine, const BoardSetup *setup, Error *error);
uint8_t mpf1_in(Machine *machine, uint16_t port);
void mpf1_out(Machine *machine, uint16_t port, uint8_t value);
void mpf1_update(Machine *machine);
void mpf1_key_changed(Machine *machine, size_t key, bool down);
uint8_t mpf1_acknowledge(Machine *machine);
void mpf1_reti(Machine *machine);
void mpf1_halt_pin(Machine *machine, bool halted);
void mpf1_describe_chips(const Machine *machine, Text *text);
PinLevels mpf1_look_pins(const Machine *machine, size_t group);
void mpf1_drive_pins(Machine *machine, size_t group, uint8_t levels);

#endif
