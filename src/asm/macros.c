#include "asm/macros.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "asm/directives.h"
#include "asm/expression.h"
#include "asm/reader.h"
#include "asm/report.h"
#include "asm/statement.h"
#include "asm/substitute.h"
#include "asm/symbols.h"
#include "base/alloc.h"

enum { NUMBER_SIZE = 12 };

typedef struct Body {
    Slice text;
    uint16_t file;
    uint32_t line;     /* of the directive that opens it */
    const Name *macro; /* that it is, or is part of */
} Body;

/* One allocation, as an expansion in which it was defined does not last. */
typedef struct Macro {
    Body body;
    Slice parameters;
    char storage[];
} Macro;

/* Looks at the first two words only, as parameters may make the rest unreadable as yet. */
static int nesting_change(const Assembler *as, Slice line)
{
    while (is_digit(slice_peek(line, 0)))
        line.at++;
    for (int i = 0; i < 2 && slice_peek(line, 0) != '*'; i++) {
        scan_blanks(&line);
        Slice word = {line.at, line.at};
        while (is_word_char(slice_peek(line, 0)) || slice_peek(line, 0) == '&' ||
               slice_peek(line, 0) == '#')
            word.end = ++line.at;
        const Name *name = scan_char(&line, ':') ? NULL : statement_find_operation(as, word);
        if (name == NULL)
            continue;
        const DirectiveRole role = name->directive != NULL ? name->directive->role : ROLE_PLAIN;
        if (role == ROLE_MACRO || role == ROLE_OPENING)
            return 1;
        if (role == ROLE_CLOSING)
            return -1;
        return slice_is(scan_word(&line), "macro");
    }
    return 0;
}

/* Reads up to the line that closes the body. A label on that line still belongs to it. */
static bool collect(Assembler *as, const Statement *statement, Body *body)
{
    const Input *input = as->input;
    const Place place = report_place(as, statement->word.at);
    *body = (Body){input->rest, input->file, input->number, input->macro};
    for (int depth = 1; reader_next_line(as);) {
        depth += nesting_change(as, input->line);
        if (depth == 0) {
            Slice rest = input->line;
            const Statement closing = statement_scan(as, input->line, &rest);
            body->text.end = slice_is_empty(closing.label) ? input->line.at : closing.word.at;
            return true;
        }
    }
    report_error_at(as, place, "'%.*s' without %s", SLICE_SHOWN(statement->word),
                    statement->directive->run == macro_procedure ? "ENDP" : "ENDM");
    return false;
}

/* Assembles the body with the bindings made so far. False if no repetition should follow. */
static bool expand(Assembler *as, const Body *body, bool is_procedure)
{
    if (as->pass.macro_depth == LIMIT_MACRO_DEPTH)
        report_limit(as, "macros are nested too deeply; does one call itself?", LIMIT_MACRO_DEPTH);
    Text text = {0};
    substitute_bind_locals(as, body->text, !is_procedure);
    substitute_text(as, body->text, &text);
    Input input = {.rest = {text.data, text.data + text.length},
                   .file = body->file,
                   .number = body->line,
                   .macro = body->macro,
                   .is_expansion = true};
    as->pass.macro_depth++;
    reader_run(as, &input);
    as->pass.macro_depth--;
    text_free(&text);
    const bool has_left = as->pass.is_leaving_macro;
    as->pass.is_leaving_macro = false;
    return !has_left && !as->has_given_up && !as->pass.has_ended;
}

static bool check_name(Assembler *as, Slice word)
{
    const bool is_name = slice_is_name(word) && slice_length(word) <= LIMIT_NAME_LENGTH;
    if (!is_name)
        report_error(as, word.at, "a name is expected here");
    return is_name;
}

void macro_define(Assembler *as, const Statement *statement)
{
    Slice word = statement->label;
    Slice parameters = statement->operands;
    if (slice_is_empty(word)) { /* macro name,a,b */
        word = scan_word(&parameters);
        scan_char(&parameters, ',');
    }
    bool is_sound = check_name(as, word);
    List list = list_of(parameters);
    for (Slice item; list_next(&list, &item);)
        is_sound &= check_name(as, item);
    Body body;
    if (!collect(as, statement, &body) || !is_sound)
        return;

    const size_t length = slice_length(body.text);
    Macro *macro = alloc_zeroed(1, sizeof *macro + length + slice_length(parameters));
    memcpy(macro->storage, body.text.at, length);
    memcpy(macro->storage + length, parameters.at, slice_length(parameters));
    Name *name = symbol_intern(as, word);
    macro->body = (Body){{macro->storage, macro->storage + length}, body.file, body.line, name};
    macro->parameters =
        (Slice){macro->body.text.end, macro->body.text.end + slice_length(parameters)};
    free(name->macro);
    name->macro = macro;
}

static Slice without_angles(Slice argument)
{
    return slice_peek(argument, 0) == '<' ? slice_unwrap(argument) : argument;
}

static Slice print_number(char digits[NUMBER_SIZE], int32_t number)
{
    snprintf(digits, NUMBER_SIZE, "%d", number);
    return slice_of(digits);
}

void macro_call(Assembler *as, const Statement *statement)
{
    const Macro *macro = statement->name->macro;
    List parameters = list_of(macro->parameters);
    List arguments = list_of(statement->operands);
    arguments.angles = true;
    char(*numbers)[NUMBER_SIZE] = alloc_zeroed(slice_length(statement->operands) / 2, NUMBER_SIZE);
    size_t number_count = 0;

    report_work(as, 0, slice_length(macro->parameters));
    substitute_begin(as);
    for (Slice parameter, argument; list_next(&parameters, &parameter);) {
        list_next(&arguments, &argument);
        /* M80's %expression passes the value; %101 stays a binary number. */
        if (slice_peek(argument, 0) == '%' && slice_length(argument) > 1 &&
            !is_digit(argument.at[1]))
            argument = print_number(
                numbers[number_count++],
                expression_evaluate(as, (Slice){argument.at + 1, argument.end}).number);
        substitute_bind(as, parameter, without_angles(argument));
    }
    if (arguments.has_more) {
        report_error(as, arguments.rest.at, "too many arguments for the macro %s",
                     statement->name->text);
    } else {
        const Body body = macro->body; /* the macro may redefine itself */
        expand(as, &body, false);
    }
    free(numbers);
}

/* pasmo adds a counter, its first value and its step: REPT 8,i,0,1. */
void macro_repeat(Assembler *as, const Statement *statement)
{
    Slice items[4];
    directive_operands(as, statement, items, COUNT_OF(items));
    int32_t count = expression_within(as, items[0], 0, INT32_MAX, "the count").number;
    const bool has_counter = !slice_is_empty(items[1]) && check_name(as, items[1]);
    uint16_t counter = slice_is_empty(items[2]) ? 0 : expression_word(as, items[2]);
    const uint16_t step = slice_is_empty(items[3]) ? 1 : expression_word(as, items[3]);
    if (count > LIMIT_STATEMENTS)
        report_limit(as, "too many repetitions", LIMIT_STATEMENTS);
    Body body;
    for (bool goes_on = collect(as, statement, &body); goes_on && count-- > 0; counter += step) {
        char digits[NUMBER_SIZE];
        substitute_begin(as);
        if (has_counter)
            substitute_bind(as, items[1], print_number(digits, counter));
        goes_on = expand(as, &body, false);
    }
}

static bool start_iteration(Assembler *as, const Statement *statement, Slice *parameter,
                            Slice *values, Body *body)
{
    List list = list_of(statement->operands);
    list_next(&list, parameter);
    *values = slice_trim(list.rest);
    const bool is_sound = check_name(as, *parameter);
    return collect(as, statement, body) && is_sound;
}

static bool expand_with(Assembler *as, const Body *body, Slice parameter, Slice argument)
{
    substitute_begin(as);
    substitute_bind(as, parameter, argument);
    return expand(as, body, false);
}

void macro_repeat_for_items(Assembler *as, const Statement *statement)
{
    Slice parameter, values;
    Body body;
    bool goes_on = start_iteration(as, statement, &parameter, &values, &body);
    List list = list_of(without_angles(values));
    list.angles = true;
    for (Slice item; goes_on && list_next(&list, &item);)
        goes_on = expand_with(as, &body, parameter, without_angles(item));
}

void macro_repeat_for_characters(Assembler *as, const Statement *statement)
{
    Slice parameter, values;
    Body body;
    bool goes_on = start_iteration(as, statement, &parameter, &values, &body);
    for (values = slice_unwrap(values); goes_on && !slice_is_empty(values); values.at++)
        goes_on = expand_with(as, &body, parameter, (Slice){values.at, values.at + 1});
}

void macro_procedure(Assembler *as, const Statement *statement)
{
    Body body;
    if (collect(as, statement, &body)) {
        substitute_begin(as);
        expand(as, &body, true);
    }
}

void macro_exit(Assembler *as, const Statement *statement)
{
    if (as->pass.macro_depth == 0)
        report_error(as, statement->word.at, "EXITM outside a macro");
    as->pass.is_leaving_macro = as->pass.macro_depth > 0;
}

void macro_stray_end(Assembler *as, const Statement *statement)
{
    report_error(as, statement->word.at, "'%.*s' closes nothing", SLICE_SHOWN(statement->word));
}
