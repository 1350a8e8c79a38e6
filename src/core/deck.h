/*
 * The cassette deck, as a board sees it: a signal of the levels -1, 0 and 1, changing at edges.
 * How audio is sliced into those levels is a matter of the board's TapeFormat.
 */
#ifndef CORE_DECK_H
#define CORE_DECK_H

#include <stdbool.h>
#include <stdint.h>

#include "base/fields.h"

typedef struct Machine Machine;

/* The deck's part of the machine's state: plain data, and all zeros at power-on. */
typedef struct Deck {
    bool motor_off;
} Deck;

/* The tapes themselves, which lie outside that state. */
typedef struct Shelf Shelf;

typedef struct DeckEdge {
    uint64_t cycle; /* when it passed the head */
    int8_t level;   /* from then on */
} DeckEdge;

extern const Field deck_fields[];

/* The level at the head now; 0 in silence and when no tape is playing. Takes all edges up to now.
 */
int8_t deck_level(Machine *machine);
/* Takes the next edge, if one has passed the head by now. */
bool deck_take_edge(Machine *machine, DeckEdge *edge);
/* The level at the recording socket from `cycle` on. Call it on every change, recording or not. */
void deck_output(Machine *machine, uint64_t cycle, int8_t level);
/* For a board with a motor relay; without a call the motor runs. */
void deck_motor(Machine *machine, bool running);
bool deck_is_playing(const Machine *machine);
bool deck_is_recording(const Machine *machine);

#endif
