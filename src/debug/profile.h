/* How often each instruction has run, and the T-states that it took. */
#ifndef DEBUG_PROFILE_H
#define DEBUG_PROFILE_H

#include "debug/step.h"

typedef struct Profile {
    uint32_t runs[BUS_MEMORY_SIZE];
    uint64_t cycles[BUS_MEMORY_SIZE];
} Profile;

void profile_step(Profile *profile, const Machine *machine, const Step *step);

/* A line for each instruction in the range that has run. */
void profile_report(const Profile *profile, const Session *session, uint16_t first, uint16_t last,
                    Text *text);

#endif
