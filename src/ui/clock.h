/* The host's time, which only the interface knows. */
#ifndef UI_CLOCK_H
#define UI_CLOCK_H

#include <stdint.h>
#include <time.h>

typedef int64_t Microseconds;

enum { MILLISECOND = 1000, SECOND = 1000 * MILLISECOND };

static inline Microseconds clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (Microseconds)now.tv_sec * SECOND + now.tv_nsec / 1000;
}

/* For poll(): rounded up, so that a sleeper does not wake just too early. */
static inline int clock_poll_timeout(Microseconds span)
{
    return span <= 0 ? 0 : (int)((span + MILLISECOND - 1) / MILLISECOND);
}

#endif
