#include "ui/look.h"

#include <stdlib.h>
#include <string.h>

#include "core/registers.h"
#include "debug/runner.h"

enum { TONE_STEADINESS = 100, LEVEL_STEPS = 10 };

Look look_take(const Session *session, const Look *last)
{
    const Machine *machine = session->machine;
    const Board *board = machine->board;
    const TapeDeckView tape = tape_deck_view(session);
    Look look = {
        .keys = machine->state.keys,
        .printed = machine->state.printed,
        .tone = (int)(machine_tone(machine) + 0.5),
        .tape_state = tape.state,
        .tape_seconds = (int)tape.position,
        .tape_level = (int)(tape.level * LEVEL_STEPS),
        .moving = session->running,
        .stuck = machine_halted(machine) && !interrupts_enabled(machine),
        .in_past = session_in_past(session),
    };
    if (abs(look.tone - last->tone) * TONE_STEADINESS < last->tone)
        look.tone = last->tone;
    if (board->digit_count > 0 || board->led_count > 0)
        look.picture = machine_picture(machine);
    if (board->look_video != NULL)
        board->look_video(machine, &look.video);
    for (size_t group = 0; group < board->pin_count; group++) {
        const PinLevels pins = board->look_pins(machine, group);
        look.pins = (look.pins * 257 + pins.levels) * 257 + pins.outputs;
    }
    return look;
}

bool look_same_display(const Look *a, const Look *b)
{
    return memcmp(&a->picture, &b->picture, sizeof a->picture) == 0 &&
           memcmp(&a->video, &b->video, sizeof a->video) == 0 && a->printed == b->printed;
}

bool look_same(const Look *a, const Look *b)
{
    return look_same_display(a, b) && a->keys == b->keys && a->tone == b->tone &&
           a->tape_state == b->tape_state && a->tape_seconds == b->tape_seconds &&
           a->tape_level == b->tape_level && a->moving == b->moving && a->stuck == b->stuck &&
           a->in_past == b->in_past;
}
