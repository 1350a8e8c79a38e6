#include "asm/statement.h"

#include <string.h>

#include "asm/directives.h"

static bool is_instruction(const Name *name)
{
    return name->forms[DIALECT_ZILOG] != NULL || name->forms[DIALECT_INTEL] != NULL;
}

const Name *statement_find_operation(const Assembler *as, Slice word)
{
    if (slice_is_empty(word))
        return NULL;
    const Name *name = names_find(&as->names, word);
    if (name != NULL && (name->macro != NULL || name->directive != NULL || is_instruction(name)))
        return name;
    if (*word.at != '.' && *word.at != '#')
        return NULL;
    name = names_find(&as->names, (Slice){word.at + 1, word.end});
    return name != NULL && name->directive != NULL ? name : NULL;
}

/* A word, or one of the operations that are none: #include, = and :=. */
static Slice scan_operation(Slice *rest)
{
    scan_blanks(rest);
    const char *start = rest->at;
    const char first = slice_peek(*rest, 0);
    if (first == '=' || (first == ':' && slice_peek(*rest, 1) == '=')) {
        rest->at += first == '=' ? 1 : 2;
    } else {
        if (first == '#' || (first == '*' && slice_peek(*rest, 1) == '='))
            rest->at++;
        if (first != '*')
            scan_word(rest);
    }
    return (Slice){start, rest->at};
}

bool statement_at_block_comment(Slice rest)
{
    return slice_peek(rest, 0) == '/' && slice_peek(rest, 1) == '*';
}

static bool at_comment(Slice rest)
{
    return slice_is_empty(rest) || *rest.at == ';' || statement_at_block_comment(rest) ||
           (*rest.at == '/' && slice_peek(rest, 1) == '/');
}

/* TASM joins statements with \, CP/M's assembler with ! and sjasm with a colon. */
static bool at_separator(const Assembler *as, Slice rest)
{
    const char sign = *rest.at++;
    if (sign != '!' && sign != ':')
        return sign == '\\';
    const bool after_blank = is_blank(slice_peek(rest, 0));
    return statement_find_operation(as, scan_word(&rest)) != NULL ||
           (sign == '!' && after_blank && slice_peek(rest, 0) == ':');
}

static Slice scan_operands(const Assembler *as, Slice *rest, bool is_text)
{
    const char *start = rest->at;
    while (!at_comment(*rest) && (is_text || !at_separator(as, *rest))) {
        if (slice_peek(*rest, 0) == '\'' && slice_peek(*rest, 1) == '\'' &&
            slice_peek(*rest, 2) == '\'' &&
            memchr(rest->at + 3, '\'', slice_length(*rest) - 3) == NULL)
            rest->at += 3; /* ''' is a quote */
        else
            scan_token(rest);
    }
    const Slice operands = slice_trim((Slice){start, rest->at});
    if (!statement_at_block_comment(*rest))
        rest->at = at_comment(*rest) ? rest->end : rest->at + 1;
    return operands;
}

static bool has_role(const Name *name, DirectiveRole role)
{
    return name->macro == NULL && name->directive != NULL && name->directive->role == role;
}

static bool starts_operand(Slice rest)
{
    const bool after_blank = is_blank(slice_peek(rest, 0));
    scan_blanks(&rest);
    return after_blank && !at_comment(rest) && strchr(",+-*/&|!:\\<>=", *rest.at) == NULL;
}

static bool has_operand(Slice rest)
{
    return !at_comment(slice_trim(rest));
}

/* Whether a word that names an operation is meant as a label, as in `name db "Ada"`. */
static bool operation_is_label(const Name *first, const Name *second, Slice after, bool indented)
{
    const bool takes_prose = has_role(first, ROLE_TEXT) && first->directive->variant == TEXT_PROSE;
    if (has_role(second, ROLE_MACRO))
        return !takes_prose;
    if (has_role(second, ROLE_NAMING))
        return is_instruction(second) ? starts_operand(after) && !takes_prose : has_operand(after);
    /* Taking `list db 1` for a directive that is ignored would drop the byte without a word. */
    const bool is_ignored = has_role(first, ROLE_TEXT) && first->directive->variant == TEXT_IGNORED;
    if ((indented && !(is_ignored && starts_operand(after))) || has_role(first, ROLE_MACRO))
        return false;
    if (takes_prose)
        return starts_operand(after) && has_role(second, ROLE_DATA);
    return starts_operand(after) || slice_is(slice_of(first->text), "end") ||
           (has_role(first, ROLE_TEXT) && is_instruction(second));
}

/* TEXT, LIST or OUTPUT alone in the first column is a label if the source needs one so named. */
static bool directive_is_label(const Name *name, Slice after, bool indented)
{
    return !indented && !has_operand(after) && name->directive != NULL && name->is_used &&
           name->now.kind == SYMBOL_NONE && !name->is_predefined;
}

/* In `lod a,b` the first word is the mistake, and in `loop lod a,b` the second. */
static bool unknown_is_label(const Assembler *as, Slice second, Slice after, bool indented)
{
    if (slice_is_empty(second))
        return !has_operand(after);
    const Name *name = names_find(&as->names, second);
    return !indented && slice_is_name(second) && (name == NULL || name->operand == OP_NONE) &&
           starts_operand(after);
}

static void scan_label(const Assembler *as, Slice line, Slice *rest, Statement *statement)
{
    Slice after_first = *rest;
    const Slice first = scan_operation(&after_first);
    if (slice_is_empty(first))
        return;
    const Name *operation = statement_find_operation(as, first);
    Slice after = after_first;
    if (operation == NULL)
        scan_blanks(&after);
    if (slice_peek(after, 0) == ':' && slice_peek(after, 1) != '=' && is_word_char(*first.at)) {
        statement->label = first;
        rest->at = after.at + (slice_peek(after, 1) == ':' ? 2 : 1);
        return;
    }
    const bool indented = first.at > line.at;
    after = after_first;
    const Slice second = scan_operation(&after);
    const Name *next = statement_find_operation(as, second);
    bool is_label;
    if (operation == NULL)
        is_label =
            *first.at != '#' && (next != NULL || unknown_is_label(as, second, after, indented));
    else if (!is_letter(*first.at) && operation->macro == NULL)
        is_label = *first.at == '.' && next != NULL && !indented && is_instruction(next) &&
                   starts_operand(after) && !has_role(operation, ROLE_TEXT);
    else if (next != NULL)
        is_label = operation_is_label(operation, next, after, indented);
    else
        is_label = directive_is_label(operation, after_first, indented);
    if (is_label) {
        statement->label = first;
        statement->is_bare_label = slice_is_empty(second);
        *rest = after_first;
    }
}

/* SET is the Z80's instruction with two operands, and Intel's directive with one. */
static bool means_directive(const Statement *statement)
{
    if (statement->name->macro != NULL)
        return false;
    if (!is_instruction(statement->name) || !is_letter(*statement->word.at))
        return true;
    List list = list_of(statement->operands);
    Slice first;
    list_next(&list, &first);
    return !list.has_more && !slice_is_empty(statement->label);
}

/*
 * The editors of the time kept a line's number in its text. But one digit that is not that number
 * is sjasm's numeric label.
 */
static void skip_line_number(const Assembler *as, Slice *line, Slice *rest)
{
    Slice after = *rest;
    while (is_digit(slice_peek(after, 0)))
        after.at++;
    const bool is_label = after.at == line->at + 1 && digit_value(*line->at) != as->input->number;
    if (after.at > line->at && !is_label && (slice_is_empty(after) || is_blank(*after.at))) {
        rest->at = after.at + !slice_is_empty(after);
        line->at = rest->at;
    }
}

/* A row of stars, or a control for the listing of CP/M's MAC, such as $-MACRO. */
static bool is_remark(Slice line)
{
    const char second = slice_peek(line, 1);
    if (slice_peek(line, 0) == '$')
        return (second == '+' || second == '-' || second == '*') && is_letter(slice_peek(line, 2));
    return slice_peek(line, 0) == '*' && (second != '=' || slice_peek(line, 2) == '=');
}

Statement statement_scan(const Assembler *as, Slice line, Slice *rest)
{
    const Slice nothing = {rest->at, rest->at};
    Statement statement = {.label = nothing, .word = nothing, .operands = nothing};
    if (rest->at == line.at) {
        skip_line_number(as, &line, rest);
        if (is_remark(*rest))
            rest->at = rest->end;
    }
    scan_label(as, line, rest, &statement);

    Slice ahead = *rest;
    const Slice word = scan_operation(&ahead);
    statement.name = statement_find_operation(as, word);
    if (statement.name == NULL && !slice_is_empty(statement.label) && !slice_is_empty(word) &&
        slice_peek(ahead, 0) == ':')
        return statement; /* another label follows */
    statement.word = word;
    *rest = ahead;
    statement.operands =
        scan_operands(as, rest, statement.name != NULL && has_role(statement.name, ROLE_TEXT));
    if (statement.name != NULL && means_directive(&statement))
        statement.directive = statement.name->directive;
    return statement;
}
