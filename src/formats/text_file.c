#include "formats/text_file.h"

#include <stdint.h>
#include <string.h>

#include "base/file.h"

enum { CTRL_Z = 0x1A, NO_BREAK_SPACE = 0xA0, BYTE_ORDER_MARK = 0xFEFF, REPLACEMENT = 0xFFFD };
enum { SAMPLE_SIZE = 512 };

/* The file as code units of one or two bytes. */
typedef struct Units {
    const uint8_t *bytes;
    size_t count;
    bool is_wide;
    bool is_big_endian;
} Units;

static uint32_t unit_at(const Units *units, size_t index)
{
    if (index >= units->count)
        return 0;
    if (!units->is_wide)
        return units->bytes[index];
    const uint8_t *pair = units->bytes + 2 * index;
    return (uint32_t)(pair[!units->is_big_endian] << 8 | pair[units->is_big_endian]);
}

static bool starts_with(const Text *raw, const char *mark, size_t length)
{
    return raw->length >= length && memcmp(raw->data, mark, length) == 0;
}

/* Without a mark, UTF-16 shows in the zero half of most of its units. */
static bool is_mostly_ascii(const Units *units)
{
    size_t ascii = 0;
    const size_t count = units->count < SAMPLE_SIZE ? units->count : SAMPLE_SIZE;
    for (size_t i = 0; i < count; i++)
        ascii += unit_at(units, i) > 0 && unit_at(units, i) < 0x80;
    return count >= 2 && ascii * 2 > count;
}

static Units find_units(const Text *raw)
{
    const uint8_t *bytes = (const uint8_t *)text_string(raw);
    for (int big_endian = 0; big_endian <= 1; big_endian++) {
        const Units wide = {bytes, raw->length / 2, true, big_endian};
        if (unit_at(&wide, 0) == BYTE_ORDER_MARK)
            return (Units){bytes + 2, wide.count - 1, true, big_endian};
        if (is_mostly_ascii(&wide))
            return wide;
    }
    const size_t mark = starts_with(raw, "\xEF\xBB\xBF", 3) ? 3 : 0;
    return (Units){bytes + mark, raw->length - mark, false, false};
}

static void add_utf8(Text *text, uint32_t code)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text_add_char(text, (char)(leads[following] | code >> 6 * following));
    while (following-- > 0)
        text_add_char(text, (char)(0x80 | (code >> 6 * following & 0x3F)));
}

/* Returns how many units the character took. */
static size_t add_character(Text *text, const Units *units, size_t index)
{
    const uint32_t unit = unit_at(units, index);
    const uint32_t next = unit_at(units, index + 1);
    if (unit == '\r') {
        text_add_char(text, '\n');
        const bool doubled = next == '\r' && unit_at(units, index + 2) == '\n';
        return doubled ? 3 : next == '\n' ? 2 : 1;
    }
    /* Text copied from a web page or a word processor is indented with no-break spaces. */
    if (units->is_wide ? unit == NO_BREAK_SPACE : unit == 0xC2 && next == NO_BREAK_SPACE) {
        text_add_char(text, ' ');
        return units->is_wide ? 1 : 2;
    }
    if (!units->is_wide) {
        text_add_char(text, (char)unit);
        return 1;
    }
    if (unit >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
        add_utf8(text, 0x10000 + ((unit & 0x3FF) << 10 | (next & 0x3FF)));
        return 2;
    }
    add_utf8(text, unit >> 11 == 0xD800 >> 11 ? REPLACEMENT : unit);
    return 1;
}

static bool only_padding_from(const Units *units, size_t index)
{
    for (; index < units->count; index++)
        if (unit_at(units, index) > ' ')
            return false;
    return true;
}

static size_t line_number(const Text *text, size_t start)
{
    size_t number = 1;
    for (size_t i = start; i < text->length; i++)
        number += text->data[i] == '\n';
    return number;
}

/* CP/M fills a file's last record of 128 bytes with whatever was in memory. */
static bool ends_text(const Units *units, size_t index)
{
    enum { RECORD_SIZE = 128 };
    const bool in_last_record =
        units->count % RECORD_SIZE == 0 && units->count - index <= RECORD_SIZE;
    return (unit_at(units, index) == CTRL_Z && in_last_record) || only_padding_from(units, index);
}

bool text_file_decode(const char *name, const Text *raw, Text *text, Error *error)
{
    if (starts_with(raw, "\xFF\xFE\0\0", 4) || starts_with(raw, "\0\0\xFE\xFF", 4))
        return error_set(error, "%s: the text is in UTF-32; save it as UTF-8", name);
    const Units units = find_units(raw);
    const size_t start = text->length;
    text_add(text, "");
    for (size_t i = 0; i < units.count; i += add_character(text, &units, i)) {
        const uint32_t unit = unit_at(&units, i);
        if (unit != 0 && unit != CTRL_Z)
            continue;
        if (ends_text(&units, i))
            break;
        error_format(error, "%s:%zu: %s", name, line_number(text, start),
                     unit == 0
                         ? "not a text file: it has a 0 byte"
                         : "more follows the Ctrl-Z that ends a text file; remove one of them");
        text_truncate(text, start);
        if (start == 0)
            text_free(text);
        return false;
    }
    return true;
}

bool text_file_read(const char *path, Text *text, Error *error)
{
    Text raw = {0};
    const bool done =
        file_read(path, FILE_SIZE_LIMIT, &raw, error) && text_file_decode(path, &raw, text, error);
    text_free(&raw);
    return done;
}
