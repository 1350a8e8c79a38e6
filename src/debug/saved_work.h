/*
 * Snapshots that the screen takes by itself, in trainerkit/ under XDG_STATE_HOME or in .trainerkit/
 * inside the jail. Each running program has a file of its own, and holds a lock on it.
 */
#ifndef DEBUG_SAVED_WORK_H
#define DEBUG_SAVED_WORK_H

#include <time.h>

#include "debug/session.h"

enum { SAVED_WORK_KEPT = 50 };

typedef struct SavedWork SavedWork;

typedef struct SavedWorkEntry {
    const Board *board;
    struct timespec saved;
    char name[96]; /* within the folder */
} SavedWorkEntry;

/* From now on the work is also saved before another board takes its place, and in session_finish.
 */
void saved_work_begin(Session *session);

/*
 * Saves, unless the user has not touched the machine. It also brings a recording and an EPROM up to
 * date in their files. Call it every minute.
 */
bool saved_work_save(Session *session, Error *error);

/* What can be resumed, newest first. Work that another running program holds is left out. */
size_t saved_work_list(Session *session, SavedWorkEntry *entries, size_t limit);

/* Carries on with that work, with all keys up; later saves go to the same file. */
bool saved_work_resume(Session *session, const SavedWorkEntry *entry, Error *error);
/* The same with the newest work on the board of that name, or with NULL on any board. */
bool saved_work_resume_newest(Session *session, const char *board, Error *error);

/* For the session: the next save begins a new file. Takes NULL too. */
void saved_work_let_go(SavedWork *work);

#endif
