/* The `tape` command. */
#include <ctype.h>
#include <stdlib.h>

#include "debug/command_table.h"
#include "debug/tape_deck.h"

static TapeTime tape_time(double seconds)
{
    return (TapeTime)(seconds * (double)TAPE_SECOND + 0.5);
}

static void show_status(Session *session)
{
    static const char *const states[] = {
        [TAPE_DECK_STOPPED] = "stopped",
        [TAPE_DECK_PLAYING] = "playing",
        [TAPE_DECK_AT_END] = "at its end",
        [TAPE_DECK_RECORDING] = "recording",
    };
    const TapeDeckView view = tape_deck_view(session);
    const bool held =
        !view.moving && (view.state == TAPE_DECK_PLAYING || view.state == TAPE_DECK_RECORDING);
    char position[TAPE_CLOCK_SIZE], length[TAPE_CLOCK_SIZE];
    if (view.state == TAPE_DECK_EMPTY)
        session_print(session, "no tape in the deck\n");
    else
        session_print(session, "%s: %s, %s of %s%s%s%s\n", view.name, states[view.state],
                      tape_clock(tape_time(view.position), position),
                      tape_clock(tape_time(view.length), length),
                      held ? ", waiting for the motor" : "", view.real_time ? ", in real time" : "",
                      view.unsaved ? ", not saved yet" : "");
}

/* Reads digits with an optional fraction, and moves past them; -1 if there are none. */
static double read_number(const char **text)
{
    if (!isdigit((unsigned char)**text))
        return -1;
    double value = 0, weight = 1;
    for (; isdigit((unsigned char)**text); ++*text)
        value = value * 10 + (**text - '0');
    if (**text == '.')
        for (++*text; isdigit((unsigned char)**text); ++*text)
            value += (weight /= 10) * (**text - '0');
    return value;
}

/* 1:05, 65, 65s or 500ms; with a sign, from where the tape is. */
static bool take_position(const Session *session, Words *words, TapeTime *position, Error *error)
{
    const Word *word = take_word(words, "a position such as 1:05, +10 or -10", error);
    if (word == NULL)
        return false;
    const int sign = (word->text[0] == '+') - (word->text[0] == '-');
    const char *text = word->text + abs(sign);
    double seconds = read_number(&text);
    if (seconds >= 0 && *text == ':') {
        text++;
        const double rest = read_number(&text);
        seconds = rest >= 0 ? seconds * 60 + rest : -1;
    } else if (text[0] == 'm' && text[1] == 's') {
        seconds /= 1000;
        text += 2;
    } else if (*text == 's') {
        text++;
    }
    if (seconds < 0 || *text != '\0')
        return error_set(error, "'%.40s' is no position such as 1:05, +10 or -10", word->text);
    if (sign != 0)
        seconds = tape_deck_view(session).position + sign * seconds;
    *position = seconds < 0                        ? 0
                : seconds > 60 * TAPE_MINUTE_LIMIT ? TAPE_LENGTH_LIMIT
                                                   : tape_time(seconds);
    return true;
}

typedef bool FileAction(Session *session, const char *path, Error *error);

static bool with_file(Session *session, Words *words, FileAction *action, Error *error)
{
    char path[PATH_MAX];
    return take_path(session, words, path, error) && words_end(words, error) &&
           action(session, path, error);
}

static bool with_any_file(Session *session, Words *words, FileAction *action, Error *error)
{
    return words_left(words) == 0 ? action(session, NULL, error)
                                  : with_file(session, words, action, error);
}

static bool work_deck(Session *session, Words *words, Error *error)
{
    TapeTime position;
    bool on;
    if (words_accept(words, "play"))
        return with_any_file(session, words, tape_deck_play, error);
    if (words_accept(words, "record"))
        return with_any_file(session, words, tape_deck_record, error);
    if (words_accept(words, "insert"))
        return with_file(session, words, tape_deck_insert, error);
    if (words_accept(words, "save"))
        return with_file(session, words, tape_deck_save, error);
    if (words_accept(words, "stop"))
        return words_end(words, error) && tape_deck_stop(session, error);
    if (words_accept(words, "eject"))
        return words_end(words, error) && tape_deck_eject(session, error);
    if (words_accept(words, "rewind"))
        return words_end(words, error) && tape_deck_seek(session, 0, error);
    if (words_accept(words, "seek"))
        return take_position(session, words, &position, error) && words_end(words, error) &&
               tape_deck_seek(session, position, error);
    if (words_accept(words, "realtime")) {
        if (!take_on_off(words, &on, error) || !words_end(words, error))
            return false;
        tape_deck_set_real_time(session, on);
    } else if (words_accept(words, "discard")) {
        if (!words_end(words, error))
            return false;
        tape_deck_discard(session);
    } else if (words_left(words) == 0 || words_accept(words, "status")) {
        if (!words_end(words, error))
            return false;
        show_status(session);
    } else {
        return error_set(error,
                         "'%.40s' is not play, record, stop, insert, eject, rewind, seek, save, "
                         "discard, realtime or status",
                         words_peek(words)->text);
    }
    return true;
}

CommandStatus command_tape(Session *session, Words *words, Error *error)
{
    const Board *board = session->machine->board;
    if (board->tape == NULL)
        return done_or_bad(error_set(error, "%s has no cassette sockets", board->name));
    return done_or_bad(work_deck(session, words, error));
}
