/* Taking source text apart, without copying it. `scan_` functions consume from a slice's front. */
#ifndef ASM_SCAN_H
#define ASM_SCAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Slice {
    const char *at;
    const char *end;
} Slice;

/* For "%.*s" in a message, cut to a readable length. */
#define SLICE_SHOWN(slice) (slice_length(slice) < 60 ? (int)slice_length(slice) : 60), (slice).at

static inline size_t slice_length(Slice slice)
{
    return (size_t)(slice.end - slice.at);
}

static inline bool slice_is_empty(Slice slice)
{
    return slice.at == slice.end;
}

/* The character at `offset`, or 0 behind the end. */
static inline char slice_peek(Slice slice, size_t offset)
{
    if (offset < slice_length(slice))
        return slice.at[offset];
    return '\0';
}

/* Unlike <ctype.h>, these do not depend on the locale. */
static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\r';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char lower_case(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c)
{
    return lower_case(c) >= 'a' && lower_case(c) <= 'z';
}

static inline bool is_word_char(char c)
{
    return is_letter(c) || is_digit(c) || c == '_' || c == '.' || c == '?' || c == '@' || c == '$';
}

static inline bool is_quote(char c)
{
    return c == '"' || c == '\'';
}

/* 0 to 15, or 16 for what is no hex digit. */
unsigned digit_value(char c);

Slice slice_of(const char *string);
Slice slice_trim(Slice slice);
/* Both ignore case. */
bool slice_equals(Slice one, Slice other);
bool slice_is(Slice slice, const char *word);
/* Whether the slice is one word that could name a symbol. */
bool slice_is_name(Slice slice);
/* Without the quotes or angle brackets around it, if it has any. */
Slice slice_unwrap(Slice slice);

void scan_blanks(Slice *text);
/* Takes the character if it comes next, blanks apart. */
bool scan_char(Slice *text, char c);
/* A name or a number; empty if none comes next. */
Slice scan_word(Slice *text);
Slice scan_line(Slice *text);
/* Passes one character, one word (AF' too) or one string. */
void scan_token(Slice *text);
/* At a quote: takes the string and gives its inside. False if it is not closed. */
bool scan_string(Slice *text, Slice *inside);
/* Takes one character from the inside of a string, undoing escapes and doubled quotes. */
uint8_t scan_string_char(Slice *inside, char quote);

/* The items between commas. An empty text has none, and "a," has two. */
typedef struct List {
    Slice rest;
    bool has_more;
    bool angles; /* <a,b> is one item, as in a macro's arguments */
} List;

List list_of(Slice text);
bool list_next(List *list, Slice *item);

#endif
