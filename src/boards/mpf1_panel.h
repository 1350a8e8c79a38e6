/* What the user of an MPF-I sees and is told: keys, routines and the first steps. */
#ifndef BOARDS_MPF1_PANEL_H
#define BOARDS_MPF1_PANEL_H

#include "core/board.h"

/*
 * The keys of the matrix come first: column by column from PC0, and within a column from PA0. The
 * first two columns have four keys, the others six.
 */
enum {
    MPF1_MATRIX_KEYS = 32,
    MPF1_KEY_RS = MPF1_MATRIX_KEYS,
    MPF1_KEY_MONI,
    MPF1_KEY_INTR,
    MPF1_KEY_USER,
    MPF1_KEY_COUNT,
};

enum { MPF1_SYMBOL_COUNT = 22 };

extern const BoardKey mpf1_keys[MPF1_KEY_COUNT];
extern const BoardSymbol mpf1_symbols[MPF1_SYMBOL_COUNT];
extern const char mpf1_first_steps[];

#endif
