/*
 * The NEBULO-2's hardware, for its descriptor. One low address line selects each device:
 *
 *     A2  CTC: channel 0 is wired to NMI, channel 1 through a flip-flop to the speaker
 *     A3  PIO: A0 = control, A1 = port B; B0 is the tape output and B1 the tape input
 *     A4  keys: A10-A15 select rows of four, so a key's number is also its code
 */
#ifndef BOARDS_NEBULO2_WIRING_H
#define BOARDS_NEBULO2_WIRING_H

#include "boards/ctc_pio.h"
#include "boards/nebulo2/display.h"

enum { NEBULO2_OPTION_RAM, NEBULO2_OPTION_XRAM };
enum { NEBULO2_KEY_RESET = 24 };

typedef struct Nebulo2 {
    CtcPio chips;
    Nebulo2Display display;
    uint64_t nmi_due;   /* or MACHINE_NEVER */
    uint8_t switches_b; /* the user's, on port B; the tape input pulls B1 low as well */
    bool tape_in_low, tape_out_low;
    bool speaker_high;
} Nebulo2;

extern const Field nebulo2_fields[];

bool nebulo2_power_on(Machine *machine, const BoardSetup *setup, Error *error);
uint8_t nebulo2_in(Machine *machine, uint16_t port);
void nebulo2_out(Machine *machine, uint16_t port, uint8_t value);
void nebulo2_update(Machine *machine);
void nebulo2_key_changed(Machine *machine, size_t key, bool down);
uint8_t nebulo2_acknowledge(Machine *machine);
void nebulo2_reti(Machine *machine);
void nebulo2_i_changing(Machine *machine, uint8_t value);
void nebulo2_writing(Machine *machine, uint16_t address);
void nebulo2_describe_chips(const Machine *machine, Text *text);
PinLevels nebulo2_look_pins(const Machine *machine, size_t group);
void nebulo2_drive_pins(Machine *machine, size_t group, uint8_t levels);

#endif
