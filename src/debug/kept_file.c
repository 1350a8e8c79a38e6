#include "debug/kept_file.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"

struct KeptFile {
    char *path;
    Text contents;
};

KeptFile *kept_file_create(const char *path, const Machine *machine)
{
    KeptFile *kept = alloc_zeroed(1, sizeof *kept);
    size_t size = 0;
    const uint8_t *bytes = machine->board->kept_file(machine, &size);
    kept->path = alloc_string(path);
    text_add_bytes(&kept->contents, bytes, size);
    return kept;
}

/* A file that was never written may be shorter than the chip, or absent. */
bool kept_file_reconnect(Session *session, const char *path, Error *error)
{
    Text stored = {0};
    if (session->machine->board->kept_file == NULL)
        return true;
    if (file_exists(path) && !file_read(path, FILE_SIZE_LIMIT, &stored, error))
        return false;
    KeptFile *kept = kept_file_create(path, session->machine);
    const bool same = stored.length <= kept->contents.length &&
                      memcmp(text_string(&stored), kept->contents.data, stored.length) == 0;
    text_free(&stored);
    if (!same) {
        kept_file_destroy(kept);
        return error_set(error, "%s is not as it was when the snapshot was taken", path);
    }
    session->kept_file = kept;
    return true;
}

const char *kept_file_path(const KeptFile *kept)
{
    return kept != NULL ? kept->path : NULL;
}

bool kept_file_write(KeptFile *kept, const Machine *machine, Error *error)
{
    if (kept == NULL)
        return true;
    size_t size = 0;
    const uint8_t *bytes = machine->board->kept_file(machine, &size);
    if (size == 0 ||
        (size == kept->contents.length && memcmp(bytes, kept->contents.data, size) == 0))
        return true;
    if (!file_write(kept->path, bytes, size, error))
        return false;
    text_truncate(&kept->contents, 0);
    text_add_bytes(&kept->contents, bytes, size);
    return true;
}

void kept_file_destroy(KeptFile *kept)
{
    if (kept == NULL)
        return;
    text_free(&kept->contents);
    free(kept->path);
    free(kept);
}
