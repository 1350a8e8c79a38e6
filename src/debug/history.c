#include "debug/history.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "debug/checkpoint.h"

enum { CHECKPOINT_SECONDS = 2, PATCH_SIZE = 28, COMPARE_STRIDE = 32 * PATCH_SIZE };

/* A few bytes of state, as a change from outside left them. */
typedef struct Patch {
    uint32_t offset;
    uint8_t bytes[PATCH_SIZE];
} Patch;

typedef struct Change {
    uint64_t cycle;
    Patch *patches;
    size_t patch_count;
} Change;

struct History {
    Machine *machine;
    size_t state_size;
    uint64_t end; /* the latest cycle reached */
    size_t bytes_held;

    Checkpoint **checkpoints;
    size_t checkpoint_count, checkpoint_capacity;

    /* Changes are numbered from power-on; changes[0] has the number `changes_forgotten`. */
    Change *changes;
    size_t change_count, change_capacity;
    size_t changes_forgotten;
    size_t changes_made; /* in the machine as it stands */

    bool changing; /* then `before` is the state before the change */
    MachineState before, scratch;
};

struct Bookmark {
    size_t changes_made;
    MachineState state;
};

static const Checkpoint *last_checkpoint(const History *history)
{
    return history->checkpoint_count > 0 ? history->checkpoints[history->checkpoint_count - 1]
                                         : NULL;
}

static uint64_t cycles_in_seconds(const History *history, uint64_t seconds)
{
    return seconds * history->machine->state.clock_hz;
}

/* ---- Forgetting ---- */

static size_t bytes_of(const Change *change)
{
    return 2 * sizeof *change + change->patch_count * sizeof(Patch); /* with its share of slack */
}

static void forget_changes(History *history, size_t first, size_t count)
{
    if (count == 0)
        return;
    for (size_t i = first; i < first + count; i++) {
        history->bytes_held -= bytes_of(&history->changes[i]);
        free(history->changes[i].patches);
    }
    history->change_count -= count;
    memmove(&history->changes[first], &history->changes[first + count],
            (history->change_count - first) * sizeof(Change));
}

static bool holds_too_much(const History *history)
{
    if (history->checkpoint_count < 2)
        return false;
    const bool promise_kept_without_first = history->end - history->checkpoints[1]->cycle >=
                                            cycles_in_seconds(history, HISTORY_PROMISED_SECONDS);
    return history->bytes_held >
           (promise_kept_without_first ? HISTORY_COMFORTABLE_BYTES : HISTORY_BYTE_LIMIT);
}

static void forget_oldest(History *history)
{
    while (holds_too_much(history)) {
        checkpoint_destroy(history->checkpoints[0], &history->bytes_held);
        memmove(history->checkpoints, history->checkpoints + 1,
                --history->checkpoint_count * sizeof(Checkpoint *));
        const size_t needless = history->checkpoints[0]->changes_made - history->changes_forgotten;
        forget_changes(history, 0, needless);
        history->changes_forgotten += needless;
    }
}

static void forget_future(History *history)
{
    history->end = machine_now(history->machine);
    while (last_checkpoint(history)->cycle > history->end)
        checkpoint_destroy(history->checkpoints[--history->checkpoint_count], &history->bytes_held);
    const size_t kept = history->changes_made - history->changes_forgotten;
    forget_changes(history, kept, history->change_count - kept);
}

/* ---- Remembering ---- */

static void take_checkpoint(History *history)
{
    machine_save(history->machine, &history->scratch);
    Checkpoint *checkpoint = checkpoint_create(&history->scratch, history->state_size,
                                               last_checkpoint(history), &history->bytes_held);
    checkpoint->changes_made = history->changes_made;
    history->checkpoints = alloc_grow(history->checkpoints, &history->checkpoint_capacity,
                                      history->checkpoint_count + 1, sizeof(Checkpoint *));
    history->checkpoints[history->checkpoint_count++] = checkpoint;
    forget_oldest(history);
}

static size_t clipped(const History *history, size_t offset, size_t size)
{
    return history->state_size - offset < size ? history->state_size - offset : size;
}

/* Counts the patches that turn `before` into `scratch`, and stores them if there is a place. */
static size_t find_patches(const History *history, Patch *patches)
{
    const uint8_t *old = (const uint8_t *)&history->before;
    const uint8_t *new = (const uint8_t *)&history->scratch;
    size_t count = 0;
    for (size_t at = 0; at < history->state_size;) {
        if (at % COMPARE_STRIDE == 0 &&
            memcmp(old + at, new + at, clipped(history, at, COMPARE_STRIDE)) == 0) {
            at += COMPARE_STRIDE;
            continue;
        }
        const size_t size = clipped(history, at, PATCH_SIZE);
        if (memcmp(old + at, new + at, size) != 0) {
            if (patches != NULL) {
                patches[count].offset = (uint32_t)at;
                memcpy(patches[count].bytes, new + at, size);
            }
            count++;
        }
        at += PATCH_SIZE;
    }
    return count;
}

static void record_change(History *history)
{
    if (!history->changing)
        return;
    history->changing = false;
    machine_save(history->machine, &history->scratch);
    Change change = {.cycle = history->end, .patch_count = find_patches(history, NULL)};
    if (change.patch_count == 0)
        return;
    change.patches = alloc_zeroed(change.patch_count, sizeof(Patch));
    find_patches(history, change.patches);
    history->changes = alloc_grow(history->changes, &history->change_capacity,
                                  history->change_count + 1, sizeof(Change));
    history->changes[history->change_count++] = change;
    history->changes_made++;
    history->bytes_held += bytes_of(&change);
    if (history->bytes_held > HISTORY_BYTE_LIMIT) /* a checkpoint is what lets changes go */
        take_checkpoint(history);
}

void history_before_change(History *history)
{
    if (history->changing)
        return;
    forget_future(history);
    machine_save(history->machine, &history->before);
    history->changing = true;
}

/* ---- Replaying ---- */

static const Change *next_change(const History *history)
{
    const size_t index = history->changes_made - history->changes_forgotten;
    return index < history->change_count ? &history->changes[index] : NULL;
}

static void repeat_due_changes(History *history)
{
    Machine *machine = history->machine;
    for (const Change *change;
         (change = next_change(history)) != NULL && change->cycle <= machine_now(machine);
         history->changes_made++) {
        for (const Patch *patch = change->patches; patch < change->patches + change->patch_count;
             patch++)
            memcpy((uint8_t *)&machine->state + patch->offset, patch->bytes,
                   clipped(history, patch->offset, PATCH_SIZE));
        machine_watch(machine, machine->watch); /* a patch may have covered the bus's hooks */
    }
}

void history_run(History *history, uint64_t until)
{
    record_change(history);
    const Change *change = next_change(history);
    if (change != NULL && change->cycle < until)
        until = change->cycle;
    const uint64_t checkpoint_due =
        last_checkpoint(history)->cycle + cycles_in_seconds(history, CHECKPOINT_SECONDS);
    machine_run(history->machine, checkpoint_due < until ? checkpoint_due : until);
    repeat_due_changes(history);

    const uint64_t now = machine_now(history->machine);
    if (now > history->end)
        history->end = now;
    if (now >= checkpoint_due)
        take_checkpoint(history);
}

void history_return_to(History *history, uint64_t cycle)
{
    record_change(history);
    size_t index = history->checkpoint_count - 1;
    while (index > 0 && history->checkpoints[index]->cycle > cycle)
        index--;
    checkpoint_read(history->checkpoints[index], &history->scratch, history->state_size);
    machine_restore(history->machine, &history->scratch);
    history->changes_made = history->checkpoints[index]->changes_made;
    repeat_due_changes(history);
}

Bookmark *history_mark(History *history)
{
    record_change(history);
    Bookmark *bookmark = alloc_zeroed(1, sizeof *bookmark);
    bookmark->changes_made = history->changes_made;
    machine_save(history->machine, &bookmark->state);
    return bookmark;
}

void history_return_to_mark(History *history, Bookmark *bookmark)
{
    history->changes_made = bookmark->changes_made;
    machine_restore(history->machine, &bookmark->state);
    free(bookmark);
}

/* ---- Life ---- */

History *history_create(Machine *machine)
{
    History *history = alloc_zeroed(1, sizeof *history);
    history->machine = machine;
    history->state_size = machine_state_size(machine);
    history->end = machine_now(machine);
    history->bytes_held = sizeof *history;
    take_checkpoint(history);
    return history;
}

void history_destroy(History *history)
{
    if (history == NULL)
        return;
    for (size_t i = 0; i < history->checkpoint_count; i++)
        checkpoint_destroy(history->checkpoints[i], &history->bytes_held);
    forget_changes(history, 0, history->change_count);
    free(history->checkpoints);
    free(history->changes);
    free(history);
}

bool history_has_changes_ahead(const History *history)
{
    return next_change(history) != NULL;
}

uint64_t history_start(const History *history)
{
    return history->checkpoints[0]->cycle;
}

uint64_t history_end(const History *history)
{
    return history->end;
}

size_t history_bytes(const History *history)
{
    return history->bytes_held;
}
