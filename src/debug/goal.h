/* Where step, next, finish, advance and call are to stop. */
#ifndef DEBUG_GOAL_H
#define DEBUG_GOAL_H

#include "debug/step.h"

typedef enum GoalKind {
    GOAL_NONE,
    GOAL_STEPS,
    GOAL_ADDRESS,
    GOAL_RETURN_TO, /* the address, with SP as given */
    GOAL_OVER,      /* the next instruction of this routine */
    GOAL_OUT,       /* of this routine */
} GoalKind;

typedef struct Goal {
    GoalKind kind;
    uint64_t steps; /* still to go, for GOAL_STEPS and GOAL_OVER */
    uint16_t address;
    uint16_t sp;
    /* GOAL_OVER goes on while PC stays in this range: a DJNZ loop, or a block instruction. */
    bool has_loop;
    uint16_t loop_first, loop_last;
    bool waits; /* at a HALT, for an interrupt to step over */
    bool begun; /* the instruction to step over has run */
    /* A routine or handler that was entered on the way runs until it gives up this stack slot. */
    bool inside_call;
    uint16_t return_slot, return_address;
} Goal;

Goal goal_over(const Session *session, uint64_t times);
Goal goal_out(const Machine *machine);

bool goal_needs_steps(const Goal *goal);
/* `step` is the one just made, if the goal needs steps. */
bool goal_is_reached(Goal *goal, const Session *session, const Step *step);

#endif
