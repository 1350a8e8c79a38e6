/* The one file that a board may write back, such as the EPROM in its programmer. */
#ifndef DEBUG_KEPT_FILE_H
#define DEBUG_KEPT_FILE_H

#include "debug/session.h"

typedef struct KeptFile KeptFile;

/* The file is taken to hold what the machine holds. */
KeptFile *kept_file_create(const char *path, const Machine *machine);

/* Ties a restored machine to its file again, unless that has changed in the meantime. */
bool kept_file_reconnect(Session *session, const char *path, Error *error);

/* These take NULL too. The file is written only if its contents have changed. */
const char *kept_file_path(const KeptFile *kept);
bool kept_file_write(KeptFile *kept, const Machine *machine, Error *error);
void kept_file_destroy(KeptFile *kept);

#endif
