/* Letting a session's time pass, forwards and backwards, with an eye on breakpoints. */
#ifndef DEBUG_RUNNER_H
#define DEBUG_RUNNER_H

#include "debug/session.h"

/*
 * Runs to the first instruction boundary from `until` on. Returns false if the machine stopped
 * before: then `running` is off, and `stop_reason` says why.
 */
bool session_run(Session *session, uint64_t until);

/* Whether the machine has been taken back, so that running repeats what happened, keys included. */
bool session_in_past(const Session *session);

/* The addresses of the last instructions run, newest first. It replays history: not for every frame
 * of a running machine. */
size_t session_recent(Session *session, uint16_t *addresses, size_t limit);

/* How often the instruction there has run since `profile on`; false if that is off. */
bool session_execution_count(const Session *session, uint16_t address, uint32_t *count);

#endif
