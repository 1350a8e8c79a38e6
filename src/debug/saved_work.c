#include "debug/saved_work.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/registry.h"
#include "debug/snapshot.h"

/* The snapshot itself is replaced at every save, so the lock is on a file beside it. */
struct SavedWork {
    int lock; /* -1 until the first save */
    char path[PATH_MAX];
};

typedef struct Listing {
    SavedWorkEntry *entries;
    size_t count, capacity;
} Listing;

/* `name` is empty for the folder itself. */
static bool locate(Session *session, const char *name, char path[PATH_MAX], Error *error)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    Text text = {0};
    if (session->scope.jail[0] != '\0')
        text_format(&text, "%s/.trainerkit/%s", session->scope.jail, name);
    else if (state != NULL && state[0] == '/')
        text_format(&text, "%s/trainerkit/%s", state, name);
    else if (home != NULL && home[0] == '/')
        text_format(&text, "%s/.local/state/trainerkit/%s", home, name);
    else
        return error_set(error, "no place for saved work: set HOME or XDG_STATE_HOME");
    const bool resolved = scope_resolve(&session->scope, text.data, path, error);
    text_free(&text);
    return resolved;
}

static void make_folders_for(char *path)
{
    for (char *slash = path; (slash = strchr(slash + 1, '/')) != NULL;) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
}

/* ---- Locks ---- */

static void name_lock(const char *path, char lock_path[PATH_MAX + 8])
{
    snprintf(lock_path, PATH_MAX + 8, "%s.lock", path);
}

/* Gives the descriptor that holds the lock, or -1. */
static int take_lock(const char *path, int open_flags)
{
    char lock_path[PATH_MAX + 8];
    name_lock(path, lock_path);
    const int lock = open(lock_path, O_RDWR | O_CLOEXEC | O_NOFOLLOW | open_flags, 0600);
    if (lock < 0 || flock(lock, LOCK_EX | LOCK_NB) == 0)
        return lock;
    close(lock);
    errno = EWOULDBLOCK;
    return -1;
}

static bool is_in_use(const char *path)
{
    const int lock = take_lock(path, 0);
    if (lock >= 0)
        close(lock);
    return lock < 0 && errno == EWOULDBLOCK;
}

void saved_work_let_go(SavedWork *work)
{
    if (work == NULL || work->lock < 0)
        return;
    char lock_path[PATH_MAX + 8];
    name_lock(work->path, lock_path);
    if (!file_exists(work->path)) /* no save has succeeded, so nothing else would remove it */
        unlink(lock_path);
    close(work->lock);
    work->lock = -1;
}

/* ---- The folder ---- */

static int newest_first(const void *left, const void *right)
{
    const struct timespec *a = &((const SavedWorkEntry *)left)->saved;
    const struct timespec *b = &((const SavedWorkEntry *)right)->saved;
    if (a->tv_sec != b->tv_sec)
        return a->tv_sec > b->tv_sec ? -1 : 1;
    return (a->tv_nsec < b->tv_nsec) - (a->tv_nsec > b->tv_nsec);
}

/* A file's name begins with its board's. */
static void list_file(Session *session, const char *name, Listing *listing)
{
    SavedWorkEntry entry = {0};
    char path[PATH_MAX];
    struct stat status;
    Error ignored;
    if (strlen(name) >= sizeof entry.name || !file_has_extension(name, SNAPSHOT_EXTENSION) ||
        !locate(session, name, path, &ignored) || stat(path, &status) != 0 || is_in_use(path))
        return;
    memcpy(entry.name, name, strcspn(name, "-"));
    entry.board = registry_find(entry.name, &ignored);
    entry.saved = status.st_mtim;
    memcpy(entry.name, name, strlen(name) + 1);
    if (entry.board == NULL)
        return;
    listing->entries =
        alloc_grow(listing->entries, &listing->capacity, listing->count + 1, sizeof entry);
    listing->entries[listing->count++] = entry;
}

static Listing list_all(Session *session)
{
    Listing listing = {0};
    char path[PATH_MAX];
    Error ignored;
    DIR *folder = locate(session, "", path, &ignored) ? opendir(path) : NULL;
    if (folder == NULL)
        return listing;
    for (const struct dirent *file; (file = readdir(folder)) != NULL;)
        list_file(session, file->d_name, &listing);
    closedir(folder);
    if (listing.count > 0)
        qsort(listing.entries, listing.count, sizeof(SavedWorkEntry), newest_first);
    return listing;
}

size_t saved_work_list(Session *session, SavedWorkEntry *entries, size_t limit)
{
    Listing listing = list_all(session);
    size_t count = 0;
    for (; count < listing.count && count < limit; count++)
        entries[count] = listing.entries[count];
    free(listing.entries);
    return count;
}

/* Makes room for one more. */
static void remove_oldest(Session *session)
{
    Listing listing = list_all(session);
    for (size_t i = SAVED_WORK_KEPT - 1; i < listing.count; i++) {
        char path[PATH_MAX];
        char lock_path[PATH_MAX + 8];
        Error ignored;
        if (locate(session, listing.entries[i].name, path, &ignored)) {
            name_lock(path, lock_path);
            unlink(path);
            unlink(lock_path);
        }
    }
    free(listing.entries);
}

/* ---- Saving and resuming ---- */

void saved_work_begin(Session *session)
{
    if (session->saved_work != NULL)
        return;
    session->saved_work = alloc_zeroed(1, sizeof(SavedWork));
    session->saved_work->lock = -1;
}

static bool claim_new_file(Session *session, Error *error)
{
    SavedWork *work = session->saved_work;
    const time_t now = time(NULL);
    struct tm local;
    char date[32];
    strftime(date, sizeof date, "%Y%m%d-%H%M%S", localtime_r(&now, &local));
    for (unsigned number = 1; work->lock < 0; number++) {
        char name[96];
        snprintf(name, sizeof name, "%s-%s-%u%s", session->machine->board->name, date, number,
                 SNAPSHOT_EXTENSION);
        if (!locate(session, name, work->path, error))
            return false;
        make_folders_for(work->path);
        if (file_exists(work->path))
            continue;
        work->lock = take_lock(work->path, O_CREAT | O_EXCL);
        if (work->lock < 0 && errno != EEXIST && errno != EWOULDBLOCK)
            return error_set(error, "%s: %s", work->path, strerror(errno));
    }
    remove_oldest(session);
    return true;
}

bool saved_work_save(Session *session, Error *error)
{
    SavedWork *work = session->saved_work;
    if (work == NULL || session->machine == NULL || !session->touched)
        return true;
    const bool flushed = session_flush(session, error);
    if ((work->lock >= 0 || claim_new_file(session, error)) &&
        snapshot_write(session, work->path, error))
        return flushed;
    return error_prefix(error, "the work could not be saved: ");
}

bool saved_work_resume(Session *session, const SavedWorkEntry *entry, Error *error)
{
    SavedWork resumed;
    if (!locate(session, entry->name, resumed.path, error))
        return false;
    resumed.lock = take_lock(resumed.path, O_CREAT);
    if (resumed.lock < 0 && errno == EWOULDBLOCK)
        return error_set(error, "%s is in use by another trainerkit", entry->name);
    if (!snapshot_read(session, resumed.path, SNAPSHOT_OWN_WORK, error)) {
        saved_work_let_go(&resumed);
        return false;
    }
    saved_work_begin(session);
    *session->saved_work = resumed;
    for (size_t key = 0; key < session->machine->board->key_count; key++)
        machine_set_key(session_change(session), key, false);
    return true;
}

bool saved_work_resume_newest(Session *session, const char *board_name, Error *error)
{
    const Board *board = board_name != NULL ? registry_find(board_name, error) : NULL;
    if (board_name != NULL && board == NULL)
        return false;
    Listing listing = list_all(session);
    size_t i = 0;
    while (i < listing.count && board != NULL && listing.entries[i].board != board)
        i++;
    const bool resumed =
        i < listing.count
            ? saved_work_resume(session, &listing.entries[i], error)
            : error_set(error, "there is no saved work%s%s to resume", board != NULL ? " on " : "",
                        board != NULL ? board->name : "");
    free(listing.entries);
    return resumed;
}
