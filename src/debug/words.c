#include "debug/words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"

/* Reads the line, and writes each word twice: as text and as a pattern. */
typedef struct Splitter {
    char *at;
    char *text;
    char *pattern;
} Splitter;

static void put(Splitter *splitter, char character, bool escaped)
{
    *splitter->text++ = character;
    *splitter->pattern = character;
    if (character == '*' && !escaped)
        *splitter->pattern = WORD_WILDCARD;
    splitter->pattern++;
}

static bool take_string(Splitter *splitter, Error *error)
{
    for (splitter->at++; *splitter->at != '"'; splitter->at++) {
        const bool escaped = *splitter->at == '\\';
        char character = *(splitter->at += escaped);
        if (character == '\0')
            return error_set(error, "the string has no closing quote");
        if (escaped && strchr("n\"*\\", character) == NULL)
            return error_set(error, "unknown escape \\%c; there are \\n, \\\", \\* and \\\\",
                             character);
        if (escaped && character == 'n')
            character = '\n';
        put(splitter, character, escaped);
    }
    splitter->at++;
    return true;
}

static bool ends_word(char character)
{
    return character == '\0' || character == '#' || isspace((unsigned char)character);
}

static bool take_word(Splitter *splitter, Word *word, Error *error)
{
    *word = (Word){.text = splitter->text, .pattern = splitter->pattern, .source = splitter->at};
    while (!ends_word(*splitter->at)) {
        const char *at = splitter->at;
        if (*at == '"') {
            word->quoted = true;
            if (!take_string(splitter, error))
                return false;
            continue;
        }
        /* A character constant may hold a blank, a quote or a #. */
        const bool constant = at[0] == '\'' && at[1] != '\0' && at[2] == '\'';
        for (int count = constant ? 3 : 1; count > 0; count--)
            put(splitter, *splitter->at++, false);
    }
    put(splitter, '\0', false);
    return true;
}

bool words_split(Words *words, const char *line, Error *error)
{
    *words = (Words){0};
    const size_t size = strlen(line) + 1;
    if (size > WORDS_LINE_LIMIT)
        return error_set(error, "the line is longer than the limit of %d bytes", WORDS_LINE_LIMIT);
    words->storage = memcpy(alloc_zeroed(3, size), line, size);
    Splitter splitter = {words->storage, words->storage + size, words->storage + 2 * size};
    for (size_t capacity = 0;; words->count++) {
        char *end_of_last = splitter.at;
        while (isspace((unsigned char)*splitter.at))
            splitter.at++;
        if (ends_word(*splitter.at)) {
            *end_of_last = '\0';
            return true;
        }
        words->items = alloc_grow(words->items, &capacity, words->count + 1, sizeof(Word));
        if (!take_word(&splitter, &words->items[words->count], error)) {
            words_free(words);
            return false;
        }
    }
}

void words_free(Words *words)
{
    free(words->items);
    free(words->storage);
    *words = (Words){0};
}

size_t words_left(const Words *words)
{
    return words->count - words->next;
}

const Word *words_peek(const Words *words)
{
    return words->next < words->count ? &words->items[words->next] : NULL;
}

const Word *words_take(Words *words)
{
    return words->next < words->count ? &words->items[words->next++] : NULL;
}

const char *words_take_rest(Words *words)
{
    const Word *word = words_peek(words);
    words->next = words->count;
    return word != NULL ? word->source : NULL;
}

bool words_accept(Words *words, const char *keyword)
{
    const Word *word = words_peek(words);
    if (word == NULL || word->quoted || strcasecmp(word->text, keyword) != 0)
        return false;
    words->next++;
    return true;
}

bool words_end(const Words *words, Error *error)
{
    const Word *word = words_peek(words);
    return word == NULL || error_set(error, "unexpected '%.60s'", word->source);
}

void words_quote(const char *word, Text *line)
{
    if (*word != '\0' && strpbrk(word, " \t\n\r\v\f#\"'") == NULL) {
        text_add(line, word);
        return;
    }
    text_add_char(line, '"');
    for (; *word != '\0'; word++) {
        if (*word == '"' || *word == '\\')
            text_add_char(line, '\\');
        if (*word == '\n')
            text_add(line, "\\n");
        else
            text_add_char(line, *word);
    }
    text_add_char(line, '"');
}
