/* The audio file of what a board plays, and the loudspeaker. */
#include "config.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/command.h"
#include "debug/sound_output.h"
#include "formats/audio_file.h"
#include "support/unit.h"

enum { SAMPLE_LIMIT = 4 * AUDIO_RATE, WINDOW = 16384 };

/* Each half period takes 11 + 7 + 8 + 7 + 12 + 13 * (15 - 1) = 227 T-states. */
#define MPF1_TONE                                                                                  \
    "board mpf1\nwait 20ms\npoke 1800 3E C0 D3 02 06 0F 10 FE EE 80 18 F6\nset PC 1800\n"
static const double MPF1_HALF_PERIOD = 227;

typedef struct Take {
    Session *session;
    SoundOutput *output;
    char path[PATH_MAX];
    double clock_hz;
    size_t count;
    float samples[SAMPLE_LIMIT];
} Take;

static int start_take(void **state)
{
    Take *take = *state = alloc_zeroed(1, sizeof *take);
    Error error;
    take->session = session_create(NULL);
    return scope_resolve(&take->session->scope, "tmp:sound.wav", take->path, &error) ? 0 : -1;
}

static int end_take(void **state)
{
    Take *take = *state;
    session_destroy(take->session);
    free(take);
    return 0;
}

static void play(Take *take, const char *path, LiveSound live, const char *script)
{
    Error error;
    take->output = sound_output_open(path, live, &error);
    assert_non_null(take->output);
    sound_output_attach(take->output, take->session);
    if (command_run_script(take->session, "script", script, &error) != COMMAND_DONE)
        fail_msg("%s", error.message);
    take->clock_hz = take->session->machine->state.clock_hz;
}

static void record(Take *take, const char *script)
{
    Error error;
    play(take, take->path, LIVE_SOUND_OFF, script);
    assert_true(sound_output_close(take->output, &error));
    AudioReader *reader = audio_reader_open(take->path, &error);
    assert_non_null(reader);
    take->count = audio_reader_read(reader, take->samples, SAMPLE_LIMIT);
    audio_reader_close(reader);
}

/* The amplitude at one frequency in the last WINDOW samples. */
static double amplitude(const Take *take, double hertz)
{
    double real = 0, imaginary = 0;
    for (size_t i = 0; i < WINDOW; i++) {
        const double hann = 1 - cos(2 * M_PI * (double)i / WINDOW);
        const double value = hann * take->samples[take->count - WINDOW + i];
        real += value * cos(2 * M_PI * hertz * (double)i / AUDIO_RATE);
        imaginary += value * sin(2 * M_PI * hertz * (double)i / AUDIO_RATE);
    }
    return 2 * hypot(real, imaginary) / WINDOW;
}

static void assert_pitch(const Take *take, double hertz)
{
    assert_true(amplitude(take, hertz) > 0.03);
    assert_true(amplitude(take, hertz + 1) < amplitude(take, hertz));
    assert_true(amplitude(take, hertz - 1) < amplitude(take, hertz));
}

static void a_tone_has_its_pitch_and_no_aliases(void **state)
{
    Take *take = *state;
    record(take, MPF1_TONE "wait 980ms");
    assert_in_range(take->count, AUDIO_RATE - 2, AUDIO_RATE + 2);
    const double hertz = take->clock_hz / (2 * MPF1_HALF_PERIOD);
    assert_pitch(take, hertz);
    assert_true(fabs(amplitude(take, 3 * hertz) / amplitude(take, hertz) - 1.0 / 3) < 0.01);
    for (int harmonic = 7; harmonic < 60; harmonic += 2) {
        const double alias = fabs(remainder(harmonic * hertz, AUDIO_RATE));
        assert_true(20 * log10(amplitude(take, alias) / amplitude(take, hertz)) < -70);
    }
}

static void the_sound_chip_is_heard(void **state)
{
    Take *take = *state;
    record(take, "board ht1080z\n"
                 "poke 7000 3E 00 D3 1F 3E FA D3 1E 3E 07 D3 1F 3E 3E D3 1E\n" /* period; mixer */
                 "poke 7010 3E 08 D3 1F 3E 0F D3 1E 18 FE\n"                   /* volume */
                 "set PC 7000\nwait 3s");
    assert_pitch(take, machine_tone(take->session->machine));
}

static void the_file_runs_on_when_time_jumps(void **state)
{
    Take *take = *state;
    record(take, "board bare\nwait 480ms\n" MPF1_TONE "wait 500ms\nback 20000\nwait 1s");
    assert_in_range(take->count, 2 * AUDIO_RATE - 3, 2 * AUDIO_RATE + 3);
    assert_pitch(take, take->clock_hz / (2 * MPF1_HALF_PERIOD));
    for (size_t i = 0; i < take->count; i++)
        assert_true(fabsf(take->samples[i]) < (i < AUDIO_RATE * 48 / 100 ? 1e-4F : 0.9F));
}

static bool becomes_audible(Take *take, LiveSound live, int patience_ms)
{
    Error error;
    play(take, NULL, live, MPF1_TONE "wait 20s");
    for (; patience_ms > 0 && !sound_output_is_audible(take->output); patience_ms -= 10)
        usleep(10000);
    const bool audible = sound_output_is_audible(take->output);
    assert_true(sound_output_close(take->output, &error));
    return audible;
}

/* libao reads its driver's name from ~/.libao, so no real device is touched. */
static void live_sound_stays_off_over_ssh_unless_asked_for(void **state)
{
    Take *take = *state;
    Error error;
    static const char settings[] = "default_driver=null\n";
#ifndef HAVE_LIBAO
    skip();
#endif
    assert_true(scope_resolve(&take->session->scope, "tmp:.libao", take->path, &error) &&
                file_write(take->path, settings, strlen(settings), &error));
    setenv("HOME", take->session->scope.temporary, 1);
    setenv("SSH_TTY", "/dev/pts/1", 1);
    assert_true(becomes_audible(take, LIVE_SOUND_ON, 20000));
    assert_false(becomes_audible(take, LIVE_SOUND_IF_LOCAL, 300));
}

static void pitches_have_names(void **state)
{
    (void)state;
    static const struct {
        double hertz;
        const char *name;
    } notes[] = {{440, "A4"}, {261.6, "C4"}, {252, "B3"}, {1100, "C#6"},
                 {16, "C0"},  {0, ""},       {40000, ""}, {NAN, ""}};
    for (size_t i = 0; i < COUNT_OF(notes); i++) {
        char name[NOTE_NAME_SIZE];
        sound_note_name(notes[i].hertz, name);
        assert_string_equal(name, notes[i].name);
    }
}

#define SOUND_TEST(test) cmocka_unit_test_setup_teardown(test, start_take, end_take)

int main(void)
{
    const struct CMUnitTest tests[] = {
        SOUND_TEST(a_tone_has_its_pitch_and_no_aliases),
        SOUND_TEST(the_sound_chip_is_heard),
        SOUND_TEST(the_file_runs_on_when_time_jumps),
        SOUND_TEST(live_sound_stays_off_over_ssh_unless_asked_for),
        cmocka_unit_test(pitches_have_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
