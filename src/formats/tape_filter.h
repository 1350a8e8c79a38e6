/* Cleans one channel of a recording for slicing: takes out offset, hum and hiss. */
#ifndef FORMATS_TAPE_FILTER_H
#define FORMATS_TAPE_FILTER_H

#include <stddef.h>

#include "formats/tape_format.h"

enum { TAPE_FILTER_RATE_LIMIT = 64000, TAPE_FILTER_WINDOW_LIMIT = 512, TAPE_FILTER_TAPS = 16 };

typedef struct Biquad {
    float b0, b1, b2, a1, a2;
    float z1, z2;
} Biquad;

typedef struct TapeFilter {
    double rate;    /* of what comes out, which is under TAPE_FILTER_RATE_LIMIT */
    unsigned ratio; /* input samples for each of those */
    bool doubles;   /* or, at a low rate, two of those for each input sample */
    float taps[TAPE_FILTER_TAPS], recent[TAPE_FILTER_TAPS];
    unsigned gathered;
    float gathered_sum;
    bool started;
    float first; /* the first sample, taken to have lasted for ever */
    Biquad highpass, lowpass;
    size_t window_size, oldest; /* for the baseline or the pulses; 0 without either */
    bool pulses;
    double window_sum;
    float window[TAPE_FILTER_WINDOW_LIMIT];
} TapeFilter;

void tape_filter_start(TapeFilter *filter, const TapeSlicing *slicing, unsigned rate);
/* Takes `count` samples that lie `stride` apart. Returns how many it gave, at most twice that. */
size_t tape_filter_run(TapeFilter *filter, const float *input, size_t stride, size_t count,
                       float *output);

#endif
