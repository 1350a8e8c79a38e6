#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"

void error_format(Error *error, const char *format, ...)
{
    Error fresh; /* the old message may be among the arguments */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, arguments);
    va_end(arguments);
    text_make_safe(fresh.message);
    memcpy(error->message, fresh.message, strlen(fresh.message) + 1);
}

void error_format_prefix(Error *error, const char *format, ...)
{
    char prefix[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(prefix, sizeof prefix, format, arguments);
    va_end(arguments);
    error_format(error, "%s%s", prefix, error->message);
}
