/* Reverse execution, on every board, under random use. */
#include <stdlib.h>

#include "base/alloc.h"
#include "boards/registry.h"
#include "debug/history.h"
#include "debug/runner.h"
#include "support/unit.h"
#include "support/workout.h"

enum { SEEDS = 3, DEEDS = 60 };

typedef void Property(Session *session, Random *random);

static void for_all_boards(Property *property)
{
    for (size_t i = 0; registry_board(i) != NULL; i++) {
        for (uint64_t seed = 1; seed <= SEEDS; seed++) {
            Session *session = workout_begin(registry_board(i));
            property(session, &(Random){seed * 1000 + i});
            session_destroy(session);
        }
    }
}

static void step_and_undo(Session *session, Random *random)
{
    for (int deed = 0; deed < DEEDS / 2; deed++) {
        workout_act(session, random);
        workout_act(session, random);
        const uint32_t count = 1 + random_below(random, deed % 8 == 0 ? 20000 : 40);
        MachineState *before = workout_state(session);
        workout_do(session, "step %u", count);
        MachineState *after = workout_state(session);
        workout_do(session, "back %u", count);
        workout_assert_state(session, before);
        workout_do(session, "step %u", count);
        workout_assert_state(session, after);
        free(before);
        free(after);
    }
}

static void forward_then_back_is_the_identity(void **unused)
{
    (void)unused;
    for_all_boards(step_and_undo);
}

static void replay_in_other_slices(Session *session, Random *random)
{
    MachineState *moments[DEEDS];
    for (int deed = 0; deed < DEEDS; deed++) {
        workout_do(session, "step");
        workout_act(session, random);
        moments[deed] = workout_state(session);
    }
    workout_do(session, "rcontinue");
    assert_int_equal(machine_now(session->machine), 0);
    workout_do(session, "awatch 0 0FFFF if 0"); /* which takes other paths through the CPU */
    for (int deed = 0; deed < DEEDS; deed++) {
        const uint64_t goal = moments[deed]->bus.cycles;
        for (uint64_t now; (now = machine_now(session->machine)) < goal;)
            session_run(session, now + 1 + random_below(random, (uint32_t)(goal - now)));
        workout_assert_state(session, moments[deed]);
        free(moments[deed]);
        if (deed == 2)
            workout_do(session, "delete");
    }
}

static void replay_is_bit_exact(void **unused)
{
    (void)unused;
    for_all_boards(replay_in_other_slices);
}

static void look_everywhere(Session *session, Random *random)
{
    static const char *const looks[] = {
        "print segments", "print display", "print screen", "print printer", "print regs",
        "print leds",     "print tone",    "print chips",  "print pins",    "mem 0 0FFFF",
        "dis PC 20",      "list",          "backtrace",    "recent 30",     "print [HL]+word[SP]",
        "tape",           "expect halted", "warn on",      "warn off",
    };
    for (int deed = 0; deed < DEEDS / 4; deed++) {
        workout_act(session, random);
        MachineState *before = workout_state(session);
        Error error; /* not every board has everything to show */
        for (size_t i = 0; i < COUNT_OF(looks); i++)
            command_execute(session, looks[i], &error);
        workout_assert_state(session, before);
        free(before);
    }
}

static void looking_changes_nothing(void **unused)
{
    (void)unused;
    for_all_boards(look_everywhere);
}

static void list_and_undo(Session *session, Random *random)
{
    enum { DEPTH = 40 };
    for (int deed = 0; deed < DEEDS / 15; deed++) {
        workout_act(session, random);
        workout_act(session, random);
        RecentStep steps[DEPTH];
        const size_t count = session_recent(session, steps, DEPTH);
        for (size_t undone = 0, stride; undone < count; undone += stride) {
            stride = 1 + random_below(random, (uint32_t)(count - undone));
            workout_do(session, "back %zu", stride);
            assert_int_equal(
                (uint16_t)(machine_pc(session->machine) - machine_halted(session->machine)),
                steps[undone + stride - 1].address);
        }
        const unsigned ram = session->machine->board->program_address;
        workout_do(session, "poke %05X FB 76 18 FC", ram); /* EI, HALT and, on a Z80, round again */
        workout_do(session, "set PC %05X", ram);
    }
}

static void going_back_visits_the_recent_steps(void **unused)
{
    (void)unused;
    for_all_boards(list_and_undo);
}

static void a_change_in_the_past_drops_the_future(void **unused)
{
    (void)unused;
    Session *session = session_create(NULL);
    workout_do(session, "board bare");
    workout_do(session, "step 10");
    workout_do(session, "poke 8000 55");
    workout_do(session, "wait 5s");
    workout_do(session, "rcontinue");
    workout_do(session, "step 5");
    assert_true(session_in_past(session));
    workout_do(session, "expect mem 8000 00");
    workout_do(session, "set B 1");
    assert_false(session_in_past(session));
    workout_do(session, "step 10");
    workout_do(session, "expect mem 8000 00");
    workout_do(session, "back 11");
    workout_do(session, "expect reg B 0");
    session_destroy(session);
}

/* The worst case: all memory changes between any two checkpoints. */
static void ten_minutes_fit_in_32_mb(void **unused)
{
    (void)unused;
    Session *session = session_create(NULL);
    workout_do(session, "board bare cpu=8080");
    workout_do(session, "poke 0 76");
    for (unsigned second = 0; second < 700; second += 2) {
        for (unsigned page = 0; page < 0x100; page++)
            session->machine->state.bus.memory[page << 8 | 0x80] = (uint8_t)(second / 2);
        workout_do(session, "wait 2s");
        assert_in_range(history_bytes(session->history), 0, 32000000);
    }
    assert_in_range(history_bytes(session->history), 300 * 0x10000, 32000000);
    const uint64_t reach = history_end(session->history) - history_start(session->history);
    assert_in_range(reach / session->machine->state.clock_hz, 600, 610);
    session_destroy(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(forward_then_back_is_the_identity),
        cmocka_unit_test(replay_is_bit_exact),
        cmocka_unit_test(looking_changes_nothing),
        cmocka_unit_test(going_back_visits_the_recent_steps),
        cmocka_unit_test(a_change_in_the_past_drops_the_future),
        cmocka_unit_test(ten_minutes_fit_in_32_mb),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
