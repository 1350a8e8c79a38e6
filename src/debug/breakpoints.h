/* The list of breakpoints, watchpoints and interrupt catches. They change no memory. */
#ifndef DEBUG_BREAKPOINTS_H
#define DEBUG_BREAKPOINTS_H

#include "core/machine.h"

typedef enum BreakEvent {
    BREAK_EXECUTE = 1,
    BREAK_READ = 2,
    BREAK_WRITE = 4,
    BREAK_IN = 8,
    BREAK_OUT = 16,
    BREAK_INT = 32,
    BREAK_NMI = 64,
} BreakEvent;

typedef struct Breakpoint {
    uint32_t number;
    uint8_t events; /* BreakEvent bits */
    uint16_t first, last;
    bool enabled;
    bool once;       /* removed at its first stop */
    uint32_t hits;   /* times that it was reached with its condition true */
    uint32_t ignore; /* hits still to pass over */
    uint32_t passes; /* what `ignore` began as, for a restart */
    char *condition; /* an expression, or NULL */
    char *place;     /* the label or line as typed, looked up again after a reload; or NULL */
} Breakpoint;

typedef struct Breakpoints {
    Breakpoint *items;
    size_t count, capacity;
    uint32_t last_number;
    bool changed; /* since the runner last looked */
} Breakpoints;

/* Copies the strings, and gives it the next number unless it has one. */
Breakpoint *breakpoints_add(Breakpoints *list, const Breakpoint *model);
void breakpoints_remove(Breakpoints *list, Breakpoint *breakpoint);
void breakpoints_clear(Breakpoints *list);

/* These give NULL if there is none. */
Breakpoint *breakpoints_numbered(const Breakpoints *list, uint32_t number);
Breakpoint *breakpoints_at(const Breakpoints *list, uint16_t address);

/* One line, without its end. */
void breakpoint_describe(const Breakpoint *breakpoint, Text *text);

#endif
