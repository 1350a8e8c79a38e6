/* Commands that show the machine's state. */
#include <inttypes.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/command_table.h"
#include "debug/evaluator.h"
#include "debug/history.h"
#include "debug/inspect.h"
#include "debug/symbols.h"

enum { USUAL_DUMP_BYTES = 0x40 };

static void show_segments(const Session *session, Text *text)
{
    const Picture picture = machine_picture(session->machine);
    const unsigned count = session->machine->board->digit_count;
    for (unsigned digit = 0; digit < count; digit++)
        text_format(text, "%02X%c", picture.digit[digit], digit + 1 < count ? ' ' : '\n');
}

static void show_display(const Session *session, Text *text)
{
    inspect_display(session->machine, text);
    if (text->length > 0)
        text_add_char(text, '\n');
}

static void show_screen(const Session *session, Text *text)
{
    if (session->machine->board->look_video != NULL)
        inspect_video(session->machine, text);
}

static void show_printer(const Session *session, Text *text)
{
    inspect_printer(session->machine, text);
    if (session->machine->board->has_printer &&
        (text->length == 0 || text->data[text->length - 1] != '\n'))
        text_add_char(text, '\n');
}

static void show_registers(const Session *session, Text *text)
{
    inspect_registers(session->machine, text);
}

static void show_cycles(const Session *session, Text *text)
{
    text_format(text, "%" PRIu64 "\n", session->call_cycles);
}

static void show_leds(const Session *session, Text *text)
{
    const Board *board = session->machine->board;
    const uint8_t lit = machine_picture(session->machine).leds;
    for (size_t led = 0; led < board->led_count; led++)
        text_format(text, "%s %s\n", board->leds[led].name, (lit >> led & 1) != 0 ? "on" : "off");
}

static void show_tone(const Session *session, Text *text)
{
    const double pitch = machine_tone(session->machine);
    text_format(text, pitch > 0 ? "%.0f\n" : "none\n", pitch);
}

static void show_chips(const Session *session, Text *text)
{
    if (session->machine->board->describe_chips != NULL)
        session->machine->board->describe_chips(session->machine, text);
}

static void show_pins(const Session *session, Text *text)
{
    inspect_pins(session->machine, text);
}

static void show_history(const Session *session, Text *text)
{
    const double hz = session->machine->state.clock_hz;
    if (session->history != NULL)
        text_format(text, "now %.6f s; history reaches from %.3f s to %.3f s, in %zu KB\n",
                    (double)machine_now(session->machine) / hz,
                    (double)history_start(session->history) / hz,
                    (double)history_end(session->history) / hz,
                    history_bytes(session->history) >> 10);
}

/* A subject that shows nothing is one that the board lacks. */
static const struct {
    const char *name;
    void (*show)(const Session *session, Text *text);
} subjects[] = {
    {"segments", show_segments}, {"display", show_display}, {"screen", show_screen},
    {"printer", show_printer},   {"regs", show_registers},  {"cycles", show_cycles},
    {"leds", show_leds},         {"tone", show_tone},       {"chips", show_chips},
    {"pins", show_pins},         {"history", show_history},
};

static CommandStatus dump(Session *session, uint16_t address, Words *words, Error *error)
{
    uint16_t count = USUAL_DUMP_BYTES;
    if ((words_left(words) > 0 && !take_value(session, words, "the count", 16, &count, error)) ||
        !words_end(words, error))
        return COMMAND_BAD;
    Text text = {0};
    inspect_memory(session->machine, address, count, &text);
    return command_show(session, &text);
}

CommandStatus command_mem(Session *session, Words *words, Error *error)
{
    uint16_t address = 0;
    return take_place(session, words, &address, error) ? dump(session, address, words, error)
                                                       : COMMAND_BAD;
}

static CommandStatus print_expression(Session *session, const char *expression, Error *error)
{
    int64_t value = 0;
    if (!evaluator_value(session, expression != NULL ? expression : "", &value, error))
        return COMMAND_BAD;
    const uint64_t bits = value < 0 && value >= INT16_MIN ? (uint16_t)value : (uint64_t)value;
    const char *name =
        bits <= UINT16_MAX ? symbols_name_at(session->symbols, (uint16_t)bits) : NULL;
    Text text = {0};
    text_format(&text, "%0*" PRIX64 "  %" PRId64 ".", bits <= UINT8_MAX ? 2 : 4, bits, value);
    if (value >= ' ' && value <= '~')
        text_format(&text, "  '%c'", (char)value);
    if (name != NULL && bits > UINT8_MAX)
        text_format(&text, "  %s", name);
    text_add_char(&text, '\n');
    return command_show(session, &text);
}

CommandStatus command_print(Session *session, Words *words, Error *error)
{
    uint16_t address = 0;
    if (words_accept(words, "mem"))
        return take_address(session, words, &address, error) ? dump(session, address, words, error)
                                                             : COMMAND_BAD;
    for (size_t i = 0; i < COUNT_OF(subjects) && words_left(words) == 1; i++) {
        if (!words_accept(words, subjects[i].name))
            continue;
        Text text = {0};
        subjects[i].show(session, &text);
        if (text.length > 0)
            return command_show(session, &text);
        text_free(&text);
        return done_or_bad(error_set(error, "this board has no %s to show", subjects[i].name));
    }
    return print_expression(session, words_take_rest(words), error);
}

CommandStatus command_printer(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    if (!take_path(session, words, path, error) || !words_end(words, error))
        return COMMAND_BAD;
    if (!session->machine->board->has_printer)
        return done_or_bad(error_set(error, "this board has no printer"));
    Text paper = {0};
    inspect_printer(session->machine, &paper);
    const bool written = file_write(path, paper.data, paper.length, error);
    text_free(&paper);
    return done_or_bad(written);
}
