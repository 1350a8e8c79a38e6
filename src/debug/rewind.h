/* Moving about in a session's history. What is replayed on the way is neither heard nor watched. */
#ifndef DEBUG_REWIND_H
#define DEBUG_REWIND_H

#include "debug/session.h"

/*
 * Undoes `count` steps; false if history begins before they are all undone. Time spent halted or in
 * reset is no step, unless `step` has just gone through it.
 */
bool rewind_steps(Session *session, uint64_t count);

/* Undoes one step and, if that was a return, all back to the call or the interrupt. */
bool rewind_over(Session *session);

/*
 * Goes back to the last breakpoint, or to just before the instruction that last tripped a
 * watchpoint, and sets stop_reason. Without a hit it returns false, at the start of history.
 */
bool rewind_to_hit(Session *session);

/* Goes back to just before the last write to that byte. Without one the machine stays. */
bool rewind_to_write(Session *session, uint16_t address);

/* Finds the return address of the last interrupt, if that was lately and it is still stacked. */
bool rewind_find_interrupt(Session *session, uint16_t *slot);

/* Shows all of the past to a watch, and comes back. */
void rewind_review(Session *session, const MachineWatch *watch);

#endif
