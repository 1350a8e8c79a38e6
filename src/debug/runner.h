/* Letting a session's time pass, with an eye on breakpoints and on where the user wants to go. */
#ifndef DEBUG_RUNNER_H
#define DEBUG_RUNNER_H

#include "debug/goal.h"
#include "debug/session.h"

/*
 * Runs to the first instruction boundary from `until` on. Returns false if the machine stopped
 * before: then `running` is off, and `stop_reason` says why.
 */
bool session_run(Session *session, uint64_t until);

/* Whether the machine has been taken back, so that running repeats what happened, keys included. */
bool session_in_past(const Session *session);

typedef struct RecentStep {
    uint16_t address;
    bool interrupted; /* an interrupt was accepted instead of the instruction there */
} RecentStep;

/*
 * The last steps, newest first. It replays history, which is too slow for every frame of a running
 * machine.
 */
size_t session_recent(Session *session, RecentStep *steps, size_t limit);

/* How often the instruction there has run since `profile on`; false if that is off. */
bool session_execution_count(const Session *session, uint16_t address, uint32_t *count);

/* ---- For the commands ---- */

typedef struct Runner {
    Goal goal;
    bool goal_reached;      /* it was that which ended the last run */
    uint64_t stepped_since; /* the cycle from which time has passed only by `step` */
    struct Trace *trace;
    struct Profile *profile;
    struct Warnings *warnings;
    Tripwires tripwires;
} Runner;

Runner *runner_create(void);
void runner_destroy(Runner *runner);
void runner_aim(Session *session, Goal goal);

/* Stops, and returns true, if PC has just been put on a breakpoint. */
bool runner_stop_here(Session *session);

/* These set stop_reason. `culprit` is the step that tripped a watchpoint, or NULL. */
void runner_explain_hit(Session *session, const Hit *hit, const RecentStep *culprit);
void runner_explain_place(Session *session, const char *opening);

typedef enum Passing {
    PASSING_COMPLETE,
    PASSING_STOPPED, /* by a breakpoint or the goal */
    PASSING_ABORTED, /* by the user, with an error */
} Passing;

/* session_run for a command: in slices, between which the front end has its turn. */
Passing runner_pass_until(Session *session, uint64_t until, Error *error);
Passing runner_pass(Session *session, uint64_t microseconds, Error *error);

#endif
