/*
 * Turns a signal that jumps at any instants into samples without aliases. Each jump is drawn as
 * the response of a low-pass filter; a steady level fades to 0, as it does behind a capacitor.
 *
 * Times are counted in samples. Jumps may come out of order by up to STEP_SYNTH_SLACK.
 */
#ifndef FORMATS_STEP_SYNTH_H
#define FORMATS_STEP_SYNTH_H

#include <stddef.h>

enum { STEP_SYNTH_SLACK = 1 << 15 };

typedef struct StepSynth StepSynth;
typedef void SampleHandler(void *context, const float *samples, size_t count);

/* Release it with free(). */
StepSynth *step_synth_create(unsigned rate, SampleHandler *handle, void *context);
void step_synth_add(StepSynth *synth, double time, float change);
/* Hands over the samples before `time`. A later jump that lies before it is moved up to it. */
void step_synth_advance(StepSynth *synth, double time);

#endif
