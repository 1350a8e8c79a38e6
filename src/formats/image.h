/* A program as files hold it: some bytes of the 64 KB, and perhaps where to start. */
#ifndef FORMATS_IMAGE_H
#define FORMATS_IMAGE_H

#include <stdbool.h>
#include <stdint.h>

enum { IMAGE_SIZE = 0x10000 };

typedef struct Image {
    uint8_t bytes[IMAGE_SIZE];
    bool used[IMAGE_SIZE];
    bool has_entry; /* the file names its entry address */
    uint16_t entry; /* if not, the address of the first byte that was put */
    uint32_t count; /* of used bytes */
} Image;

static inline void image_put(Image *image, uint16_t address, uint8_t value)
{
    if (image->count == 0 && !image->has_entry)
        image->entry = address;
    image->count += !image->used[address];
    image->used[address] = true;
    image->bytes[address] = value;
}

/* Finds the first run of used bytes from *first on; `end` is the address behind it. */
static inline bool image_next_run(const Image *image, uint32_t *first, uint32_t *end)
{
    while (*first < IMAGE_SIZE && !image->used[*first])
        ++*first;
    for (*end = *first; *end < IMAGE_SIZE && image->used[*end];)
        ++*end;
    return *first < IMAGE_SIZE;
}

#endif
