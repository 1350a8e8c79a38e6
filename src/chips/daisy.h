/*
 * The interrupt daisy chain of the Z80's peripherals. Each CTC channel and each PIO port is one
 * source; a chain lists them from the highest priority down.
 *
 *     INT          the first source that asks, unless one above it (or itself) is in service
 *     acknowledge  that source gives its vector and goes into service
 *     RETI         the highest source in service leaves it
 */
#ifndef CHIPS_DAISY_H
#define CHIPS_DAISY_H

#include "base/fields.h"

typedef struct DaisySource {
    uint8_t vector;
    bool enabled;
    bool pending;
    bool in_service;
} DaisySource;

enum { DAISY_MAX_SOURCES = 6 };

/* Made when it is needed, since a machine's state holds no pointers. */
typedef struct DaisyChain {
    DaisySource *source[DAISY_MAX_SOURCES];
    size_t count;
} DaisyChain;

extern const Field daisy_source_fields[];

void daisy_append(DaisyChain *chain, DaisySource *source);

bool daisy_requests(const DaisyChain *chain);
/* The vector; FF if no source asks. */
uint8_t daisy_acknowledge(const DaisyChain *chain);
void daisy_reti(const DaisyChain *chain);

/* For people: "off", "on", "pending", "in service" or the last two together. */
const char *daisy_state_name(const DaisySource *source);

#endif
