/* The key queue against real firmware, and against programs that are slow or deaf. */
#include <string.h>

#include "boards/registry.h"
#include "core/key_queue.h"
#include "debug/command.h"
#include "support/random.h"
#include "support/unit.h"

static void run(Session *session, const char *script)
{
    Error error;
    if (command_run_script(session, "test", script, &error) != COMMAND_DONE)
        fail_msg("%s", error.message);
}

static Session *open_board(const char *name)
{
    Error error;
    Session *session = session_create(&(SessionHost){.without_history = true});
    assert_true(session_power_on(session, name, NULL, 0, &error));
    assert_int_equal(command_launch(session, NULL, 0, &error), COMMAND_DONE);
    return session;
}

static void add(KeyQueue *queue, const Session *session, const char *name, bool latching)
{
    const int key = board_find_key(session->machine->board, name);
    assert_true(key >= 0);
    assert_true(key_queue_add(queue, session->machine->board,
                              (KeyStroke){.key = (uint8_t)key, .latching = latching}));
}

/* Works the queue off, and returns the emulated milliseconds that this took. */
static uint64_t play(KeyQueue *queue, Session *session)
{
    Machine *machine = session->machine;
    uint64_t ticks = 0;
    for (; key_queue_busy(queue); ticks++) {
        const uint64_t down = key_queue_advance(queue, machine);
        for (size_t key = 0; key < machine->board->key_count; key++)
            machine_set_key(machine, key, (down >> key & 1) != 0);
        machine_run(machine,
                    machine_now(machine) + machine_cycles_in_us(machine, KEY_QUEUE_TICK_US));
        assert_true(ticks < 200000);
    }
    return ticks * KEY_QUEUE_TICK_US / 1000;
}

static void close_board(Session *session, KeyQueue *queue)
{
    key_queue_clear(queue);
    session_destroy(session);
}

static void a_paste_of_random_bytes_arrives_whole_on_every_keypad(void **state)
{
    (void)state;
    static const struct {
        const char *board, *opening[8], *next;
        uint16_t address;
    } monitors[] = {
        {"mpf1", {"ADDR", "1", "8", "0", "0", "DATA"}, "+", 0x1800},
        {"pmi80", {"M", "1", "C", "0", "0", "="}, "=", 0x1C00},
        {"nebulo2", {"EM", "1", "C", "0", "0", "NEXT"}, "NEXT", 0x1C00},
        {"hexmon", {"SPEICH", "8", "1", "0", "0", "CR"}, "+", 0x8100},
    };
    Random random = {1};
    for (size_t m = 0; m < sizeof monitors / sizeof monitors[0]; m++) {
        Session *session = open_board(monitors[m].board);
        KeyQueue queue = {0};
        uint8_t bytes[100];
        for (const char *const *name = monitors[m].opening; *name != NULL; name++)
            add(&queue, session, *name, false);
        for (size_t i = 0; i < sizeof bytes; i++) {
            /* Every other byte has two equal digits, the case that a short pause would merge. */
            bytes[i] = (uint8_t)(i % 2 ? random_below(&random, 16) * 0x11 : random_next(&random));
            for (int shift = 4; shift >= 0; shift -= 4)
                add(&queue, session, (char[]){"0123456789ABCDEF"[bytes[i] >> shift & 15], 0},
                    false);
            add(&queue, session, monitors[m].next, false);
        }
        play(&queue, session);
        assert_memory_equal(session->machine->state.bus.memory + monitors[m].address, bytes,
                            sizeof bytes);
        close_board(session, &queue);
    }
}

static void keys_wait_for_a_program_that_is_busy_between_them(void **state)
{
    (void)state;
    Session *session = open_board("mpf1");
    KeyQueue queue = {0};
    /* Stores each key's code from 1900 on, and then looks away for about a second. */
    run(session,
        "asm 1800 ld de,1900h\nasm 1803 ld ix,1a00h\nasm 1807 push de\nasm 1808 call SCAN\n"
        "asm 180B pop de\nasm 180C ld (de),a\nasm 180D inc de\nasm 180E ld bc,0\n"
        "asm 1811 cpi\nasm 1813 jp pe,1811h\nasm 1816 jr 1803h\npress ADDR 1800 GO\n");
    for (const char *digit = "7733F"; *digit != '\0'; digit++)
        add(&queue, session, (char[]){*digit, 0}, false);
    play(&queue, session);
    run(session, "expect mem 1900 07 07 03 03 0F 00");
    close_board(session, &queue);
}

static void reset_does_not_wait_behind_keys_that_nobody_reads(void **state)
{
    (void)state;
    Session *session = open_board("mpf1");
    KeyQueue queue = {0};
    run(session, "poke 1800 18 FE\npress ADDR 1800 GO\nexpect reg PC 1800\n");
    add(&queue, session, "1", false);
    add(&queue, session, "2", false);
    add(&queue, session, "RS", false);
    assert_in_range(play(&queue, session), 1, 1000);
    run(session, "wait 100ms\nexpect display \"uPF--1\"\n");
    close_board(session, &queue);
}

static void a_latched_key_stays_down_until_its_next_stroke(void **state)
{
    (void)state;
    Session *session = open_board("mpf1");
    KeyQueue queue = {0};
    const uint64_t user = UINT64_C(1) << board_find_key(session->machine->board, "USER");
    add(&queue, session, "USER", true);
    add(&queue, session, "ADDR", false);
    play(&queue, session);
    assert_int_equal(session->machine->state.keys, user);
    add(&queue, session, "USER", false);
    play(&queue, session);
    assert_int_equal(session->machine->state.keys, 0);
    close_board(session, &queue);
}

static void only_a_backlog_hurries_the_machine(void **state)
{
    (void)state;
    Session *session = open_board("mpf1");
    KeyQueue queue = {0};
    add(&queue, session, "ADDR", false);
    key_queue_advance(&queue, session->machine);
    assert_false(key_queue_behind(&queue, session->machine));
    add(&queue, session, "1", false);
    assert_true(key_queue_behind(&queue, session->machine));
    key_queue_drop_waiting(&queue);
    assert_false(key_queue_behind(&queue, session->machine));
    close_board(session, &queue);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_paste_of_random_bytes_arrives_whole_on_every_keypad),
        cmocka_unit_test(keys_wait_for_a_program_that_is_busy_between_them),
        cmocka_unit_test(reset_does_not_wait_behind_keys_that_nobody_reads),
        cmocka_unit_test(a_latched_key_stays_down_until_its_next_stroke),
        cmocka_unit_test(only_a_backlog_hurries_the_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
