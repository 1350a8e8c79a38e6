/* Encoders against decoders on files of every size, and adding to audio files. */
#include <sndfile.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "formats/tape_cas.h"
#include "formats/tape_decoder.h"
#include "formats/tape_reader.h"
#include "formats/tape_writer.h"
#include "support/tape_rig.h"
#include "support/unit.h"
#include "support/worn_tape.h"

typedef struct Found {
    unsigned count;
    TapeFile last;
} Found;

static bool keep(void *context, const TapeFile *file)
{
    Found *found = context;
    found->count++;
    found->last = *file;
    return true;
}

static void round_trip(const TapeBoard *board, uint32_t first, uint32_t size, Random *random)
{
    TapeFile *file = alloc_zeroed(1, sizeof *file);
    Found *found = alloc_zeroed(1, sizeof *found);
    snprintf(file->name, sizeof file->name, "%s", board->file_name);
    for (uint32_t i = 0; i < size; i++)
        image_put(&file->image, (uint16_t)(first + i), (uint8_t)random_next(random));
    TapeDecoder *decoder = tape_decoder_create(board->format, keep, found);
    TapePen pen = {.sink = &decoder->sink, .time = TAPE_SECOND};
    Error error;
    assert_true(board->format->encode(&pen, file, &error));
    tape_decoder_finish(decoder);

    const bool page = found->last.kind == TAPE_FILE_PAGE;
    assert_int_equal(found->count, 1);
    assert_int_equal(found->last.check, page ? TAPE_CHECK_NONE : TAPE_CHECK_GOOD);
    assert_string_equal(found->last.name, file->name);
    assert_int_equal(found->last.image.count, size);
    assert_memory_equal(found->last.image.bytes + (page ? 0 : first), file->image.bytes + first,
                        size);
    free(found);
    free(file);
}

static void files_of_any_size_come_back(void **state)
{
    (void)state;
    static const uint32_t sizes[] = {1, 2, 255, 256, 257, 1000, IMAGE_SIZE};
    Random random = {5};
    for (const TapeBoard *board = tape_boards; board < tape_boards + TAPE_RIG_BOARDS; board++)
        for (size_t i = 0; i < COUNT_OF(sizes); i++)
            if (board->format != &tape_format_pmi80 || sizes[i] <= 256)
                round_trip(board, IMAGE_SIZE - sizes[i], sizes[i], &random);
}

static void decode_edges(const TapeRig *rig, size_t count, TapeTime delay, TapeDecoder *decoder)
{
    for (size_t i = 0; i < count; i++)
        decoder->sink.edge(&decoder->sink, delay + tape_edge_time(&rig->tape, i),
                           tape_edge_level(&rig->tape, i));
}

static void a_file_that_breaks_off_spoils_no_other(void **state)
{
    (void)state;
    /* So many milliseconds before each file's end lies the middle of its data. */
    static const TapeTime before_end[TAPE_RIG_BOARDS] = {3500, 1500, 700, 950, 800};
    for (size_t board = 0; board < TAPE_RIG_BOARDS; board++) {
        Random random = {board};
        TapeRig *rig = tape_rig_create(&tape_boards[board], &random);
        Found *found = alloc_zeroed(1, sizeof *found);
        const size_t part =
            tape_edges_before(&rig->tape, rig->tape.length - before_end[board] * TAPE_MS);
        for (unsigned files = 1; files <= 2; files++) {
            TapeDecoder *decoder = tape_decoder_create(rig->board->format, keep, found);
            found->count = 0;
            decode_edges(rig, part, 0, decoder);
            if (files == 2)
                decode_edges(rig, rig->tape.count, rig->tape.length, decoder);
            tape_decoder_finish(decoder);
            assert_int_equal(found->count, files);
            assert_int_equal(found->last.check == TAPE_CHECK_CUT_SHORT, files == 1);
        }
        assert_int_equal(found->last.image.count, TAPE_RIG_BYTES);
        free(found);
        tape_rig_destroy(rig);
    }
}

static void any_cas_bytes_survive_playing_and_recording(void **state)
{
    (void)state;
    const TapeFormat *const formats[] = {&tape_format_hexmon, &tape_format_ht1080z};
    Random random = {11};
    for (unsigned round = 0; round < 40; round++) {
        Text bytes = {0}, again = {0};
        Tape tape = {0};
        TapeFiller filler = tape_filler(&tape);
        text_add_bytes(&bytes, "\0\0\0\0\xA5", 5);
        for (uint32_t left = random_below(&random, 600); left > 0; left--)
            text_add_char(&bytes, (char)(random_below(&random, 2) * random_next(&random)));
        tape_cas_play(formats[round % 2], &bytes, &filler.sink);
        tape_cas_collect(formats[round % 2], &tape, &again);
        assert_int_equal(again.length, bytes.length);
        assert_memory_equal(again.data, bytes.data, bytes.length);
        text_free(&bytes);
        text_free(&again);
        tape_free(&tape);
    }
}

static void printed_text_is_not_taken_for_a_program(void **state)
{
    (void)state;
    Text bytes = {0};
    TapeFile *file = alloc_zeroed(1, sizeof *file);
    text_add_bytes(&bytes, "\0\xA5UNDERWATER\r", 13);
    assert_true(tape_cas_first_file(&tape_format_ht1080z, &bytes, file));
    assert_int_equal(file->kind, TAPE_FILE_DATA);
    assert_string_equal((const char *)file->image.bytes, "UNDERWATER\r");
    text_free(&bytes);
    free(file);
}

static double *read_samples(const char *path, SF_INFO *info)
{
    SNDFILE *file = sf_open(path, SFM_READ, info);
    assert_non_null(file);
    double *samples = alloc_zeroed((size_t)(info->frames * info->channels), sizeof *samples);
    sf_readf_double(file, samples, info->frames);
    sf_close(file);
    return samples;
}

static void adding_keeps_every_old_sample(void **state)
{
    (void)state;
    static const int encodings[] = {
        SF_FORMAT_WAV | SF_FORMAT_PCM_U8,  SF_FORMAT_WAV | SF_FORMAT_PCM_16,
        SF_FORMAT_WAV | SF_FORMAT_FLOAT,   SF_FORMAT_FLAC | SF_FORMAT_PCM_S8,
        SF_FORMAT_FLAC | SF_FORMAT_PCM_16, SF_FORMAT_FLAC | SF_FORMAT_PCM_24,
        SF_FORMAT_AIFF | SF_FORMAT_PCM_32, SF_FORMAT_AU | SF_FORMAT_ULAW,
    };
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        Random random = {i};
        TapeRig *rig = tape_rig_create(&tape_boards[3], &random);
        const Wear wear = {.rate = 22050, .encoding = encodings[i], .channels = 2, .hiss = 0.02};
        assert_true(worn_tape_write(rig->path, &rig->tape, &wear, &random));
        SF_INFO before = {0}, after = {0};
        double *old = read_samples(rig->path, &before);
        TapeWriter *writer = tape_writer_open(rig->path, rig->board->format, &rig->error);
        assert_true(writer != NULL && tape_writer_save(writer, &rig->tape, &rig->error));
        tape_writer_close(writer);
        double *both = read_samples(rig->path, &after);
        assert_int_equal(after.format, before.format);
        assert_int_equal(after.channels, 2);
        if (memcmp(old, both, (size_t)before.frames * 2 * sizeof *old) != 0)
            fail_msg("samples have changed in format %06X", encodings[i]);

        Found *found = alloc_zeroed(1, sizeof *found);
        TapeDecoder *decoder = tape_decoder_create(rig->board->format, keep, found);
        TapeTime length;
        assert_true(
            tape_stream(rig->path, rig->board->format, 1, &decoder->sink, &length, &rig->error));
        tape_decoder_finish(decoder);
        assert_int_equal(found->count, 2);
        assert_int_equal(found->last.check, TAPE_CHECK_GOOD);
        free(found);
        free(both);
        free(old);
        tape_rig_destroy(rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_of_any_size_come_back),
        cmocka_unit_test(a_file_that_breaks_off_spoils_no_other),
        cmocka_unit_test(any_cas_bytes_survive_playing_and_recording),
        cmocka_unit_test(printed_text_is_not_taken_for_a_program),
        cmocka_unit_test(adding_keeps_every_old_sample),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
