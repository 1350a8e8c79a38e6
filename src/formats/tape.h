/* A tape's signal held in memory. Start with `Tape tape = {0};`. */
#ifndef FORMATS_TAPE_H
#define FORMATS_TAPE_H

#include <stddef.h>

#include "base/text.h"
#include "formats/tape_signal.h"

enum { TAPE_EDGE_LIMIT = 16 << 20, TAPE_MINUTE_LIMIT = 120 };

#define TAPE_LENGTH_LIMIT (TAPE_SECOND * 60 * TAPE_MINUTE_LIMIT)

typedef struct Tape {
    uint64_t *edges; /* time * 4 + level + 1 */
    size_t count, capacity;
    TapeTime length;
    Text loudness; /* 0 to 255 for each TAPE_LOUDNESS_SPAN, if it came from audio */
} Tape;

/* A sink that adds to `tape`, and is full when the tape is. */
typedef struct TapeFiller {
    EdgeSink sink;
    Tape *tape;
} TapeFiller;

TapeFiller tape_filler(Tape *tape);

/* False beyond the limits, or when memory has run out. */
bool tape_add(Tape *tape, TapeTime time, int8_t level);
void tape_free(Tape *tape);

/* The number of edges before `time`. */
size_t tape_edges_before(const Tape *tape, TapeTime time);

static inline TapeTime tape_edge_time(const Tape *tape, size_t index)
{
    return tape->edges[index] >> 2;
}

static inline int8_t tape_edge_level(const Tape *tape, size_t index)
{
    return (int8_t)((int)(tape->edges[index] & 3) - 1);
}

enum { TAPE_CLOCK_SIZE = 32 };

/* As "12:03.4". Returns `text`. */
const char *tape_clock(TapeTime time, char text[TAPE_CLOCK_SIZE]);

#endif
