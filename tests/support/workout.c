#include "support/workout.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "debug/tape_deck.h"
#include "support/unit.h"

enum { RANDOM_CODE_BYTES = 48 };

void workout_do(Session *session, const char *format, ...)
{
    char line[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    Error error;
    if (command_execute(session, line, &error) != COMMAND_DONE)
        fail_msg("%s: %s", line, error.message);
}

Session *workout_begin(const Board *board)
{
    Session *session = session_create(NULL);
    Error error;
    workout_do(session, "board %s", board->name);
    assert_int_equal(command_launch(session, NULL, 0, &error), COMMAND_DONE);
    return session;
}

/* Rich in IN, OUT and EI, so that the chips and their interrupts get their share. */
static void run_random_code(Session *session, Random *random)
{
    static const uint8_t favourites[] = {0xD3, 0xD3, 0xDB, 0x3E, 0x3E, 0xFB};
    const unsigned start = session->machine->board->program_address;
    Text line = {0};
    for (int i = 0; i < RANDOM_CODE_BYTES; i += 2)
        text_format(&line, " %02X %02X",
                    random_below(random, 4) > 0
                        ? favourites[random_below(random, sizeof favourites)]
                        : random_below(random, 256),
                    random_below(random, 256));
    workout_do(session, "poke 0%X%s C3 %02X %02X", start, line.data, start & 0xFF, start >> 8);
    workout_do(session, "set PC 0%X", start);
    text_free(&line);
}

static void move_a_pin(Session *session, Random *random)
{
    const Board *board = session->machine->board;
    const size_t group = random_below(random, (uint32_t)board->pin_count);
    if (board->pin_count > 0 && board->look_pins(session->machine, group).fitted)
        workout_do(session, "pin %s.0 %u", board->pins[group].name, random_below(random, 2));
}

static void work_the_deck(Session *session)
{
    const TapeDeckState state = tape_deck_view(session).state;
    Error error; /* a recording of nothing cannot be played, which is fine here */
    if (state != TAPE_DECK_ABSENT)
        command_execute(
            session, state == TAPE_DECK_RECORDING ? "tape play tmp:t.wav" : "tape record tmp:t.wav",
            &error);
}

void workout_act(Session *session, Random *random)
{
    const Board *board = session->machine->board;
    const size_t key = random_below(random, (uint32_t)board->key_count);
    const uint32_t choice = random_below(random, 16);
    if (choice < 4 && board->key_count > 0) {
        workout_do(session, "hold %s", board->keys[key].name);
        workout_do(session, "wait %ums", 1 + random_below(random, 90));
        workout_do(session, "release %s", board->keys[key].name);
    } else if (choice == 4) {
        workout_do(session, "poke 0%X %X", random_below(random, 0x10000),
                   random_below(random, 256));
    } else if (choice == 5) {
        run_random_code(session, random);
    } else if (choice == 6) {
        move_a_pin(session, random);
    } else if (choice == 7) {
        work_the_deck(session);
    } else if (choice < 11) {
        workout_do(session, "step %u", 1 + random_below(random, 300));
    } else {
        workout_do(session, "wait %uus", 1 + random_below(random, 400000));
    }
}

MachineState *workout_state(const Session *session)
{
    MachineState *state = alloc_zeroed(1, sizeof *state);
    machine_save(session->machine, state);
    return state;
}

void workout_assert_state(const Session *session, const MachineState *expected)
{
    MachineState *actual = workout_state(session);
    const uint8_t *a = (const uint8_t *)actual;
    const uint8_t *b = (const uint8_t *)expected;
    size_t at = 0;
    while (at < sizeof *actual && a[at] == b[at])
        at++;
    free(actual);
    if (at < sizeof *actual)
        fail_msg("%s: the state differs at byte %zu; the board's part begins at %zu",
                 session->machine->board->name, at, offsetof(MachineState, board));
}
