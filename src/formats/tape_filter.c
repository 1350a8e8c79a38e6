#include "formats/tape_filter.h"

#include <math.h>
#include <string.h>

/* Under this rate the samples may miss the peaks of a signal. */
enum { DOUBLING_RATE = 20000 };

static const float WILDEST_SAMPLE = 1e6F;

/* Added with alternating sign, it keeps silence from fading into slow denormal numbers. */
static const float WHISPER = 1e-12F;

static Biquad biquad(bool highpass, double hertz, double quality, double rate)
{
    if (hertz == 0 || hertz > 0.45 * rate)
        return (Biquad){.b0 = 1};
    const double angle = 2 * M_PI * hertz / rate, alpha = sin(angle) / (2 * quality);
    const double b0 = (highpass ? 1 + cos(angle) : 1 - cos(angle)) / 2 / (1 + alpha);
    return (Biquad){
        .b0 = (float)b0,
        .b1 = (float)(highpass ? -2 * b0 : 2 * b0),
        .b2 = (float)b0,
        .a1 = (float)(-2 * cos(angle) / (1 + alpha)),
        .a2 = (float)((1 - alpha) / (1 + alpha)),
    };
}

static inline float biquad_step(Biquad *filter, float input)
{
    const float output = filter->b0 * input + filter->z1;
    filter->z1 = filter->b1 * input + filter->z2 - filter->a1 * output;
    filter->z2 = filter->b2 * input - filter->a2 * output;
    return output;
}

void tape_filter_start(TapeFilter *filter, const TapeSlicing *slicing, unsigned rate)
{
    const unsigned ratio = rate / TAPE_FILTER_RATE_LIMIT + 1;
    *filter = (TapeFilter){.ratio = ratio, .doubles = rate < DOUBLING_RATE};
    filter->rate = filter->doubles ? 2.0 * rate : (double)rate / ratio;
    for (int tap = 0; tap < TAPE_FILTER_TAPS; tap++) {
        const double angle = M_PI * (tap - (TAPE_FILTER_TAPS - 1) / 2.0);
        const double hann = (1 + cos(2 * angle / TAPE_FILTER_TAPS)) / 2;
        filter->taps[tap] = (float)(hann * sin(angle) / angle);
    }
    /* Pulses ring at the edge of a narrow band, for long enough to count twice. */
    filter->pulses = slicing->pulse_us != 0;
    const double lowpass_hz =
        filter->pulses ? fmin(slicing->lowpass_hz, rate / 3.0) : slicing->lowpass_hz;
    /* The high-pass is critically damped, so that a step's rebound stays under the threshold. */
    filter->highpass = biquad(true, slicing->highpass_hz, 0.5, filter->rate);
    filter->lowpass = biquad(false, lowpass_hz, M_SQRT1_2, filter->rate);
    const unsigned window_us = filter->pulses ? slicing->pulse_us : slicing->baseline_us;
    if (window_us != 0)
        filter->window_size = (size_t)(filter->rate * window_us / 1e6) | 1;
}

static size_t thin_out(TapeFilter *filter, const float *input, size_t stride, size_t count,
                       float *output)
{
    size_t made = 0;
    unsigned gathered = filter->gathered;
    float sum = filter->gathered_sum;
    const float share = 1.0F / (float)filter->ratio;
    for (size_t i = 0; i < count; i++) {
        const float sample = input[i * stride];
        sum += fabsf(sample) < WILDEST_SAMPLE ? sample : 0; /* also drops what is not a number */
        if (++gathered == filter->ratio) {
            output[made++] = sum * share;
            gathered = 0;
            sum = 0;
        }
    }
    filter->gathered = gathered;
    filter->gathered_sum = sum;
    return made;
}

/* Puts a sample between each two, in place. */
static void double_rate(TapeFilter *filter, float *samples, size_t count)
{
    float *recent = filter->recent;
    memcpy(samples + count, samples, count * sizeof *samples);
    for (size_t i = 0; i < count; i++) {
        memmove(recent, recent + 1, (TAPE_FILTER_TAPS - 1) * sizeof *recent);
        recent[TAPE_FILTER_TAPS - 1] = samples[count + i];
        float between = 0;
        for (size_t tap = 0; tap < TAPE_FILTER_TAPS; tap++)
            between += filter->taps[tap] * recent[tap];
        samples[2 * i] = between;
        samples[2 * i + 1] = recent[TAPE_FILTER_TAPS / 2];
    }
}

/* Each sample less the mean of a window around it; the output is late by half that window. */
static void subtract_baseline(TapeFilter *filter, float *samples, size_t count)
{
    const size_t size = filter->window_size;
    const double share = 1.0 / (double)size;
    size_t oldest = filter->oldest;
    double sum = filter->window_sum;
    for (size_t i = 0; i < count; i++) {
        sum += (double)samples[i] - filter->window[oldest];
        filter->window[oldest] = samples[i];
        oldest = oldest + 1 < size ? oldest + 1 : 0;
        const size_t middle = oldest + size / 2;
        samples[i] = filter->window[middle < size ? middle : middle - size] - (float)(sum * share);
    }
    filter->oldest = oldest;
    filter->window_sum = sum;
}

/* A worn pulse has several lobes, of which now one, now another is first to be strong. */
static void merge_lobes(TapeFilter *filter, float *samples, size_t count)
{
    const size_t size = filter->window_size;
    for (size_t i = 0; i < count; i++) {
        filter->window[filter->oldest] = samples[i] * samples[i] + WHISPER * WHISPER;
        filter->oldest = filter->oldest + 1 < size ? filter->oldest + 1 : 0;
        float sum = 0;
        for (size_t place = 0; place < size; place++)
            sum += filter->window[place];
        samples[i] = sqrtf(sum / (float)size);
    }
}

size_t tape_filter_run(TapeFilter *filter, const float *input, size_t stride, size_t count,
                       float *output)
{
    size_t made = thin_out(filter, input, stride, count, output);
    if (!filter->started && made > 0) {
        filter->started = true;
        filter->first = output[0];
    }
    for (size_t i = 0; i < made; i++)
        output[i] -= filter->first;
    if (filter->doubles) {
        double_rate(filter, output, made);
        made *= 2;
    }
    Biquad highpass = filter->highpass, lowpass = filter->lowpass;
    for (size_t i = 0; i < made; i++) {
        const float whisper = (i & 4) != 0 ? WHISPER : -WHISPER;
        const float sample = biquad_step(&highpass, output[i] + whisper);
        output[i] = biquad_step(&lowpass, sample + whisper);
    }
    filter->highpass = highpass;
    filter->lowpass = lowpass;
    if (filter->pulses)
        merge_lobes(filter, output, made);
    else if (filter->window_size != 0)
        subtract_baseline(filter, output, made);
    return made;
}
