#include "asm/scan.h"

#include <string.h>

unsigned digit_value(char c)
{
    if (is_digit(c))
        return (unsigned)(c - '0');
    c = lower_case(c);
    return c >= 'a' && c <= 'f' ? (unsigned)(c - 'a' + 10) : 16;
}

Slice slice_of(const char *string)
{
    return (Slice){string, string + strlen(string)};
}

Slice slice_trim(Slice slice)
{
    scan_blanks(&slice);
    while (slice.end > slice.at && is_blank(slice.end[-1]))
        slice.end--;
    return slice;
}

bool slice_equals(Slice one, Slice other)
{
    if (slice_length(one) != slice_length(other))
        return false;
    while (one.at < one.end)
        if (lower_case(*one.at++) != lower_case(*other.at++))
            return false;
    return true;
}

bool slice_is(Slice slice, const char *word)
{
    for (; slice.at < slice.end; slice.at++, word++)
        if (*word == '\0' || lower_case(*slice.at) != *word)
            return false;
    return *word == '\0';
}

bool slice_is_name(Slice slice)
{
    const Slice word = scan_word(&slice);
    return !slice_is_empty(word) && !is_digit(*word.at) && slice_is_empty(slice);
}

Slice slice_unwrap(Slice slice)
{
    if (slice_length(slice) < 2)
        return slice;
    const char first = *slice.at;
    const char last = slice.end[-1];
    if (is_quote(first) ? last == first : first == '<' && last == '>')
        return (Slice){slice.at + 1, slice.end - 1};
    return slice;
}

void scan_blanks(Slice *text)
{
    while (text->at < text->end && is_blank(*text->at))
        text->at++;
}

bool scan_char(Slice *text, char c)
{
    scan_blanks(text);
    if (slice_peek(*text, 0) != c)
        return false;
    text->at++;
    return true;
}

Slice scan_word(Slice *text)
{
    scan_blanks(text);
    const char *start = text->at;
    while (text->at < text->end && is_word_char(*text->at))
        text->at++;
    return (Slice){start, text->at};
}

Slice scan_line(Slice *text)
{
    const char *newline = memchr(text->at, '\n', slice_length(*text));
    const Slice line = {text->at, newline != NULL ? newline : text->end};
    text->at = newline != NULL ? newline + 1 : text->end;
    return line;
}

void scan_token(Slice *text)
{
    Slice inside;
    if (is_quote(*text->at)) {
        scan_string(text, &inside);
    } else if (is_word_char(*text->at)) {
        if (slice_is(scan_word(text), "af") && slice_peek(*text, 0) == '\'')
            text->at++;
    } else {
        text->at++;
    }
}

/* Older assemblers have no escapes, so the last quote of a line closes even "C:\". */
static bool is_escape(const char *at, const char *end)
{
    if (*at != '\\' || end - at < 2)
        return false;
    return at[1] != '"' || memchr(at + 2, '"', (size_t)(end - at - 2)) != NULL;
}

bool scan_string(Slice *text, Slice *inside)
{
    const char quote = *text->at++;
    *inside = *text;
    while (text->at < text->end) {
        const bool doubled = *text->at == quote && slice_peek(*text, 1) == quote;
        if (doubled || (quote == '"' && is_escape(text->at, text->end))) {
            text->at += 2;
        } else if (*text->at++ == quote) {
            inside->end = text->at - 1;
            return true;
        }
    }
    return false;
}

static uint8_t scan_code(Slice *inside, unsigned base, int most_digits)
{
    unsigned value = 0;
    while (most_digits-- > 0 && digit_value(slice_peek(*inside, 0)) < base)
        value = value * base + digit_value(*inside->at++);
    return (uint8_t)value;
}

uint8_t scan_string_char(Slice *inside, char quote)
{
    static const char letters[] = "abefnrtv\\\"'";
    static const char meanings[] = "\a\b\033\f\n\r\t\v\\\"'";
    const char c = *inside->at++;
    const char next = slice_peek(*inside, 0);
    if (c == quote && next == quote)
        inside->at++;
    if (c != '\\' || quote != '"' || next == '\0')
        return (uint8_t)c;
    if (digit_value(next) < 8)
        return scan_code(inside, 8, 3);
    if (next == 'x' && digit_value(slice_peek(*inside, 1)) < 16) {
        inside->at++;
        return scan_code(inside, 16, 2);
    }
    const char *letter = strchr(letters, next);
    if (letter == NULL)
        return (uint8_t)c;
    inside->at++;
    return (uint8_t)meanings[letter - letters];
}

List list_of(Slice text)
{
    text = slice_trim(text);
    return (List){.rest = text, .has_more = !slice_is_empty(text)};
}

bool list_next(List *list, Slice *item)
{
    Slice *rest = &list->rest;
    scan_blanks(rest);
    *item = (Slice){rest->at, rest->at};
    if (!list->has_more)
        return false;
    const char *brackets = list->angles && slice_peek(*rest, 0) == '<' ? "<>" : "()";
    for (int depth = 0; rest->at < rest->end && (depth > 0 || *rest->at != ','); scan_token(rest))
        depth += (*rest->at == brackets[0]) - (*rest->at == brackets[1]);
    *item = slice_trim((Slice){item->at, rest->at});
    list->has_more = scan_char(rest, ',');
    return true;
}
