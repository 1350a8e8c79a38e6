/* The command language of scripts and of the prompt. One table gives dispatch, help and completion.
 */
#ifndef DEBUG_COMMAND_H
#define DEBUG_COMMAND_H

#include "debug/session.h"

typedef enum CommandStatus {
    COMMAND_DONE,
    COMMAND_FAILED, /* a check did not hold, or a source has errors */
    COMMAND_BAD,    /* bad usage or an unreadable file */
} CommandStatus;

CommandStatus command_execute(Session *session, const char *line, Error *error);

/*
 * Runs the lines of `script` up to the first that does not succeed, whose error then starts with
 * "NAME:LINE: ".
 */
CommandStatus command_run_script(Session *session, const char *name, const char *script,
                                 Error *error);
/* The same for lines that are not the first. */
CommandStatus command_run_lines(Session *session, const char *name, size_t first_line,
                                const char *script, Error *error);
/* The same for a file, with file names relative to its folder. */
CommandStatus command_run_file(Session *session, const char *name, Error *error);

/*
 * Brings the board to its prompt, loads the files and starts the last, with
 * the board's own keys. A machine-code program is left paused at its first instruction.
 */
CommandStatus command_launch(Session *session, const char *const *files, size_t file_count,
                             Error *error);

/* Adds what the last word of `line` could become, a line each. Returns where that word starts. */
size_t command_complete(Session *session, const char *line, Text *candidates);

#endif
