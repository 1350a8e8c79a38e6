#include "debug/checks.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "core/registers.h"
#include "debug/evaluator.h"
#include "debug/glyphs.h"
#include "debug/inspect.h"

enum { ANY_BYTE = 0x100, PRINTER_TAIL_SHOWN = 200 };

#define TONE_TOLERANCE 0.02

static bool board_has(bool has, const char *part, Error *error)
{
    return has || error_set(error, "this board has no %s", part);
}

static bool take_byte_or_any(const Session *session, Words *words, uint16_t *byte, Error *error)
{
    *byte = ANY_BYTE;
    return words_accept(words, "??") || take_value(session, words, "a byte", 8, byte, error);
}

static void describe_digits(const Machine *machine, const Picture *picture, Text *text)
{
    for (unsigned digit = 0; digit < machine->board->digit_count; digit++)
        text_format(text, "%02X ", picture->digit[digit]);
    text_add(text, "(\"");
    inspect_display(machine, text);
    text_add(text, "\")");
}

static bool judge_segments(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const unsigned count = session->machine->board->digit_count;
    if (!board_has(count > 0, "digits", error))
        return false;
    if (words_left(words) != count)
        return error_set(error, "this board has %u digits, so give %u bytes", count, count);
    const Picture picture = machine_picture(session->machine);
    verdict->holds = true;
    for (unsigned digit = 0; digit < count; digit++) {
        uint16_t wanted = 0;
        if (!take_byte_or_any(session, words, &wanted, error))
            return false;
        verdict->holds &= wanted == ANY_BYTE || wanted == picture.digit[digit];
    }
    describe_digits(session->machine, &picture, &verdict->actual);
    return true;
}

static bool judge_display(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const unsigned count = session->machine->board->digit_count;
    const Word *word = take_string(words, error);
    if (word == NULL || !board_has(count > 0, "digits", error))
        return false;
    const Picture picture = machine_picture(session->machine);
    const char *at = word->pattern;
    verdict->holds = true;
    for (unsigned digit = 0; digit < count; digit++) {
        char character = ' ';
        if (*at != '\0' && *at != '.')
            character = *at++;
        const bool point = *at == '.';
        const bool lit_point = (picture.digit[digit] & GLYPH_POINT) != 0;
        at += point;
        if (character == WORD_WILDCARD)
            verdict->holds &= lit_point || !point;
        else if (glyph_exists(character))
            verdict->holds &= glyph_shows(picture.digit[digit], character) && lit_point == point;
        else
            return error_set(error, "seven segments cannot show '%c'; use 'segments'", character);
    }
    describe_digits(session->machine, &picture, &verdict->actual);
    return *at == '\0' || error_set(error, "the text is longer than the %u digits", count);
}

static void compare_byte(const Session *session, uint16_t address, uint16_t wanted,
                         Verdict *verdict)
{
    const uint8_t actual = machine_peek(session->machine, address);
    verdict->holds &= wanted == ANY_BYTE || wanted == actual;
    text_format(&verdict->actual, " %02X", actual);
}

static bool judge_mem(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    uint16_t address = 0;
    if (!take_address(session, words, &address, error))
        return false;
    text_format(&verdict->actual, "%04X", address);
    verdict->holds = true;
    do {
        uint16_t wanted = 0;
        if (words_left(words) > 0 && words_peek(words)->quoted)
            for (const char *at = words_take(words)->text; *at != '\0'; at++)
                compare_byte(session, address++, (uint8_t)*at, verdict);
        else if (take_byte_or_any(session, words, &wanted, error))
            compare_byte(session, address++, wanted, verdict);
        else
            return false;
    } while (words_left(words) > 0);
    return true;
}

static bool judge_reg(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const Register *reg = take_register(session, words, error);
    uint16_t wanted = 0;
    if (reg == NULL || !take_register_value(session, words, reg, &wanted, error))
        return false;
    const uint16_t actual = register_get(&session->machine->state, reg);
    verdict->holds = actual == wanted;
    text_format(&verdict->actual, "%s %0*X", reg->name, (reg->bits + 3) / 4, actual);
    return true;
}

static bool judge_flag(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const Word *name = take_word(words, "the flag", error);
    uint64_t wanted = 0;
    if (name == NULL)
        return false;
    const int bit = flag_find(name->text);
    if (bit < 0)
        return error_set(error, "'%.40s' is not a flag; there are S, Z, H, P, N and C", name->text);
    if (!take_decimal(words, "the flag's value", 0, 1, &wanted, error))
        return false;
    const unsigned actual = (unsigned)flags_get(&session->machine->state) >> bit & 1U;
    verdict->holds = actual == wanted;
    text_format(&verdict->actual, "%s %u", name->text, actual);
    return true;
}

static bool judge_halted(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    verdict->holds = machine_halted(session->machine);
    text_format(&verdict->actual, "%s, PC %04X", verdict->holds ? "halted" : "not halted",
                machine_pc(session->machine));
    return words_end(words, error);
}

static bool judge_led(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const Board *board = session->machine->board;
    const Word *name = take_word(words, "the LED's name", error);
    bool wanted = false;
    if (name == NULL || !take_on_off(words, &wanted, error))
        return false;
    for (size_t led = 0; led < board->led_count; led++) {
        if (strcasecmp(board->leds[led].name, name->text) == 0) {
            const bool lit = (machine_picture(session->machine).leds >> led & 1) != 0;
            verdict->holds = lit == wanted;
            text_format(&verdict->actual, "%s %s", board->leds[led].name, lit ? "on" : "off");
            return true;
        }
    }
    return error_set(error, "this board has no LED called '%.40s'", name->text);
}

static bool judge_tone(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    uint64_t wanted = 0;
    if (!words_accept(words, "none") &&
        !take_decimal(words, "the pitch", 1, UINT32_MAX, &wanted, error))
        return false;
    const double actual = machine_tone(session->machine);
    verdict->holds = fabs(actual - (double)wanted) <= TONE_TOLERANCE * (double)wanted;
    text_format(&verdict->actual, actual > 0 ? "%.0f" : "none", actual);
    return true;
}

static bool judge_cycles(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    uint64_t least = 0;
    uint64_t most = 0;
    if (!take_decimal(words, "MIN", 0, INT64_MAX, &least, error) ||
        !take_decimal(words, "MAX", least, INT64_MAX, &most, error))
        return false;
    if (session->call_cycles == 0)
        return error_set(error, "no 'call' has returned yet");
    verdict->holds = session->call_cycles >= least && session->call_cycles <= most;
    text_format(&verdict->actual, "%" PRIu64, session->call_cycles);
    return true;
}

/* No text of a check can hold this, so that only a wildcard matches a block graphic. */
static const char block_graphic = '\x02';

static bool look_at_video(const Session *session, VideoFrame *frame, Error *error)
{
    const Board *board = session->machine->board;
    if (!board_has(board->look_video != NULL, "video screen", error))
        return false;
    board->look_video(session->machine, frame);
    return true;
}

static bool judge_screen(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    VideoFrame frame;
    const Word *word = take_string(words, error);
    if (word == NULL || !look_at_video(session, &frame, error))
        return false;
    Text row = {0};
    text_add(&verdict->actual, "this screen");
    for (unsigned number = 0; number < frame.rows; number++) {
        text_truncate(&row, 0);
        inspect_video_row(&frame, number, block_graphic, &row);
        text_format(&row, "%*s", frame.columns - (int)row.length, "");
        verdict->holds |= strstr(text_string(&row), word->text) != NULL;
        text_format(&verdict->actual, "\n%4u |", number);
        inspect_video_row(&frame, number, '#', &verdict->actual);
    }
    text_free(&row);
    return true;
}

static bool row_matches(const char *row, const char *pattern)
{
    for (; *pattern != '\0'; pattern++, row++)
        if (*row == '\0' || (*pattern != WORD_WILDCARD && *pattern != *row))
            return false;
    return *row == '\0';
}

static bool judge_row(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    VideoFrame frame;
    uint64_t number = 0;
    if (!look_at_video(session, &frame, error) ||
        !take_decimal(words, "the row", 0, frame.rows - 1U, &number, error))
        return false;
    const Word *word = take_string(words, error);
    if (word == NULL)
        return false;
    Text row = {0};
    inspect_video_row(&frame, (unsigned)number, block_graphic, &row);
    verdict->holds = row_matches(text_string(&row), word->pattern);
    text_free(&row);
    text_format(&verdict->actual, "%" PRIu64 " \"", number);
    inspect_video_row(&frame, (unsigned)number, '#', &verdict->actual);
    text_add_char(&verdict->actual, '"');
    return true;
}

static bool judge_printer(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const Word *word = take_string(words, error);
    if (word == NULL || !board_has(session->machine->board->has_printer, "printer", error))
        return false;
    Text paper = {0};
    inspect_printer(session->machine, &paper);
    verdict->holds = strstr(text_string(&paper), word->text) != NULL;
    const size_t skipped =
        paper.length > PRINTER_TAIL_SHOWN ? paper.length - PRINTER_TAIL_SHOWN : 0;
    text_add(&verdict->actual, skipped > 0 ? "..." : "");
    words_quote(text_string(&paper) + skipped, &verdict->actual);
    text_free(&paper);
    return true;
}

static bool judge_pin(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const Machine *machine = session->machine;
    PinChoice pins;
    uint16_t wanted = 0;
    if (!take_pins(session, words, &pins, error) ||
        !take_value(session, words, "the value", pins.width, &wanted, error))
        return false;
    const unsigned levels = machine->board->look_pins(machine, pins.group).levels;
    const unsigned actual = levels >> pins.shift & ((1U << pins.width) - 1);
    verdict->holds = actual == wanted;
    text_format(&verdict->actual, "%0*X", (int)(pins.width + 3) / 4, actual);
    return true;
}

static bool judge_true(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    Text expression = {0};
    while (words_left(words) > 0)
        text_format(&expression, "%s ", words_take(words)->text);
    int64_t value = 0;
    const bool evaluated = evaluator_value(session, text_string(&expression), &value, error);
    text_free(&expression);
    verdict->holds = value != 0;
    text_add(&verdict->actual, verdict->holds ? "true" : "false");
    return evaluated;
}

const Check checks[] = {
    {"segments", "BYTE...",
     "The digits, from the left, show these patterns: bit 0 is segment a, bit 7 the point. ?? "
     "matches any.",
     judge_segments},
    {"display", "\"TEXT\"",
     "The same in characters: . is a point, a blank is dark, * is any digit. Digits beyond the "
     "text are dark.",
     judge_display},
    {"mem", "ADDR BYTE|\"TEXT\"...", "Memory holds these bytes; ?? matches any.", judge_mem},
    {"reg", "REG VALUE", "The register has this value.", judge_reg},
    {"flag", "S|Z|H|P|N|C 0|1", "The flag has this value.", judge_flag},
    {"halted", "", "The CPU is halted.", judge_halted},
    {"led", "NAME on|off", "The LED is so.", judge_led},
    {"tone", "HZ|none", "In the last 50 ms the speaker had this pitch, within 2 %, or none.",
     judge_tone},
    {"cycles", "MIN MAX", "The last call took so many T-states, its return included.",
     judge_cycles},
    {"screen", "\"TEXT\"", "Some row of the video screen contains the text.", judge_screen},
    {"row", "N \"TEXT\"",
     "Row N (0 is the top) without its trailing blanks is the text. * matches any character.",
     judge_row},
    {"printer", "\"TEXT\"", "What the printer has received contains the text; CR counts as \\n.",
     judge_printer},
    {"pin", "GROUP[.BIT] VALUE", "The pins of the user's connector have these levels.", judge_pin},
    {"true", "EXPR", "The expression is not 0.", judge_true},
    {0},
};

const Check *check_find(const char *name)
{
    for (const Check *check = checks; check->name != NULL; check++)
        if (strcasecmp(check->name, name) == 0)
            return check;
    return NULL;
}

bool check_judge(const Session *session, Words *words, Verdict *verdict, Error *error)
{
    const bool negated = words_accept(words, "not");
    const Word *name = take_word(words, "the check", error);
    *verdict = (Verdict){0};
    if (name == NULL)
        return false;
    const Check *check = check_find(name->text);
    if (check == NULL && register_find(session->machine, name->text) != NULL)
        return error_set(error, "a register is checked with 'reg %s VALUE' or 'true EXPR'",
                         name->text);
    if (check == NULL)
        return error_set(error, "unknown check '%.40s'; 'help checks' lists them", name->text);
    const bool judged = check->judge(session, words, verdict, error);
    verdict->holds ^= negated;
    return judged && words_end(words, error);
}
