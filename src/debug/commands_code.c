/* Commands that show the program: its code, source, names and calls. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "base/file.h"
#include "debug/command_table.h"
#include "debug/inspect.h"
#include "debug/rewind.h"
#include "debug/symbols.h"

enum {
    USUAL_LINES = 10,
    MOST_LINES = 100000,
    LINES_BEFORE = 5,
    LINES_AFTER = 10,
    MOST_FRAMES = 64
};

static bool take_place_or_pc(const Session *session, Words *words, uint16_t *address, Error *error)
{
    *address = machine_pc(session->machine);
    return words_left(words) == 0 || take_place(session, words, address, error);
}

static bool take_line_count(Words *words, uint64_t *count, Error *error)
{
    *count = USUAL_LINES;
    return (words_left(words) == 0 || take_decimal(words, "N", 1, MOST_LINES, count, error)) &&
           words_end(words, error);
}

CommandStatus command_dis(Session *session, Words *words, Error *error)
{
    uint16_t address = 0;
    uint64_t count = 0;
    if (!take_place_or_pc(session, words, &address, error) ||
        !take_line_count(words, &count, error))
        return COMMAND_BAD;
    Text text = {0};
    for (; count > 0; count--) {
        text_format(&text, "%c%c", breakpoints_at(&session->breakpoints, address) ? '*' : ' ',
                    address == machine_pc(session->machine) ? '>' : ' ');
        inspect_code_line(session, address, &text);
        text_add_char(&text, '\n');
        address = (uint16_t)(address + inspect_instruction(session, address).size);
    }
    return command_show(session, &text);
}

CommandStatus command_list(Session *session, Words *words, Error *error)
{
    uint16_t address = 0;
    SourcePlace place;
    if (!take_place_or_pc(session, words, &address, error) || !words_end(words, error))
        return COMMAND_BAD;
    if (!symbols_source_at(session->symbols, address, &place))
        return done_or_bad(error_set(error, "there is no source for %04X; try 'dis'", address));
    const SourceFile *file = &place.map->files[place.span->file];
    const uint32_t here = place.span->line;
    Text text = {0};
    text_format(&text, "%s:\n", file_base_name(file->name));
    const char *line = file->text;
    for (uint32_t number = 1; *line != '\0' && number <= here + LINES_AFTER; number++) {
        const size_t length = strcspn(line, "\n");
        if (number + LINES_BEFORE >= here)
            text_format(&text, "%c%5" PRIu32 "  %.*s\n", number == here ? '>' : ' ', number,
                        (int)length, line);
        line += length + (line[length] == '\n');
    }
    return command_show(session, &text);
}

static void add_frame(const Session *session, size_t depth, uint16_t address, Text *text)
{
    SourcePlace place;
    text_format(text, "#%-2zu %04X  ", depth, address);
    symbols_describe(session->symbols, address, text);
    text_format(text, "  %s", inspect_instruction(session, address).text);
    if (symbols_source_at(session->symbols, address, &place))
        text_format(text, "  ; %s:%" PRIu32,
                    file_base_name(place.map->files[place.span->file].name), place.span->line);
    text_add_char(text, '\n');
}

CommandStatus command_backtrace(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    StackFrame frames[MOST_FRAMES];
    const size_t count = inspect_backtrace(session, frames, MOST_FRAMES);
    Text text = {0};
    add_frame(session, 0, machine_pc(session->machine), &text);
    uint16_t slot = 0;
    bool interrupted = rewind_find_interrupt(session, &slot);
    for (size_t i = 0, depth = 1; i < count || interrupted; depth++) {
        if (!interrupted || (i < count && frames[i].slot < slot)) {
            add_frame(session, depth, frames[i++].call_site, &text);
            continue;
        }
        text_add(&text, "    (interrupt)\n");
        add_frame(session, depth, machine_peek_word(session->machine, slot), &text);
        i += i < count && frames[i].slot == slot; /* it came just behind a call */
        interrupted = false;
    }
    return command_show(session, &text);
}

CommandStatus command_recent(Session *session, Words *words, Error *error)
{
    uint64_t limit = 0;
    if (!take_line_count(words, &limit, error))
        return COMMAND_BAD;
    RecentStep *steps = alloc_zeroed((size_t)limit, sizeof *steps);
    Text text = {0};
    for (size_t i = session_recent(session, steps, (size_t)limit); i-- > 0;) {
        if (steps[i].interrupted)
            text_format(&text, "%04X  %13s(interrupt)", steps[i].address, "");
        else
            inspect_code_line(session, steps[i].address, &text);
        text_add_char(&text, '\n');
    }
    free(steps);
    return command_show(session, &text);
}

typedef struct SymbolSearch {
    const char *part;
    Text text;
} SymbolSearch;

static void list_if_it_matches(void *context, const SourceSymbol *symbol)
{
    SymbolSearch *search = context;
    for (const char *at = symbol->name; *at != '\0'; at++) {
        if (strncasecmp(at, search->part, strlen(search->part)) == 0) {
            text_format(&search->text, "%04X  %s\n", symbol->value, symbol->name);
            return;
        }
    }
}

CommandStatus command_symbols(Session *session, Words *words, Error *error)
{
    const Board *board = session->machine->board;
    const Word *part = words_take(words);
    if (!words_end(words, error))
        return COMMAND_BAD;
    SymbolSearch search = {.part = part != NULL ? part->text : ""};
    symbols_each(session->symbols, part != NULL ? SYMBOLS_ALL : SYMBOLS_OF_USER, list_if_it_matches,
                 &search);
    for (size_t i = 0; i < board->symbol_count && part == NULL; i++)
        text_format(&search.text, "%04X  %-9s %s\n", board->symbols[i].address,
                    board->symbols[i].name,
                    board->symbols[i].summary != NULL ? board->symbols[i].summary : "");
    if (search.text.length == 0)
        text_add(&search.text, "no symbols\n");
    return command_show(session, &search.text);
}
