#include "core/deck.h"

#include "core/machine.h"

const Field deck_fields[] = {
    FIELD(Deck, since),
    FIELD(Deck, position),
    FIELD(Deck, tape),
    FIELD(Deck, next),
    FIELD_RANGE(Deck, mode, DECK_STOPPED, DECK_RECORDING),
    FIELD(Deck, input),
    FIELD(Deck, output),
    FIELD(Deck, motor_off),
    FIELDS_END,
};

static uint64_t cycles_in(const Machine *machine, TapeTime time)
{
    const uint64_t hz = machine->state.clock_hz;
    return time / TAPE_SECOND * hz + time % TAPE_SECOND * hz / TAPE_SECOND;
}

/* Rounds up, so that cycles_in gives the same cycles back. */
static TapeTime time_of(const Machine *machine, uint64_t cycles)
{
    const uint64_t hz = machine->state.clock_hz;
    return cycles / hz * TAPE_SECOND + (cycles % hz * TAPE_SECOND + hz - 1) / hz;
}

static uint64_t position_at(const Deck *deck, uint64_t cycle)
{
    const bool moved = deck->mode != DECK_STOPPED && !deck->motor_off && cycle > deck->since;
    return deck->position + (moved ? cycle - deck->since : 0);
}

Cassette *deck_cassette(const Machine *machine)
{
    const Shelf *shelf = machine->shelf;
    const uint32_t number = machine->state.deck.tape;
    return shelf != NULL && number >= 1 && number <= shelf->count ? &shelf->cassettes[number - 1]
                                                                  : NULL;
}

/* The cassette, if the deck does that with it and has its head on the tape. */
static Cassette *cassette_in_mode(const Machine *machine, DeckMode mode)
{
    const Deck *deck = &machine->state.deck;
    Cassette *cassette = deck->mode == mode ? deck_cassette(machine) : NULL;
    const bool usable = cassette != NULL && deck->next <= cassette->tape.count &&
                        cassette->writable == (mode == DECK_RECORDING);
    return usable ? cassette : NULL;
}

static int8_t level_before(const Cassette *cassette, uint32_t index)
{
    if (cassette == NULL || index == 0)
        return 0;
    return tape_edge_level(&cassette->tape, index - 1);
}

/* ---- Playing ---- */

bool deck_take_edge(Machine *machine, DeckEdge *edge)
{
    Deck *deck = &machine->state.deck;
    const Cassette *cassette = cassette_in_mode(machine, DECK_PLAYING);
    const int8_t level = level_before(cassette, deck->next);
    if (deck->input != level) { /* the tape was stopped, wound or changed */
        deck->input = level;
        *edge = (DeckEdge){deck->since, level};
        return true;
    }
    if (cassette == NULL || deck->next == cassette->tape.count)
        return false;
    const uint64_t place = cycles_in(machine, tape_edge_time(&cassette->tape, deck->next));
    if (place > position_at(deck, machine_now(machine))) {
        machine->shelf->polls++;
        return false;
    }
    deck->input = tape_edge_level(&cassette->tape, deck->next++);
    const uint64_t delay = place > deck->position ? place - deck->position : 0;
    *edge = (DeckEdge){deck->since + delay, deck->input};
    return true;
}

int8_t deck_level(Machine *machine)
{
    DeckEdge edge;
    while (deck_take_edge(machine, &edge))
        continue;
    if (machine->state.deck.motor_off)
        return 0;
    return machine->state.deck.input;
}

bool deck_is_playing(const Machine *machine)
{
    const Cassette *cassette = cassette_in_mode(machine, DECK_PLAYING);
    return cassette != NULL && (machine->state.deck.next < cassette->tape.count ||
                                deck_position(machine) < cassette->tape.length);
}

/* ---- Recording ---- */

static int8_t sign_of(int8_t level)
{
    return (int8_t)((level > 0) - (level < 0));
}

static void record_output(Machine *machine, uint64_t cycle)
{
    Deck *deck = &machine->state.deck;
    Cassette *cassette = cassette_in_mode(machine, DECK_RECORDING);
    const int8_t level = sign_of(deck->output);
    if (cassette == NULL || deck->motor_off || level == level_before(cassette, deck->next))
        return;
    Tape *tape = &cassette->tape;
    TapeTime time = time_of(machine, position_at(deck, cycle));
    if (deck->next > 0 && time < tape_edge_time(tape, deck->next - 1))
        time = tape_edge_time(tape, deck->next - 1);

    if (deck->next == tape->count || tape_edge_time(tape, deck->next) != time ||
        tape_edge_level(tape, deck->next) != level) {
        /* Not a replay: edges from here on belong to a future that has been dropped. */
        tape->count = deck->next;
        if (!tape_add(tape, time, level)) {
            cassette->overflowed = true;
            return;
        }
        tape->length = time;
        cassette->unsaved = true;
    }
    deck->next++;
}

void deck_output(Machine *machine, uint64_t cycle, int8_t level)
{
    machine->state.deck.output = level;
    if (machine->state.deck.mode == DECK_RECORDING)
        record_output(machine, cycle);
}

bool deck_is_recording(const Machine *machine)
{
    return cassette_in_mode(machine, DECK_RECORDING) != NULL;
}

/* ---- Moving the tape ---- */

void deck_motor(Machine *machine, bool running)
{
    Deck *deck = &machine->state.deck;
    if (deck->motor_off != running)
        return;
    deck->position = position_at(deck, machine_now(machine));
    deck->since = machine_now(machine);
    deck->motor_off = !running;
    record_output(machine, deck->since);
}

void deck_set(Machine *machine, uint32_t tape, DeckMode mode, TapeTime position)
{
    Deck *deck = &machine->state.deck;
    deck->tape = tape;
    deck->mode = (uint8_t)mode;
    deck->since = machine_now(machine);
    deck->position = cycles_in(machine, position);
    const Cassette *cassette = deck_cassette(machine);
    deck->next = cassette != NULL ? (uint32_t)tape_edges_before(&cassette->tape, position) : 0;
    record_output(machine, deck->since);
}

TapeTime deck_position(const Machine *machine)
{
    return time_of(machine, position_at(&machine->state.deck, machine_now(machine)));
}
