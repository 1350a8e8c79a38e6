/* Between machine.c and memory_map.c, which serves the pages that the CPU may not touch itself. */
#ifndef CORE_MEMORY_MAP_H
#define CORE_MEMORY_MAP_H

#include "core/machine.h"

/* Works out the bus's page table from the map and the watch. */
void memory_map_apply(Machine *machine);

uint8_t memory_map_fetch(void *context, uint16_t address);
uint8_t memory_map_read(void *context, uint16_t address);
void memory_map_write(void *context, uint16_t address, uint8_t value);

#endif
