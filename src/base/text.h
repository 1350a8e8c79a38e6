/* A growing string or run of bytes. Start with `Text text = {0};`. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

typedef struct Text {
    char *data; /* NULL until something is added; then always followed by a 0 */
    size_t length;
    size_t capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const void *bytes, size_t count);
void text_add_char(Text *text, char character);
PRINTF_LIKE(2, 3) void text_format(Text *text, const char *format, ...);
void text_truncate(Text *text, size_t length);
void text_free(Text *text);

/* Never NULL. */
const char *text_string(const Text *text);

/* Replaces by '?' what a terminal might obey: controls but tab and newline, and bad UTF-8. */
void text_make_safe(char *string);

/* Whether all its bytes beyond ASCII spell printable characters in UTF-8. */
bool text_is_utf8(const char *string);

#endif
