/*
 * How a board writes to cassette. A tape is a signal of the levels -1, 0 and 1 that changes at
 * edges; a format says how audio is sliced into edges, and which files those edges spell.
 *
 * A board only names its format. What it then gets from the deck:
 *   - square waves and carriers are -1 and 1, and fall to 0 some time after the signal has ended.
 *     That last edge is no zero crossing;
 *   - pulses of either polarity are 1 while they last, with 0 between them.
 */
#ifndef FORMATS_TAPE_FORMAT_H
#define FORMATS_TAPE_FORMAT_H

#include <stddef.h>

#include "formats/tape_file.h"

typedef struct TapeDecoder TapeDecoder;

typedef struct TapeSlicing {
    uint16_t highpass_hz; /* against hum and offset, or 0 */
    uint16_t baseline_us; /* the same without bending slow waves: subtracts the mean over this */
    uint16_t lowpass_hz;  /* against hiss */
    uint16_t pulse_us;    /* for pulses, their length: what is sliced is the RMS over that time */
    float threshold;      /* as a share of the peaks nearby */
    float highest_gate;   /* peaks above this share of the tape's level are never noise */
    uint16_t silence_us;  /* so long under the threshold gives level 0; for pulses, 0 */
    uint16_t lowest_rate; /* of samples that can hold the signal */
} TapeSlicing;

typedef struct TapeFormat {
    const char *name;
    TapeSlicing slicing;
    uint16_t idle_gap_us; /* edges no further apart are the tone of an idle line, not a signal */

    bool has_numbers;     /* its files have numbers for names */
    uint8_t name_letters; /* or else so many letters, if any */
    bool has_basic;

    size_t decoder_size; /* of TapeDecoder.state */
    /* Called for each edge to 1 or -1, with the time since the last one. */
    void (*decode)(TapeDecoder *decoder, TapeTime gap);
    /* Fails, before it draws anything, if the format cannot hold that file or its name. */
    bool (*encode)(TapePen *pen, const TapeFile *file, Error *error);
    /* NULL if its tapes do not come as .cas files. */
    void (*play_cas)(TapePen *pen, const uint8_t *bytes, size_t count);
} TapeFormat;

extern const TapeFormat tape_format_mpf1;
extern const TapeFormat tape_format_pmi80;
extern const TapeFormat tape_format_nebulo2;
extern const TapeFormat tape_format_hexmon;
extern const TapeFormat tape_format_ht1080z;

#endif
