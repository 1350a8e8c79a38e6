/* A command line split into words, which a command takes one by one. */
#ifndef DEBUG_WORDS_H
#define DEBUG_WORDS_H

#include <stdbool.h>
#include <stddef.h>

#include "base/text.h"

enum { WORDS_LINE_LIMIT = 1 << 18 };

/* In Word.pattern, an asterisk that was not escaped. */
#define WORD_WILDCARD '\x01'

typedef struct Word {
    const char *text; /* without quotes and escapes */
    const char *pattern;
    const char *source; /* the line from this word on, without its comment */
    bool quoted;
} Word;

typedef struct Words {
    Word *items;
    size_t count;
    size_t next;
    char *storage;
} Words;

bool words_split(Words *words, const char *line, Error *error);
void words_free(Words *words);

/* These give NULL at the end of the line. */
const Word *words_peek(const Words *words);
const Word *words_take(Words *words);
/* All the rest, as it was typed. */
const char *words_take_rest(Words *words);

/* Takes the next word if it is this one, in either case. */
bool words_accept(Words *words, const char *keyword);
size_t words_left(const Words *words);
/* Fails if a word is left. */
bool words_end(const Words *words, Error *error);

/* Adds `word` so that it splits into itself again, in quotes if it needs them. */
void words_quote(const char *word, Text *line);

#endif
