/*
 * Memory. Input is bounded by stated limits before anything is allocated for it, so running out
 * is not an error that callers handle: it ends the program with a message. Release with free().
 */
#ifndef BASE_ALLOC_H
#define BASE_ALLOC_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

__attribute__((returns_nonnull)) void *alloc_zeroed(size_t count, size_t size);
__attribute__((returns_nonnull)) char *alloc_string(const char *string);
__attribute__((returns_nonnull)) char *alloc_substring(const char *start, size_t length);

/* Returns `items`, moved if need be, with room for `needed` of them. Capacity doubles. */
__attribute__((returns_nonnull)) void *alloc_grow(void *items, size_t *capacity, size_t needed,
                                                  size_t size);

#endif
