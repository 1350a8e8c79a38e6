#include "asm/defines.h"

#include <stdlib.h>
#include <string.h>

#include "asm/conditionals.h"
#include "asm/directives.h"
#include "asm/report.h"
#include "asm/statement.h"
#include "asm/substitute.h"
#include "asm/symbols.h"
#include "base/alloc.h"

typedef struct Define {
    Slice parameters, text;
    bool has_parameters;
    bool is_being_replaced; /* so that it may mention its own name */
    char storage[];
} Define;

/* Takes "(...)" from the front and gives its inside. */
static bool scan_bracketed(Slice *rest, Slice *inside)
{
    Slice ahead = *rest;
    if (slice_peek(ahead, 0) != '(')
        return false;
    for (int depth = 0; !slice_is_empty(ahead); scan_token(&ahead)) {
        depth += (*ahead.at == '(') - (*ahead.at == ')');
        if (depth == 0) {
            *inside = (Slice){rest->at + 1, ahead.at};
            rest->at = ahead.at + 1;
            return true;
        }
    }
    return false;
}

static Name *forget(Assembler *as, Slice *rest)
{
    const Slice word = scan_word(rest);
    if (!slice_is_name(word)) {
        report_error(as, word.at, "a name is expected here");
        return NULL;
    }
    Name *name = symbol_intern(as, word);
    free(name->define);
    name->define = NULL;
    return name;
}

void define_remove(Assembler *as, const Statement *statement)
{
    Slice rest = statement->operands;
    forget(as, &rest);
}

static void store(Assembler *as, Name *name, Slice rest)
{
    Define *define = alloc_zeroed(1, sizeof *define + slice_length(rest));
    memcpy(define->storage, rest.at, slice_length(rest));
    define->text = (Slice){define->storage, define->storage + slice_length(rest)};
    define->has_parameters = scan_bracketed(&define->text, &define->parameters);
    scan_blanks(&define->text);
    name->define = define;
    as->pass.has_defines = true;
    as->pass.last_define = name;
}

void define_add(Assembler *as, const Statement *statement)
{
    Slice rest = statement->operands;
    Name *name = forget(as, &rest);
    if (name != NULL)
        store(as, name, rest);
}

void define_continue(Assembler *as, const Statement *statement)
{
    Name *name = as->pass.last_define;
    if (name == NULL || name->define == NULL) {
        report_error(as, statement->word.at, "#defcont needs a #define before it");
        return;
    }
    const Slice old = {name->define->storage, name->define->text.end};
    Text text = {0};
    text_format(&text, "%.*s %.*s", (int)slice_length(old), old.at,
                (int)slice_length(statement->operands), statement->operands.at);
    report_work(as, 0, text.length);
    free(name->define);
    store(as, name, slice_of(text.data));
    text_free(&text);
}

static void replace(Assembler *as, Slice rest, Text *result, unsigned depth);

static void replace_call(Assembler *as, Define *define, Slice given, Text *result, unsigned depth)
{
    Text replaced_arguments = {0};
    Text text = {0};
    replace(as, given, &replaced_arguments, depth);
    List parameters = list_of(define->parameters);
    List arguments = list_of(slice_of(text_string(&replaced_arguments)));
    report_work(as, 0, slice_length(define->parameters));
    substitute_begin(as);
    for (Slice parameter, argument; list_next(&parameters, &parameter);) {
        list_next(&arguments, &argument);
        substitute_bind(as, parameter, argument);
    }
    substitute_text(as, define->text, &text);
    define->is_being_replaced = true;
    replace(as, slice_of(text.data), result, depth);
    define->is_being_replaced = false;
    text_free(&text);
    text_free(&replaced_arguments);
}

static void replace(Assembler *as, Slice rest, Text *result, unsigned depth)
{
    if (depth > LIMIT_MACRO_DEPTH)
        report_limit(as, "#define is nested too deeply", LIMIT_MACRO_DEPTH);
    report_work(as, depth > 0, slice_length(rest));
    while (!slice_is_empty(rest) && *rest.at != ';' && !as->has_given_up) {
        Slice token = rest;
        scan_token(&rest);
        token.end = rest.at;
        const Name *name = is_word_char(*token.at) ? names_find(&as->names, token) : NULL;
        Define *define = name != NULL ? name->define : NULL;
        Slice arguments;
        if (define == NULL || define->is_being_replaced) {
            text_add_bytes(result, token.at, slice_length(token));
        } else if (!define->has_parameters) {
            define->is_being_replaced = true;
            replace(as, define->text, result, depth + 1);
            define->is_being_replaced = false;
        } else if (scan_bracketed(&rest, &arguments)) {
            replace_call(as, define, arguments, result, depth + 1);
        } else {
            report_error(as, as->input->statement, "'%s' needs arguments in brackets", name->text);
            return;
        }
        if (result->length > LIMIT_LINE_LENGTH)
            report_limit(as, "the line has too many characters after #define", LIMIT_LINE_LENGTH);
    }
    text_add_bytes(result, rest.at, slice_length(rest));
}

static bool names_a_define(const Directive *directive)
{
    return directive != NULL && (directive->run == define_add || directive->run == define_remove ||
                                 directive->run == define_continue ||
                                 (directive->run == conditional_if &&
                                  (directive->variant & ~TEST_NEGATED) == TEST_DEFINED));
}

void define_replace_in_line(Assembler *as, Text *storage)
{
    Input *input = as->input;
    Slice rest = input->line;
    if (names_a_define(statement_scan(as, input->line, &rest).directive))
        return;
    text_truncate(storage, 0);
    replace(as, input->line, storage, 0);
    input->line = slice_of(storage->data);
    input->statement = input->line.at;
}
