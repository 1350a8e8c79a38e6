#include "formats/tape_reader.h"

#include <stdlib.h>

#include "formats/audio_file.h"
#include "formats/tape_cas.h"
#include "formats/tape_survey.h"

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

static bool stream_audio(const char *path, const TapeFormat *format, unsigned minute_limit,
                         EdgeSink *sink, TapeTime *length, Error *error)
{
    AudioReader *reader = audio_reader_open(path, error);
    if (reader == NULL)
        return false;
    const AudioShape shape = audio_reader_shape(reader);
    const uint64_t rate = shape.rate, frame_limit = rate * 60 * minute_limit;
    TapeSurvey survey = {.frames = shape.frames};
    bool done =
        shape.frames > frame_limit || tape_survey(reader, format, frame_limit, &survey, error);
    if (done && survey.frames > frame_limit)
        done = too_long(path, minute_limit, error);
    if (done) {
        tape_survey_slice(reader, format, &survey, sink);
        *length = survey.frames / rate * TAPE_SECOND + survey.frames % rate * TAPE_SECOND / rate;
    }
    free(survey.levels.faint);
    audio_reader_close(reader);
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
