/* The MPF-I's and the PMI-80's monitors at their limits: the fastest typing, tapes off speed. */
#include <string.h>

#include "base/alloc.h"
#include "core/key_queue.h"
#include "support/tape_rig.h"
#include "support/unit.h"
#include "support/worn_tape.h"

enum { TYPED_BYTES = 200 };

typedef struct Kit {
    const char *name;
    const char *opening; /* host keys from the prompt to the entry of the first byte */
    char next;           /* stores a byte and moves on */
} Kit;

static const TapeBoard *tape_board_of(const Kit *kit)
{
    size_t i = 0;
    while (strcmp(tape_boards[i].name, kit->name) != 0)
        i++;
    return &tape_boards[i];
}

static void type_host_keys(KeyQueue *queue, const Board *board, const char *keys)
{
    for (; *keys != '\0'; keys++) {
        uint8_t key = 0;
        while (key < board->key_count && board->keys[key].host[0] != (uint8_t)*keys)
            key++;
        assert_in_range(key, 0, board->key_count - 1);
        assert_true(key_queue_add(queue, board, (KeyStroke){.key = key}));
    }
}

static void empty_queue(KeyQueue *queue, Machine *machine)
{
    while (key_queue_busy(queue)) {
        const uint64_t down = key_queue_advance(queue, machine);
        for (size_t key = 0; key < machine->board->key_count; key++)
            machine_set_key(machine, key, (down >> key & 1) != 0);
        machine_run(machine,
                    machine_now(machine) + machine_cycles_in_us(machine, KEY_QUEUE_TICK_US));
    }
}

static void the_key_timing_loses_and_doubles_nothing(void **state)
{
    const Kit *kit = *state;
    Random random = {1981};
    TapeRig *rig = tape_rig_create(tape_board_of(kit), &random);
    assert_true(tape_rig_boot(rig));
    Machine *machine = rig->session->machine;

    uint8_t bytes[TYPED_BYTES];
    Text keys = {0};
    text_add(&keys, kit->opening);
    for (size_t i = 0; i < TYPED_BYTES; i++) {
        bytes[i] = (uint8_t)random_below(&random, 256);
        text_format(&keys, "%02x%c", bytes[i], kit->next);
    }
    KeyQueue queue = {0};
    type_host_keys(&queue, machine->board, text_string(&keys));
    empty_queue(&queue, machine);
    assert_memory_equal(&machine->state.bus.memory[machine->board->program_address], bytes,
                        TYPED_BYTES);

    key_queue_clear(&queue);
    text_free(&keys);
    tape_rig_destroy(rig);
}

static void a_tape_a_tenth_off_speed_loads_either_way_up(void **state)
{
    Random random = {1982};
    TapeRig *rig = tape_rig_create(tape_board_of(*state), &random);
    for (unsigned i = 0; i < 4; i++) {
        const Wear wear = {.speed_error = i < 2 ? -0.1 : 0.1, .inverted = i % 2 != 0};
        assert_true(worn_tape_write(rig->path, &rig->tape, &wear, &random));
        assert_true(tape_rig_firmware_reads(rig));
    }
    tape_rig_destroy(rig);
}

static TapeTime gap_before(const Tape *tape, size_t edge)
{
    return tape_edge_time(tape, edge) - tape_edge_time(tape, edge - 1);
}

/* Gives each tone within a bit `halves` / 2 times as many periods. */
static Tape with_other_counts(const Tape *tape, unsigned halves)
{
    Tape other = {0};
    int8_t level = tape_edge_level(tape, 0);
    TapeTime time = tape_edge_time(tape, 0);
    for (size_t first = 1, end = 1; first < tape->count; first = end) {
        const TapeTime gap = gap_before(tape, first);
        while (end < tape->count && gap_before(tape, end) == gap)
            end++;
        const size_t count = end - first <= 16 ? (end - first) * halves / 2 : end - first;
        for (size_t i = 0; i < count; i++, time += gap, level = (int8_t)-level)
            assert_true(tape_add(&other, time, level));
    }
    assert_true(tape_add(&other, time, 0));
    other.length = time + TAPE_SECOND / 2;
    return other;
}

static void the_mpf1_reads_other_period_counts_either_way_up(void **state)
{
    static const double speed_errors[] = {-0.2, -0.1, 0, 0.1};
    Random random = {1983};
    TapeRig *rig = tape_rig_create(tape_board_of(*state), &random);
    for (unsigned halves = 1; halves <= 3; halves++) {
        Tape tape = with_other_counts(&rig->tape, halves);
        for (unsigned i = 0; i < 2 * COUNT_OF(speed_errors); i++) {
            const Wear wear = {
                .rate = 22050, .speed_error = speed_errors[i / 2], .inverted = i % 2 != 0};
            assert_true(worn_tape_write(rig->path, &tape, &wear, &random));
            if (!tape_rig_firmware_reads(rig))
                fail_msg("%u/2 of the periods, speed %+.1f, inverted %d", halves, wear.speed_error,
                         wear.inverted);
        }
        tape_free(&tape);
    }
    tape_rig_destroy(rig);
}

/* A real board divides periods at 0.8 ms, and reads tapes at 80 % to 110 % of their speed. */
static void the_mpf1_writes_no_period_that_a_real_one_could_mistake(void **state)
{
    Random random = {1984};
    TapeRig *rig = tape_rig_create(tape_board_of(*state), &random);
    assert_true(tape_rig_firmware_writes(rig));
    const Tape *tape = &deck_cassette(rig->session->machine)->tape;
    size_t periods = 0;
    for (size_t edge = 2; edge < tape->count; edge++) {
        const TapeTime us = (gap_before(tape, edge - 1) + gap_before(tape, edge)) / TAPE_US;
        if (tape_edge_level(tape, edge) > 0 && us > 640 && us < 880)
            fail_msg("a period of %u us ends at edge %zu", (unsigned)us, edge);
        periods += tape_edge_level(tape, edge) > 0;
    }
    assert_true(periods > 3 * 4000);
    tape_rig_destroy(rig);
}

int main(void)
{
    Kit mpf1 = {"mpf1", "m1800=", '+'};
    Kit pmi80 = {"pmi80", "m1c00=", '='};
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(the_key_timing_loses_and_doubles_nothing, &mpf1),
        cmocka_unit_test_prestate(the_key_timing_loses_and_doubles_nothing, &pmi80),
        cmocka_unit_test_prestate(a_tape_a_tenth_off_speed_loads_either_way_up, &mpf1),
        cmocka_unit_test_prestate(a_tape_a_tenth_off_speed_loads_either_way_up, &pmi80),
        cmocka_unit_test_prestate(the_mpf1_reads_other_period_counts_either_way_up, &mpf1),
        cmocka_unit_test_prestate(the_mpf1_writes_no_period_that_a_real_one_could_mistake, &mpf1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
