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

static void tick(KeyQueue *queue, Machine *machine)
{
    if (key_queue_busy(queue)) {
        const uint64_t down = key_queue_advance(queue, machine);
        for (size_t key = 0; key < machine->board->key_count; key++)
            machine_set_key(machine, key, (down >> key & 1) != 0);
    }
    machine_run(machine, machine_now(machine) + machine_cycles_in_us(machine, KEY_QUEUE_TICK_US));
}

/* Works the queue off, and returns the emulated milliseconds that this took. */
static uint64_t play(KeyQueue *queue, Session *session)
{
    uint64_t ticks = 0;
    for (; key_queue_busy(queue); ticks++) {
        tick(queue, session->machine);
        assert_true(ticks < 200000);
    }
    return ticks * KEY_QUEUE_TICK_US / 1000;
}

/* Lets a tenth of a second pass for the typist. Hurrying takes none of it, but must be brief. */
static void pass_a_tenth(KeyQueue *queue, Machine *machine)
{
    enum { TICKS = 100000 / KEY_QUEUE_TICK_US };
    for (int paced = 0, all = 0; paced < TICKS; all++) {
        paced += !key_queue_behind(queue, machine);
        tick(queue, machine);
        assert_true(all < 5 * TICKS);
    }
    assert_in_range(key_queue_waiting(queue), 0, 1);
}

static void close_board(Session *session, KeyQueue *queue)
{
    key_queue_clear(queue);
    session_destroy(session);
}

static void type(KeyQueue *queue, Session *session, const char *name, bool by_hand)
{
    add(queue, session, name, false);
    if (by_hand)
        pass_a_tenth(queue, session->machine);
}

static void enter_random_bytes_on_every_keypad(bool by_hand)
{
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
            type(&queue, session, *name, by_hand);
        for (size_t i = 0; i < sizeof bytes; i++) {
            /* Every other byte has two equal digits, the case that a short pause would merge. */
            bytes[i] = (uint8_t)(i % 2 ? random_below(&random, 16) * 0x11 : random_next(&random));
            for (int shift = 4; shift >= 0; shift -= 4)
                type(&queue, session, (char[]){"0123456789ABCDEF"[bytes[i] >> shift & 15], 0},
                     by_hand);
            type(&queue, session, monitors[m].next, by_hand);
        }
        play(&queue, session);
        assert_memory_equal(session->machine->state.bus.memory + monitors[m].address, bytes,
                            sizeof bytes);
        close_board(session, &queue);
    }
}

static void a_paste_arrives_whole_on_every_keypad(void **state)
{
    (void)state;
    enter_random_bytes_on_every_keypad(false);
}

static void every_keypad_keeps_up_with_ten_keys_a_second(void **state)
{
    (void)state;
    enter_random_bytes_on_every_keypad(true);
}

static void basic_keeps_up_with_ten_keys_a_second(void **state)
{
    (void)state;
    Session *session = open_board("ht1080z");
    const Board *board = session->machine->board;
    KeyQueue queue = {0};
    run(session, "type \"\\n\"\nwait 1s\ntype \"CLS\\n\"\nwait 1s");
    for (const char *next = "PRINT \"BOOKKEEPER\";1100+22*(3-1)"; *next != '\0'; next++) {
        KeyStroke stroke = {0};
        stroke.key = (uint8_t)board_key_for_character(board, *next, &stroke.shifted);
        key_queue_add(&queue, board, stroke);
        pass_a_tenth(&queue, session->machine);
    }
    play(&queue, session);
    run(session, "type \"\\n\"\nuntil screen \"BOOKKEEPER 1144\"");
    close_board(session, &queue);
}

/* It scans once, counts a key at 1900, and then looks away for `pauses` times about a second. */
static Session *start_rare_reader(unsigned pauses)
{
    Session *session = open_board("mpf1");
    Text script = {0};
    text_format(&script,
                "asm 1800 ld ix,1a00h\nasm 1804 call SCAN1\nasm 1807 ld hl,1900h\n"
                "asm 180A jr c,180dh\nasm 180C inc (hl)\nasm 180D ld e,%u\nasm 180F ld bc,0\n"
                "asm 1812 cpi\nasm 1814 jp pe,1812h\nasm 1817 dec e\nasm 1818 jr nz,180fh\n"
                "asm 181A jr 1800h\nset PC 1800\n",
                pauses);
    run(session, script.data);
    text_free(&script);
    return session;
}

static void a_lone_key_is_seen_once_by_a_program_that_seldom_looks(void **state)
{
    (void)state;
    /* A scan takes 10 ms, so some of these keys come when their column has just been passed. */
    for (unsigned ticks = 0; ticks < 8; ticks++) {
        Session *session = start_rare_reader(ticks % 2 != 0 ? 1 : 12);
        KeyQueue queue = {0};
        for (unsigned i = 0; i < ticks; i++)
            tick(&queue, session->machine);
        add(&queue, session, "3", false);
        play(&queue, session);
        run(session, "wait 15s\nexpect mem 1900 01");
        close_board(session, &queue);
    }
}

static void a_key_that_nobody_reads_comes_up_at_last_or_when_it_is_dropped(void **state)
{
    (void)state;
    Session *session = open_board("mpf1");
    KeyQueue queue = {0};
    run(session, "poke 1800 76\nset PC 1800\n");
    add(&queue, session, "1", false);
    assert_in_range(play(&queue, session), 60000, 66000);
    add(&queue, session, "1", false);
    tick(&queue, session->machine);
    key_queue_drop_waiting(&queue);
    assert_in_range(play(&queue, session), 1, 1000);
    close_board(session, &queue);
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
        cmocka_unit_test(a_paste_arrives_whole_on_every_keypad),
        cmocka_unit_test(every_keypad_keeps_up_with_ten_keys_a_second),
        cmocka_unit_test(basic_keeps_up_with_ten_keys_a_second),
        cmocka_unit_test(a_lone_key_is_seen_once_by_a_program_that_seldom_looks),
        cmocka_unit_test(a_key_that_nobody_reads_comes_up_at_last_or_when_it_is_dropped),
        cmocka_unit_test(keys_wait_for_a_program_that_is_busy_between_them),
        cmocka_unit_test(reset_does_not_wait_behind_keys_that_nobody_reads),
        cmocka_unit_test(a_latched_key_stays_down_until_its_next_stroke),
        cmocka_unit_test(only_a_backlog_hurries_the_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
