#include "base/text.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

static char *extend(Text *text, size_t count)
{
    text->data = alloc_grow(text->data, &text->capacity, text->length + count + 1, 1);
    text->length += count;
    text->data[text->length] = '\0';
    return text->data + text->length - count;
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_bytes(Text *text, const void *bytes, size_t count)
{
    char *room = extend(text, count);
    if (count > 0)
        memcpy(room, bytes, count);
}

void text_add_char(Text *text, char character)
{
    *extend(text, 1) = character;
}

void text_format(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0)
        return;
    va_start(arguments, format);
    vsnprintf(extend(text, (size_t)length), (size_t)length + 1, format, arguments);
    va_end(arguments);
}

void text_truncate(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->data[length] = '\0';
    }
}

void text_free(Text *text)
{
    free(text->data);
    *text = (Text){0};
}

const char *text_string(const Text *text)
{
    return text->data != NULL ? text->data : "";
}

/* The length of the harmless UTF-8 character at `bytes`, or 0. */
static size_t harmless_length(const uint8_t *bytes)
{
    const uint8_t lead = bytes[0];
    if (lead < 0x80)
        return (lead >= ' ' && lead != 0x7F) || lead == '\n' || lead == '\t';
    if (lead < 0xC2 || lead > 0xF4)
        return 0;
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    uint32_t code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    static const uint32_t lowest[] = {[2] = 0xA0, [3] = 0x800, [4] = 0x10000};
    return code >= lowest[length] ? length : 0;
}

void text_make_safe(char *string)
{
    while (*string != '\0') {
        const size_t length = harmless_length((const uint8_t *)string);
        if (length == 0)
            *string++ = '?';
        string += length;
    }
}

bool text_is_utf8(const char *string)
{
    for (size_t length = 1; *string != '\0' && length > 0; string += length)
        length = (uint8_t)*string < 0x80 ? 1 : harmless_length((const uint8_t *)string);
    return *string == '\0';
}
