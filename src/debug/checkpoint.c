#include "debug/checkpoint.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

typedef struct Piece {
    size_t users;
    uint8_t bytes[CHECKPOINT_PIECE_SIZE];
} Piece;

static size_t piece_size(size_t index, size_t size)
{
    const size_t left = size - index * CHECKPOINT_PIECE_SIZE;
    return left < CHECKPOINT_PIECE_SIZE ? left : CHECKPOINT_PIECE_SIZE;
}

Checkpoint *checkpoint_create(const MachineState *state, size_t size, const Checkpoint *previous,
                              size_t *bytes_held)
{
    Checkpoint *checkpoint = alloc_zeroed(1, sizeof *checkpoint);
    checkpoint->cycle = state->bus.cycles;
    *bytes_held += sizeof *checkpoint;
    for (size_t i = 0; i * CHECKPOINT_PIECE_SIZE < size; i++) {
        const uint8_t *bytes = (const uint8_t *)state + i * CHECKPOINT_PIECE_SIZE;
        Piece *piece = previous != NULL ? previous->piece[i] : NULL;
        if (piece == NULL || memcmp(piece->bytes, bytes, piece_size(i, size)) != 0) {
            piece = alloc_zeroed(1, sizeof *piece);
            memcpy(piece->bytes, bytes, piece_size(i, size));
            *bytes_held += sizeof *piece;
        }
        piece->users++;
        checkpoint->piece[i] = piece;
    }
    return checkpoint;
}

void checkpoint_destroy(Checkpoint *checkpoint, size_t *bytes_held)
{
    for (size_t i = 0; i < CHECKPOINT_PIECES && checkpoint->piece[i] != NULL; i++) {
        if (--checkpoint->piece[i]->users == 0) {
            free(checkpoint->piece[i]);
            *bytes_held -= sizeof(Piece);
        }
    }
    free(checkpoint);
    *bytes_held -= sizeof(Checkpoint);
}

void checkpoint_read(const Checkpoint *checkpoint, MachineState *state, size_t size)
{
    for (size_t i = 0; i * CHECKPOINT_PIECE_SIZE < size; i++)
        memcpy((uint8_t *)state + i * CHECKPOINT_PIECE_SIZE, checkpoint->piece[i]->bytes,
               piece_size(i, size));
}
