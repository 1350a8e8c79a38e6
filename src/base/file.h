/* Whole files, read within a limit and replaced atomically. Paths come from scope_resolve(). */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include <limits.h>
#include <stddef.h>

#include "base/error.h"
#include "base/text.h"

enum { FILE_SIZE_LIMIT = 16 << 20 }; /* for all but audio */

/* Adds the file to `contents`. A failure reads "PATH: cause". */
bool file_read(const char *path, size_t limit, Text *contents, Error *error);
bool file_write(const char *path, const void *bytes, size_t count, Error *error);
bool file_exists(const char *path);

/* Adds `path` as it reads from any folder. */
void file_absolute_path(const char *path, Text *text);
/* The part after the last slash. */
const char *file_base_name(const char *path);
/* Whether the name ends in `extension` (".hex"), in either case. */
bool file_has_extension(const char *path, const char *extension);

/* A file written piecemeal to `descriptor`, which takes the place of `path` only when whole. */
typedef struct FileDraft {
    int descriptor;
    char path[PATH_MAX];
    char draft_path[PATH_MAX + 64]; /* empty when writing straight to a device or a pipe */
} FileDraft;

bool file_draft_open(FileDraft *draft, const char *path, Error *error);
bool file_draft_write(FileDraft *draft, const void *bytes, size_t count, Error *error);
/* Either ends the draft. */
bool file_draft_commit(FileDraft *draft, Error *error);
void file_draft_discard(FileDraft *draft);

#endif
