#include "debug/tape_deck.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/tape_shelf.h"

/* Scanning keys and digits looks at a shared port far less often than a tape routine does. */
enum { LISTENING_POLLS_A_SECOND = 8000, ACTIVITY_WINDOW_US = 50000 };

static const TapeTime SIGNAL_LINGERS = 200 * TAPE_MS;
static const double FULL_METER = 0.8; /* for a signal without a level of its own */

/* What the board did when it was last looked at. */
typedef struct Activity {
    uint64_t cycle;
    uint32_t polls, key_reads;
    bool busy;
} Activity;

struct TapeDeck {
    TapeShelf tapes;
    Activity activity;
    bool real_time;
};

TapeDeck *tape_deck_create(void)
{
    return alloc_zeroed(1, sizeof(TapeDeck));
}

void tape_deck_destroy(TapeDeck *deck)
{
    tape_shelf_clear(&deck->tapes);
    free(deck);
}

void tape_deck_connect(TapeDeck *deck, Machine *machine)
{
    tape_shelf_clear(&deck->tapes);
    deck->tapes.format = machine->board->tape;
    deck->activity = (Activity){0};
    machine->shelf = &deck->tapes.shelf;
}

void tape_deck_set_real_time(Session *session, bool real_time)
{
    session->tape_deck->real_time = real_time;
}

/* ---- Looking ---- */

static const Label *label_in_deck(const Session *session)
{
    if (session->machine == NULL || deck_cassette(session->machine) == NULL)
        return NULL;
    return &session->tape_deck->tapes.labels[session->machine->state.deck.tape - 1];
}

const char *tape_deck_path(const Session *session)
{
    const Label *label = label_in_deck(session);
    return label != NULL ? label->path : NULL;
}

static TapeTime position_on_tape(const Machine *machine)
{
    const TapeTime position = deck_position(machine);
    const Cassette *cassette = deck_cassette(machine);
    return cassette->writable || position < cassette->tape.length ? position
                                                                  : cassette->tape.length;
}

static bool is_moving(const Machine *machine)
{
    return (deck_is_playing(machine) || deck_is_recording(machine)) &&
           !machine->state.deck.motor_off;
}

static bool has_signal(const Session *session)
{
    const Tape *tape = &deck_cassette(session->machine)->tape;
    const TapeTime now = deck_position(session->machine);
    return tape_shelf_last_signal(&session->tape_deck->tapes, tape, tape_edges_before(tape, now),
                                  now > SIGNAL_LINGERS ? now - SIGNAL_LINGERS : 0) != 0;
}

static double meter_level(const Session *session)
{
    const Text *loudness = &deck_cassette(session->machine)->tape.loudness;
    const uint64_t place = deck_position(session->machine) / TAPE_LOUDNESS_SPAN;
    if (place < loudness->length)
        return (uint8_t)loudness->data[place] / (double)UINT8_MAX;
    return has_signal(session) ? FULL_METER : 0;
}

static TapeDeckState state_of(const Machine *machine)
{
    if (deck_is_recording(machine))
        return TAPE_DECK_RECORDING;
    if (deck_is_playing(machine))
        return TAPE_DECK_PLAYING;
    return machine->state.deck.mode == DECK_PLAYING ? TAPE_DECK_AT_END : TAPE_DECK_STOPPED;
}

TapeDeckView tape_deck_view(const Session *session)
{
    const Machine *machine = session->machine;
    const Shelf *shelf = &session->tape_deck->tapes.shelf;
    const Label *label = label_in_deck(session);
    TapeDeckView view = {.real_time = session->tape_deck->real_time};
    if (machine == NULL || machine->board->tape == NULL)
        return view;
    view.state = label != NULL ? state_of(machine) : TAPE_DECK_EMPTY;
    for (size_t i = 0; i < shelf->count; i++)
        view.unsaved |= shelf->cassettes[i].unsaved;
    if (label == NULL)
        return view;
    snprintf(view.name, sizeof view.name, "%s", file_base_name(label->path));
    text_make_safe(view.name);
    const Cassette *cassette = deck_cassette(machine);
    view.position = (double)(label->start + position_on_tape(machine)) / TAPE_SECOND;
    view.length = cassette->writable ? view.position : (double)cassette->tape.length / TAPE_SECOND;
    view.moving = is_moving(machine);
    view.level = view.moving ? meter_level(session) : 0;
    return view;
}

bool tape_deck_hurries(Session *session)
{
    const Machine *machine = session->machine;
    TapeDeck *deck = session->tape_deck;
    if (machine == NULL)
        return false;
    const Activity old = deck->activity;
    Activity now = {machine_now(machine), deck->tapes.shelf.polls, machine->state.key_reads, false};
    const bool wanted = !deck->real_time && is_moving(machine) && now.cycle >= old.cycle;
    if (wanted && now.cycle - old.cycle < machine_cycles_in_us(machine, ACTIVITY_WINDOW_US))
        return old.busy;
    if (wanted) {
        const double seconds = (double)(now.cycle - old.cycle) / machine->state.clock_hz;
        const bool deaf_to_keys = now.key_reads == old.key_reads;
        now.busy = deck_is_recording(machine)
                       ? deaf_to_keys && has_signal(session)
                       : deaf_to_keys || now.polls - old.polls > LISTENING_POLLS_A_SECOND * seconds;
    }
    deck->activity = now;
    return now.busy;
}

/* ---- Files ---- */

static bool kept_error(Error *error)
{
    return error_set(error,
                     "%s\nThe recording is not saved: 'tape save FILE' writes it elsewhere, "
                     "'tape discard' gives it up",
                     error->message);
}

/* The tape also holds the silence since its last edge. */
static void note_length(const Session *session)
{
    if (session->machine == NULL || !deck_is_recording(session->machine))
        return;
    Tape *tape = &deck_cassette(session->machine)->tape;
    const TapeTime position = deck_position(session->machine);
    if (tape->length < position)
        tape->length = position < TAPE_LENGTH_LIMIT ? position : TAPE_LENGTH_LIMIT;
}

bool tape_deck_flush(Session *session, Error *error)
{
    TapeShelf *tapes = &session->tape_deck->tapes;
    note_length(session);
    bool whole = true;
    for (uint32_t number = 1; number <= tapes->shelf.count; number++)
        whole &= tape_shelf_flush(tapes, number, error);
    return whole;
}

bool tape_deck_complete(Session *session, Error *error)
{
    TapeShelf *tapes = &session->tape_deck->tapes;
    Text remarks = {0};
    note_length(session);
    bool whole = true;
    for (uint32_t number = 1; number <= tapes->shelf.count; number++)
        whole &= tape_shelf_complete(tapes, number, &remarks, error);
    session_remark(session, "%s", text_string(&remarks));
    text_free(&remarks);
    return whole || kept_error(error);
}

/* ---- The deck's keys ---- */

static void set_deck(Session *session, uint32_t number, DeckMode mode, TapeTime position)
{
    Machine *machine = session_change(session);
    machine_update(machine);
    deck_set(machine, number, mode, position);
    machine_update(machine);
}

static void halt(Session *session)
{
    const Deck *deck = &session->machine->state.deck;
    if (deck->mode == DECK_STOPPED || label_in_deck(session) == NULL)
        return;
    Machine *machine = session_change(session);
    machine_update(machine);
    if (deck_is_recording(machine)) { /* what lies beyond was recorded in a future now dropped */
        Tape *tape = &deck_cassette(machine)->tape;
        tape->count = deck->next;
        tape->length = 0;
        note_length(session);
    }
    set_deck(session, deck->tape, DECK_STOPPED, position_on_tape(machine));
}

static bool end_recording(Session *session, Error *error)
{
    if (deck_is_recording(session->machine))
        halt(session);
    return tape_deck_complete(session, error);
}

bool tape_deck_stop(Session *session, Error *error)
{
    halt(session);
    return tape_deck_complete(session, error);
}

static const char *path_or_present(const Session *session, const char *path, Error *error)
{
    if (path == NULL && (path = tape_deck_path(session)) == NULL)
        error_format(error, "there is no tape in the deck: 'tape insert FILE' puts one in");
    return path;
}

static bool wind(Session *session, const char *path, DeckMode mode, TapeTime position, Error *error)
{
    TapeShelf *tapes = &session->tape_deck->tapes;
    path = path_or_present(session, path, error);
    if (path == NULL || !end_recording(session, error))
        return false;
    const uint32_t number = tape_shelf_load(tapes, path, error);
    if (number == 0)
        return false;
    const Tape *tape = &tapes->shelf.cassettes[number - 1].tape;
    if (tape->count == 0)
        session_remark(session, "%s: there is no signal on this tape\n", file_base_name(path));
    set_deck(session, number, mode, position < tape->length ? position : tape->length);
    return true;
}

bool tape_deck_insert(Session *session, const char *path, Error *error)
{
    if (!end_recording(session, error))
        return false;
    if (file_exists(path))
        return wind(session, path, DECK_STOPPED, 0, error);
    set_deck(session, tape_shelf_add_blank(&session->tape_deck->tapes, path), DECK_STOPPED, 0);
    session_remark(session, "%s: no such file, so this is a blank tape to record on\n",
                   file_base_name(path));
    return true;
}

/* From the end of a tape, and so after a recording, it starts over. */
bool tape_deck_play(Session *session, const char *path, Error *error)
{
    const Cassette *cassette = deck_cassette(session->machine);
    const TapeTime position = deck_position(session->machine);
    const bool goes_on = path == NULL && cassette != NULL && !cassette->writable &&
                         position + TAPE_MS < cassette->tape.length;
    return wind(session, path, DECK_PLAYING, goes_on ? position : 0, error);
}

bool tape_deck_seek(Session *session, TapeTime position, Error *error)
{
    const bool playing = deck_is_playing(session->machine);
    return wind(session, NULL, playing ? DECK_PLAYING : DECK_STOPPED, position, error);
}

bool tape_deck_record(Session *session, const char *path, Error *error)
{
    TapeShelf *tapes = &session->tape_deck->tapes;
    path = path_or_present(session, path, error);
    if (path == NULL || !end_recording(session, error))
        return false;
    const uint32_t number = tape_shelf_add_recording(tapes, path, error);
    if (number == 0)
        return false;
    set_deck(session, number, DECK_RECORDING, 0);
    char clock[TAPE_CLOCK_SIZE];
    const TapeTime start = tapes->labels[number - 1].start;
    if (start != 0)
        session_remark(session, "%s: recording after what is on it, from %s\n",
                       file_base_name(path), tape_clock(start, clock));
    return true;
}

bool tape_deck_eject(Session *session, Error *error)
{
    if (!end_recording(session, error))
        return false;
    set_deck(session, 0, DECK_STOPPED, 0);
    return true;
}

bool tape_deck_save(Session *session, const char *path, Error *error)
{
    TapeShelf *tapes = &session->tape_deck->tapes;
    uint32_t number = (uint32_t)tapes->shelf.count;
    while (number > 0 && !tapes->shelf.cassettes[number - 1].writable)
        number--;
    if (number == 0)
        return error_set(error, "nothing has been recorded since the board was powered on");
    if (deck_is_recording(session->machine))
        halt(session);
    return tape_shelf_save_as(tapes, number, path, error);
}

void tape_deck_discard(Session *session)
{
    TapeShelf *tapes = &session->tape_deck->tapes;
    if (deck_is_recording(session->machine))
        halt(session);
    for (uint32_t number = 1; number <= tapes->shelf.count; number++)
        tape_shelf_give_up(tapes, number);
}

bool tape_deck_resume(Session *session, const char *path, Error *error)
{
    TapeShelf *tapes = &session->tape_deck->tapes;
    const DeckMode mode = session->machine->state.deck.mode;
    uint32_t number = 0;
    if (tapes->format == NULL)
        error_format(error, "%s has no cassette sockets", session->machine->board->name);
    else if (mode == DECK_RECORDING)
        number = tape_shelf_add_recording(tapes, path, error);
    else if (mode == DECK_STOPPED && !file_exists(path))
        number = tape_shelf_add_blank(tapes, path);
    else
        number = tape_shelf_load(tapes, path, error);

    if (number != 0 && mode != DECK_RECORDING)
        session_change(session)->state.deck.tape = number;
    else
        set_deck(session, number, number != 0 ? DECK_RECORDING : DECK_STOPPED, 0);
    return number != 0;
}
