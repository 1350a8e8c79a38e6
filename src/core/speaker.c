#include "core/speaker.h"

const Field speaker_fields[] = {
    FIELD(Speaker, level),
    FIELD(Speaker, rising),
    FIELD(Speaker, newest),
    FIELD_ARRAY(Speaker, period_start),
    FIELDS_END,
};

void speaker_move(Speaker *speaker, uint64_t now, int8_t level)
{
    const bool rising = level > speaker->level;
    if (rising && !speaker->rising)
        speaker->period_start[++speaker->newest] = now;
    speaker->rising = rising;
    speaker->level = level;
}

double speaker_pitch(const Speaker *speaker, uint64_t now, uint32_t clock_hz)
{
    const uint64_t window = (uint64_t)clock_hz * SPEAKER_WINDOW_MS / 1000;
    const uint64_t last = speaker->period_start[speaker->newest];
    uint64_t first = last;
    unsigned periods = 0;
    while (periods < SPEAKER_PERIODS - 1) {
        const uint64_t start = speaker->period_start[(uint8_t)(speaker->newest - periods - 1)];
        if (start == 0 || now - start > window)
            break;
        first = start;
        periods++;
    }
    return last > first ? (double)clock_hz * periods / (double)(last - first) : 0;
}
