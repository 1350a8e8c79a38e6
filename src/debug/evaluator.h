/* The debugger's expressions: numbers (hexadecimal), registers, flags, symbols and memory. */
#ifndef DEBUG_EVALUATOR_H
#define DEBUG_EVALUATOR_H

#include "debug/session.h"

bool evaluator_value(const Session *session, const char *text, int64_t *value, Error *error);

/* Whether it is well formed and all its names are known, whatever its value is now. */
bool evaluator_check(const Session *session, const char *text, Error *error);

#endif
