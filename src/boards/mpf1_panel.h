/* What the user of an MPF-I sees and is told: keys, routines and the first steps. */
#ifndef BOARDS_MPF1_PANEL_H
#define BOARDS_MPF1_PANEL_H

#include "core/board.h"

/* The hex keys come first, numbered by their values. */
enum {
    MPF1_KEY_ADDR = 16,
    MPF1_KEY_DATA,
    MPF1_KEY_PLUS,
    MPF1_KEY_MINUS,
    MPF1_KEY_PC,
    MPF1_KEY_REG,
    MPF1_KEY_GO,
    MPF1_KEY_STEP,
    MPF1_KEY_SBR,
    MPF1_KEY_CBR,
    MPF1_KEY_INS,
    MPF1_KEY_DEL,
    MPF1_KEY_MOVE,
    MPF1_KEY_RELA,
    MPF1_KEY_TAPEWR,
    MPF1_KEY_TAPERD,
    MPF1_KEY_RS,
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
