/* Recordings with many flaws at once load through each board's firmware and through our decoder. */
#include <sndfile.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "formats/tape_writer.h"
#include "support/tape_rig.h"
#include "support/unit.h"
#include "support/worn_tape.h"

enum { USUAL_ROUNDS = 18 };

/* The worst of each flaw that is mixed with the others, in the order of tape_boards. */
static const struct {
    double treble_hz, bass_hz, speed_error;
} worst[TAPE_RIG_BOARDS] = {
    {2500, 300, 0.10}, {4000, 300, 0.10}, {1500, 100, 0.10}, {2000, 150, 0.08}, {2500, 300, 0.10},
};

static const double rates[] = {8000, 11025, 16000, 22050, 32000, 44100, 48000, 96000, 192000};

static const int encodings[] = {
    SF_FORMAT_WAV | SF_FORMAT_PCM_U8, SF_FORMAT_WAV | SF_FORMAT_PCM_16,
    SF_FORMAT_WAV | SF_FORMAT_FLOAT,  SF_FORMAT_FLAC | SF_FORMAT_PCM_24,
    SF_FORMAT_AU | SF_FORMAT_ULAW,    SF_FORMAT_AIFF | SF_FORMAT_PCM_32,
    SF_FORMAT_W64 | SF_FORMAT_DOUBLE,
};

static Wear choose_wear(size_t board, unsigned round, Random *random)
{
    Wear wear = {.rate = rates[round % COUNT_OF(rates)],
                 .encoding = encodings[(round + board) % COUNT_OF(encodings)]};
    if (wear.rate < tape_boards[board].format->slicing.lowest_rate)
        wear.rate = tape_boards[board].format->slicing.lowest_rate;
    const int sample_kind = wear.encoding & SF_FORMAT_SUBMASK;
    const bool coarse = sample_kind == SF_FORMAT_PCM_U8 || sample_kind == SF_FORMAT_ULAW;
    wear.channels = 1 + (int)random_below(random, 2);
    wear.channel = (int)random_below(random, (uint32_t)wear.channels);
    wear.inverted = random_below(random, 2) == 0;
    wear.quiet_db = coarse ? 0 : random_between(random, 0, 40);
    wear.overdrive = random_between(random, 0, 3);
    wear.offset = random_between(random, -0.5, 0.5);
    wear.hum = random_between(random, 0, 0.3);
    wear.hiss = random_between(random, 0, 0.03);
    wear.treble_hz = worst[board].treble_hz * random_between(random, 1, 3);
    wear.bass_hz = random_between(random, 0, worst[board].bass_hz);
    wear.fade_db = random_between(random, 0, 8);
    wear.wow = random_between(random, 0, 0.02);
    wear.speed_error =
        worst[board].speed_error * ((double)((round + round / COUNT_OF(rates)) % 3) - 1);
    return wear;
}

/* TAPE_ROUNDS in the environment asks for a longer search. */
static void worn_tapes_load(void **state)
{
    const TapeBoard *board = *state;
    const char *wish = getenv("TAPE_ROUNDS");
    const unsigned long rounds = wish != NULL ? strtoul(wish, NULL, 10) : USUAL_ROUNDS;
    unsigned failures = 0;
    for (unsigned round = 0; round < rounds; round++) {
        Random random = {1983 + round};
        TapeRig *rig = tape_rig_create(board, &random);
        const Wear wear = choose_wear((size_t)(board - tape_boards), round, &random);
        assert_true(worn_tape_write(rig->path, &rig->tape, &wear, &random));
        if (!tape_rig_decoder_reads(rig) || !tape_rig_firmware_reads(rig)) {
            print_error("round %u at %.0f Hz, drive %.1f, hum %.2f, hiss %.3f, treble %.0f, bass "
                        "%.0f, fade %.1f, speed %+.2f: %s\n",
                        round, wear.rate, wear.overdrive, wear.hum, wear.hiss, wear.treble_hz,
                        wear.bass_hz, wear.fade_db, wear.speed_error, rig->error.message);
            failures++;
        }
        tape_rig_destroy(rig);
    }
    assert_int_equal(failures, 0);
}

static void lossy_audio_loads(void **state)
{
    (void)state;
    for (size_t board = 0; board < TAPE_RIG_BOARDS; board++) {
        Random random = {board};
        TapeRig *rig = tape_rig_create(&tape_boards[board], &random);
        const Wear wear = {.encoding = SF_FORMAT_OGG | SF_FORMAT_VORBIS, .hiss = 0.02};
        assert_true(worn_tape_write(rig->path, &rig->tape, &wear, &random));
        if (!tape_rig_firmware_reads(rig))
            fail_msg("%s", rig->error.message);
        tape_rig_destroy(rig);
    }
}

/* Makes the tape stereo, with loud noise all along on the left and after the file on the right. */
static void drown(const char *path, Random *random)
{
    SF_INFO shape = {0};
    SNDFILE *file = sf_open(path, SFM_READ, &shape);
    const size_t count = (size_t)shape.frames, total = count + (size_t)shape.samplerate / 2;
    float *mono = alloc_zeroed(count, sizeof *mono);
    float *stereo = alloc_zeroed(2 * total, sizeof *stereo);
    assert_int_equal(sf_readf_float(file, mono, shape.frames), count);
    sf_close(file);
    for (size_t i = 0; i < total; i++) {
        stereo[2 * i] = (float)random_between(random, -0.9, 0.9);
        stereo[2 * i + 1] = i < count ? mono[i] : stereo[2 * i];
    }
    shape.channels = 2;
    file = sf_open(path, SFM_WRITE, &shape);
    assert_int_equal(sf_writef_float(file, stereo, (sf_count_t)total), total);
    sf_close(file);
    free(mono);
    free(stereo);
}

static void louder_sounds_hide_no_file(void **state)
{
    (void)state;
    for (size_t board = 0; board < TAPE_RIG_BOARDS; board++) {
        Random random = {board};
        TapeRig *rig = tape_rig_create(&tape_boards[board], &random);
        const Wear wear = {.rate = 22050, .quiet_db = 40, .hiss = 0.02};
        assert_true(worn_tape_write(rig->path, &rig->tape, &wear, &random));
        drown(rig->path, &random);
        /* A later file is added to both channels, and at full level. */
        TapeRig *other = tape_rig_create(&tape_boards[board], &random);
        Error error;
        TapeWriter *writer = tape_writer_open(rig->path, tape_boards[board].format, &error);
        assert_non_null(writer);
        assert_true(tape_writer_save(writer, &other->tape, &error));
        tape_writer_close(writer);
        tape_rig_destroy(other);
        if (!tape_rig_firmware_reads(rig))
            fail_msg("%s: %s", tape_boards[board].name, rig->error.message);
        tape_rig_destroy(rig);
    }
}

int main(void)
{
    struct CMUnitTest tests[TAPE_RIG_BOARDS + 2] = {cmocka_unit_test(lossy_audio_loads),
                                                    cmocka_unit_test(louder_sounds_hide_no_file)};
    for (size_t i = 0; i < TAPE_RIG_BOARDS; i++)
        tests[i + 2] = (struct CMUnitTest){.name = tape_boards[i].name,
                                           .test_func = worn_tapes_load,
                                           .initial_state = (void *)&tape_boards[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
