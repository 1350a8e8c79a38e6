/* What the files of the HT-1080Z share. ht1080z.c has the wiring and the descriptor. */
#ifndef BOARDS_HT1080Z_H
#define BOARDS_HT1080Z_H

#include "core/machine.h"

/*
 * A key's number is 8 * row + bit of its place in the matrix. The five places that row 3 leaves
 * empty number SHIFT, which is row 7 on its own, and the keys outside the matrix.
 */
enum {
    HT1080Z_KEY_SHIFT = 27,
    HT1080Z_KEY_RESET,
    HT1080Z_KEY_CUT,
    HT1080Z_KEY_PAGE,
    HT1080Z_KEY_F1,
    HT1080Z_KEY_COUNT = 56,
};

enum { HT1080Z_SYMBOL_COUNT = 42 };

extern const BoardKey ht1080z_keys[HT1080Z_KEY_COUNT];
extern const BoardSymbol ht1080z_symbols[HT1080Z_SYMBOL_COUNT];

/* Board.load_file, for .cas, .cmd and .bas. */
LoadOutcome ht1080z_load_file(Machine *machine, const char *name, const Text *raw, BoardLoad *load,
                              Error *error);

#endif
