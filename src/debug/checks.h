/* The checks of `expect` and `until`. */
#ifndef DEBUG_CHECKS_H
#define DEBUG_CHECKS_H

#include "debug/arguments.h"

typedef struct Verdict {
    bool holds;
    Text actual; /* what is there instead, as it would be written in the check */
} Verdict;

typedef struct Check {
    const char *name;
    const char *usage;
    const char *help;
    /* Fails only on bad usage. */
    bool (*judge)(const Session *session, Words *words, Verdict *verdict, Error *error);
} Check;

extern const Check checks[]; /* the last has no name */

const Check *check_find(const char *name);

/* Takes "[not] CHECK" to the end of the words. The caller frees the verdict's text. */
bool check_judge(const Session *session, Words *words, Verdict *verdict, Error *error);

#endif
