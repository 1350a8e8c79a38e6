/* A tape's signal as a stream of edges, and a pen that draws one. */
#ifndef FORMATS_TAPE_SIGNAL_H
#define FORMATS_TAPE_SIGNAL_H

#include <stdbool.h>
#include <stdint.h>

typedef uint64_t TapeTime; /* nanoseconds from the tape's start */

#define TAPE_US UINT64_C(1000)
#define TAPE_MS UINT64_C(1000000)
#define TAPE_SECOND UINT64_C(1000000000)
#define TAPE_LOUDNESS_SPAN (128 * TAPE_MS)

typedef struct EdgeSink {
    void (*edge)(struct EdgeSink *sink, TapeTime time, int8_t level);
    /* Optional: the peak of each TAPE_LOUDNESS_SPAN of audio in turn, where 1 is the tape's level.
     */
    void (*loudness)(struct EdgeSink *sink, float share);
    bool full; /* set by the sink when it wants no more */
} EdgeSink;

typedef struct TapePen {
    EdgeSink *sink;
    TapeTime time;
    int8_t level;
} TapePen;

static inline void tape_pen_hold(TapePen *pen, int8_t level, TapeTime duration)
{
    if (level != pen->level)
        pen->sink->edge(pen->sink, pen->time, level);
    pen->level = level;
    pen->time += duration;
}

/* Goes to the other of the levels 1 and -1, `count` times. */
static inline void tape_pen_swing(TapePen *pen, unsigned count, TapeTime duration)
{
    for (; count > 0; count--)
        tape_pen_hold(pen, pen->level > 0 ? -1 : 1, duration);
}

#endif
