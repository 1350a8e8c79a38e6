#include "formats/tape_decoder.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

static void take_edge(EdgeSink *sink, TapeTime time, int8_t level)
{
    TapeDecoder *decoder = (TapeDecoder *)sink;
    if (sink->full || level == 0)
        return;
    decoder->before = decoder->now;
    decoder->now = time;
    decoder->format->decode(decoder, time - decoder->before);
}

TapeDecoder *tape_decoder_create(const TapeFormat *format, TapeFileHandler *handle, void *context)
{
    TapeDecoder *decoder = alloc_zeroed(1, sizeof *decoder);
    decoder->sink.edge = take_edge;
    decoder->format = format;
    decoder->handle = handle;
    decoder->context = context;
    decoder->state = alloc_zeroed(1, format->decoder_size);
    return decoder;
}

void tape_decoder_finish(TapeDecoder *decoder)
{
    take_edge(&decoder->sink, decoder->now + TAPE_SECOND, 1);
    tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
    free(decoder->state);
    free(decoder);
}

void tape_decoder_open(TapeDecoder *decoder, TapeFileKind kind, TapeTime start)
{
    tape_decoder_close(decoder, TAPE_CHECK_CUT_SHORT);
    memset(&decoder->file, 0, sizeof decoder->file);
    decoder->file.kind = kind;
    decoder->file.start = start;
    decoder->in_file = true;
}

void tape_decoder_close(TapeDecoder *decoder, TapeCheck check)
{
    if (!decoder->in_file)
        return;
    decoder->in_file = false;
    decoder->file.check = check;
    decoder->file.end = decoder->before;
    if (decoder->handle != NULL && !decoder->sink.full)
        decoder->sink.full = !decoder->handle(decoder->context, &decoder->file);
}

void tape_decoder_judge(TapeDecoder *decoder, bool sum_agrees)
{
    tape_decoder_close(decoder, sum_agrees ? TAPE_CHECK_GOOD : TAPE_CHECK_BAD);
}
