/*
 * The cassette deck, as a board sees it: a signal of the levels -1, 0 and 1, changing at edges.
 * How audio is sliced into those levels is a matter of the board's TapeFormat.
 *
 * A step back restores Deck by plain copy and replays. So Deck names its tape by number, a shelf
 * only grows, and a replay that records the same edges again leaves the tape as it is. Any values
 * in Deck are harmless with any shelf, or with none.
 */
#ifndef CORE_DECK_H
#define CORE_DECK_H

#include <stdbool.h>
#include <stdint.h>

#include "base/fields.h"
#include "formats/tape.h"

typedef struct Machine Machine;

typedef enum DeckMode { DECK_STOPPED, DECK_PLAYING, DECK_RECORDING } DeckMode;

/* The deck's part of the machine's state: plain data, and all zeros at power-on. */
typedef struct Deck {
    uint64_t since;    /* the cycle at which the tape last started, stopped or was wound */
    uint64_t position; /* of the tape then, in cycles */
    uint32_t tape;     /* its place on the shelf, from 1; 0 for none */
    uint32_t next;     /* the edge to be read or written next */
    uint8_t mode;      /* DeckMode */
    int8_t input;      /* the level that the board last got */
    int8_t output;
    bool motor_off;
} Deck;

typedef struct Cassette {
    Tape tape;
    bool writable;
    bool unsaved;    /* edges have been recorded since its owner cleared this */
    bool overflowed; /* some did not fit */
} Cassette;

/* The tapes themselves, which lie outside that state. */
typedef struct Shelf {
    Cassette *cassettes;
    size_t count, capacity;
    uint32_t polls; /* how often the board has looked for an edge, wrapping */
} Shelf;

typedef struct DeckEdge {
    uint64_t cycle; /* when it passed the head */
    int8_t level;   /* from then on */
} DeckEdge;

extern const Field deck_fields[];

/* ---- For boards ---- */

/* The level at the head; 0 in silence and when no tape is playing. Takes all edges up to now. */
int8_t deck_level(Machine *machine);
/* Takes the next edge, if one has passed the head by now. */
bool deck_take_edge(Machine *machine, DeckEdge *edge);
/* The level at the recording socket from `cycle` on. Call it on every change, recording or not. */
void deck_output(Machine *machine, uint64_t cycle, int8_t level);
/* For a board with a motor relay; without a call the motor runs. */
void deck_motor(Machine *machine, bool running);
bool deck_is_playing(const Machine *machine);
bool deck_is_recording(const Machine *machine);

/* ---- For the machine's owner, between two calls of machine_update ---- */

/* Puts that tape in, wound to `position`. A recording starts at its beginning. */
void deck_set(Machine *machine, uint32_t tape, DeckMode mode, TapeTime position);
/* NULL if the deck is empty. */
Cassette *deck_cassette(const Machine *machine);
/* It goes on counting past the tape's end. */
TapeTime deck_position(const Machine *machine);

#endif
