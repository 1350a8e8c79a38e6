/* The debugger's expressions: numbers (hexadecimal), registers, flags, symbols and memory. */
#ifndef DEBUG_EXPRESSION_H
#define DEBUG_EXPRESSION_H

#include "debug/session.h"

bool expression_evaluate(const Session *session, const char *text, int64_t *value, Error *error);

/* Whether it is well formed and all its names are known, whatever its value is now. */
bool expression_check(const Session *session, const char *text, Error *error);

#endif
