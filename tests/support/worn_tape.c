#include "support/worn_tape.h"

#include <math.h>
#include <sndfile.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "formats/step_synth.h"

static const double WOW_HZ = 3, FADE_HZ = 0.9, HISS_BAND_HZ = 10000;

typedef struct Samples {
    float *values;
    size_t count, capacity;
} Samples;

/* A sine wave, by turning a vector. */
typedef struct Wave {
    double sine, cosine, step_sine, step_cosine;
} Wave;

static Wave wave_start(double hertz, double rate, Random *random)
{
    const double phase = random_between(random, 0, 2 * M_PI), step = 2 * M_PI * hertz / rate;
    return (Wave){sin(phase), cos(phase), sin(step), cos(step)};
}

static double wave_next(Wave *wave)
{
    const double sine = wave->sine;
    wave->sine = sine * wave->step_cosine + wave->cosine * wave->step_sine;
    wave->cosine = wave->cosine * wave->step_cosine - sine * wave->step_sine;
    return sine;
}

static void collect(void *context, const float *values, size_t count)
{
    Samples *samples = context;
    samples->values =
        alloc_grow(samples->values, &samples->capacity, samples->count + count, sizeof *values);
    memcpy(samples->values + samples->count, values, count * sizeof *values);
    samples->count += count;
}

static double played_at(const Wear *wear, TapeTime time)
{
    const double seconds = (double)time / (double)TAPE_SECOND / (1 + wear->speed_error);
    return seconds + wear->wow * sin(2 * M_PI * WOW_HZ * seconds) / (2 * M_PI * WOW_HZ);
}

static Samples play(const Tape *tape, const Wear *wear, double rate)
{
    Samples samples = {0};
    StepSynth *synth = step_synth_create((unsigned)rate, collect, &samples);
    int8_t level = 0;
    for (size_t i = 0; i < tape->count; i++) {
        step_synth_add(synth, played_at(wear, tape_edge_time(tape, i)) * rate,
                       (float)(tape_edge_level(tape, i) - level));
        level = tape_edge_level(tape, i);
    }
    step_synth_advance(synth, played_at(wear, tape->length) * rate);
    free(synth);
    return samples;
}

/* Returns the peak of what is left. */
static double narrow_band(Samples *samples, const Wear *wear, double rate)
{
    const double treble = wear->treble_hz > 0 ? 1 - exp(-2 * M_PI * wear->treble_hz / rate) : 1;
    const double bass = 1 - exp(-2 * M_PI * wear->bass_hz / rate);
    double once = 0, twice = 0, low = 0, peak = 0;
    for (size_t i = 0; i < samples->count; i++) {
        once += treble * (samples->values[i] + 1e-9 - once);
        twice += treble * (once - twice);
        low += bass * (twice - low);
        samples->values[i] = (float)(twice - low);
        peak = fabs(twice - low) > peak ? fabs(twice - low) : peak;
    }
    return peak;
}

/* Nearly normal, with an RMS of 1: the sum of eight bytes. */
static double noise(Random *random)
{
    const uint32_t one = random_next(random), two = random_next(random), mask = 0x00FF00FF;
    const uint32_t pairs = (one & mask) + (one >> 8 & mask) + (two & mask) + (two >> 8 & mask);
    return ((double)((pairs & 0xFFFF) + (pairs >> 16)) - 1020) / 209;
}

static float *mix(const Samples *samples, double peak, const Wear *wear, const SF_INFO *info,
                  Random *random)
{
    const double rate = info->samplerate, hiss = wear->hiss * sqrt(rate / 2 / HISS_BAND_HZ);
    const double headroom = 1 + fabs(wear->offset) + 1.2 * wear->hum + 4 * hiss;
    const double gain = pow(10, -wear->quiet_db / 20) / headroom;
    const double drive = (wear->inverted ? -1 : 1) * fmax(wear->overdrive, 1) / peak;
    Wave mains = wave_start(random_below(random, 2) == 0 ? 50 : 60, rate, random);
    Wave fading = wave_start(FADE_HZ, rate / 16, random);
    float *frames = alloc_zeroed(samples->count * (size_t)info->channels, sizeof *frames);
    float *next = frames;
    double fade = 1;
    for (size_t i = 0; i < samples->count; i++) {
        if (i % 16 == 0)
            fade = pow(10, -wear->fade_db / 40 * (1 + wave_next(&fading)));
        const double driven = samples->values[i] * drive, sine = wave_next(&mains);
        const double signal = fade * (driven > 1 ? 1 : driven < -1 ? -1 : driven);
        const double floor = wear->offset + wear->hum * sine * (1.6 - 0.8 * sine * sine);
        for (int channel = 0; channel < info->channels; channel++)
            *next++ = (float)(gain * ((channel == wear->channel ? signal : 0) + floor +
                                      hiss * noise(random)));
    }
    return frames;
}

bool worn_tape_write(const char *path, const Tape *tape, const Wear *wear, Random *random)
{
    SF_INFO info = {
        .samplerate = wear->rate > 0 ? (int)wear->rate : 44100,
        .channels = wear->channels > 0 ? wear->channels : 1,
        .format = wear->encoding != 0 ? wear->encoding : SF_FORMAT_WAV | SF_FORMAT_PCM_16,
    };
    SNDFILE *file = sf_open(path, SFM_WRITE, &info);
    if (file == NULL)
        return false;
    sf_command(file, SFC_SET_CLIPPING, NULL, SF_TRUE);
    Samples samples = play(tape, wear, info.samplerate);
    float *frames =
        mix(&samples, narrow_band(&samples, wear, info.samplerate), wear, &info, random);
    const sf_count_t count = (sf_count_t)samples.count;
    const bool written = sf_writef_float(file, frames, count) == count;
    free(frames);
    free(samples.values);
    return sf_close(file) == 0 && written;
}
