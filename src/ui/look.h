/*
 * All that one sees and hears of a board from outside. It is cheap to take, so the screen is drawn
 * only when two of them differ.
 */
#ifndef UI_LOOK_H
#define UI_LOOK_H

#include "debug/tape_deck.h"

typedef struct Look {
    Picture picture;
    VideoFrame video;
    uint64_t keys;
    uint32_t printed;
    uint32_t pins; /* a digest of their levels */
    int tone;      /* in hertz */
    TapeDeckState tape_state;
    int tape_seconds, tape_level;
    bool moving;
    bool stuck; /* halted with interrupts off */
    bool in_past;
} Look;

/* `last` steadies the tone, which is measured and would flicker in its last digit. */
Look look_take(const Session *session, const Look *last);

bool look_same_display(const Look *a, const Look *b);
/* Leaves the pins out, which matter only while they are in sight. */
bool look_same(const Look *a, const Look *b);

#endif
