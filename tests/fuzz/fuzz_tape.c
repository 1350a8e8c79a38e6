/*
 * The first byte chooses a format and what the rest is: a .cas file, the gaps between edges, or
 * audio samples. Whatever file is found in it must survive being written and read again.
 */
#include <string.h>

#include "base/alloc.h"
#include "formats/tape_cas.h"
#include "formats/tape_decoder.h"
#include "formats/tape_filter.h"
#include "formats/tape_slicer.h"
#include "fuzz/fuzz.h"

enum { LONG_GAP = 0xF0 };

static bool compare(void *context, const TapeFile *again)
{
    const TapeFile **file = context;
    fuzz_require(*file != NULL && again->check == TAPE_CHECK_GOOD);
    fuzz_require(memcmp(again->image.bytes, (*file)->image.bytes, IMAGE_SIZE) == 0);
    *file = NULL;
    return true;
}

static bool check_file(void *context, const TapeFile *file)
{
    const TapeFormat *format = context;
    fuzz_require(file->start <= file->end && memchr(file->name, 0, TAPE_NAME_SIZE) != NULL);
    for (const char *letter = file->name; *letter != '\0'; letter++)
        fuzz_require(*letter >= ' ' && *letter <= '~');
    if (file->kind == TAPE_FILE_MEMORY && file->image.count > 0) {
        const TapeFile *wanted = file;
        TapeDecoder *decoder = tape_decoder_create(format, compare, &wanted);
        TapePen pen = {.sink = &decoder->sink, .time = TAPE_SECOND};
        Error error;
        const bool written = format->encode(&pen, file, &error);
        tape_decoder_finish(decoder);
        fuzz_require(!written || wanted == NULL);
    }
    return true;
}

static void send_gaps(const uint8_t *data, size_t size, EdgeSink *sink)
{
    TapePen pen = {.sink = sink};
    for (size_t i = 0; i + 1 < size; i += 2) {
        const unsigned count = data[i + 1] < 0xFF ? data[i + 1] % 64U + 1 : 1000;
        tape_pen_swing(&pen, count,
                       data[i] < LONG_GAP ? data[i] * (10 * TAPE_US)
                                          : TAPE_MS << (data[i] - LONG_GAP));
    }
}

static void send_audio(const TapeFormat *format, const uint8_t *data, size_t size, EdgeSink *sink)
{
    const size_t count = size / sizeof(float);
    float *samples = alloc_zeroed(3 * count, sizeof *samples);
    memcpy(samples, data, count * sizeof *samples);
    TapeFilter filter;
    tape_filter_start(&filter, &format->slicing, 4000 + 1490U * data[0]);
    TapePassage faint = {.start = TAPE_MS, .end = data[0] * TAPE_MS, .level = 0.01F};
    const TapeLevels levels = {.usual = 1, .faint = &faint, .faint_count = 1};
    TapeSlicer *slicer = tape_slicer_create(&format->slicing, filter.rate, &levels, sink);
    for (unsigned round = 0; round < 4; round++)
        tape_slicer_feed(slicer, samples + count,
                         tape_filter_run(&filter, samples, 1, count, samples + count));
    tape_slicer_finish(slicer);
    free(samples);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const TapeFormat *const formats[] = {&tape_format_ht1080z, &tape_format_hexmon,
                                                &tape_format_mpf1, &tape_format_pmi80,
                                                &tape_format_nebulo2};
    if (size < 2)
        return 0;
    const TapeFormat *format = formats[data[0] % COUNT_OF(formats)];
    const unsigned kind = data[0] / COUNT_OF(formats) % 3;
    Text bytes = fuzz_text(data + 1, size - 1), cas = {0};
    TapeDecoder *decoder = tape_decoder_create(format, check_file, (void *)format);
    decoder->cas = &cas;
    if (kind == 0 && format->play_cas != NULL)
        tape_cas_play(format, &bytes, &decoder->sink);
    else if (kind == 2)
        send_audio(format, data + 1, size - 1, &decoder->sink);
    else
        send_gaps(data + 1, size - 1, &decoder->sink);
    tape_decoder_finish(decoder);
    text_free(&cas);
    text_free(&bytes);
    return 0;
}
