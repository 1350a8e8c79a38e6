/* What went wrong, for the user. A function that can fail returns false and fills one in. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <stdbool.h>

#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))

typedef struct Error {
    char message[2048]; /* safe to print: control codes are replaced, except newlines */
} Error;

PRINTF_LIKE(2, 3) void error_format(Error *error, const char *format, ...);
PRINTF_LIKE(2, 3) void error_format_prefix(Error *error, const char *format, ...);

/* Both are false, for `return error_set(...)`; as macros, so that static analysis knows it. */
#define error_set(...) (error_format(__VA_ARGS__), error_failed())
#define error_prefix(...) (error_format_prefix(__VA_ARGS__), error_failed())

static inline bool error_failed(void)
{
    return false;
}

#endif
