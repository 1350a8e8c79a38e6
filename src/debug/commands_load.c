/* Commands that load programs, or whole machines. */
#include "debug/command_table.h"
#include "debug/loader.h"
#include "debug/snapshot.h"

CommandStatus command_load(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    uint16_t address = 0;
    if (!take_path(session, words, path, error))
        return COMMAND_BAD;
    const bool placed = words_left(words) > 0;
    if ((placed && !take_address(session, words, &address, error)) || !words_end(words, error))
        return COMMAND_BAD;
    LoadedProgram program;
    return loader_load(session, path, placed ? address : LOADER_NO_ADDRESS, &program, error);
}

CommandStatus command_reload(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    const Load *last = load_list_last(&session->loads);
    if (last == NULL)
        return done_or_bad(error_set(error, "nothing has been loaded yet"));
    LoadedProgram program;
    return loader_load(session, last->path, last->address, &program, error);
}

CommandStatus command_snapshot(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    return done_or_bad(take_path(session, words, path, error) && words_end(words, error) &&
                       session_flush(session, error) && snapshot_write(session, path, error));
}

CommandStatus command_restore(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    return done_or_bad(take_path(session, words, path, error) && words_end(words, error) &&
                       snapshot_read(session, path, SNAPSHOT_FOREIGN, error));
}
