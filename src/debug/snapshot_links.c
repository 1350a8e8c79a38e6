#include "debug/snapshot_links.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/kept_file.h"
#include "debug/loader.h"
#include "debug/tape_deck.h"
#include "debug/words.h"

static bool same_folder(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a[0] != '\0' ? a : ".", &first) == 0 &&
           stat(b[0] != '\0' ? b : ".", &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* Hidden files, links and subfolders do not count: the current folder may well be the home. */
static bool may_write(const Session *session, const SnapshotLinks *links, const char *path)
{
    const char *name = file_base_name(path);
    struct stat status;
    if (links->own_work || session->scope.jail[0] != '\0')
        return true;
    if (name[0] == '.' || (lstat(path, &status) == 0 && !S_ISREG(status.st_mode)))
        return false;
    char *folder = alloc_substring(path, (size_t)(name - path));
    const bool near = same_folder(folder, session->scope.folder) ||
                      same_folder(folder, links->users_folder) || same_folder(folder, ".");
    free(folder);
    return near;
}

static bool refuse(const char *path, Error *error)
{
    return error_set(error, "%s: a snapshot may write only in its own folder or the current one",
                     path);
}

/* Nothing tells one tape from another, so one that lies elsewhere is only put in. */
static bool connect_tape(Session *session, const SnapshotLinks *links, Error *error)
{
    char path[PATH_MAX];
    if (!scope_resolve(&session->scope, links->tape, path, error))
        return false;
    if (may_write(session, links, path))
        return tape_deck_resume(session, path, error);
    if (!file_exists(path))
        return refuse(path, error);
    const bool recording = session->machine->state.deck.mode == DECK_RECORDING;
    if (recording)
        deck_set(session_change(session), 0, DECK_STOPPED, 0);
    if (!tape_deck_resume(session, path, error))
        return false;
    if (recording)
        session_remark(session, "%s: the recording has stopped; 'tape record' goes on with it\n",
                       path);
    return true;
}

static bool is_whole_image(const Machine *machine, const char *path)
{
    size_t size = 0;
    struct stat status;
    if (machine->board->kept_file != NULL)
        machine->board->kept_file(machine, &size);
    return size > 0 && stat(path, &status) == 0 && (size_t)status.st_size == size;
}

/* `allowed` gets the file if it may be written, even if it no longer matches the chip. */
static bool connect_kept_file(Session *session, const SnapshotLinks *links, Text *allowed,
                              Error *error)
{
    char path[PATH_MAX];
    if (!scope_resolve(&session->scope, links->kept_file, path, error))
        return false;
    const bool near = may_write(session, links, path);
    if (!near && !is_whole_image(session->machine, path))
        return refuse(path, error);
    const bool connected = kept_file_reconnect(session, path, error);
    if (near || connected)
        file_absolute_path(path, allowed);
    return connected;
}

static bool sets_option(const char *word, const char *name)
{
    return strncasecmp(word, name, strlen(name)) == 0 && word[strlen(name)] == '=';
}

/* `restart` powers on from the board's line, which therefore must name no other file to write. */
static void mend_board_line(Session *session, const Text *kept_path)
{
    const Board *board = session->machine->board;
    const char *option = NULL;
    for (size_t i = 0; i < board->option_count; i++)
        if (board->options[i].kind == OPTION_KEPT_FILE)
            option = board->options[i].name;
    Text line = {0};
    Words words;
    Error ignored;
    text_add(&line, board->name);
    if (words_split(&words, text_string(&session->board_line), &ignored)) {
        for (size_t i = 1; i < words.count; i++) {
            if (option != NULL && sets_option(words.items[i].text, option))
                continue;
            text_add_char(&line, ' ');
            words_quote(words.items[i].text, &line);
        }
        words_free(&words);
    }
    if (option != NULL && kept_path->length > 0) {
        Text word = {0};
        text_format(&word, "%s=%s", option, kept_path->data);
        text_add_char(&line, ' ');
        words_quote(word.data, &line);
        text_free(&word);
    }
    text_free(&session->board_line);
    session->board_line = line;
}

static void connect_files(Session *session, const SnapshotLinks *links, Text *kept_path)
{
    char path[PATH_MAX];
    Error error;
    if (links->program != NULL && loader_resolve(session, links->program, path, &error)) {
        load_list_add(&session->loads, path, links->program_address, true);
        load_list_mark_started(&session->loads);
    }
    if (links->tape != NULL && !connect_tape(session, links, &error)) {
        deck_set(session_change(session), 0, DECK_STOPPED, 0);
        session_remark(session, "%s; the deck is empty\n", error.message);
    }
    if (links->kept_file != NULL && !connect_kept_file(session, links, kept_path, &error))
        session_remark(session, "%s; changes will not be written to it\n", error.message);
}

void snapshot_links_connect(Session *session, const SnapshotLinks *links)
{
    Text kept_path = {0};
    if (session->submission == NULL) /* a student's snapshot must not lead to the teacher's files */
        connect_files(session, links, &kept_path);
    mend_board_line(session, &kept_path);
    text_free(&kept_path);
}
