#include "core/key_queue.h"

#include <stdlib.h>

#include "base/alloc.h"

enum {
    PATIENCE_MS = 5000,       /* with a program that does not look at the keys */
    LONE_PATIENCE_MS = 60000, /* when no other key is waiting */
    SHORT_PATIENCE_MS = 250,  /* when a key such as reset is waiting to end that */
    FINGER_MS = 100,          /* a typist's press, which a game that polls slowly relies on */
    SCANNING_MS = 100,        /* a program that looked this lately is waiting for keys */
    LONG_BACKLOG = 4,
    FEWEST_LOOKS = 3, /* in a phase, however far apart they are */
};

static uint64_t cycles_in_ms(const Machine *machine, unsigned milliseconds)
{
    return machine_cycles_in_us(machine, milliseconds * UINT64_C(1000));
}

bool key_queue_add(KeyQueue *queue, const Board *board, KeyStroke stroke)
{
    if (queue->first == queue->count)
        queue->first = queue->count = 0;
    if (queue->count >= KEY_QUEUE_LIMIT)
        return false;
    queue->strokes = alloc_grow(queue->strokes, &queue->capacity, queue->count + 1, sizeof stroke);
    queue->strokes[queue->count++] = stroke;
    queue->unscanned_waiting += board->keys[stroke.key].unscanned;
    return true;
}

static void begin_phase(KeyQueue *queue, const Machine *machine, KeyPhase phase)
{
    queue->phase = phase;
    queue->phase_start = machine_now(machine);
    queue->noticed = 0;
    queue->looked = queue->found = queue->unwanted = false;
}

void key_queue_pause(KeyQueue *queue, const Machine *machine)
{
    queue->key_reads = machine->state.key_reads;
    queue->key_finds = machine->key_finds;
    begin_phase(queue, machine, KEYS_UP);
}

static void begin_stroke(KeyQueue *queue, const Machine *machine)
{
    queue->current = queue->strokes[queue->first++];
    queue->unscanned_waiting -= machine->board->keys[queue->current.key].unscanned;
    const uint64_t bit = UINT64_C(1) << queue->current.key;
    const bool was_latched = (queue->latched & bit) != 0;
    if (was_latched || queue->current.latching)
        queue->latched ^= bit;
    begin_phase(queue, machine, was_latched ? KEYS_UP : KEYS_DOWN);
}

static uint64_t phase_length(const KeyQueue *queue, const Machine *machine)
{
    const Board *board = machine->board;
    return cycles_in_ms(machine, queue->phase == KEYS_DOWN ? board->key_down_ms : board->key_up_ms);
}

static void watch_program(KeyQueue *queue, const Machine *machine)
{
    if (machine->state.key_reads == queue->key_reads)
        return;
    const uint64_t gap = machine_now(machine) - queue->last_look;
    const uint64_t longest = phase_length(queue, machine) / FEWEST_LOOKS + 1;
    if (queue->looked)
        queue->noticed += gap < longest ? gap : longest;
    if (!queue->found && machine->key_finds != queue->key_finds) {
        queue->found = true;
        queue->found_at = machine_now(machine);
    }
    queue->key_finds = machine->key_finds;
    queue->key_reads = machine->state.key_reads;
    queue->last_look = machine_now(machine);
    queue->looked = true;
    queue->deaf = false;
}

static bool out_of_patience(KeyQueue *queue, const Machine *machine)
{
    const uint64_t since = queue->looked ? queue->last_look : queue->phase_start;
    const bool urgent = queue->unscanned_waiting > 0;
    const bool loading = deck_is_playing(machine) || deck_is_recording(machine);
    if ((urgent || !loading) && machine_now(machine) - since >=
                                    cycles_in_ms(machine, urgent ? SHORT_PATIENCE_MS : PATIENCE_MS))
        queue->deaf = true;
    return queue->deaf;
}

bool key_queue_awaits_program(const KeyQueue *queue, const Machine *machine)
{
    return queue->phase == KEYS_DOWN && !queue->found && !queue->unwanted &&
           key_queue_waiting(queue) == 0 && !queue->current.latching &&
           !machine->board->keys[queue->current.key].unscanned &&
           machine_now(machine) - queue->phase_start < cycles_in_ms(machine, LONE_PATIENCE_MS);
}

static bool phase_is_over(KeyQueue *queue, const Machine *machine)
{
    const Board *board = machine->board;
    const bool down = queue->phase == KEYS_DOWN;
    const uint64_t needed = phase_length(queue, machine);
    const uint64_t passed = machine_now(machine) - queue->phase_start;
    const uint64_t finger = cycles_in_ms(machine, FINGER_MS);
    /* BASIC looks at the keys all the time, and the program that it runs only now and then. */
    if (down && board->shift_key != NULL && key_queue_waiting(queue) == 0 && passed < finger)
        return false;
    if (key_queue_awaits_program(queue, machine))
        return false;
    if ((down && board->keys[queue->current.key].unscanned) || out_of_patience(queue, machine))
        return passed >= needed;
    /* A key such as GO may start a program that never looks again. */
    const bool outstayed =
        down && queue->found && machine_now(machine) - queue->found_at >= finger + needed;
    return queue->looked && (queue->noticed >= needed || outstayed);
}

static uint64_t keys_down(const KeyQueue *queue, const Board *board)
{
    uint64_t keys = queue->latched;
    if (queue->phase == KEYS_DOWN) {
        keys |= UINT64_C(1) << queue->current.key;
        if (queue->current.shifted)
            keys |= UINT64_C(1) << (board->shift_key - board->keys);
    }
    return keys;
}

uint64_t key_queue_advance(KeyQueue *queue, const Machine *machine)
{
    watch_program(queue, machine);
    if (queue->phase != KEYS_IDLE && phase_is_over(queue, machine))
        begin_phase(queue, machine, queue->phase == KEYS_DOWN ? KEYS_UP : KEYS_IDLE);
    if (queue->phase == KEYS_IDLE && key_queue_waiting(queue) > 0)
        begin_stroke(queue, machine);
    return keys_down(queue, machine->board);
}

bool key_queue_busy(const KeyQueue *queue)
{
    return queue->phase != KEYS_IDLE || key_queue_waiting(queue) > 0;
}

size_t key_queue_waiting(const KeyQueue *queue)
{
    return queue->count - queue->first;
}

/* A tune or a delay loop is not rushed for the sake of a key or two. */
bool key_queue_behind(const KeyQueue *queue, const Machine *machine)
{
    const bool scanning =
        machine_now(machine) - queue->last_look < cycles_in_ms(machine, SCANNING_MS);
    return key_queue_waiting(queue) >= (scanning ? 1 : LONG_BACKLOG);
}

void key_queue_drop_waiting(KeyQueue *queue)
{
    queue->first = queue->count = queue->unscanned_waiting = 0;
    queue->unwanted = true;
}

void key_queue_clear(KeyQueue *queue)
{
    free(queue->strokes);
    *queue = (KeyQueue){0};
}
