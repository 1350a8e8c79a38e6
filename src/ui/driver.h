/*
 * What the screen and the plain mode share: a session that runs in step with the host's clock,
 * with the user's typing, the sound, the recording and the saved work around it.
 */
#ifndef UI_DRIVER_H
#define UI_DRIVER_H

#include "debug/command.h"
#include "debug/saved_work.h"
#include "debug/sound_output.h"
#include "ui/options.h"
#include "ui/recorder.h"
#include "ui/typist.h"

typedef struct Driver {
    const Options *options;
    SessionHost front; /* the front end's callbacks, which it may set at any time */
    Session *session;
    SoundOutput *sound;
    Typist typist;
    Recorder recorder;
    Microseconds anchor_time; /* at which the machine stood at anchor_cycle */
    uint64_t anchor_cycle;
    Microseconds last_save;
    unsigned generation;
    bool stray_keys; /* a jump in time may have left keys down that no finger holds */
} Driver;

/* Sets up all but the board. It needs no terminal. Call driver_close() even if it fails. */
bool driver_open(Driver *driver, const Options *options, Error *error);
/* Saves the work and completes the files. */
bool driver_close(Driver *driver, Error *error);

/* Powers a board on and starts the last of the files. */
CommandStatus driver_start(Driver *driver, const char *board, const char *const *files,
                           size_t file_count, Error *error);

/* Without an entry it is the newest work, on the board of the options if they name one. */
CommandStatus driver_resume(Driver *driver, const SavedWorkEntry *entry, Error *error);

CommandStatus driver_execute(Driver *driver, const char *line, Error *error);
/* Runs the --demo script, which the front end's `pace` slows down with driver_lead(). */
CommandStatus driver_demonstrate(Driver *driver, Error *error);

/* Runs a board that was just powered on past its greeting, during which it may heed no key. */
void driver_warm_up(Driver *driver);
/* Lets the machine catch up with the clock. Returns true if it wants to go on without a pause. */
bool driver_run(Driver *driver);
/* How far the machine is ahead of the clock. */
Microseconds driver_lead(Driver *driver);
/* Declares the machine to be on time. */
void driver_anchor(Driver *driver);

#endif
