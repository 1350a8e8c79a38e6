/*
 * A machine's past: a checkpoint every two emulated seconds, and every change from outside (a key,
 * a poke, a tape put in) as the bytes of state that it altered, stamped with its cycle.
 *
 * Any moment is reached by restoring the checkpoint before it and running forward. A moment
 * includes the changes that were made at its cycle.
 */
#ifndef DEBUG_HISTORY_H
#define DEBUG_HISTORY_H

#include "core/machine.h"

enum {
    HISTORY_PROMISED_SECONDS = 600,
    HISTORY_BYTE_LIMIT = 30 << 20,
    HISTORY_COMFORTABLE_BYTES = 6 << 20, /* beyond the promise, the past is kept up to this */
};

typedef struct History History;

History *history_create(Machine *machine);
void history_destroy(History *history);

/* Announces a change from outside, and drops the future if there is one. */
void history_before_change(History *history);

/* As machine_run, but it may also return early for its own reasons. */
void history_run(History *history, uint64_t until);

/* Goes to the last checkpoint that is not after `cycle`, or else to the first. */
void history_return_to(History *history, uint64_t cycle);

/* A place to come back to without replaying. It is void after any change or new checkpoint. */
typedef struct Bookmark Bookmark;
Bookmark *history_mark(History *history);
/* Goes there and frees the bookmark. */
void history_return_to_mark(History *history, Bookmark *bookmark);

/* Whether running on will repeat some change from outside. */
bool history_has_changes_ahead(const History *history);
uint64_t history_start(const History *history);
uint64_t history_end(const History *history);
size_t history_bytes(const History *history);

#endif
