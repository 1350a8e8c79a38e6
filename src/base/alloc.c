#include "base/alloc.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *or_exit(void *memory)
{
    if (memory == NULL) {
        fputs("trainerkit: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

void *alloc_zeroed(size_t count, size_t size)
{
    return or_exit(calloc(count > 0 ? count : 1, size));
}

char *alloc_string(const char *string)
{
    return alloc_substring(string, strlen(string));
}

char *alloc_substring(const char *start, size_t length)
{
    char *copy = alloc_zeroed(length + 1, 1);
    memcpy(copy, start, length);
    return copy;
}

void *alloc_grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (items != NULL && needed <= *capacity)
        return items;
    size_t wanted = *capacity < 8 ? 16 : *capacity * 2;
    if (wanted < needed)
        wanted = needed;
    *capacity = wanted;
    return or_exit(wanted > SIZE_MAX / size ? NULL : realloc(items, wanted * size));
}
