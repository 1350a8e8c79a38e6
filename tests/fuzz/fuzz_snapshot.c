/*
 * Snapshots. Random bytes would never pass the checksum, so the input is a list of edits to a real
 * snapshot, which is then sealed again. Whatever is accepted must also run and be looked at.
 */
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/registry.h"
#include "debug/command.h"
#include "debug/snapshot.h"
#include "formats/archive.h"
#include "fuzz/fuzz.h"

enum { HEADER_SIZE = 12, CHECKSUM_SIZE = 4, EDIT_SIZE = 4, MOST_RECORDS = 1024, MOST_BOARDS = 8 };

static Text sample_of(const Board *board)
{
    static const char script[] = "wait 20ms\nsymbol here 5\nbreak here if A == 1\nload tmp:a.asm";
    static const char source[] = "start: nop\n";
    Session *session = session_create(NULL);
    char path[PATH_MAX];
    Text raw = {0};
    Error error;
    fuzz_require(session_power_on(session, board->name, NULL, 0, &error) &&
                 scope_resolve(&session->scope, "tmp:a.asm", path, &error) &&
                 file_write(path, source, strlen(source), &error) &&
                 command_run_script(session, "", script, &error) == COMMAND_DONE &&
                 snapshot_encode(session, &raw, &error));
    session_destroy(session);
    return raw;
}

/* Gives the count; starts[count] is the end of the last. */
static size_t find_records(const Text *raw, size_t starts[MOST_RECORDS + 1])
{
    size_t count = 0;
    for (starts[0] = HEADER_SIZE; starts[count] < raw->length - CHECKSUM_SIZE; count++) {
        const uint8_t *record = (const uint8_t *)raw->data + starts[count];
        const uint8_t *shape = record + 1 + record[0];
        const size_t elements = shape[1] | (size_t)shape[2] << 8 | (size_t)shape[3] << 16;
        fuzz_require(count < MOST_RECORDS);
        starts[count + 1] = starts[count] + 6 + record[0] + shape[0] * elements;
    }
    return count;
}

/* An edit is a record's number in two bytes, a distance from its end, and the new byte. */
static void edit_and_seal(Text *raw, const uint8_t *edits, size_t size)
{
    size_t starts[MOST_RECORDS + 1];
    const size_t count = find_records(raw, starts);
    for (; size >= EDIT_SIZE && count > 0; size -= EDIT_SIZE, edits += EDIT_SIZE) {
        const size_t record = (edits[0] | (size_t)edits[1] << 8) % count;
        const size_t length = starts[record + 1] - starts[record];
        raw->data[starts[record + 1] - 1 - edits[2] % length] = (char)edits[3];
    }
    const uint32_t sum = archive_checksum(raw->data, raw->length - CHECKSUM_SIZE);
    for (size_t i = 0; i < CHECKSUM_SIZE; i++)
        raw->data[raw->length - CHECKSUM_SIZE + i] = (char)(sum >> 8 * i);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const uses[] = {
        "print chips", "print pins", "print segments", "print screen", "print printer",
        "print tone",  "tape",       "wait 3ms",       "press 1",      "breakpoints",
        "list start",  "back 2",     "print chips",
    };
    static Text samples[MOST_BOARDS];
    const Board *board = size > 0 ? registry_board(data[0] % MOST_BOARDS) : NULL;
    if (board == NULL)
        return 0;
    Text *sample = &samples[data[0] % MOST_BOARDS];
    if (sample->length == 0)
        *sample = sample_of(board);
    Text raw = fuzz_text((const uint8_t *)sample->data, sample->length);
    edit_and_seal(&raw, data + 1, size - 1);

    Session *session = session_create(NULL);
    Error error;
    fuzz_require(scope_confine(&session->scope, ".", &error));
    if (snapshot_decode(session, &raw, &error))
        for (size_t i = 0; i < COUNT_OF(uses); i++)
            command_execute(session, uses[i], &error);
    session_destroy(session);
    text_free(&raw);
    return 0;
}
