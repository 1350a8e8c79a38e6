/* The speaker's last movements, from which the ear takes the pitch. */
#ifndef CORE_SPEAKER_H
#define CORE_SPEAKER_H

#include <stdbool.h>
#include <stdint.h>

#include "base/fields.h"

enum { SPEAKER_WINDOW_MS = 50, SPEAKER_PERIODS = 256 };

typedef struct Speaker {
    int8_t level; /* -1, 0 or 1 */
    bool rising;
    uint8_t newest;
    uint64_t period_start[SPEAKER_PERIODS]; /* cycles at which it turned upwards; 0 is none */
} Speaker;

/* Where sound goes when somebody listens. It is no part of the machine's state. */
typedef struct SoundSink {
    /* The output jumps by `change`; the loudest single source spans 1.0. */
    void (*step)(struct SoundSink *sink, uint64_t cycle, float change);
    /* Room for a sound chip's counters, which no program can see. Zeroed when time jumps. */
    uint64_t generator[32];
} SoundSink;

extern const Field speaker_fields[];

void speaker_move(Speaker *speaker, uint64_t now, int8_t level);

/* In hertz; 0 for silence. */
double speaker_pitch(const Speaker *speaker, uint64_t now, uint32_t clock_hz);

#endif
