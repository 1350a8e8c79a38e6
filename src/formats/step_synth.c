#include "formats/step_synth.h"

#include <math.h>
#include <stdint.h>

#include "base/alloc.h"

enum { TAPS = 32, PHASES = 64, RING = 2 * STEP_SYNTH_SLACK, BLOCK = 1024, FADE_HZ = 10 };

static const double CUTOFF = 0.42; /* of the sampling rate */

struct StepSynth {
    SampleHandler *handle;
    void *context;
    uint64_t done; /* samples handed over */
    double level, keep;
    float kernel[PHASES + 1][TAPS]; /* what a jump of 1 adds from each sample to the next */
    float changes[RING];
};

/* A sinc in a Blackman window; `x` is in samples from its middle. */
static double impulse(double x)
{
    if (fabs(x) >= TAPS / 2.0)
        return 0;
    const double angle = 2 * M_PI * x / TAPS;
    const double window = 0.42 + 0.5 * cos(angle) + 0.08 * cos(2 * angle);
    return window * (x == 0 ? 2 * CUTOFF : sin(2 * M_PI * CUTOFF * x) / (M_PI * x));
}

/* Its integral over one sample, by Simpson's rule. */
static double rise_around(double x)
{
    return (impulse(x - 0.5) + 4 * impulse(x) + impulse(x + 0.5)) / 6;
}

StepSynth *step_synth_create(unsigned rate, SampleHandler *handle, void *context)
{
    StepSynth *synth = alloc_zeroed(1, sizeof *synth);
    synth->handle = handle;
    synth->context = context;
    synth->keep = exp(-2 * M_PI * FADE_HZ / rate);
    for (int phase = 0; phase <= PHASES; phase++) {
        double rise[TAPS], total = 0;
        for (int tap = 0; tap < TAPS; tap++) {
            rise[tap] = rise_around(tap + 1 - TAPS / 2.0 - (double)phase / PHASES);
            total += rise[tap];
        }
        for (int tap = 0; tap < TAPS; tap++)
            synth->kernel[phase][tap] = (float)(rise[tap] / total);
    }
    return synth;
}

void step_synth_add(StepSynth *synth, double time, float change)
{
    if (time < (double)synth->done)
        time = (double)synth->done;
    if (time - (double)synth->done >= RING - TAPS)
        step_synth_advance(synth, time - STEP_SYNTH_SLACK);
    const uint64_t first = (uint64_t)time;
    const double phase = (time - (double)first) * PHASES;
    const float *early = synth->kernel[(int)phase], *late = synth->kernel[(int)phase + 1];
    const float late_part = change * (float)(phase - (int)phase), early_part = change - late_part;
    for (size_t tap = 0; tap < TAPS; tap++)
        synth->changes[(first + tap) % RING] += early_part * early[tap] + late_part * late[tap];
}

void step_synth_advance(StepSynth *synth, double time)
{
    const uint64_t end = time > 0 ? (uint64_t)time : 0;
    while (synth->done < end) {
        float block[BLOCK];
        size_t count = 0;
        for (; count < BLOCK && synth->done < end; count++) {
            float *change = &synth->changes[synth->done++ % RING];
            synth->level = synth->level * synth->keep + *change;
            *change = 0;
            block[count] = (float)synth->level;
        }
        if (fabs(synth->level) < 1e-9) /* denormal numbers are slow */
            synth->level = 0;
        synth->handle(synth->context, block, count);
    }
}
