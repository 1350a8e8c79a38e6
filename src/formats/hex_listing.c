/*
 * Bytes as people copy them from a manual or a dump: `1800: 3E 00`. The colon is optional, and a
 * line without an address carries on. Two blanks or a tab set off a remark or a dump's text column.
 */
#include <string.h>

#include "formats/hex_lines.h"

enum { ADDRESS_DIGITS = 4, LONG_ADDRESS_DIGITS = 8, DUMP_ROW = 16 };

typedef struct HexWord {
    const char *digits;
    size_t count; /* 0 if the word is no hex number */
    bool has_colon;
    const char *next; /* the word behind it */
    bool ends_column;
} HexWord;

static HexWord word_at(const char *at, const char *end)
{
    const bool has_0x = at[0] == '0' && (at[1] == 'x' || at[1] == 'X');
    HexWord word = {.digits = at + (has_0x ? 2 : *at == '$')};
    word.count = hex_count_digits(word.digits);
    at = word.digits + word.count;
    at += *at == 'h' || *at == 'H';
    word.has_colon = *at == ':';
    at += word.has_colon;
    const size_t gap = strspn(at, " \t,");
    if (gap == 0 && at < end && !word.has_colon)
        word.count = 0;
    word.next = at + gap;
    word.ends_column = gap > 1 ? *at != ',' : *at == '\t';
    return word;
}

static bool is_address(const HexWord *word)
{
    return word->count > 0 && word->count <= LONG_ADDRESS_DIGITS &&
           (word->has_colon || word->count >= ADDRESS_DIGITS);
}

static bool is_bytes(const HexWord *word)
{
    return word->count > 0 && word->count % 2 == 0 && !word->has_colon;
}

static bool is_data_directive(const HexWord *word)
{
    return word->count == 2 && (word->digits[0] | ' ') == 'd' &&
           strchr("bcd", word->digits[1] | ' ') != NULL;
}

/* Such a file must get an error, rather than load as a binary of its own characters. */
static bool lacks_address(HexWord word, const char *end)
{
    if (is_data_directive(&word))
        return false;
    size_t count = 1;
    for (; word.count == 2 && !word.has_colon && word.next < end; count++)
        word = word_at(word.next, end);
    return word.count == 2 && count > 1;
}

/* Must not take `cafe: db 10` from an assembly source. */
bool hex_listing_begins(const HexLines *lines)
{
    HexLines ahead = *lines;
    HexWord word = word_at(ahead.at, ahead.end);
    if (!is_address(&word) || word.count < ADDRESS_DIGITS)
        return lacks_address(word, ahead.end);
    if (word.next >= ahead.end && !hex_lines_next(&ahead))
        return false;
    const bool is_name = *word.digits > '9';
    word = word_at(ahead.number == lines->number ? word.next : ahead.at, ahead.end);
    return is_bytes(&word) && !(is_name && (is_data_directive(&word) || word.count > 2));
}

/* `ADD A,B` and `DB "x"` are remarks, but `3C 4G` is bytes with a slip, which must be reported. */
static bool column_is_remark(const char *at, const char *end, size_t widest)
{
    if (*at >= '0' && *at <= '9')
        return false;
    const HexWord first = word_at(at, end);
    if (!is_bytes(&first) || first.count > widest)
        return true;
    const HexWord second = word_at(first.next, end);
    const bool is_call = first.count == 2 && hex_value(first.digits, 2) == 0xCC; /* Intel's CC */
    return (is_call || is_data_directive(&first)) && first.next < end &&
           second.count != first.count;
}

static bool parse_bytes(HexLines *lines, const char *at, uint64_t *address)
{
    const uint64_t first = *address;
    size_t widest = 0;
    while (at < lines->end) {
        const HexWord word = word_at(at, lines->end);
        if (!is_bytes(&word)) {
            const size_t length = strcspn(at, " \t\n");
            return hex_lines_fail(lines, "'%.*s' is not a byte of two hex digits",
                                  length < 20 ? (int)length : 20, at);
        }
        for (size_t i = 0; i < word.count; i += 2) {
            const uint8_t byte = (uint8_t)hex_value(word.digits + i, 2);
            if (*address < IMAGE_SIZE && lines->image->used[*address])
                return hex_lines_fail(lines, "address %04X already has a byte from a line above",
                                      (unsigned)*address);
            if (!hex_lines_put(lines, (*address)++, &byte, 1))
                return false;
        }
        widest = word.count > widest ? word.count : widest;
        at = word.next;
        const bool text_column_fits =
            *address - first == DUMP_ROW && lines->end - at <= DUMP_ROW && widest > 2;
        if (word.ends_column && (text_column_fits || column_is_remark(at, lines->end, widest)))
            break;
    }
    return true;
}

bool hex_listing_parse(HexLines *lines)
{
    uint64_t address = 0;
    bool has_address = false;
    while (hex_lines_next(lines)) {
        const HexWord word = word_at(lines->at, lines->end);
        if (is_address(&word)) {
            address = hex_value(word.digits, word.count);
            has_address = true;
        } else if (!has_address) {
            return hex_lines_fail(lines, "a hex listing starts with an address, as in 1800: 3E 00");
        }
        if (!parse_bytes(lines, is_address(&word) ? word.next : lines->at, &address))
            return false;
    }
    return true;
}
