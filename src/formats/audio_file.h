/* Audio files of any kind that libsndfile knows. Samples are floats from -1 to 1. */
#ifndef FORMATS_AUDIO_FILE_H
#define FORMATS_AUDIO_FILE_H

#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

enum { AUDIO_RATE = 44100, AUDIO_CHANNEL_LIMIT = 8 };

typedef struct AudioShape {
    unsigned rate, channels;
    uint64_t frames; /* as the header has it; 0 if it does not say */
} AudioShape;

typedef struct AudioReader AudioReader;
typedef struct AudioWriter AudioWriter;

/* Whether the name ends as that of a recording does. */
bool audio_file_is_named_so(const char *path);

/* The reader keeps seeing the same file, even after another has taken its name. */
AudioReader *audio_reader_open(const char *path, Error *error);
AudioShape audio_reader_shape(const AudioReader *reader);
/* Channels are interleaved. Returns 0 at the end, which is also where a damaged file breaks off. */
size_t audio_reader_read(AudioReader *reader, float *samples, size_t frames);
bool audio_reader_rewind(AudioReader *reader, Error *error);
void audio_reader_close(AudioReader *reader);

/* A mono file of the kind that the name's extension tells, or else WAV. */
AudioWriter *audio_writer_open(const char *path, Error *error);
/* A file of the same kind and shape as `start`, which begins with all of its samples. */
AudioWriter *audio_writer_continue(const char *path, AudioReader *start, Error *error);
/* To every channel. A failure is reported when the file is committed. */
void audio_writer_write(AudioWriter *writer, const float *samples, size_t count);
/* Either frees the writer. Only a commit that succeeds changes what is under the file's name. */
bool audio_writer_commit(AudioWriter *writer, Error *error);
void audio_writer_discard(AudioWriter *writer);

#endif
