#include "formats/tape_writer.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/alloc.h"
#include "base/file.h"
#include "formats/audio_file.h"
#include "formats/step_synth.h"
#include "formats/tape_cas.h"
#include "formats/tape_reader.h"

/* A step from one level to the other, with its overshoot, just fits. */
static const float AMPLITUDE = 0.42F;
static const TapeTime MARGIN = 25 * TAPE_MS, PAUSE_BETWEEN = 2 * TAPE_SECOND;

struct TapeWriter {
    char *path;
    const TapeFormat *format;
    FileStamp expected;
    /* What the file held before the recording. */
    AudioReader *old_audio;
    Text old_bytes;
    TapeTime start;
};

FileStamp file_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0)
        return (FileStamp){0};
    return (FileStamp){status.st_dev, status.st_ino, (uint64_t)status.st_size,
                       (uint64_t)status.st_mtim.tv_sec, (uint64_t)status.st_mtim.tv_nsec};
}

bool file_stamp_equal(FileStamp a, FileStamp b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

static void ignore_edge(EdgeSink *sink, TapeTime time, int8_t level)
{
    (void)sink, (void)time, (void)level;
}

static void forget_old(TapeWriter *writer)
{
    audio_reader_close(writer->old_audio);
    writer->old_audio = NULL;
    text_free(&writer->old_bytes);
    writer->start = 0;
}

static bool read_old(TapeWriter *writer, Error *error)
{
    if (tape_is_cas(writer->path)) {
        EdgeSink nowhere = {.edge = ignore_edge};
        if (!tape_cas_read(writer->path, writer->format, &writer->old_bytes, error))
            return false;
        writer->start = tape_cas_play(writer->format, &writer->old_bytes, &nowhere);
        return true;
    }
    writer->old_audio = audio_reader_open(writer->path, error);
    if (writer->old_audio == NULL)
        return false;
    const AudioShape shape = audio_reader_shape(writer->old_audio);
    writer->start = shape.frames * 1000 / shape.rate * TAPE_MS + PAUSE_BETWEEN;
    return tape_check_rate(writer->path, writer->format, shape.rate, error);
}

static bool follow_file(TapeWriter *writer, Error *error)
{
    const FileStamp stamp = file_stamp(writer->path);
    if (file_stamp_equal(stamp, writer->expected))
        return true;
    /* If the file has been deleted, what it held is still here to be written again. */
    if (stamp.size != 0) {
        forget_old(writer);
        writer->expected = (FileStamp){.inode = UINT64_MAX};
        if (!read_old(writer, error))
            return false;
    }
    writer->expected = stamp;
    return true;
}

static bool can_write(const TapeWriter *writer, Error *error)
{
    if (tape_is_cas(writer->path) && !tape_cas_check(writer->path, writer->format, error))
        return false;
    if (tape_is_cas(writer->path) || writer->old_audio != NULL) {
        FileDraft draft;
        const bool opened = file_draft_open(&draft, writer->path, error);
        file_draft_discard(&draft);
        return opened;
    }
    AudioWriter *trial = audio_writer_open(writer->path, error);
    if (trial != NULL)
        audio_writer_discard(trial);
    return trial != NULL;
}

static TapeWriter *open_writer(const char *path, const TapeFormat *format, FileStamp ignored,
                               Error *error)
{
    TapeWriter *writer = alloc_zeroed(1, sizeof *writer);
    *writer = (TapeWriter){.path = alloc_string(path), .format = format, .expected = ignored};
    if (follow_file(writer, error) && can_write(writer, error))
        return writer;
    tape_writer_close(writer);
    return NULL;
}

TapeWriter *tape_writer_open(const char *path, const TapeFormat *format, Error *error)
{
    return open_writer(path, format, (FileStamp){0}, error);
}

TapeWriter *tape_writer_replace(const char *path, const TapeFormat *format, Error *error)
{
    return open_writer(path, format, file_stamp(path), error);
}

TapeTime tape_writer_start(const TapeWriter *writer)
{
    return writer->start;
}

static bool save_cas(const TapeWriter *writer, const Tape *recording, Error *error)
{
    Text bytes = {0};
    text_add_bytes(&bytes, text_string(&writer->old_bytes), writer->old_bytes.length);
    tape_cas_collect(writer->format, recording, &bytes);
    const bool done = bytes.length <= TAPE_CAS_LIMIT
                          ? file_write(writer->path, text_string(&bytes), bytes.length, error)
                          : error_set(error, "%s: would be larger than the limit of %d bytes",
                                      writer->path, TAPE_CAS_LIMIT);
    text_free(&bytes);
    return done;
}

static void pass_samples(void *context, const float *samples, size_t count)
{
    audio_writer_write(context, samples, count);
}

static void render(const Tape *recording, TapeTime pause, unsigned rate, AudioWriter *audio)
{
    const double samples_in_unit = rate / (double)TAPE_SECOND;
    StepSynth *synth = step_synth_create(rate, pass_samples, audio);
    int8_t level = 0;
    for (size_t i = 0; i < recording->count; i++) {
        const TapeTime time = tape_edge_time(recording, i);
        const int change = tape_edge_level(recording, i) - level;
        /* The level at which the socket rests when recording begins makes no click. */
        if (time > 0 || i > 0)
            step_synth_add(synth, (double)(pause + time) * samples_in_unit,
                           AMPLITUDE * (float)change);
        level = tape_edge_level(recording, i);
    }
    step_synth_advance(synth, (double)(pause + recording->length + MARGIN) * samples_in_unit);
    free(synth);
}

static bool save_audio(const TapeWriter *writer, const Tape *recording, Error *error)
{
    AudioReader *old = writer->old_audio;
    AudioWriter *audio = old != NULL ? audio_writer_continue(writer->path, old, error)
                                     : audio_writer_open(writer->path, error);
    if (audio == NULL)
        return false;
    if (old != NULL)
        render(recording, PAUSE_BETWEEN, audio_reader_shape(old).rate, audio);
    else
        render(recording, MARGIN, AUDIO_RATE, audio);
    return audio_writer_commit(audio, error);
}

bool tape_writer_save(TapeWriter *writer, const Tape *recording, Error *error)
{
    if (!follow_file(writer, error) ||
        !(tape_is_cas(writer->path) ? save_cas : save_audio)(writer, recording, error))
        return false;
    writer->expected = file_stamp(writer->path);
    return true;
}

void tape_writer_close(TapeWriter *writer)
{
    if (writer == NULL)
        return;
    forget_old(writer);
    free(writer->path);
    free(writer);
}
