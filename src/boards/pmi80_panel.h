/* What the user of a PMI-80 sees and is told: keys, routines and the first steps. */
#ifndef BOARDS_PMI80_PANEL_H
#define BOARDS_PMI80_PANEL_H

#include "core/board.h"

/* The hex keys come first, numbered by their values. */
enum {
    PMI80_KEY_EQUALS = 16,
    PMI80_KEY_EX,
    PMI80_KEY_M,
    PMI80_KEY_L,
    PMI80_KEY_S,
    PMI80_KEY_BR,
    PMI80_KEY_R,
    PMI80_KEY_RE,
    PMI80_KEY_I,
    PMI80_KEY_COUNT,
};

enum { PMI80_SYMBOL_COUNT = 20 };

extern const BoardKey pmi80_keys[PMI80_KEY_COUNT];
extern const BoardSymbol pmi80_symbols[PMI80_SYMBOL_COUNT];
extern const char pmi80_first_steps[];

#endif
