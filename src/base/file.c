#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DRAFT_NAME_TRIES = 1000 };

static bool system_error(const char *path, Error *error)
{
    return error_set(error, "%s: %s", path, strerror(errno));
}

static bool too_large(const char *path, size_t limit, Error *error)
{
    return error_set(error, "%s: larger than the limit of %zu bytes", path, limit);
}

static bool read_all(int descriptor, const char *path, size_t limit, Text *contents, Error *error)
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
        (size_t)status.st_size > limit)
        return too_large(path, limit, error);
    text_add(contents, "");
    for (size_t total = 0; total <= limit;) {
        char block[16384];
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count == 0)
            return true;
        if (count < 0 && errno != EINTR)
            return system_error(path, error);
        if (count > 0) {
            text_add_bytes(contents, block, (size_t)count);
            total += (size_t)count;
        }
    }
    return too_large(path, limit, error);
}

bool file_read(const char *path, size_t limit, Text *contents, Error *error)
{
    /* Opened without blocking, or a pipe that nobody writes to would hang us. */
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (descriptor < 0)
        return system_error(path, error);
    fcntl(descriptor, F_SETFL, 0);
    const size_t length_before = contents->length;
    const bool done = read_all(descriptor, path, limit, contents, error);
    close(descriptor);
    if (!done && length_before == 0)
        text_free(contents);
    text_truncate(contents, done ? contents->length : length_before);
    return done;
}

bool file_write(const char *path, const void *bytes, size_t count, Error *error)
{
    FileDraft draft;
    if (!file_draft_open(&draft, path, error))
        return false;
    if (file_draft_write(&draft, bytes, count, error))
        return file_draft_commit(&draft, error);
    file_draft_discard(&draft);
    return false;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

void file_absolute_path(const char *path, Text *text)
{
    char folder[PATH_MAX];
    char real[PATH_MAX];
    const char *name = file_base_name(path);
    snprintf(folder, sizeof folder, "%.*s.", (int)(name - path), path);
    if (realpath(folder, real) != NULL)
        text_format(text, "%s/%s", real[1] != '\0' ? real : "", name);
    else
        text_add(text, path);
}

const char *file_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

bool file_has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(file_base_name(path), '.');
    return dot != NULL && strcasecmp(dot, extension) == 0;
}

static void create_beside(FileDraft *draft)
{
    const int folder_length = (int)(file_base_name(draft->path) - draft->path);
    for (int attempt = 0; attempt < DRAFT_NAME_TRIES; attempt++) {
        snprintf(draft->draft_path, sizeof draft->draft_path, "%.*s.trainerkit-%ld-%d",
                 folder_length, draft->path, (long)getpid(), attempt);
        draft->descriptor = open(draft->draft_path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (draft->descriptor >= 0 || errno != EEXIST)
            return;
    }
}

bool file_draft_open(FileDraft *draft, const char *path, Error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    draft->descriptor = -1;
    draft->draft_path[0] = '\0';
    /* Through a symbolic link, it is the file that is replaced and not the link. */
    if (!exists || !S_ISREG(old.st_mode) || realpath(path, draft->path) == NULL)
        snprintf(draft->path, sizeof draft->path, "%s", path);

    if (exists && !S_ISREG(old.st_mode)) {
        draft->descriptor = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
        if (draft->descriptor >= 0)
            fcntl(draft->descriptor, F_SETFL, 0);
    } else if (!exists || access(path, W_OK) == 0) {
        create_beside(draft);
        if (draft->descriptor >= 0 && exists)
            fchmod(draft->descriptor, old.st_mode & 0777);
    }
    return draft->descriptor >= 0 || system_error(path, error);
}

bool file_draft_write(FileDraft *draft, const void *bytes, size_t count, Error *error)
{
    for (size_t done = 0; done < count;) {
        const ssize_t written = write(draft->descriptor, (const char *)bytes + done, count - done);
        if (written < 0 && errno != EINTR)
            return system_error(draft->path, error);
        if (written > 0)
            done += (size_t)written;
    }
    return true;
}

bool file_draft_commit(FileDraft *draft, Error *error)
{
    if (draft->draft_path[0] != '\0' &&
        (fsync(draft->descriptor) != 0 || rename(draft->draft_path, draft->path) != 0)) {
        system_error(draft->path, error);
        file_draft_discard(draft);
        return false;
    }
    close(draft->descriptor);
    draft->descriptor = -1;
    return true;
}

void file_draft_discard(FileDraft *draft)
{
    if (draft->descriptor < 0)
        return;
    close(draft->descriptor);
    draft->descriptor = -1;
    if (draft->draft_path[0] != '\0')
        unlink(draft->draft_path);
}
