#include "base/name_table.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <strings.h>

#include "base/alloc.h"

enum { FIRST_CAPACITY = 64 };

typedef struct NameSlot {
    const char *name;
    size_t number;
} NameSlot;

/* The name's slot, or the free one where it belongs. The hash is FNV-1a. */
static NameSlot *slot_for(const NameTable *table, const char *name)
{
    uint32_t hash = 2166136261U;
    for (const char *at = name; *at != '\0'; at++)
        hash = (hash ^ (uint32_t)tolower((unsigned char)*at)) * 16777619U;
    size_t index = hash % table->capacity;
    while (table->slots[index].name != NULL && strcasecmp(table->slots[index].name, name) != 0)
        index = (index + 1) % table->capacity;
    return &table->slots[index];
}

static void grow(NameTable *table)
{
    const NameTable old = *table;
    table->capacity = old.capacity > 0 ? 2 * old.capacity : FIRST_CAPACITY;
    table->slots = alloc_zeroed(table->capacity, sizeof(NameSlot));
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].name != NULL)
            *slot_for(table, old.slots[i].name) = old.slots[i];
    free(old.slots);
}

void name_table_add(NameTable *table, const char *name, size_t number)
{
    if (table->count >= table->capacity / 2)
        grow(table);
    NameSlot *slot = slot_for(table, name);
    if (slot->name == NULL) {
        *slot = (NameSlot){name, number};
        table->count++;
    }
}

bool name_table_find(const NameTable *table, const char *name, size_t *number)
{
    const NameSlot *slot = table->capacity > 0 ? slot_for(table, name) : NULL;
    if (slot == NULL || slot->name == NULL)
        return false;
    *number = slot->number;
    return true;
}

void name_table_free(NameTable *table)
{
    free(table->slots);
    *table = (NameTable){0};
}
