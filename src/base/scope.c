#include "base/scope.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"

static const char temporary_prefix[] = "tmp:";

static bool join(char path[PATH_MAX], const char *folder, const char *name, Error *error)
{
    const size_t length = name[0] == '/' ? 0 : strlen(folder);
    const char *slash = length == 0 || folder[length - 1] == '/' ? "" : "/";
    if (snprintf(path, PATH_MAX, "%.*s%s%s", (int)length, folder, slash, name) >= PATH_MAX)
        return error_set(error, "%.60s...: the file name is too long", name);
    return true;
}

static bool lies_within(const char *path, const char *folder)
{
    const size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    return strncmp(path, folder, length) == 0 && (path[length] == '/' || path[length] == '\0');
}

/* Judges a path by the real place of the longest part of it that exists. */
static bool stays_in_jail(const Scope *scope, const char *path)
{
    char existing[PATH_MAX];
    char real[PATH_MAX];
    snprintf(existing, sizeof existing, "%s", path);
    while (realpath(existing, real) == NULL) {
        struct stat status;
        char *slash = strrchr(existing, '/');
        const bool dangling_link = lstat(existing, &status) == 0;
        if (dangling_link || slash == NULL || slash == existing)
            return false;
        *slash = '\0';
    }
    return lies_within(real, scope->jail);
}

static bool make_temporary(Scope *scope, Error *error)
{
    const char *parent = scope->jail[0] != '\0' ? scope->jail : getenv("TMPDIR");
    char pattern[PATH_MAX];
    if (!join(pattern, parent != NULL && *parent != '\0' ? parent : "/tmp", "trainerkit-XXXXXX",
              error))
        return false;
    if (mkdtemp(pattern) == NULL || realpath(pattern, scope->temporary) == NULL)
        return error_set(error, "cannot make a folder for tmp: files: %s", strerror(errno));
    return true;
}

bool scope_is_temporary(const char *name)
{
    return strncmp(name, temporary_prefix, strlen(temporary_prefix)) == 0;
}

bool scope_resolve(Scope *scope, const char *name, char path[PATH_MAX], Error *error)
{
    if (name[0] == '\0')
        return error_set(error, "the file name is empty");
    if (scope_is_temporary(name)) {
        const char *rest = name + strlen(temporary_prefix);
        if (*rest == '\0' || strchr(rest, '/') != NULL || strcmp(rest, "..") == 0)
            return error_set(error, "%s: tmp: takes a plain file name", name);
        return (scope->temporary[0] != '\0' || make_temporary(scope, error)) &&
               join(path, scope->temporary, rest, error);
    }
    if (!join(path, scope->folder, name, error))
        return false;
    if (scope->jail[0] != '\0' && !stays_in_jail(scope, path))
        return error_set(error, "%s: lies outside the folder that files are confined to", name);
    return true;
}

void scope_move_beside(Scope *scope, const char *path)
{
    const size_t length = strnlen(path, (size_t)(file_base_name(path) - path)) % PATH_MAX;
    memmove(scope->folder, path, length);
    scope->folder[length] = '\0';
}

bool scope_confine(Scope *scope, const char *folder, Error *error)
{
    char real[PATH_MAX];
    struct stat status;
    if (realpath(folder, real) == NULL || stat(real, &status) != 0)
        return error_set(error, "%s: %s", folder, strerror(errno));
    if (!S_ISDIR(status.st_mode))
        return error_set(error, "%s: not a folder", folder);
    memcpy(scope->jail, real, strlen(real) + 1);
    memcpy(scope->folder, real, strlen(real) + 1);
    return true;
}

void scope_remove_temporary(Scope *scope)
{
    DIR *folder = scope->temporary[0] != '\0' ? opendir(scope->temporary) : NULL;
    if (folder == NULL)
        return;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;)
        unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
    rmdir(scope->temporary);
    scope->temporary[0] = '\0';
}
