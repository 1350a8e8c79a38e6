/* The boards that there are. */
#ifndef BOARDS_REGISTRY_H
#define BOARDS_REGISTRY_H

#include "core/board.h"

/* In the order in which they are offered; NULL behind the last. */
const Board *registry_board(size_t index);

/* The error names the boards that there are. */
const Board *registry_find(const char *name, Error *error);

#endif
