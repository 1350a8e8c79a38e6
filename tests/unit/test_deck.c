/* The deck under each board's firmware, and under a debugger that steps back. */
#include <stdio.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "debug/history.h"
#include "debug/runner.h"
#include "debug/tape_deck.h"
#include "formats/tape_writer.h"
#include "support/tape_rig.h"
#include "support/unit.h"

#define assert_done(rig, done)                                                                     \
    do {                                                                                           \
        if (!(done))                                                                               \
            fail_msg("%s: %s", (rig)->board->name, (rig)->error.message);                          \
    } while (0)

typedef void BoardTest(TapeRig *rig);

static void on_every_board(void **state)
{
    BoardTest *const *test = *state;
    for (size_t board = 0; board < TAPE_RIG_BOARDS; board++) {
        Random random = {board + 1};
        TapeRig *rig = tape_rig_create(&tape_boards[board], &random);
        (*test)(rig);
        tape_rig_destroy(rig);
    }
}

static void run(TapeRig *rig, const char *script)
{
    assert_done(rig, tape_rig_run(rig, script));
}

static void make_tape(TapeRig *rig)
{
    TapeWriter *writer = tape_writer_open(rig->path, rig->board->format, &rig->error);
    assert_done(rig, writer != NULL && tape_writer_save(writer, &rig->tape, &rig->error));
    tape_writer_close(writer);
}

static void start_loading(TapeRig *rig)
{
    make_tape(rig);
    assert_done(rig, tape_rig_boot(rig));
    run(rig, rig->board->load);
    run(rig, "tape play tmp:tape.wav");
}

static void firmware_reads_what_we_write(TapeRig *rig)
{
    make_tape(rig);
    assert_done(rig, tape_rig_firmware_reads(rig));
}

static void we_read_what_firmware_writes(TapeRig *rig)
{
    assert_done(rig, tape_rig_firmware_writes(rig));
    run(rig, "tape stop");
    assert_done(rig, tape_rig_decoder_reads(rig));
}

/* Goes back to the start, and comes forward again in uneven slices. */
static void assert_replay_agrees(TapeRig *rig)
{
    Session *session = rig->session;
    MachineState *states = alloc_zeroed(2, sizeof *states);
    const uint64_t end = machine_now(session->machine);
    Random random = {end};
    machine_save(session->machine, &states[0]);
    history_return_to(session->history, 0);
    for (uint64_t now; (now = machine_now(session->machine)) < end;) {
        const uint64_t next = now + 1 + random_below(&random, 50000);
        session_run(session, next < end ? next : end);
    }
    machine_save(session->machine, &states[1]);
    assert_memory_equal(&states[0], &states[1], machine_state_size(session->machine));
    free(states);
}

static void playing_replays(TapeRig *rig)
{
    start_loading(rig);
    run(rig, "wait 300ms\ntape stop\nwait 100ms\ntape seek 0.2\ntape play\nwait 10s");
    assert_true(tape_rig_holds_bytes(rig));
    assert_replay_agrees(rig);
}

static void a_replay_records_nothing_twice(TapeRig *rig)
{
    assert_done(rig, tape_rig_firmware_writes(rig));
    assert_replay_agrees(rig);
    run(rig, "tape stop\nwait 10ms");
    const FileStamp saved = file_stamp(rig->path);
    assert_replay_agrees(rig);
    history_return_to(rig->session->history, machine_now(rig->session->machine) / 2);
    assert_done(rig, session_finish(rig->session, &rig->error));
    assert_true(file_stamp_equal(saved, file_stamp(rig->path)));
    assert_done(rig, tape_rig_decoder_reads(rig));
}

static void a_dropped_future_leaves_the_tape(TapeRig *rig)
{
    assert_done(rig, tape_rig_firmware_writes(rig));
    const uint64_t first_saved = machine_now(rig->session->machine);
    run(rig, rig->board->save);
    history_return_to(rig->session->history, first_saved);
    session_run(rig->session, first_saved);
    run(rig, "tape stop");
    assert_done(rig, tape_rig_decoder_reads(rig));
}

static void quitting_in_the_past_loses_no_recording(TapeRig *rig)
{
    assert_done(rig, tape_rig_firmware_writes(rig));
    history_return_to(rig->session->history, 0);
    assert_done(rig, session_finish(rig->session, &rig->error));
    assert_done(rig, tape_rig_decoder_reads(rig));
}

static bool flush(void *context)
{
    TapeRig *rig = context;
    const uint64_t hundredths =
        machine_now(rig->session->machine) / machine_cycles_in_us(rig->session->machine, 10000);
    return hundredths % 100 != 0 || tape_deck_flush(rig->session, &rig->error);
}

static void flushing_adds_nothing_twice(TapeRig *rig)
{
    rig->session->host = (SessionHost){.context = rig, .pace = flush};
    assert_done(rig, tape_rig_firmware_writes(rig) && tape_deck_flush(rig->session, &rig->error));
    assert_done(rig, tape_rig_decoder_reads(rig));
    assert_int_equal(tape_deck_view(rig->session).state, TAPE_DECK_RECORDING);
    run(rig, "wait 100ms\ntape stop");
    assert_done(rig, tape_rig_decoder_reads(rig));
}

static void loading_goes_on_from_a_snapshot(TapeRig *rig)
{
    start_loading(rig);
    char script[64];
    snprintf(script, sizeof script, "wait %dms", (int)(rig->tape.length / TAPE_MS * 3 / 4));
    run(rig, script);
    run(rig, "snapshot tmp:state\nboard bare\nrestore tmp:state\nwait 4s");
    assert_true(tape_rig_holds_bytes(rig));
}

static void any_deck_values_are_harmless(TapeRig *rig)
{
    Random random = {7};
    start_loading(rig);
    run(rig, "tape record tmp:other.wav");
    for (unsigned round = 0; round < 60; round++) {
        Deck *deck = &session_change(rig->session)->state.deck;
        deck->since = (uint64_t)random_next(&random) << random_below(&random, 33);
        deck->position = (uint64_t)random_next(&random) << random_below(&random, 33);
        deck->tape = random_below(&random, 4);
        deck->next = random_next(&random) >> random_below(&random, 32);
        deck->mode = (uint8_t)random_below(&random, 3);
        deck->input = deck->output = (int8_t)random_next(&random);
        run(rig, "wait 5ms\ntape");
        const TapeDeckView view = tape_deck_view(rig->session);
        assert_true(view.position <= view.length && view.level <= 1);
    }
    run(rig, "tape discard");
}

typedef struct Haste {
    Session *session;
    unsigned hurried;
} Haste;

static bool count_haste(void *context)
{
    Haste *haste = context;
    haste->hurried += tape_deck_hurries(haste->session);
    return true;
}

/* How much of the script the screen would hurry, in hundredths of a second. */
static unsigned hurried_time(TapeRig *rig, const char *script)
{
    Haste haste = {.session = rig->session};
    rig->session->host = (SessionHost){.context = &haste, .pace = count_haste};
    run(rig, script);
    rig->session->host = (SessionHost){0};
    return haste.hurried;
}

static void only_loading_and_saving_hurry(TapeRig *rig)
{
    make_tape(rig);
    assert_done(rig, tape_rig_boot(rig));
    assert_in_range(hurried_time(rig, "wait 1s\ntape play tmp:tape.wav\nwait 2s"), 0, 0);
    assert_in_range(hurried_time(rig, "tape record tmp:other.wav\nwait 2s\ntape stop"), 0, 0);
    run(rig, "tape record tmp:other.wav");
    assert_in_range(hurried_time(rig, rig->board->save), 70, 1100);
    assert_done(rig, tape_rig_boot(rig));
    run(rig, rig->board->load);
    assert_in_range(hurried_time(rig, "tape play tmp:tape.wav\nwait 1s"), 90, 100);
    assert_in_range(hurried_time(rig, "tape realtime on\nwait 500ms"), 0, 0);
}

#define BOARD_TEST(test)                                                                           \
    {                                                                                              \
#test, on_every_board, NULL, NULL, &(BoardTest *)                                          \
        {                                                                                          \
            test                                                                                   \
        }                                                                                          \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        BOARD_TEST(firmware_reads_what_we_write),
        BOARD_TEST(we_read_what_firmware_writes),
        BOARD_TEST(playing_replays),
        BOARD_TEST(a_replay_records_nothing_twice),
        BOARD_TEST(a_dropped_future_leaves_the_tape),
        BOARD_TEST(quitting_in_the_past_loses_no_recording),
        BOARD_TEST(flushing_adds_nothing_twice),
        BOARD_TEST(loading_goes_on_from_a_snapshot),
        BOARD_TEST(any_deck_values_are_harmless),
        BOARD_TEST(only_loading_and_saving_hurry),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
