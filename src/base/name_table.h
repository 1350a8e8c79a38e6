/* Numbers by name, ignoring case. Start with `NameTable table = {0};`. The names are not copied. */
#ifndef BASE_NAME_TABLE_H
#define BASE_NAME_TABLE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct NameTable {
    struct NameSlot *slots;
    size_t count, capacity;
} NameTable;

/* A name that is already there keeps its number. */
void name_table_add(NameTable *table, const char *name, size_t number);
bool name_table_find(const NameTable *table, const char *name, size_t *number);
void name_table_free(NameTable *table);

#endif
