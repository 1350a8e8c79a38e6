#include "formats/audio_file.h"

#include <errno.h>
#include <fcntl.h>
#include <sndfile.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/file.h"

enum { LOWEST_RATE = 4000, HIGHEST_RATE = 384000, BLOCK_FRAMES = 2048 };

/* The sizes in the headers of WAV and AIFF have 32 bits. */
#define SIZE_LIMIT INT64_C(4000000000)

struct AudioReader {
    char *path;
    int descriptor;
    SNDFILE *file;
    SF_INFO info;
};

struct AudioWriter {
    FileDraft draft;
    SNDFILE *file;
    size_t channels;
    sf_count_t offset, size;
    bool failed;
    Error failure;
};

/* ---- Reading ---- */

/* Opening afresh works for every codec, which seeking does not. */
bool audio_reader_rewind(AudioReader *reader, Error *error)
{
    const SF_INFO before = reader->info;
    if (reader->file != NULL)
        sf_close(reader->file);
    lseek(reader->descriptor, 0, SEEK_SET);
    reader->info = (SF_INFO){0};
    /* libsndfile closes a descriptor that it cannot use, whatever it is told: it gets a copy. */
    reader->file = sf_open_fd(dup(reader->descriptor), SFM_READ, &reader->info, SF_TRUE);
    const SF_INFO *info = &reader->info;
    if (reader->file == NULL)
        return error_set(error, "%s: not an audio file that can be read: %s", reader->path,
                         sf_strerror(NULL));
    if (info->samplerate < LOWEST_RATE || info->samplerate > HIGHEST_RATE)
        return error_set(error, "%s: %d samples a second is not within %d to %d", reader->path,
                         info->samplerate, LOWEST_RATE, HIGHEST_RATE);
    if (info->channels > AUDIO_CHANNEL_LIMIT)
        return error_set(error, "%s: more than the limit of %d channels", reader->path,
                         AUDIO_CHANNEL_LIMIT);
    if (before.channels != 0 &&
        (info->channels != before.channels || info->samplerate != before.samplerate))
        return error_set(error, "%s: has changed while it was being read", reader->path);
    return true;
}

static bool open_descriptor(AudioReader *reader, Error *error)
{
    struct stat status;
    reader->descriptor = open(reader->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (reader->descriptor < 0 || fstat(reader->descriptor, &status) != 0)
        return error_set(error, "%s: %s", reader->path, strerror(errno));
    if (!S_ISREG(status.st_mode))
        return error_set(error, "%s: not a regular file", reader->path);
    return status.st_size > 0 || error_set(error, "%s: the file is empty", reader->path);
}

bool audio_file_is_named_so(const char *path)
{
    static const char *const extensions[] = {".wav", ".flac", ".aiff", ".aif", ".au",
                                             ".ogg", ".opus", ".mp3",  ".voc"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (file_has_extension(path, extensions[i]))
            return true;
    return false;
}

AudioReader *audio_reader_open(const char *path, Error *error)
{
    AudioReader *reader = alloc_zeroed(1, sizeof *reader);
    reader->path = alloc_string(path);
    if (open_descriptor(reader, error) && audio_reader_rewind(reader, error))
        return reader;
    audio_reader_close(reader);
    return NULL;
}

AudioShape audio_reader_shape(const AudioReader *reader)
{
    const SF_INFO *info = &reader->info;
    const bool known = info->frames > 0 && info->frames < SF_COUNT_MAX;
    return (AudioShape){(unsigned)info->samplerate, (unsigned)info->channels,
                        known ? (uint64_t)info->frames : 0};
}

size_t audio_reader_read(AudioReader *reader, float *samples, size_t frames)
{
    const sf_count_t count = sf_readf_float(reader->file, samples, (sf_count_t)frames);
    return count > 0 ? (size_t)count : 0;
}

void audio_reader_close(AudioReader *reader)
{
    if (reader == NULL)
        return;
    if (reader->file != NULL)
        sf_close(reader->file);
    if (reader->descriptor >= 0)
        close(reader->descriptor);
    free(reader->path);
    free(reader);
}

/* ---- Writing, through our own functions, as some codecs keep quiet about a full disk ---- */

static void fail(AudioWriter *writer, const char *cause)
{
    if (!writer->failed)
        error_format(&writer->failure, "%s: %s", writer->draft.path, cause);
    writer->failed = true;
}

static sf_count_t draft_size(void *context)
{
    return ((AudioWriter *)context)->size;
}

static sf_count_t draft_tell(void *context)
{
    return ((AudioWriter *)context)->offset;
}

static sf_count_t draft_seek(sf_count_t offset, int whence, void *context)
{
    AudioWriter *writer = context;
    offset += whence == SEEK_CUR ? writer->offset : whence == SEEK_END ? writer->size : 0;
    if (offset != writer->offset && lseek(writer->draft.descriptor, offset, SEEK_SET) < 0)
        fail(writer, strerror(errno));
    writer->offset = offset;
    return offset;
}

static sf_count_t draft_read(void *bytes, sf_count_t count, void *context)
{
    (void)bytes, (void)count, (void)context;
    return 0;
}

static sf_count_t draft_write(const void *bytes, sf_count_t count, void *context)
{
    AudioWriter *writer = context;
    if (!writer->failed)
        writer->failed = !file_draft_write(&writer->draft, bytes, (size_t)count, &writer->failure);
    writer->offset += count;
    if (writer->size < writer->offset)
        writer->size = writer->offset;
    if (writer->size > SIZE_LIMIT)
        fail(writer, "larger than the limit of 4 GB");
    return count;
}

static AudioWriter *open_writer(const char *path, SF_INFO info, Error *error)
{
    AudioWriter *writer = alloc_zeroed(1, sizeof *writer);
    if (!file_draft_open(&writer->draft, path, error)) {
        free(writer);
        return NULL;
    }
    SF_VIRTUAL_IO functions = {draft_size, draft_seek, draft_read, draft_write, draft_tell};
    writer->channels = (size_t)info.channels;
    writer->file = sf_open_virtual(&functions, SFM_WRITE, &info, writer);
    if (writer->file == NULL) {
        error_format(error, "%s: audio of this kind cannot be written: %s", path,
                     sf_strerror(NULL));
        audio_writer_discard(writer);
        return NULL;
    }
    double best = 1;
    if ((info.format & SF_FORMAT_TYPEMASK) != SF_FORMAT_FLAC)
        sf_command(writer->file, SFC_SET_VBR_ENCODING_QUALITY, &best, sizeof best);
    sf_command(writer->file, SFC_SET_CLIPPING, NULL, SF_TRUE);
    return writer;
}

AudioWriter *audio_writer_open(const char *path, Error *error)
{
    static const struct {
        const char *extension;
        int format;
    } kinds[] = {
        {".flac", SF_FORMAT_FLAC | SF_FORMAT_PCM_16}, {".aiff", SF_FORMAT_AIFF | SF_FORMAT_PCM_16},
        {".aif", SF_FORMAT_AIFF | SF_FORMAT_PCM_16},  {".au", SF_FORMAT_AU | SF_FORMAT_PCM_16},
        {".caf", SF_FORMAT_CAF | SF_FORMAT_PCM_16},   {".w64", SF_FORMAT_W64 | SF_FORMAT_PCM_16},
        {".ogg", SF_FORMAT_OGG | SF_FORMAT_VORBIS},   {".voc", SF_FORMAT_VOC | SF_FORMAT_PCM_16},
    };
    if (file_has_extension(path, ".mp3") || file_has_extension(path, ".opus")) {
        error_format(error, "%s: new audio is not written in this format; try .wav or .flac", path);
        return NULL;
    }
    SF_INFO info = {
        .samplerate = AUDIO_RATE, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (file_has_extension(path, kinds[i].extension))
            info.format = kinds[i].format;
    return open_writer(path, info, error);
}

/* Doubles hold every sample exactly, and with clipping on, both directions scale alike. */
static void copy_samples(AudioWriter *writer, AudioReader *start)
{
    double *block = alloc_zeroed(BLOCK_FRAMES * writer->channels, sizeof *block);
    sf_count_t count;
    while (!writer->failed && (count = sf_readf_double(start->file, block, BLOCK_FRAMES)) > 0)
        if (sf_writef_double(writer->file, block, count) != count)
            fail(writer, sf_strerror(writer->file));
    if (sf_error(start->file) != SF_ERR_NO_ERROR)
        fail(writer, "the audio in it is damaged, so nothing is added to it");
    free(block);
}

AudioWriter *audio_writer_continue(const char *path, AudioReader *start, Error *error)
{
    if (!audio_reader_rewind(start, error))
        return NULL;
    AudioWriter *writer = open_writer(path, start->info, error);
    if (writer == NULL)
        return NULL;
    for (int tag = SF_STR_FIRST; tag <= SF_STR_LAST; tag++)
        if (sf_get_string(start->file, tag) != NULL)
            sf_set_string(writer->file, tag, sf_get_string(start->file, tag));
    copy_samples(writer, start);
    return writer;
}

void audio_writer_write(AudioWriter *writer, const float *samples, size_t count)
{
    float block[BLOCK_FRAMES * AUDIO_CHANNEL_LIMIT];
    while (count > 0 && !writer->failed) {
        const size_t frames = count < BLOCK_FRAMES ? count : BLOCK_FRAMES;
        for (size_t frame = 0; frame < frames; frame++)
            for (size_t channel = 0; channel < writer->channels; channel++)
                block[frame * writer->channels + channel] = samples[frame];
        if (sf_writef_float(writer->file, block, (sf_count_t)frames) != (sf_count_t)frames)
            fail(writer, sf_strerror(writer->file));
        samples += frames;
        count -= frames;
    }
}

bool audio_writer_commit(AudioWriter *writer, Error *error)
{
    const int status = sf_close(writer->file);
    writer->file = NULL;
    if (status != SF_ERR_NO_ERROR)
        fail(writer, sf_error_number(status));
    if (writer->failed)
        *error = writer->failure;
    const bool done = !writer->failed && file_draft_commit(&writer->draft, error);
    audio_writer_discard(writer);
    return done;
}

void audio_writer_discard(AudioWriter *writer)
{
    if (writer->file != NULL)
        sf_close(writer->file);
    file_draft_discard(&writer->draft);
    free(writer);
}
