/*
 * Connects a restored machine to the files that its snapshot names. A snapshot may come from
 * anybody, and its program can burn and record, so it is not let write just anywhere.
 */
#ifndef DEBUG_SNAPSHOT_LINKS_H
#define DEBUG_SNAPSHOT_LINKS_H

#include "debug/session.h"

/* The names as they were stored; each may be NULL. */
typedef struct SnapshotLinks {
    const char *program, *tape, *kept_file;
    int32_t program_address;
    const char *users_folder; /* the session's scope starts in the snapshot's meanwhile */
    bool own_work;
} SnapshotLinks;

/* What cannot be connected gets a remark. */
void snapshot_links_connect(Session *session, const SnapshotLinks *links);

#endif
