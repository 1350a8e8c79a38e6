#include "debug/sound_output.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "debug/loudspeaker.h"
#include "formats/audio_file.h"
#include "formats/step_synth.h"

enum {
    STRETCH_US = 100000, /* a sound chip reports late by up to this; within the synth's slack */
    LAG_SAMPLES = AUDIO_RATE / 50, /* held back, for a board that reports its speaker late */
};

static const float VOLUME = 0.5F;

struct SoundOutput {
    SoundSink sink;
    StepSynth *synth; /* NULL if nobody listens */
    AudioWriter *file;
    Loudspeaker *loudspeaker;
    /* The output's own time, in samples, runs on when the machine's jumps. */
    bool following;
    unsigned generation;
    uint64_t cycle;
    double time; /* of that cycle */
    double samples_a_cycle;
};

static double time_of(const SoundOutput *output, uint64_t cycle)
{
    return output->time + ((double)cycle - (double)output->cycle) * output->samples_a_cycle;
}

static void take_step(SoundSink *sink, uint64_t cycle, float change)
{
    SoundOutput *output = (SoundOutput *)sink;
    step_synth_add(output->synth, time_of(output, cycle), VOLUME * change);
}

static void deliver(void *context, const float *samples, size_t count)
{
    SoundOutput *output = context;
    if (output->file != NULL)
        audio_writer_write(output->file, samples, count);
    if (output->loudspeaker != NULL)
        loudspeaker_play(output->loudspeaker, samples, count);
}

static bool is_over_ssh(void)
{
    return getenv("SSH_CONNECTION") != NULL || getenv("SSH_CLIENT") != NULL ||
           getenv("SSH_TTY") != NULL;
}

SoundOutput *sound_output_open(const char *path, LiveSound live, Error *error)
{
    AudioWriter *file = path != NULL ? audio_writer_open(path, error) : NULL;
    if (path != NULL && file == NULL)
        return NULL;
    SoundOutput *output = alloc_zeroed(1, sizeof *output);
    output->sink.step = take_step;
    output->file = file;
    if (live == LIVE_SOUND_ON || (live == LIVE_SOUND_IF_LOCAL && !is_over_ssh()))
        output->loudspeaker = loudspeaker_create(AUDIO_RATE);
    if (output->file != NULL || output->loudspeaker != NULL)
        output->synth = step_synth_create(AUDIO_RATE, deliver, output);
    return output;
}

void sound_output_attach(SoundOutput *output, Session *session)
{
    output->following = false;
    session->sound = output->synth != NULL ? output : NULL;
}

bool sound_output_close(SoundOutput *output, Error *error)
{
    if (output == NULL)
        return true;
    if (output->file != NULL)
        step_synth_advance(output->synth, output->time);
    const bool done = output->file == NULL || audio_writer_commit(output->file, error);
    loudspeaker_destroy(output->loudspeaker);
    free(output->synth);
    free(output);
    return done;
}

bool sound_output_is_audible(const SoundOutput *output)
{
    return output != NULL && output->loudspeaker != NULL && loudspeaker_works(output->loudspeaker);
}

static void hear_chip(SoundOutput *output, const Machine *machine)
{
    if (machine->board->make_sound != NULL)
        machine->board->make_sound(machine, &output->sink);
}

uint64_t sound_output_listen(Session *session, uint64_t until)
{
    SoundOutput *output = session->sound;
    Machine *machine = session->machine;
    if (output == NULL)
        return until;
    const uint64_t now = machine_now(machine);
    if (!output->following || output->generation != session->generation || output->cycle != now) {
        output->following = true;
        output->generation = session->generation;
        output->cycle = now;
        output->samples_a_cycle = (double)AUDIO_RATE / machine->state.clock_hz;
        memset(output->sink.generator, 0, sizeof output->sink.generator);
        hear_chip(output, machine);
    }
    machine->sound = &output->sink;
    const uint64_t end = now + machine_cycles_in_us(machine, STRETCH_US) + 1;
    return end < until ? end : until;
}

void sound_output_catch_up(Session *session)
{
    SoundOutput *output = session->sound;
    Machine *machine = session->machine;
    if (output == NULL)
        return;
    hear_chip(output, machine);
    machine->sound = NULL;
    output->time = time_of(output, machine_now(machine));
    output->cycle = machine_now(machine);
    step_synth_advance(output->synth, output->time - LAG_SAMPLES);
}

void sound_note_name(double hertz, char name[NOTE_NAME_SIZE])
{
    static const char *const notes[] = {"C",  "C#", "D",  "D#", "E",  "F",
                                        "F#", "G",  "G#", "A",  "A#", "B"};
    enum { A4_HZ = 440, A4_FROM_C0 = 57, LOWEST_HZ = 16, HIGHEST_HZ = 20000 };
    name[0] = '\0';
    if (!(hertz >= LOWEST_HZ && hertz <= HIGHEST_HZ))
        return;
    const uint8_t semitones = (uint8_t)lround(A4_FROM_C0 + 12 * log2(hertz / A4_HZ));
    snprintf(name, NOTE_NAME_SIZE, "%s%d", notes[semitones % 12], semitones / 12);
}
