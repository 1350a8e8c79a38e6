/* Powering a board on (session_power_on), and the one file that a board may write back. */
#ifndef DEBUG_POWER_H
#define DEBUG_POWER_H

#include "debug/session.h"

typedef struct KeptFile KeptFile;

/* Ties a restored machine to its file again, unless that has changed in the meantime. */
bool kept_file_reconnect(Session *session, const char *path, Error *error);

/* These take NULL too. The file is written only if its contents have changed. */
const char *kept_file_path(const KeptFile *kept);
bool kept_file_write(KeptFile *kept, const Machine *machine, Error *error);
void kept_file_destroy(KeptFile *kept);

#endif
