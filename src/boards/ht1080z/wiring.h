/*
 * The HT-1080Z, Series I.
 *
 *     0000-37FF  ROM             port 1E  AY data out        1F  AY register; data in
 *     3800-3BFF  keyboard             FD  printer
 *     3C00-3FFF  video                FF  out: bits 1-0 level, 2 motor relay; in: bit 7 tape latch
 *     4000-7FFF  RAM
 *     8000-9FFF  the editor/assembler's EPROM
 *
 * Port FE chooses between two recorders; one deck serves as both, so it does nothing.
 */
#ifndef BOARDS_HT1080Z_WIRING_H
#define BOARDS_HT1080Z_WIRING_H

#include "chips/ay38910.h"
#include "core/machine.h"

enum { HT1080Z_CLOCK_HZ = 1774080, HT1080Z_ROWS = 16, HT1080Z_COLUMNS = 64 };
enum { HT1080Z_OPTION_RAM, HT1080Z_OPTION_EDASM, HT1080Z_OPTION_PRINTER };
enum { HT1080Z_LED_MOTOR };

/*
 * A key's number is 8 * row + bit of its place in the matrix. The five places that row 3 leaves
 * empty number SHIFT, which is row 7 on its own, and the keys outside the matrix.
 */
enum {
    HT1080Z_KEY_SHIFT = 27,
    HT1080Z_KEY_RESET,
    HT1080Z_KEY_CUT,
    HT1080Z_KEY_PAGE,
    HT1080Z_KEY_F1,
    HT1080Z_KEY_COUNT = 56,
};

typedef struct Ht1080z {
    Ay38910 ay;
    uint8_t tape_port;
    bool tape_latch;
    bool cut, page, f1; /* the latching switches */
    bool has_printer;
} Ht1080z;

extern const Field ht1080z_fields[];

bool ht1080z_power_on(Machine *machine, const BoardSetup *setup, Error *error);
uint8_t ht1080z_in(Machine *machine, uint16_t port);
void ht1080z_out(Machine *machine, uint16_t port, uint8_t value);
void ht1080z_latch_pulses(Machine *machine);
void ht1080z_key_changed(Machine *machine, size_t key, bool down);
uint8_t ht1080z_peek_keyboard(const Machine *machine, uint16_t address);
uint8_t ht1080z_read_keyboard(Machine *machine, uint16_t address);
void ht1080z_look_video(const Machine *machine, VideoFrame *frame);
uint8_t ht1080z_look_leds(const Machine *machine);
double ht1080z_look_tone(const Machine *machine);
void ht1080z_make_sound(const Machine *machine, SoundSink *sink);
void ht1080z_describe_chips(const Machine *machine, Text *text);

/* In load.c, for .cas, .cmd and .bas. */
LoadOutcome ht1080z_load_file(Machine *machine, const char *name, const Text *raw, BoardLoad *load,
                              Error *error);

#endif
