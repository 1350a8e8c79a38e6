/*
 * Keeps the picture from running ahead of a slow line, where a queue of stale frames would hold up
 * the answer to a key. Buffers on the way (the pty, ssh, a terminal server) hide that queue, so the
 * terminal is asked for a status report now and then: its answer proves that all before has
 * arrived. Where none comes, the line's baud rate is all there is to go by.
 */
#ifndef UI_LINE_PACE_H
#define UI_LINE_PACE_H

#include <stdbool.h>

#include "ui/clock.h"

/* Starts as zeros, but for the first two. */
typedef struct LinePace {
    long bytes_a_second; /* 0 if the line claims to be fast */
    bool can_ask;
    bool answers;         /* the terminal has done so before */
    long unconfirmed;     /* bytes sent since the last question that was answered */
    long asked_after;     /* how many of them came before the open question; 0 if none is open */
    Microseconds asked;   /* when that was sent */
    Microseconds busy;    /* until when the line is, by its baud rate */
    Microseconds leisure; /* the same for a line of which nothing good is known */
    bool quick;           /* the last answer came at once */
} LinePace;

/* Returns true if the terminal should be asked now. */
bool line_pace_sent(LinePace *pace, long bytes, Microseconds now);
void line_pace_answered(LinePace *pace, Microseconds now);

/* By its baud rate, or by its last answer. */
bool line_pace_is_slow(const LinePace *pace);
bool line_pace_allows_frame(const LinePace *pace, Microseconds now);
/* Whether there is room to spare for what nobody waits for, such as a running CPU's registers. */
bool line_pace_allows_extras(const LinePace *pace, Microseconds now);

#endif
