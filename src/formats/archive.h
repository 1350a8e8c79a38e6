/*
 * The container of a snapshot: named arrays of little-endian integers behind a version, with a
 * checksum. doc/snapshots.md gives the layout.
 *
 * The same calls write and read, so that the two cannot drift apart. The first failure sticks:
 * later calls do nothing, and archive_close reports it.
 */
#ifndef FORMATS_ARCHIVE_H
#define FORMATS_ARCHIVE_H

#include "base/fields.h"
#include "base/text.h"

enum {
    ARCHIVE_VERSION = 1,
    ARCHIVE_SIZE_LIMIT = 32 << 20,
    ARCHIVE_ITEM_BYTES = 8, /* no item of a list takes less room */
};

typedef struct Archive Archive;

bool archive_is_one(const Text *raw);

Archive *archive_for_writing(void);
/* `raw` must outlive it. */
Archive *archive_for_reading(const Text *raw);
/* Frees it. A written one is added to `raw`; of a read one, every record must have been taken. */
bool archive_close(Archive *archive, Text *raw, Error *error);

bool archive_is_reading(const Archive *archive);
bool archive_is_sound(const Archive *archive);
PRINTF_LIKE(2, 3) void archive_fail(Archive *archive, const char *format, ...);

/* The names that follow begin with this. */
PRINTF_LIKE(2, 3) void archive_section(Archive *archive, const char *format, ...);

/* Reading adds to the text. */
void archive_text(Archive *archive, const char *name, Text *text);
/* Reading allocates it. NULL is stored as the empty string, and that is read as NULL. */
void archive_string(Archive *archive, const char *name, char **string);
/* The length of a list. A read one is no more than the file could hold, so is safe to allocate. */
void archive_count(Archive *archive, const char *name, size_t *count);
/* `count` structures of `size` bytes, as one record for each member. */
void archive_structs(Archive *archive, const Field *fields, void *first, size_t count, size_t size);

uint32_t archive_checksum(const void *bytes, size_t count);

#endif
