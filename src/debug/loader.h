/* Getting programs from files into the machine. A file that cannot be loaded changes nothing. */
#ifndef DEBUG_LOADER_H
#define DEBUG_LOADER_H

#include "debug/command.h"

typedef struct LoadedProgram {
    uint16_t entry;
    const char *start_commands; /* instead of the entry, or NULL */
    uint32_t size;
} LoadedProgram;

/* `path` has been resolved. It says what went where, and remembers the file for `reload`. */
CommandStatus loader_load(Session *session, const char *path, int32_t address,
                          LoadedProgram *program, Error *error);

CommandStatus loader_assemble_in_place(Session *session, uint16_t address, const char *instruction,
                                       Error *error);

/* One byte, as the user's own change. */
void loader_put(Session *session, uint16_t address, uint8_t value);

/* As scope_resolve(), but the board's examples may be named from inside a jail too. */
bool loader_resolve(Session *session, const char *name, char path[PATH_MAX], Error *error);

#endif
