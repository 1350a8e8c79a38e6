/* Commands that work the board's keys. */
#include <string.h>

#include "debug/command_table.h"
#include "debug/runner.h"

enum { KEY_DOWN_US = 100000, KEY_UP_US = 200000, WITH_SHIFT = 0x80 };

static void set_keys(Session *session, uint8_t stroke, bool down)
{
    Machine *machine = session_change(session);
    const Board *board = machine->board;
    if ((stroke & WITH_SHIFT) != 0)
        machine_set_key(machine, (size_t)(board->shift_key - board->keys), down);
    machine_set_key(machine, stroke & ~(unsigned)WITH_SHIFT, down);
}

/* A stroke is a key's number, perhaps WITH_SHIFT. A breakpoint ends the typing, with the key up. */
static CommandStatus strike(Session *session, Text *strokes, Error *error)
{
    Passing passing = PASSING_COMPLETE;
    size_t done = 0;
    for (; done < strokes->length && passing == PASSING_COMPLETE; done++) {
        set_keys(session, (uint8_t)strokes->data[done], true);
        passing = runner_pass(session, KEY_DOWN_US, error);
        set_keys(session, (uint8_t)strokes->data[done], false);
        if (passing == PASSING_COMPLETE)
            passing = runner_pass(session, KEY_UP_US, error);
    }
    const CommandStatus status = command_after_passing(session, passing);
    if (passing == PASSING_STOPPED && done < strokes->length)
        session_remark(session, "keys left unpressed: %zu\n", strokes->length - done);
    text_free(strokes);
    return status;
}

static bool find_key(const Board *board, const char *name, size_t *key, Error *error)
{
    const int found = board_find_key(board, name);
    *key = (size_t)found;
    return found >= 0 ||
           error_set(error, "%s has no key '%.40s'; 'help keys' lists them", board->name, name);
}

static bool add_strokes(const Board *board, const char *word, Text *strokes, Error *error)
{
    const bool digits = board_find_key(board, word) < 0 && is_hex_word(word);
    for (size_t i = 0; i < (digits ? strlen(word) : 1); i++) {
        size_t key = 0;
        if (!find_key(board, digits ? (const char[]){word[i], '\0'} : word, &key, error))
            return false;
        text_add_char(strokes, (char)key);
    }
    return true;
}

CommandStatus command_press(Session *session, Words *words, Error *error)
{
    Text strokes = {0};
    do {
        const Word *word = take_word(words, "the key", error);
        if (word == NULL || !add_strokes(session->machine->board, word->text, &strokes, error)) {
            text_free(&strokes);
            return COMMAND_BAD;
        }
    } while (words_left(words) > 0);
    return strike(session, &strokes, error);
}

CommandStatus command_type(Session *session, Words *words, Error *error)
{
    const Board *board = session->machine->board;
    const Word *word = take_string(words, error);
    if (word == NULL || !words_end(words, error))
        return COMMAND_BAD;
    if (board->shift_key == NULL)
        return done_or_bad(error_set(error, "this board has no typewriter keyboard; use 'press'"));
    Text strokes = {0};
    for (const char *at = word->text; *at != '\0'; at++) {
        bool shifted = false;
        const int key = board_key_for_character(board, *at, &shifted);
        if (key < 0) {
            text_free(&strokes);
            int length = 1; /* of a character in UTF-8 */
            while (((unsigned char)at[length] & 0xC0) == 0x80)
                length++;
            return done_or_bad(error_set(error, "this keyboard has no '%.*s'", length, at));
        }
        text_add_char(&strokes, (char)(key | (shifted ? WITH_SHIFT : 0)));
    }
    return strike(session, &strokes, error);
}

static CommandStatus move_key(Session *session, Words *words, bool down, Error *error)
{
    const Word *word = take_word(words, "the key", error);
    size_t key = 0;
    if (word == NULL || !find_key(session->machine->board, word->text, &key, error) ||
        !words_end(words, error))
        return COMMAND_BAD;
    machine_set_key(session_change(session), key, down);
    return COMMAND_DONE;
}

CommandStatus command_hold(Session *session, Words *words, Error *error)
{
    return move_key(session, words, true, error);
}

CommandStatus command_release(Session *session, Words *words, Error *error)
{
    return move_key(session, words, false, error);
}
