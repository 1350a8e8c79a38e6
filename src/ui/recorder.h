/*
 * Writes what the user does as a script. Keys become `hold` and `release` with the exact time
 * between them, so the script replays to the same cycle; it ends in checks of what was last seen.
 * All calls do nothing on a zeroed Recorder.
 */
#ifndef UI_RECORDER_H
#define UI_RECORDER_H

#include "debug/session.h"

typedef struct Recorder {
    char path[PATH_MAX];
    Text script;
    uint64_t written_up_to; /* the cycle that the script has reached */
} Recorder;

bool recorder_open(Recorder *recorder, Session *session, const char *name, Error *error);

/* Call it before a command, so that the time before it is not taken for the command's own. */
void recorder_catch_up(Recorder *recorder, const Session *session);
void recorder_command(Recorder *recorder, Session *session, const char *line);
void recorder_key(Recorder *recorder, const Session *session, size_t key, bool down);

/* Brings the file up to date. */
bool recorder_write(Recorder *recorder, const Session *session, Error *error);
void recorder_free(Recorder *recorder);

#endif
