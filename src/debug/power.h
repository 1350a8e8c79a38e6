/* Powering a board on (session_power_on), and the one file that a board may write back. */
#ifndef DEBUG_POWER_H
#define DEBUG_POWER_H

#include "debug/session.h"

typedef struct KeptFile KeptFile;

/* Ties the machine's OPTION_KEPT_FILE to `path`, which is taken to hold what the machine holds. */
KeptFile *kept_file_create(const char *path, const Machine *machine);
/* These take NULL too. The file is written only if its contents have changed. */
bool kept_file_write(KeptFile *kept, const Machine *machine, Error *error);
void kept_file_destroy(KeptFile *kept);

#endif
