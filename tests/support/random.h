/* Seeded random numbers, the same on every host. Start with `Random random = {SEED};`. */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stdint.h>

typedef struct Random {
    uint64_t state;
} Random;

uint32_t random_next(Random *random);
uint32_t random_below(Random *random, uint32_t limit);
double random_between(Random *random, double low, double high);

#endif
