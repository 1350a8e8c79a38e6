/*
 * Turns cleaned audio into edges. The threshold follows the peaks within a few milliseconds to
 * either side, so that fading does not matter, and a gate keeps the hiss in pauses out.
 */
#ifndef FORMATS_TAPE_SLICER_H
#define FORMATS_TAPE_SLICER_H

#include <stddef.h>

#include "formats/tape_format.h"
#include "formats/tape_signal.h"

typedef struct TapeSlicer TapeSlicer;

typedef struct TapePassage {
    TapeTime start, end;
    float level;
} TapePassage;

typedef struct TapeLevels {
    float usual;        /* the peak level of the recording's loud parts */
    TapePassage *faint; /* where another holds, in the order of time */
    size_t faint_count;
} TapeLevels;

/* `levels` must last as long as the slicer. */
TapeSlicer *tape_slicer_create(const TapeSlicing *slicing, double rate, const TapeLevels *levels,
                               EdgeSink *sink);
void tape_slicer_feed(TapeSlicer *slicer, const float *samples, size_t count);
/* Slices the rest, ends on level 0 and frees the slicer. */
void tape_slicer_finish(TapeSlicer *slicer);

#endif
