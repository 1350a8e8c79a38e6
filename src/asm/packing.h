/* Fitting blocks into gaps, as tightly as a subset sum for each gap allows. */
#ifndef ASM_PACKING_H
#define ASM_PACKING_H

#include <stddef.h>
#include <stdint.h>

#define PACK_NOWHERE UINT32_MAX

typedef struct Gap {
    uint32_t address, size;
} Gap;

/* Gives each block an address or PACK_NOWHERE. Reorders `gaps`; returns how much stays free. */
uint32_t pack(const uint32_t *sizes, size_t count, Gap *gaps, size_t gap_count,
              uint32_t *addresses);

#endif
