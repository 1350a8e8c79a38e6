#include "boards/ht1080z/basic.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "formats/tape_file.h"
#include "formats/text_file.h"

enum { LAST_LINE_NUMBER = 65529, LONGEST_LINE = 255, LINE_HEADER = 4 };
enum {
    FIRST_TOKEN = 0x80,
    TOKEN_DATA = 0x88,
    TOKEN_GOTO = 0x8D,
    TOKEN_REM = 0x93,
    TOKEN_ELSE = 0x95,
    TOKEN_PRINT = 0xB2,
    TOKEN_POWER = 0xD1,
    TOKEN_APOSTROPHE = 0xFB,
};

/* clang-format off */
static const char *const keywords[] = {
    "END", "FOR", "RESET", "SET", "CLS", "CMD", "RANDOM", "NEXT",
    "DATA", "INPUT", "DIM", "READ", "LET", "GOTO", "RUN", "IF",
    "RESTORE", "GOSUB", "RETURN", "REM", "STOP", "ELSE", "TRON", "TROFF",
    "DEFSTR", "DEFINT", "DEFSNG", "DEFDBL", "LINE", "EDIT", "ERROR", "RESUME",
    "OUT", "ON", "OPEN", "FIELD", "GET", "PUT", "CLOSE", "LOAD",
    "MERGE", "NAME", "KILL", "LSET", "RSET", "SAVE", "SYSTEM", "LPRINT",
    "DEF", "POKE", "PRINT", "CONT", "LIST", "LLIST", "DELETE", "AUTO",
    "CLEAR", "CLOAD", "CSAVE", "NEW", "TAB(", "TO", "FN", "USING",
    "VARPTR", "USR", "ERL", "ERR", "STRING$", "INSTR", "POINT", "TIME$",
    "MEM", "INKEY$", "THEN", "NOT", "STEP", "+", "-", "*",
    "/", "[", "AND", "OR", ">", "=", "<", "SGN",
    "INT", "ABS", "FRE", "INP", "POS", "SQR", "RND", "LOG",
    "EXP", "COS", "SIN", "TAN", "ATN", "PEEK", "CVI", "CVS",
    "CVD", "EOF", "LOC", "LOF", "MKI$", "MKS$", "MKD$", "CINT",
    "CSNG", "CDBL", "FIX", "LEN", "STR$", "VAL", "ASC", "CHR$",
    "LEFT$", "RIGHT$", "MID$", "'",
};
/* clang-format on */

static uint8_t capital(char character)
{
    return (uint8_t)(character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character);
}

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static void add_byte(Text *text, size_t value)
{
    const uint8_t byte = (uint8_t)value;
    text_add_bytes(text, &byte, 1);
}

static void add_word(Text *text, size_t value)
{
    add_byte(text, value);
    add_byte(text, value >> 8);
}

static void add_line(Text *program, uint16_t address, unsigned number, const char *tokens)
{
    const size_t size = strlen(tokens) + 1;
    add_word(program, address + program->length + LINE_HEADER + size);
    add_word(program, number);
    text_add_bytes(program, tokens, size);
}

/* The text behind this token's keyword, or NULL if it does not start with it. */
static const char *after_keyword(const char *text, size_t token)
{
    for (const char *letter = keywords[token - FIRST_TOKEN]; *letter != '\0'; letter++) {
        if (capital(*text++) != (uint8_t)*letter)
            return NULL;
        if (token == TOKEN_GOTO && letter[1] != '\0')
            text += strspn(text, " ");
    }
    return text;
}

/* Takes a keyword, wherever it stands, or else one character. */
static uint8_t take_token(const char **text)
{
    for (size_t token = FIRST_TOKEN; token < FIRST_TOKEN + COUNT_OF(keywords); token++) {
        const char *rest = after_keyword(*text, token);
        if (rest != NULL) {
            *text = rest;
            return (uint8_t)token;
        }
    }
    const char character = *(*text)++;
    if (character == '?')
        return TOKEN_PRINT;
    return character == '^' ? TOKEN_POWER : capital(character);
}

/* How much of the text behind this token is stored as it was typed. */
static size_t verbatim_length(uint8_t token, const char *text)
{
    size_t length = 0;
    if (token == '"') {
        length = strcspn(text, "\"");
        return length + (text[length] == '"');
    }
    if (token == TOKEN_DATA)
        for (bool quoted = false; text[length] != '\0' && (quoted || text[length] != ':'); length++)
            quoted ^= text[length] == '"';
    return length;
}

static bool is_ascii(char character)
{
    return (uint8_t)character < FIRST_TOKEN;
}

static bool is_all_ascii(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (!is_ascii(text[i]))
            return false;
    return true;
}

/* Bytes beyond ASCII would be tokens: LIST spells them out, and IF stops at one that is ELSE. */
static void add_remark(Text *tokens, const char *text)
{
    for (; *text != '\0'; text++) {
        if (is_ascii(*text))
            text_add_char(tokens, *text);
        else if (is_ascii(text[1])) /* one mark for a run of them */
            text_add_char(tokens, '?');
    }
}

/* In a Unicode file, bytes beyond ASCII mean letters, which the machine would show as blocks. */
static bool tokenise(const char *text, bool is_unicode, Text *tokens, Error *error)
{
    while (*text != '\0') {
        if (!is_ascii(*text))
            return error_set(error, "outside strings and remarks, BASIC takes only ASCII");
        const uint8_t token = take_token(&text);
        if (token == TOKEN_ELSE || token == TOKEN_APOSTROPHE)
            add_byte(tokens, ':');
        if (token == TOKEN_APOSTROPHE)
            add_byte(tokens, TOKEN_REM);
        add_byte(tokens, token);
        if (token == TOKEN_REM || token == TOKEN_APOSTROPHE) {
            add_remark(tokens, text);
            break;
        }
        const size_t length = verbatim_length(token, text);
        if (is_unicode && !is_all_ascii(text, length))
            return error_set(error, "the machine has only ASCII characters: "
                                    "leave out accents, and write graphics with CHR$");
        text_add_bytes(tokens, text, length);
        text += length;
    }
    return true;
}

/* Enters one line into the table of lines by number: a number alone deletes its line. */
static bool enter_line(const char *text, bool is_unicode, Text *lines, Error *error)
{
    static const char blanks[] = " \t";
    text += strspn(text, blanks);
    if (*text == '\0')
        return true;
    if (!is_digit(*text))
        return error_set(error, "a line of BASIC must start with its number");
    if (strlen(text) > LONGEST_LINE)
        return error_set(error, "the line is longer than %d characters", LONGEST_LINE);

    unsigned number = 0;
    for (const char *next = text; is_digit(*next); next = text + strspn(text, blanks)) {
        number = number * 10 + (unsigned)(*next - '0');
        if (number > LAST_LINE_NUMBER)
            return error_set(error, "line numbers end at %d", LAST_LINE_NUMBER);
        text = next + 1;
    }
    text_free(&lines[number]);
    if (text[strspn(text, blanks)] == '\0')
        return true;
    return tokenise(text + (*text == ' '), is_unicode, &lines[number], error);
}

/* Blanks at a line's end count only inside a string that was left open. */
static size_t trimmed_length(const char *line, size_t length)
{
    bool in_string = false;
    for (size_t i = 0; i < length; i++)
        in_string ^= line[i] == '"';
    while (!in_string && length > 0 && (line[length - 1] == ' ' || line[length - 1] == '\t'))
        length--;
    return length;
}

static bool enter_lines(const char *name, const char *listing, Text *lines, Error *error)
{
    const bool is_unicode = text_is_utf8(listing);
    for (size_t row = 1; *listing != '\0'; row++) {
        const size_t length = strcspn(listing, "\n");
        char *line = alloc_substring(listing, trimmed_length(listing, length));
        const bool entered = enter_line(line, is_unicode, lines, error);
        free(line);
        if (!entered)
            return error_prefix(error, "%s:%zu: ", name, row);
        listing += length + (listing[length] == '\n');
    }
    return true;
}

bool ht1080z_basic_from_text(const char *name, const char *listing, uint16_t address, Text *program,
                             Error *error)
{
    Text *lines = alloc_zeroed(LAST_LINE_NUMBER + 1, sizeof *lines);
    const bool entered = enter_lines(name, listing, lines, error);
    for (unsigned number = 0; number <= LAST_LINE_NUMBER; number++) {
        if (lines[number].length > 0)
            add_line(program, address, number, lines[number].data);
        text_free(&lines[number]);
    }
    free(lines);
    if (entered && program->length == 0)
        return error_set(error, "%s: there are no lines of BASIC", name);
    add_word(program, 0);
    return entered;
}

bool ht1080z_basic_relink(const char *name, const uint8_t *bytes, size_t size, uint16_t address,
                          Text *program, Error *error)
{
    size_t at = 0;
    while (size - at >= 2 && (bytes[at] | bytes[at + 1]) != 0) {
        const size_t text = at + LINE_HEADER;
        const uint8_t *end = text < size ? memchr(&bytes[text], 0, size - text) : NULL;
        if (end == NULL)
            return error_set(error, "%s: the BASIC program breaks off within a line", name);
        add_line(program, address, bytes[at + 2] | (unsigned)bytes[at + 3] << 8,
                 (const char *)&bytes[text]);
        at = (size_t)(end - bytes) + 1;
    }
    add_word(program, 0);
    return true;
}

bool ht1080z_basic_from_file(const char *name, const Text *raw, uint16_t address, Text *program,
                             Error *error)
{
    const uint8_t *bytes = (const uint8_t *)text_string(raw);
    /* FF FE also marks UTF-16; but then a digit or a blank follows, and no link points so low. */
    const bool is_utf16 = raw->length >= 4 && bytes[1] == 0xFE && bytes[2] < 0x40 && bytes[3] == 0;
    if (bytes[0] == TAPE_BAS_MARK && !is_utf16)
        return ht1080z_basic_relink(name, bytes + 1, raw->length - 1, address, program, error);
    Text listing = {0};
    const bool done = text_file_decode(name, raw, &listing, error) &&
                      ht1080z_basic_from_text(name, text_string(&listing), address, program, error);
    text_free(&listing);
    return done;
}
