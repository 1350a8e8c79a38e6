#include "ui/line_pace.h"

enum {
    ASK_AFTER_BYTES = 120,
    WINDOW_BYTES = 240,           /* a quarter of a second at 9600 baud */
    LEISURE_BYTES_A_SECOND = 400, /* leaves more than half of such a line to the display */
    SLOW_BYTES_A_SECOND = 960,
    CREDIT_BYTES = 4000,
    QUICK_ANSWER = 60 * MILLISECOND,
    FIRST_ANSWER = 5 * SECOND,
    LOST_ANSWER = 8 * SECOND,
    LONGEST_DEBT = 2 * SECOND,
};

static Microseconds after(Microseconds busy, long bytes, long bytes_a_second, Microseconds now)
{
    return (busy > now ? busy : now) + (Microseconds)bytes * SECOND / bytes_a_second;
}

bool line_pace_sent(LinePace *pace, long bytes, Microseconds now)
{
    if (pace->bytes_a_second > 0)
        pace->busy = after(pace->busy, bytes, pace->bytes_a_second, now);
    pace->leisure = after(pace->leisure, bytes, LEISURE_BYTES_A_SECOND, now);
    if (pace->leisure > now + LONGEST_DEBT)
        pace->leisure = now + LONGEST_DEBT;
    pace->unconfirmed += bytes;
    const bool open = pace->asked_after > 0 && !(pace->answers && now - pace->asked > LOST_ANSWER);
    if (!pace->can_ask || open || pace->unconfirmed < ASK_AFTER_BYTES)
        return false;
    pace->asked_after = pace->unconfirmed;
    pace->asked = now;
    return true;
}

void line_pace_answered(LinePace *pace, Microseconds now)
{
    pace->answers = true;
    pace->quick = now - pace->asked < QUICK_ANSWER;
    pace->unconfirmed -= pace->asked_after;
    pace->asked_after = 0;
}

bool line_pace_is_slow(const LinePace *pace)
{
    return pace->bytes_a_second > 0 || (pace->answers && !pace->quick);
}

bool line_pace_allows_frame(const LinePace *pace, Microseconds now)
{
    const Microseconds waited = now - pace->asked;
    if (pace->asked_after > 0 && pace->answers && waited <= LOST_ANSWER &&
        pace->unconfirmed > WINDOW_BYTES)
        return false;
    /* The first answer may be slow or never come. Meanwhile, send little more than 9600 baud can.
     */
    if (pace->asked_after > 0 && !pace->answers && waited <= FIRST_ANSWER &&
        pace->unconfirmed - pace->asked_after >
            CREDIT_BYTES + waited * SLOW_BYTES_A_SECOND / SECOND)
        return false;
    return now >= pace->busy;
}

bool line_pace_allows_extras(const LinePace *pace, Microseconds now)
{
    return (pace->quick && pace->bytes_a_second == 0) || now >= pace->leisure;
}
