/*
 * Turns typing, which has no key releases and may come all at once, into presses that a firmware
 * notices. It works in emulated time and only looks at the machine: its owner calls
 * key_queue_advance() every KEY_QUEUE_TICK_US while it is busy, and puts down the keys it names.
 *
 * A key stays down for Board.key_down_ms and then up for Board.key_up_ms, counting only the time in
 * which the program keeps looking at the keys. So a firmware that beeps or computes between two
 * keys loses none. The last key typed waits much longer, until a read has found it down.
 */
#ifndef CORE_KEY_QUEUE_H
#define CORE_KEY_QUEUE_H

#include "core/machine.h"

enum { KEY_QUEUE_TICK_US = 2000, KEY_QUEUE_LIMIT = 1 << 18 };

typedef struct KeyStroke {
    uint8_t key;
    bool shifted;
    bool latching; /* it stays down until the key's next stroke */
} KeyStroke;

typedef enum KeyPhase { KEYS_IDLE, KEYS_DOWN, KEYS_UP } KeyPhase;

/* Starts as zeros. */
typedef struct KeyQueue {
    KeyStroke *strokes;
    size_t first, count, capacity;
    size_t unscanned_waiting;
    KeyPhase phase;
    KeyStroke current;
    uint64_t latched;     /* bit n: key n is held */
    uint64_t phase_start; /* in cycles, like the next three */
    uint64_t found_at;    /* when a read first found the key down */
    uint64_t last_look;   /* when the program was last seen to read the keys */
    uint64_t noticed;     /* how much of this phase counts */
    uint32_t key_reads, key_finds;
    bool looked, found; /* in this phase */
    bool unwanted;      /* the present key need not be found any more */
    bool deaf;          /* the program has stopped reading keys, so none waits for it */
} KeyQueue;

/* Fails if KEY_QUEUE_LIMIT strokes are waiting. */
bool key_queue_add(KeyQueue *queue, const Board *board, KeyStroke stroke);
/* Puts a pause before the first stroke, for a program that has only just begun. */
void key_queue_pause(KeyQueue *queue, const Machine *machine);
/* Returns the keys that should be down now. */
uint64_t key_queue_advance(KeyQueue *queue, const Machine *machine);

bool key_queue_busy(const KeyQueue *queue);
/* Whether the last key typed is down, and the program has not found it yet. */
bool key_queue_awaits_program(const KeyQueue *queue, const Machine *machine);
size_t key_queue_waiting(const KeyQueue *queue);
/* Whether the machine should run faster than true speed, to catch up with the typist. */
bool key_queue_behind(const KeyQueue *queue, const Machine *machine);

/* Forgets the strokes that have not begun, and stops waiting for the present one to be found. */
void key_queue_drop_waiting(KeyQueue *queue);
/* Forgets everything, held keys too, and frees its memory. */
void key_queue_clear(KeyQueue *queue);

#endif
