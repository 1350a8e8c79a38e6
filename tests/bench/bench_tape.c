/* An hour of 44.1 kHz audio for each format, streamed through its decoder as `tape list` does. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "base/alloc.h"
#include "base/scope.h"
#include "bench/timing.h"
#include "formats/audio_file.h"
#include "formats/step_synth.h"
#include "formats/tape_decoder.h"
#include "formats/tape_reader.h"

enum { MINUTES = 60, FILE_SIZE = 256, TIMES_REAL_TIME = 100, GROWTH_LIMIT_MB = 4 };

/* Edges go straight to the audio file, so that making the tape takes no memory either. */
typedef struct Recorder {
    EdgeSink sink;
    StepSynth *synth;
    int8_t level;
} Recorder;

static double samples_in(TapeTime time)
{
    return (double)time * AUDIO_RATE / (double)TAPE_SECOND;
}

static void record_edge(EdgeSink *sink, TapeTime time, int8_t level)
{
    Recorder *recorder = (Recorder *)sink;
    step_synth_add(recorder->synth, samples_in(time), 0.4F * (float)(level - recorder->level));
    recorder->level = level;
}

static void write_samples(void *context, const float *samples, size_t count)
{
    audio_writer_write(context, samples, count);
}

/* Returns the number of files on it; 0 on failure. */
static unsigned make_tape(const char *path, const TapeFormat *format, Error *error)
{
    AudioWriter *writer = audio_writer_open(path, error);
    if (writer == NULL)
        return 0;
    TapeFile *file = alloc_zeroed(1, sizeof *file);
    for (unsigned i = 0; i < FILE_SIZE; i++)
        image_put(&file->image, (uint16_t)i, (uint8_t)(i * 37));
    Recorder recorder = {.sink.edge = record_edge,
                         .synth = step_synth_create(AUDIO_RATE, write_samples, writer)};
    TapePen pen = {.sink = &recorder.sink, .time = TAPE_SECOND};
    unsigned files = 0;
    for (; pen.time < TAPE_SECOND * 60 * MINUTES && format->encode(&pen, file, error); files++)
        tape_pen_hold(&pen, 0, TAPE_SECOND);
    step_synth_advance(recorder.synth, samples_in(pen.time));
    free(recorder.synth);
    free(file);
    return audio_writer_commit(writer, error) ? files : 0;
}

static bool count_whole(void *context, const TapeFile *file)
{
    *(unsigned *)context += file->image.count == FILE_SIZE && file->check != TAPE_CHECK_BAD;
    return true;
}

static double peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / 1024;
}

static bool measure(const char *path, const TapeFormat *format, double *growth)
{
    Error error = {"files were lost"};
    const unsigned files = make_tape(path, format, &error);
    const double start = timing_cpu_seconds(), memory = peak_megabytes();
    unsigned found = 0;
    TapeTime length = 0;
    TapeDecoder *decoder = tape_decoder_create(format, count_whole, &found);
    const bool read =
        files > 0 && tape_stream(path, format, 2 * MINUTES, &decoder->sink, &length, &error);
    tape_decoder_finish(decoder);
    const double speed = (double)length / (double)TAPE_SECOND / (timing_cpu_seconds() - start);
    *growth += peak_megabytes() - memory;
    remove(path);
    if (!read || found != files) {
        fprintf(stderr, "%s: %s\n", format->name, error.message);
        return false;
    }
    char what[64];
    snprintf(what, sizeof what, "listing an hour of %s tape", format->name);
    return timing_report_at_least(what, speed, "x real time", TIMES_REAL_TIME);
}

int main(void)
{
    static const TapeFormat *const formats[] = {&tape_format_mpf1, &tape_format_pmi80,
                                                &tape_format_nebulo2, &tape_format_hexmon,
                                                &tape_format_ht1080z};
    Scope scope = {0};
    char path[PATH_MAX];
    Error error;
    if (!scope_resolve(&scope, "tmp:hour.wav", path, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    bool met = true;
    double growth = 0;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        met &= measure(path, formats[i], &growth);
    met &= timing_report_at_most("memory that listing them adds", growth, "MB", GROWTH_LIMIT_MB);
    scope_remove_temporary(&scope);
    return met ? 0 : 1;
}
