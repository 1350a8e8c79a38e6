#include "debug/arguments.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "debug/evaluator.h"
#include "debug/symbols.h"

enum { LONGEST_TIME_S = 1000000 };

static const char decimal_digits[] = "0123456789";

static bool consists_of(const char *text, const char *characters)
{
    return *text != '\0' && text[strspn(text, characters)] == '\0';
}

bool is_hex_word(const char *text)
{
    return consists_of(text, "0123456789ABCDEFabcdef");
}

const Word *take_word(Words *words, const char *what, Error *error)
{
    const Word *word = words_take(words);
    if (word == NULL)
        error_format(error, "%s is missing", what);
    return word;
}

const Word *take_string(Words *words, Error *error)
{
    const Word *word = take_word(words, "the text", error);
    if (word == NULL || word->quoted)
        return word;
    error_format(error, "the text must be in double quotes");
    return NULL;
}

bool take_path(Session *session, Words *words, char path[PATH_MAX], Error *error)
{
    const Word *word = take_word(words, "the file name", error);
    return word != NULL && scope_resolve(&session->scope, word->text, path, error);
}

bool take_decimal(Words *words, const char *what, uint64_t lowest, uint64_t highest,
                  uint64_t *value, Error *error)
{
    const Word *word = take_word(words, what, error);
    if (word == NULL)
        return false;
    errno = 0;
    *value = strtoull(word->text, NULL, 10);
    if (!consists_of(word->text, decimal_digits) || errno != 0 || *value < lowest ||
        *value > highest)
        return error_set(error,
                         "%s must be a decimal number from %" PRIu64 " to %" PRIu64 ", not '%.40s'",
                         what, lowest, highest, word->text);
    return true;
}

bool take_microseconds(Words *words, uint64_t *microseconds, Error *error)
{
    static const struct {
        const char *name;
        uint64_t microseconds;
    } units[] = {{"us", 1}, {"ms", 1000}, {"s", 1000000}};

    const Word *word = take_word(words, "the time", error);
    if (word == NULL)
        return false;
    char *unit = NULL;
    const uint64_t count = strtoull(word->text, &unit, 10);
    for (size_t i = 0; i < COUNT_OF(units) && isdigit((unsigned char)word->text[0]); i++) {
        if (strcasecmp(unit, units[i].name) != 0)
            continue;
        if (count > LONGEST_TIME_S * UINT64_C(1000000) / units[i].microseconds)
            return error_set(error, "%.40s is longer than the limit of %ds", word->text,
                             LONGEST_TIME_S);
        *microseconds = count * units[i].microseconds;
        return true;
    }
    return error_set(error, "'%.40s' is not a time such as 500us, 20ms or 3s", word->text);
}

bool take_on_off(Words *words, bool *on, Error *error)
{
    *on = words_accept(words, "on");
    return *on || words_accept(words, "off") || error_set(error, "say 'on' or 'off'");
}

/* A negative number stands for its two's complement. */
static bool narrow(int64_t wide, unsigned bits, const char *text, const char *what, uint16_t *value,
                   Error *error)
{
    const int64_t highest = (INT64_C(1) << bits) - 1;
    if (wide > highest || wide < -(highest / 2 + 1))
        return error_set(error, "%s must be at most %" PRIX64 " (hex), not '%.40s'", what,
                         (uint64_t)highest, text);
    *value = (uint16_t)(wide & highest);
    return true;
}

bool take_value(const Session *session, Words *words, const char *what, unsigned bits,
                uint16_t *value, Error *error)
{
    const Word *word = take_word(words, what, error);
    if (word == NULL)
        return false;
    int64_t wide = 0;
    if (is_hex_word(word->text))
        wide = strtoll(word->text, NULL, 16);
    else if (!evaluator_value(session, word->text, &wide, error))
        return false;
    return narrow(wide, bits, word->text, what, value, error);
}

bool take_address(const Session *session, Words *words, uint16_t *address, Error *error)
{
    const Word *word = words_peek(words);
    if (word != NULL && symbols_find(session->symbols, SYMBOLS_OF_USER, word->text, address))
        return words_take(words) != NULL;
    return take_value(session, words, "the address", 16, address, error);
}

const Register *take_register(const Session *session, Words *words, Error *error)
{
    const Word *name = take_word(words, "the register", error);
    const Register *reg = name != NULL ? register_find(session->machine, name->text) : NULL;
    if (name != NULL && strchr(name->text, '=') != NULL)
        error_format(error, "put a blank between the register and its value, and no '='");
    else if (name != NULL && reg == NULL)
        error_format(error, "this CPU has no register '%.40s'", name->text);
    return reg;
}

bool take_register_value(const Session *session, Words *words, const Register *reg, uint16_t *value,
                         Error *error)
{
    words_accept(words, "=");
    if (reg->bits == 16 && words_left(words) > 0)
        return take_address(session, words, value, error);
    return take_value(session, words, "the value", reg->bits, value, error);
}

bool evaluate_place(const Session *session, const char *text, uint16_t *address, Error *error)
{
    const char *colon = strrchr(text, ':');
    if (colon == NULL || !consists_of(colon + 1, decimal_digits)) {
        int64_t wide = 0;
        const bool gdb_address = text[0] == '*';
        return evaluator_value(session, text + gdb_address, &wide, error) &&
               narrow(wide, 16, text, "the address", address, error);
    }
    const unsigned long line = strtoul(colon + 1, NULL, 10);
    char *file = alloc_substring(text, (size_t)(colon - text));
    const bool found =
        symbols_line_address(session->symbols, colon > text ? file : NULL,
                             line < UINT32_MAX ? (uint32_t)line : UINT32_MAX, address, error);
    free(file);
    return found;
}

bool take_place(const Session *session, Words *words, uint16_t *address, Error *error)
{
    const Word *word = take_word(words, "the address", error);
    return word != NULL && evaluate_place(session, word->text, address, error);
}

bool check_range(uint16_t first, uint16_t last, Error *error)
{
    return first <= last ||
           error_set(error, "the range ends at %04X, before its start at %04X", last, first);
}

bool take_pins(const Session *session, Words *words, PinChoice *choice, Error *error)
{
    const Board *board = session->machine->board;
    const Word *word = take_word(words, "the pins' name", error);
    if (word == NULL)
        return false;
    const size_t length = strcspn(word->text, ".");
    const char *bit = word->text + length;
    for (size_t group = 0; group < board->pin_count; group++) {
        const BoardPins *pins = &board->pins[group];
        if (strlen(pins->name) != length || strncasecmp(pins->name, word->text, length) != 0)
            continue;
        if (!board->look_pins(session->machine, group).fitted)
            return error_set(error, "the chip behind %s is not fitted", pins->name);
        if (*bit == '\0') {
            *choice = (PinChoice){group, 0, pins->width};
            return true;
        }
        *choice = (PinChoice){group, (unsigned)(bit[1] - '0'), 1};
        return (choice->shift < pins->width && bit[2] == '\0') ||
               error_set(error, "%s has the pins 0 to %d", pins->name, pins->width - 1);
    }
    return error_set(error, "this board has no pins called '%.40s'; see 'print pins'", word->text);
}
