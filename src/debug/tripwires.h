/* The breakpoints as they are laid on the machine's bus, and what has tripped them. */
#ifndef DEBUG_TRIPWIRES_H
#define DEBUG_TRIPWIRES_H

#include "debug/session.h"

enum { TRIPWIRES_ACCESS_LIMIT = 16 }; /* more than one instruction can make */

typedef struct BusAccess {
    BreakEvent event;
    uint16_t address;
    uint8_t value;
    uint8_t old_value; /* before a write */
} BusAccess;

typedef struct Hit {
    Breakpoint *breakpoint;
    BreakEvent event;
    BusAccess access;
} Hit;

typedef struct Tripwires {
    /* Set these before laying. */
    bool has_goal_address;
    uint16_t goal_address;
    bool log_everything; /* for stepping: every access of the step, watched or not */

    const Session *session;
    const Breakpoints *list;
    uint8_t events; /* that some breakpoint waits for */
    BusAccess accesses[TRIPWIRES_ACCESS_LIMIT];
    size_t access_count;
    MachineWatch watch;
    uint8_t stops[BUS_MEMORY_SIZE];
    uint8_t wanted[BUS_MEMORY_SIZE]; /* the events, by port or by address that is no mirror */
} Tripwires;

/* Gives the watch to put on the machine, or NULL if none is needed. */
const MachineWatch *tripwires_lay(Tripwires *tripwires, const Session *session,
                                  const Breakpoints *list);
void tripwires_forget(Tripwires *tripwires);

/* These look for a breakpoint whose condition holds, and leave its counts alone. */
bool tripwires_find_breakpoint(const Tripwires *tripwires, Hit *hit);
bool tripwires_find_access(const Tripwires *tripwires, Hit *hit);

/* Counts the hits of the run just made, and gives the first that is to stop the machine. */
bool tripwires_count_hits(const Tripwires *tripwires, Hit *hit);

#endif
