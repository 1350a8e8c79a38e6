#include "asm/report.h"

#include <stdarg.h>
#include <stdio.h>

enum { MESSAGE_SIZE = 600 };

Place report_place(const Assembler *as, const char *at)
{
    const Input *site = as->input->site;
    if (site != as->input)
        at = site->statement;
    return (Place){site->file, site->number, (uint32_t)(at - site->line.at) + 1};
}

static void add_line(const Assembler *as, Text *text, Place place, const char *kind,
                     const char *message)
{
    const size_t start = text->length;
    text_format(text, "%s:%u:%u: %s%s\n", as->files[place.file].path, place.line, place.column,
                kind, message);
    text_make_safe(text->data + start);
}

void report_error_at(Assembler *as, Place place, const char *format, ...)
{
    if (as->has_given_up || as->result->error_count++ >= LIMIT_ERRORS)
        return;
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    add_line(as, &as->result->errors, place, "", message);
}

void report_error(Assembler *as, const char *at, const char *format, ...)
{
    if (as->pass.statement_has_failed)
        return;
    as->pass.statement_has_failed = true;
    char message[MESSAGE_SIZE] = "";
    va_list arguments;
    va_start(arguments, format);
    if (as->result->error_count < LIMIT_ERRORS)
        vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    const Input *input = as->input;
    if (input->macro == NULL)
        report_error_at(as, report_place(as, at), "%s", message);
    else
        report_error_at(as, report_place(as, at), "%s (in macro %s, %s:%u)", message,
                        input->macro->text, as->files[input->file].path, input->number);
}

void report_warning(Assembler *as, Place place, const char *format, ...)
{
    if (as->pass.warning_count++ >= LIMIT_ERRORS)
        return;
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    add_line(as, &as->result->warnings, place, "warning: ", message);
}

bool report_is_first(Assembler *as, Doubt doubt)
{
    const bool is_first = !as->pass.has_doubted[doubt];
    as->pass.has_doubted[doubt] = true;
    return is_first;
}

void report_limit(Assembler *as, const char *what, int limit)
{
    if (as->has_given_up)
        return;
    /* The errors so far may be mere forward references of a pass that will not be repeated. */
    text_truncate(&as->result->errors, 0);
    as->result->error_count = 0;
    as->pass.statement_has_failed = false;
    report_error(as, as->input->statement, "%s (the limit is %d)", what, limit);
    as->has_given_up = true;
}

bool report_work(Assembler *as, size_t statements, size_t bytes)
{
    as->pass.statements += statements;
    as->pass.text_bytes += bytes;
    if (as->pass.statements > LIMIT_STATEMENTS)
        report_limit(as, "too many lines, with macros and repetitions expanded", LIMIT_STATEMENTS);
    if (as->pass.text_bytes > LIMIT_TEXT_BYTES)
        report_limit(as, "too many bytes of text and code, with macros and repetitions expanded",
                     LIMIT_TEXT_BYTES);
    return !as->has_given_up;
}
