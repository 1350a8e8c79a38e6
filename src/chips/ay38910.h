/*
 * The AY-3-8910 sound generator: three square waves, noise, an envelope and two ports.
 *
 *     0-5  tone periods of A, B, C     8-A  volumes; bit 4 = follow the envelope
 *     6    noise period                B-C  envelope period      D  its shape
 *     7    mixer: a 1 turns off        E-F  the ports, with nothing connected
 *
 * An Ay38910 is all that a program can find out, and starts as zeros. The counters behind the
 * sound are apart, in an AyVoice, since they only matter while somebody listens: call
 * ay38910_play up to the moment of each write before making it. Times are in the chip's clocks.
 */
#ifndef CHIPS_AY38910_H
#define CHIPS_AY38910_H

#include <stdbool.h>
#include <stdint.h>

#include "base/fields.h"
#include "base/text.h"

enum { AY_REGISTERS = 16, AY_CHANNELS = 3 };

typedef struct Ay38910 {
    uint8_t selected;
    uint8_t registers[AY_REGISTERS];
    uint64_t envelope_time; /* when the envelope began the step below */
    uint64_t envelope_step; /* counted from the last write of its shape */
} Ay38910;

/* Starts as zeros, which is silence at the time of the first ay38910_play. */
typedef struct AyVoice {
    uint64_t time;
    uint16_t tone_count[AY_CHANNELS];
    bool tone_high[AY_CHANNELS];
    uint16_t noise_count;
    uint32_t noise_bits;
    float output;
} AyVoice;

/* Told of each jump of the three channels' sum; one channel at full volume spans 1.0. */
typedef void AyListener(void *context, uint64_t time, float change);

extern const Field ay38910_fields[];

void ay38910_select(Ay38910 *ay, uint8_t number);
void ay38910_write(Ay38910 *ay, uint64_t now, uint8_t value);
uint8_t ay38910_read(const Ay38910 *ay);

/* 0-15, from the channel's register or the envelope. */
unsigned ay38910_volume(const Ay38910 *ay, unsigned channel, uint64_t now);
/* In hertz, of the loudest channel whose tone is on; 0 if none sounds. */
double ay38910_pitch(const Ay38910 *ay, uint64_t now, uint32_t clock_hz);
void ay38910_describe(const Ay38910 *ay, uint64_t now, uint32_t clock_hz, Text *text);

void ay38910_play(const Ay38910 *ay, AyVoice *voice, uint64_t until, AyListener *listener,
                  void *context);

#endif
