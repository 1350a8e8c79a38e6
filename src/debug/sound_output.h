/*
 * What a board's speaker and sound chip play, sent to an audio file, to the host's loudspeaker, or
 * both. A front end opens it, attaches each session, and closes it after the last one is destroyed:
 *
 *     SoundOutput *sound = sound_output_open(path_or_null, LIVE_SOUND_IF_LOCAL, &error);
 *     sound_output_attach(sound, session);
 *     ...
 *     sound_output_close(sound, &error);
 *
 * The session feeds it from then on. The file gets all emulated time that is run forwards. The
 * loudspeaker never holds the emulation up: what comes too fast for it is dropped.
 */
#ifndef DEBUG_SOUND_OUTPUT_H
#define DEBUG_SOUND_OUTPUT_H

#include "debug/session.h"

typedef struct SoundOutput SoundOutput;

typedef enum LiveSound {
    LIVE_SOUND_OFF,
    LIVE_SOUND_IF_LOCAL, /* not over SSH, where it would sound in another room */
    LIVE_SOUND_ON,
} LiveSound;

/* NULL only if the file cannot be written; to have no sound device is no error. */
SoundOutput *sound_output_open(const char *path, LiveSound live, Error *error);
void sound_output_attach(SoundOutput *output, Session *session);
/* Completes the file and frees the output, which may be NULL. */
bool sound_output_close(SoundOutput *output, Error *error);

/* Whether a loudspeaker plays it. The device is opened when the board first makes a sound. */
bool sound_output_is_audible(const SoundOutput *output);

/* For the runner, around each stretch of running. The first gives the cycle at which to end it. */
uint64_t sound_output_listen(Session *session, uint64_t until);
void sound_output_catch_up(Session *session);

enum { NOTE_NAME_SIZE = 16 };

/* The nearest note, such as "A4" or "C#6"; empty for silence and what nobody can hear. */
void sound_note_name(double hertz, char name[NOTE_NAME_SIZE]);

#endif
