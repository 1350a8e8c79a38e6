/* A stored copy of a machine's state, sharing the pieces that equal those of the one before. */
#ifndef DEBUG_CHECKPOINT_H
#define DEBUG_CHECKPOINT_H

#include "core/machine.h"

enum {
    CHECKPOINT_PIECE_SIZE = 1024,
    CHECKPOINT_PIECES = (sizeof(MachineState) + CHECKPOINT_PIECE_SIZE - 1) / CHECKPOINT_PIECE_SIZE,
};

typedef struct Checkpoint {
    uint64_t cycle;
    size_t changes_made; /* how many of history's changes it includes */
    struct Piece *piece[CHECKPOINT_PIECES];
} Checkpoint;

/* `size` is that of the state. `bytes_held` follows the memory in use. `previous` may be NULL. */
Checkpoint *checkpoint_create(const MachineState *state, size_t size, const Checkpoint *previous,
                              size_t *bytes_held);
void checkpoint_destroy(Checkpoint *checkpoint, size_t *bytes_held);
void checkpoint_read(const Checkpoint *checkpoint, MachineState *state, size_t size);

#endif
