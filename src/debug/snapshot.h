/* A session in a file: the whole machine, with its breakpoints, symbols and loaded sources. */
#ifndef DEBUG_SNAPSHOT_H
#define DEBUG_SNAPSHOT_H

#include "debug/session.h"

#define SNAPSHOT_EXTENSION ".tksnap"

/* Only the user's own saved work may write wherever it says. */
typedef enum SnapshotOrigin { SNAPSHOT_FOREIGN, SNAPSHOT_OWN_WORK } SnapshotOrigin;

bool snapshot_encode(Session *session, Text *raw, Error *error);
/* On failure the session stays as it was. History begins anew. */
bool snapshot_decode(Session *session, const Text *raw, Error *error);

/* The same with a resolved path. */
bool snapshot_write(Session *session, const char *path, Error *error);
bool snapshot_read(Session *session, const char *path, SnapshotOrigin origin, Error *error);

#endif
