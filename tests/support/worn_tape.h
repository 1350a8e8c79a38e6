/* What forty years and a sound card do to a tape. */
#ifndef TESTS_WORN_TAPE_H
#define TESTS_WORN_TAPE_H

#include "formats/tape.h"
#include "support/random.h"

/* Zero means no such flaw. Levels are shares of the signal's peak before it fades. */
typedef struct Wear {
    double rate;           /* samples a second; 44100 without one */
    int encoding;          /* libsndfile's format; 16-bit WAV without one */
    int channels, channel; /* the others get only the hum and hiss */
    bool inverted;
    double quiet_db;  /* under full scale */
    double overdrive; /* amplified by this, and clipped at the former peak */
    double offset;
    double hum;                /* 50 or 60 Hz, with a fifth as much of the third harmonic */
    double hiss;               /* the RMS of white noise within 10 kHz */
    double treble_hz, bass_hz; /* two poles at the first, one at the second */
    double fade_db;            /* the level sinks by this and comes back, about once a second */
    double wow;                /* the speed's swing, three times a second */
    double speed_error;
} Wear;

bool worn_tape_write(const char *path, const Tape *tape, const Wear *wear, Random *random);

#endif
