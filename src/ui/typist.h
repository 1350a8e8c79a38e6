/* The user's fingers on the board: host keys become strokes, and strokes become keys going down. */
#ifndef UI_TYPIST_H
#define UI_TYPIST_H

#include "core/key_queue.h"
#include "ui/clock.h"

/* Starts as zeros. */
typedef struct Typist {
    KeyQueue queue;
    uint64_t down; /* the keys that it has put down */
    int last_key;
    Microseconds last_time;
    int repeats; /* how far the last keys look like auto-repeat; -1 if they do not */
} Typist;

/* The stroke that a Key stands for on this board, if any. */
bool typist_stroke_for(const Board *board, int key, KeyStroke *stroke);

/* Whether this key comes from the terminal's auto-repeat and the board is not ready for it. */
bool typist_is_surplus(Typist *typist, int key, Microseconds now);

void typist_forget(Typist *typist);

#endif
