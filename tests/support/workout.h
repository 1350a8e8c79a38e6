/* Sessions for property tests: a board, and a user who does things to it at random. */
#ifndef TESTS_WORKOUT_H
#define TESTS_WORKOUT_H

#include "debug/command.h"
#include "support/random.h"

/* These fail the test if the command does. */
PRINTF_LIKE(2, 3) void workout_do(Session *session, const char *format, ...);
/* At its prompt. */
Session *workout_begin(const Board *board);

/* One random deed: a key, a poke, a pin, the tape, some time, or a jump into random code. */
void workout_act(Session *session, Random *random);

/* Release with free(). */
MachineState *workout_state(const Session *session);
void workout_assert_state(const Session *session, const MachineState *expected);

#endif
