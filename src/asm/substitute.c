#include "asm/substitute.h"

#include "asm/directives.h"
#include "asm/report.h"
#include "asm/statement.h"
#include "asm/symbols.h"

void substitute_begin(Assembler *as)
{
    as->binding_count++;
    as->pass.expansion_count++;
}

void substitute_bind(Assembler *as, Slice parameter, Slice argument)
{
    Name *name = symbol_intern(as, parameter);
    name->argument = argument;
    name->expansion = as->binding_count;
}

void substitute_bind_locals(Assembler *as, Slice body, bool dotted_too)
{
    const Slice itself = {NULL, NULL};
    while (!slice_is_empty(body) && !as->has_given_up) {
        const Slice line = scan_line(&body);
        Slice rest = line;
        const Statement statement = statement_scan(as, line, &rest);
        const DirectiveRole role = statement.directive ? statement.directive->role : ROLE_PLAIN;
        if (dotted_too && slice_peek(statement.label, 0) == '.' && role != ROLE_NAMING)
            substitute_bind(as, statement.label, itself);
        List list = list_of(statement.operands);
        for (Slice item; role == ROLE_LOCAL && list_next(&list, &item);)
            substitute_bind(as, item, itself);
    }
}

static const Name *find_binding(const Assembler *as, Slice word)
{
    const Name *name = slice_is_empty(word) ? NULL : names_find(&as->names, word);
    return name != NULL && name->expansion == as->binding_count ? name : NULL;
}

static void add_slice(Assembler *as, Text *result, Slice slice)
{
    if (report_work(as, 0, slice_length(slice)))
        text_add_bytes(result, slice.at, slice_length(slice));
}

static void add_argument(Assembler *as, Text *result, const Name *name)
{
    if (name->argument.at != NULL) {
        add_slice(as, result, name->argument);
    } else {
        add_slice(as, result, slice_of(name->text));
        text_format(result, UNIQUE_MARK "%u", as->pass.expansion_count);
    }
}

/* Inside quotes, only &name is a parameter. */
static void add_string(Assembler *as, Text *result, Slice string)
{
    while (!slice_is_empty(string)) {
        Slice after = {string.at + 1, string.end};
        const bool marked = *string.at == '&' && is_word_char(slice_peek(after, 0));
        const Name *name = marked ? find_binding(as, scan_word(&after)) : NULL;
        if (name == NULL) {
            add_slice(as, result, (Slice){string.at, after.at});
        } else {
            add_argument(as, result, name);
            if (slice_peek(after, 0) == '&' && !is_word_char(slice_peek(after, 1)))
                after.at++;
        }
        string = after;
    }
}

/* M80 joins a parameter to a name with &. Next to a number or a bracket, it is the AND of others.
 */
static bool ampersand_joins(const Assembler *as, Slice before, Slice after)
{
    if (!is_word_char(slice_peek(after, 0)))
        return false;
    const Slice next = scan_word(&after);
    const char first = slice_peek(before, 0);
    if (!slice_is_name(next) || *next.at == '$' || is_digit(first) || first == '$' ||
        first == ')' || first == '&')
        return false;
    return find_binding(as, next) != NULL || find_binding(as, before) != NULL;
}

static void add_line(Assembler *as, Text *result, Slice rest)
{
    Slice previous = {rest.at, rest.at};
    while (!slice_is_empty(rest) && *rest.at != ';') {
        Slice token = rest;
        scan_token(&rest);
        token.end = rest.at;
        const Name *name = is_word_char(*token.at) ? find_binding(as, token) : NULL;
        if (name != NULL) {
            add_argument(as, result, name);
        } else if (is_quote(*token.at)) {
            add_string(as, result, token);
        } else if (*token.at == '#' && slice_peek(rest, 0) == '#') { /* pasmo's way to join */
            while (result->length > 0 && is_blank(result->data[result->length - 1]))
                text_truncate(result, result->length - 1);
            rest.at++;
            scan_blanks(&rest);
        } else if (*token.at != '&' || !ampersand_joins(as, previous, rest)) {
            add_slice(as, result, token);
        }
        previous = token;
    }
    if (slice_peek(rest, 1) != ';') /* a ;; comment is for the definition only */
        add_slice(as, result, rest);
}

void substitute_text(Assembler *as, Slice body, Text *result)
{
    text_add(result, "");
    report_work(as, 1, slice_length(body));
    while (!slice_is_empty(body) && !as->has_given_up) {
        const Slice line = scan_line(&body);
        add_line(as, result, line);
        if (body.at > line.end)
            text_add_char(result, '\n');
    }
}
