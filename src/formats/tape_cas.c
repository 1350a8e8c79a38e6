#include "formats/tape_cas.h"

#include "base/file.h"
#include "formats/tape_decoder.h"

bool tape_is_cas(const char *path)
{
    return file_has_extension(path, ".cas");
}

bool tape_cas_check(const char *path, const TapeFormat *format, Error *error)
{
    return format->play_cas != NULL ||
           error_set(error, "%s: %s has no .cas files; its tapes are audio, such as .wav or .flac",
                     path, format->name);
}

bool tape_cas_read(const char *path, const TapeFormat *format, Text *bytes, Error *error)
{
    return tape_cas_check(path, format, error) && file_read(path, TAPE_CAS_LIMIT, bytes, error);
}

TapeTime tape_cas_play(const TapeFormat *format, const Text *bytes, EdgeSink *sink)
{
    TapePen pen = {.sink = sink};
    format->play_cas(&pen, (const uint8_t *)text_string(bytes), bytes->length);
    tape_pen_hold(&pen, 0, 0);
    return pen.time;
}

void tape_cas_collect(const TapeFormat *format, const Tape *tape, Text *bytes)
{
    TapeDecoder *decoder = tape_decoder_create(format, NULL, NULL);
    decoder->cas = bytes;
    for (size_t i = 0; i < tape->count; i++)
        decoder->sink.edge(&decoder->sink, tape_edge_time(tape, i), tape_edge_level(tape, i));
    tape_decoder_finish(decoder);
}

typedef struct FirstFile {
    TapeFile *file;
    bool found;
} FirstFile;

static bool keep_first(void *context, const TapeFile *file)
{
    FirstFile *first = context;
    *first->file = *file;
    first->found = true;
    return false;
}

bool tape_cas_first_file(const TapeFormat *format, const Text *bytes, TapeFile *file)
{
    FirstFile first = {.file = file};
    TapeDecoder *decoder = tape_decoder_create(format, keep_first, &first);
    tape_cas_play(format, bytes, &decoder->sink);
    tape_decoder_finish(decoder);
    return first.found;
}
