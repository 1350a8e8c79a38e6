#include "formats/tape_reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "formats/audio_file.h"
#include "formats/tape_cas.h"
#include "formats/tape_filter.h"
#include "formats/tape_slicer.h"

enum {
    CHUNK = 2048,
    PEAK_SPAN = 64,    /* samples that give one peak */
    LOUDEST_KEPT = 48, /* the tape's level is the least of so many peaks, which passes clicks by */
    CLICK_RATIO = 20,  /* unless that is so much under the highest: then there are only clicks */
    FLUSH_FRACTION = 200 /* of a second, to bring the last samples through the filter */
};

static const float FAINTEST_LEVEL = 1e-6F;

typedef struct Channel {
    TapeFilter filter;
    double energy;
    float loudest[LOUDEST_KEPT]; /* falling */
} Channel;

typedef struct Reading {
    const char *path;
    const TapeFormat *format;
    AudioReader *reader;
    AudioShape shape;
    Channel channels[AUDIO_CHANNEL_LIMIT];
    float input[CHUNK * AUDIO_CHANNEL_LIMIT];
    float cleaned[2 * CHUNK];
} Reading;

static bool too_long(const char *path, unsigned minute_limit, Error *error)
{
    return error_set(error, "%s: longer than the limit of %u minutes", path, minute_limit);
}

bool tape_check_rate(const char *path, const TapeFormat *format, unsigned rate, Error *error)
{
    return rate >= format->slicing.lowest_rate ||
           error_set(error, "%s: %u samples a second cannot hold the signal of %s, which needs %u",
                     path, rate, format->name, format->slicing.lowest_rate);
}

/* ---- The first pass finds the channel with the signal, and its level ---- */

static void keep_if_loud(Channel *channel, float peak)
{
    size_t place = LOUDEST_KEPT;
    for (; place > 0 && channel->loudest[place - 1] < peak; place--)
        if (place < LOUDEST_KEPT)
            channel->loudest[place] = channel->loudest[place - 1];
    if (place < LOUDEST_KEPT)
        channel->loudest[place] = peak;
}

static void measure(Channel *channel, const float *samples, size_t count)
{
    for (size_t start = 0; start < count; start += PEAK_SPAN) {
        float peak = 0, energy = 0;
        for (size_t i = start; i < start + PEAK_SPAN && i < count; i++) {
            peak = fabsf(samples[i]) > peak ? fabsf(samples[i]) : peak;
            energy += samples[i] * samples[i];
        }
        channel->energy += energy;
        keep_if_loud(channel, peak);
    }
}

static float level_of(const Channel *channel)
{
    const float level =
        fmaxf(channel->loudest[LOUDEST_KEPT - 1], channel->loudest[0] / CLICK_RATIO);
    return fmaxf(level, FAINTEST_LEVEL);
}

/* Returns the number of frames, but stops soon after `frame_limit`. */
static uint64_t survey(Reading *reading, uint64_t frame_limit)
{
    const size_t channels = reading->shape.channels;
    for (size_t i = 0; i < channels; i++)
        tape_filter_start(&reading->channels[i].filter, &reading->format->slicing,
                          reading->shape.rate);
    uint64_t frames = 0;
    for (size_t count; frames <= frame_limit &&
                       (count = audio_reader_read(reading->reader, reading->input, CHUNK)) > 0;) {
        frames += count;
        for (size_t i = 0; i < channels; i++) {
            Channel *channel = &reading->channels[i];
            measure(channel, reading->cleaned,
                    tape_filter_run(&channel->filter, reading->input + i, channels, count,
                                    reading->cleaned));
        }
    }
    return frames;
}

static size_t best_channel(const Reading *reading)
{
    size_t best = 0;
    for (size_t i = 1; i < reading->shape.channels; i++)
        if (reading->channels[i].energy > reading->channels[best].energy)
            best = i;
    return best;
}

/* ---- The second pass slices it ---- */

static void slice(Reading *reading, size_t chosen, EdgeSink *sink)
{
    const TapeSlicing *slicing = &reading->format->slicing;
    const size_t stride = reading->shape.channels;
    const float *input = reading->input + chosen;
    float *cleaned = reading->cleaned;
    TapeFilter *filter = &reading->channels[chosen].filter;
    tape_filter_start(filter, slicing, reading->shape.rate);
    TapeSlicer *slicer =
        tape_slicer_create(slicing, filter->rate, level_of(&reading->channels[chosen]), sink);
    float last = 0;
    for (size_t count;
         !sink->full && (count = audio_reader_read(reading->reader, reading->input, CHUNK)) > 0;) {
        tape_slicer_feed(slicer, cleaned, tape_filter_run(filter, input, stride, count, cleaned));
        last = input[(count - 1) * stride];
    }
    const size_t flush = reading->shape.rate / FLUSH_FRACTION;
    tape_slicer_feed(slicer, cleaned, tape_filter_run(filter, &last, 0, flush, cleaned));
    tape_slicer_finish(slicer);
}

static bool read_audio(Reading *reading, unsigned minute_limit, EdgeSink *sink, TapeTime *length,
                       Error *error)
{
    reading->shape = audio_reader_shape(reading->reader);
    const uint64_t rate = reading->shape.rate, frame_limit = rate * 60 * minute_limit;
    const uint64_t claimed = reading->shape.frames;
    const uint64_t frames = claimed > frame_limit ? claimed : survey(reading, frame_limit);
    if (frames > frame_limit)
        return too_long(reading->path, minute_limit, error);
    if (!audio_reader_rewind(reading->reader, error))
        return false;
    slice(reading, best_channel(reading), sink);
    *length = frames / rate * TAPE_SECOND + frames % rate * TAPE_SECOND / rate;
    return true;
}

static bool stream_audio(const char *path, const TapeFormat *format, unsigned minute_limit,
                         EdgeSink *sink, TapeTime *length, Error *error)
{
    Reading *reading = alloc_zeroed(1, sizeof *reading);
    reading->path = path;
    reading->format = format;
    reading->reader = audio_reader_open(path, error);
    const bool done =
        reading->reader != NULL && read_audio(reading, minute_limit, sink, length, error);
    audio_reader_close(reading->reader);
    free(reading);
    return done;
}

bool tape_stream(const char *path, const TapeFormat *format, unsigned minute_limit, EdgeSink *sink,
                 TapeTime *length, Error *error)
{
    if (!tape_is_cas(path))
        return stream_audio(path, format, minute_limit, sink, length, error);
    Text bytes = {0};
    if (!tape_cas_read(path, format, &bytes, error))
        return false;
    *length = tape_cas_play(format, &bytes, sink);
    text_free(&bytes);
    return true;
}

bool tape_load(const char *path, const TapeFormat *format, Tape *tape, Error *error)
{
    TapeFiller filler = tape_filler(tape);
    TapeTime length;
    bool done = tape_stream(path, format, TAPE_MINUTE_LIMIT, &filler.sink, &length, error);
    if (done && filler.sink.full)
        done = error_set(error,
                         "%s: too much for the deck, which holds %d minutes and %d million edges "
                         "as far as memory allows",
                         path, TAPE_MINUTE_LIMIT, TAPE_EDGE_LIMIT >> 20);
    if (!done)
        tape_free(tape);
    else if (tape->length < length)
        tape->length = length;
    return done;
}
