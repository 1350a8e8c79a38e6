#include <stdlib.h>
#include <string.h>

#include "boards/registry.h"
#include "debug/snapshot.h"
#include "formats/archive.h"
#include "support/unit.h"
#include "support/workout.h"

static Text encode(Session *session)
{
    Text raw = {0};
    Error error;
    assert_true(snapshot_encode(session, &raw, &error));
    return raw;
}

static void reseal(Text *raw)
{
    const uint32_t sum = archive_checksum(raw->data, raw->length - 4);
    for (size_t i = 0; i < 4; i++)
        raw->data[raw->length - 4 + i] = (char)(sum >> 8 * i);
}

/* A member that its Field table leaves out shows here. Tapes are stored by name, so stay out. */
static void nothing_of_any_board_is_left_out(void **unused)
{
    (void)unused;
    for (size_t i = 0; registry_board(i) != NULL; i++) {
        Session *session = workout_begin(registry_board(i));
        Session *copy = session_create(NULL);
        Random random = {77 + i};
        for (int deed = 0; deed < 150; deed++) {
            workout_act(session, &random);
            if (deed % 5 != 0)
                continue;
            Error error;
            command_execute(session, "tape eject", &error);
            Text raw = encode(session);
            if (!snapshot_decode(copy, &raw, &error))
                fail_msg("%s", error.message);
            MachineState *state = workout_state(session);
            workout_assert_state(copy, state);
            free(state);
            text_free(&raw);
        }
        session_destroy(copy);
        session_destroy(session);
    }
}

static void assert_refused(Session *session, const Text *raw, const char *cause)
{
    Error error;
    assert_false(snapshot_decode(session, raw, &error));
    if (strstr(error.message, cause) == NULL)
        fail_msg("'%s' lacks '%s'", error.message, cause);
    workout_do(session, "expect mem 1234 56");
}

static void a_bad_snapshot_is_named_and_changes_nothing(void **unused)
{
    (void)unused;
    Session *session = session_create(NULL);
    workout_do(session, "board bare");
    Text raw = encode(session);
    workout_do(session, "poke 1234 56");

    raw.data[raw.length / 2] ^= 1;
    assert_refused(session, &raw, "checksum");
    raw.data[raw.length / 2] ^= 1;
    Text cut = {raw.data, raw.length - 100, 0};
    assert_refused(session, &cut, "cut short");
    raw.data[8] = 2;
    reseal(&raw);
    assert_refused(session, &raw, "version 2 needs a newer");
    raw.data[8] = 1;
    raw.data[13] = 'S';
    reseal(&raw);
    assert_refused(session, &raw, "lacks session.board");
    raw.data[0] = 'X';
    assert_refused(session, &raw, "not a snapshot");
    text_free(&raw);
    session_destroy(session);
}

static void the_checksum_is_crc_32(void **unused)
{
    (void)unused;
    assert_int_equal(archive_checksum("123456789", 9), 0xCBF43926);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_of_any_board_is_left_out),
        cmocka_unit_test(a_bad_snapshot_is_named_and_changes_nothing),
        cmocka_unit_test(the_checksum_is_crc_32),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
