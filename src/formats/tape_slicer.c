#include "formats/tape_slicer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "formats/tape_filter.h"

/* Levels are measured in blocks of about 0.5 ms, and noise in stretches of 256 blocks. */
enum {
    BLOCKS_A_SECOND = 2000,
    BLOCK_LIMIT = TAPE_FILTER_RATE_LIMIT / BLOCKS_A_SECOND,
    STRETCH = 256,
    REACH = 16,         /* blocks to either side whose peak sets the threshold */
    QUIET_PERCENT = 14, /* so many of a stretch's parts are no louder than its noise */
};

/* Hiss does not peak so far above the level of those quiet parts. */
static const float HISS_PEAK = 16, SMOOTHED_HISS_PEAK = 11;

static const float LOWEST_GATE = 0.02F; /* of the tape's level */
static const float CRACKLE = 0.2F;      /* of the highest gate: a fainter sound starts no signal */
static const float PULSE_END = 0.7F;    /* of the threshold */

typedef struct Stretch {
    size_t count;
    float noise;
    float pure_noise; /* the same if nothing stands out from it, else 0 */
    float samples[STRETCH * BLOCK_LIMIT];
} Stretch;

struct TapeSlicer {
    const TapeSlicing *slicing;
    EdgeSink *sink;
    double sample_time;
    const TapeLevels *levels;
    size_t passages_done;
    float tape_level; /* at this point */
    float gate_over_noise;
    size_t block_size;
    uint64_t patience; /* samples under the threshold that make a silence */

    /* One stretch is sliced when the next is complete; of the one before, the levels are kept. */
    Stretch stretches[2];
    size_t filling;
    float noise_before;
    float peaks[3 * STRETCH];

    float signal_level, signal_noise; /* in the last block; the level is 0 if it had no signal */
    uint64_t index, last_loud;
    float previous;
    int8_t level;
    TapeTime last_edge, metered;
};

TapeSlicer *tape_slicer_create(const TapeSlicing *slicing, double rate, const TapeLevels *levels,
                               EdgeSink *sink)
{
    TapeSlicer *slicer = alloc_zeroed(1, sizeof *slicer);
    slicer->slicing = slicing;
    slicer->sink = sink;
    slicer->sample_time = (double)TAPE_SECOND / rate;
    slicer->levels = levels;
    slicer->gate_over_noise = slicing->pulse_us != 0 ? SMOOTHED_HISS_PEAK : HISS_PEAK;
    slicer->block_size = (size_t)(rate / BLOCKS_A_SECOND);
    slicer->patience = (uint64_t)(rate * slicing->silence_us / 1e6);
    return slicer;
}

static float larger(float a, float b)
{
    return a > b ? a : b;
}

static float smaller(float a, float b)
{
    return a < b ? a : b;
}

static float largest(const float *values, size_t count)
{
    float result = 0;
    for (size_t i = 0; i < count; i++)
        result = larger(result, fabsf(values[i]));
    return result;
}

/* ---- Edges ---- */

/* `early` is the part of a sample's time by which the edge lies before the present sample. */
static void emit(TapeSlicer *slicer, int8_t level, float early)
{
    const double time = ((double)slicer->index - early) * slicer->sample_time;
    if (time > (double)slicer->last_edge)
        slicer->last_edge = (TapeTime)time;
    slicer->level = level;
    slicer->sink->edge(slicer->sink, slicer->last_edge, level);
}

static void cross(TapeSlicer *slicer, float sample, float threshold)
{
    const float beyond = fabsf(sample) - threshold, rise = fabsf(sample - slicer->previous);
    emit(slicer, sample > 0 ? 1 : -1, beyond < rise ? beyond / rise : 1);
}

static void slice_block(TapeSlicer *slicer, const float *samples, size_t count, float threshold)
{
    const bool pulses = slicer->slicing->pulse_us != 0;
    /* A baseline alone leans towards a signal before it starts, which must not count. */
    const float to_start = slicer->slicing->highpass_hz == 0 ? 2 * threshold : threshold;
    const float to_stay = pulses ? PULSE_END * threshold : threshold;
    for (size_t i = 0; i < count; i++, slicer->index++) {
        const float sample = samples[i], along = sample * (float)slicer->level;
        if (slicer->level == 0) {
            if (fabsf(sample) > to_start) {
                cross(slicer, sample, to_start);
                slicer->last_loud = slicer->index;
            }
        } else if (along > to_stay) {
            slicer->last_loud = slicer->index;
        } else if (along < -threshold) {
            cross(slicer, sample, threshold);
            slicer->last_loud = slicer->index;
        } else if (slicer->index - slicer->last_loud > slicer->patience) {
            emit(slicer, 0, 0);
        }
        slicer->previous = sample;
    }
}

/* ---- Levels ---- */

/* Quickselect: the value with `rank` smaller ones. It reorders them. */
static float ranked(float *values, int count, int rank)
{
    for (int low = 0, high = count - 1; low < high;) {
        const float pivot = values[rank];
        int left = low, right = high;
        while (left <= right) {
            while (values[left] < pivot)
                left++;
            while (values[right] > pivot)
                right--;
            if (left <= right) {
                const float value = values[left];
                values[left++] = values[right];
                values[right--] = value;
            }
        }
        low = right < rank ? left : low;
        high = left > rank ? right : high;
    }
    return values[rank];
}

static float mean_power(const float *samples, size_t count)
{
    float sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += samples[i] * samples[i];
    return sum / (float)count;
}

/* Noise is sought in half blocks, which fit between the closest pulses. */
static void measure(const TapeSlicer *slicer, Stretch *stretch, float *peaks)
{
    float power[2 * STRETCH];
    const size_t size = slicer->block_size, half = size / 2;
    memset(stretch->samples + stretch->count, 0, (STRETCH * size - stretch->count) * sizeof(float));
    for (size_t block = 0; block < STRETCH; block++) {
        const float *samples = stretch->samples + block * size;
        peaks[block] = largest(samples, size);
        power[2 * block] = mean_power(samples, half);
        power[2 * block + 1] = mean_power(samples + half, size - half);
    }
    const int halves = (int)(2 * (stretch->count / size));
    stretch->noise = sqrtf(ranked(power, halves, halves * QUIET_PERCENT / 100));
    const bool pure = largest(peaks, STRETCH) < slicer->gate_over_noise * stretch->noise;
    stretch->pure_noise = pure ? stretch->noise : 0;
}

static void feed_meter(TapeSlicer *slicer, float peak)
{
    const double now = (double)slicer->index * slicer->sample_time;
    for (; (double)slicer->metered < now; slicer->metered += TAPE_LOUDNESS_SPAN)
        if (slicer->sink->loudness != NULL)
            slicer->sink->loudness(slicer->sink, peak / slicer->levels->usual);
}

/*
 * Dense pulses leave no room to measure the noise, so a signal that goes on is held against the
 * least noise seen since it began. A steady one cannot be told from noise: hence the upper bound.
 */
static bool is_signal(TapeSlicer *slicer, float nearby, float noise)
{
    const bool goes_on = slicer->signal_level > 0 && nearby > slicer->signal_level / 2;
    const float highest = slicer->slicing->highest_gate * slicer->tape_level;
    const float lowest = larger(LOWEST_GATE * slicer->tape_level, goes_on ? 0 : CRACKLE * highest);
    if (goes_on)
        noise = smaller(noise, slicer->signal_noise);
    const float gate = smaller(larger(slicer->gate_over_noise * noise, lowest), highest);
    slicer->signal_noise = noise;
    slicer->signal_level = nearby > gate ? nearby : 0;
    return nearby > gate;
}

static float present_level(TapeSlicer *slicer)
{
    const TapeLevels *levels = slicer->levels;
    const TapeTime now = (TapeTime)((double)slicer->index * slicer->sample_time);
    for (; slicer->passages_done < levels->faint_count; slicer->passages_done++) {
        const TapePassage *passage = &levels->faint[slicer->passages_done];
        if (now < passage->end)
            return now + TAPE_LOUDNESS_SPAN > passage->start ? passage->level : levels->usual;
    }
    return levels->usual;
}

static void slice_stretch(TapeSlicer *slicer, const Stretch *stretch, float noise)
{
    slicer->tape_level = present_level(slicer);
    const float *peaks = slicer->peaks + STRETCH;
    const size_t size = slicer->block_size;
    for (size_t block = 0; block * size < stretch->count; block++) {
        const float nearby = largest(peaks + block - REACH, 2 * REACH + 1);
        const float threshold = nearby * slicer->slicing->threshold;
        const size_t left = stretch->count - block * size;
        slice_block(slicer, stretch->samples + block * size, left < size ? left : size,
                    is_signal(slicer, nearby, noise) ? threshold : INFINITY);
    }
    feed_meter(slicer, largest(peaks, STRETCH));
}

static void complete_stretch(TapeSlicer *slicer)
{
    Stretch *newest = &slicer->stretches[slicer->filling];
    Stretch *due = &slicer->stretches[1 - slicer->filling];
    memmove(slicer->peaks, slicer->peaks + STRETCH, sizeof(float) * 2 * STRETCH);
    measure(slicer, newest, slicer->peaks + 2 * STRETCH);
    /* Where hiss borders on true silence, only a neighbour tells its level. */
    const float beside = larger(slicer->noise_before, newest->pure_noise);
    slice_stretch(slicer, due, larger(due->noise, beside));
    slicer->noise_before = due->pure_noise;
    due->count = 0;
    slicer->filling = 1 - slicer->filling;
}

void tape_slicer_feed(TapeSlicer *slicer, const float *samples, size_t count)
{
    while (count > 0) {
        Stretch *stretch = &slicer->stretches[slicer->filling];
        const size_t room = STRETCH * slicer->block_size - stretch->count;
        const size_t taken = count < room ? count : room;
        memcpy(stretch->samples + stretch->count, samples, taken * sizeof *samples);
        stretch->count += taken;
        samples += taken;
        count -= taken;
        if (taken == room)
            complete_stretch(slicer);
    }
}

void tape_slicer_finish(TapeSlicer *slicer)
{
    complete_stretch(slicer);
    complete_stretch(slicer);
    if (slicer->level != 0)
        emit(slicer, 0, 0);
    free(slicer);
}
