#include "support/random.h"

/* Knuth's 64-bit linear congruential generator; only its upper half is random enough. */
uint32_t random_next(Random *random)
{
    random->state = random->state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(random->state >> 32);
}

uint32_t random_below(Random *random, uint32_t limit)
{
    return (uint32_t)((uint64_t)random_next(random) * limit >> 32);
}

double random_between(Random *random, double low, double high)
{
    return low + (high - low) * (random_next(random) / 4294967296.0);
}
