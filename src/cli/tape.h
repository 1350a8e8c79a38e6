/* What the parts of `trainerkit tape` share. */
#ifndef CLI_TAPE_H
#define CLI_TAPE_H

#include "cli/cli.h"
#include "core/board.h"

typedef struct TapeRequest {
    const Board *board;
    char **operands;
    size_t operand_count;
    const char *output; /* these two may be NULL */
    const char *name;
    unsigned number; /* of a file in the list; 0 if none was given */
    bool has_origin, has_entry;
    uint16_t origin, entry;
    bool force;
} TapeRequest;

ExitStatus cli_tape_list(const TapeRequest *request);
ExitStatus cli_tape_extract(const TapeRequest *request);
ExitStatus cli_tape_make(const TapeRequest *request);

#endif
