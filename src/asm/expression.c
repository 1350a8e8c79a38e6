#include "asm/expression.h"

#include <string.h>

#include "asm/number.h"
#include "asm/report.h"
#include "asm/symbols.h"
#include "base/alloc.h"

/* clang-format off */
typedef enum Operation {
    MULTIPLY, DIVIDE, MODULO, ADD, SUBTRACT, SHIFT_LEFT, SHIFT_RIGHT,
    LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL, AND, XOR, OR, BOTH, EITHER,
} Operation;

typedef enum Level {
    LEVEL_EITHER, LEVEL_BOTH, LEVEL_OR, LEVEL_XOR, LEVEL_AND, LEVEL_COMPARE, LEVEL_SHIFT,
    LEVEL_SUM, LEVEL_PRODUCT, LEVEL_UNARY,
} Level;

typedef struct Operator {
    const char *spelling;
    Operation operation;
    Level level;
} Operator;

/* Signs bind as in C and words as in Intel's assemblers. Longer signs come first. */
static const Operator operators[] = {
    {"+", ADD, LEVEL_SUM},              {"-", SUBTRACT, LEVEL_SUM},
    {"*", MULTIPLY, LEVEL_PRODUCT},     {"/", DIVIDE, LEVEL_PRODUCT},
    {"%", MODULO, LEVEL_PRODUCT},       {"mod", MODULO, LEVEL_PRODUCT},
    {"<<", SHIFT_LEFT, LEVEL_SHIFT},    {"shl", SHIFT_LEFT, LEVEL_PRODUCT},
    {">>", SHIFT_RIGHT, LEVEL_SHIFT},   {"shr", SHIFT_RIGHT, LEVEL_PRODUCT},
    {"<=", AT_MOST, LEVEL_COMPARE},     {"le", AT_MOST, LEVEL_COMPARE},
    {">=", AT_LEAST, LEVEL_COMPARE},    {"ge", AT_LEAST, LEVEL_COMPARE},
    {"<>", UNEQUAL, LEVEL_COMPARE},     {"ne", UNEQUAL, LEVEL_COMPARE},
    {"!=", UNEQUAL, LEVEL_COMPARE},     {"==", EQUAL, LEVEL_COMPARE},
    {"=", EQUAL, LEVEL_COMPARE},        {"eq", EQUAL, LEVEL_COMPARE},
    {"<", LESS, LEVEL_COMPARE},         {"lt", LESS, LEVEL_COMPARE},
    {">", GREATER, LEVEL_COMPARE},      {"gt", GREATER, LEVEL_COMPARE},
    {"&&", BOTH, LEVEL_BOTH},           {"||", EITHER, LEVEL_EITHER},
    {"&", AND, LEVEL_AND},              {"and", AND, LEVEL_AND},
    {"^", XOR, LEVEL_XOR},              {"xor", XOR, LEVEL_OR},
    {"|", OR, LEVEL_OR},                {"or", OR, LEVEL_OR},
};
/* clang-format on */

/* An expression is read again as others read it, to warn if that gives another value. */
typedef enum Grammar {
    GRAMMAR_OURS,
    GRAMMAR_PASMO, /* << and >> bind like *, and HIGH and LOW take all that follows */
    GRAMMAR_TASM,  /* from left to right, and true is 1 */
} Grammar;

typedef struct Parser {
    Assembler *as;
    Slice rest;
    Grammar grammar;
    unsigned depth, operator_count;
    bool has_compared;
} Parser;

static Value parse_binary(Parser *parser, Level lowest);
static Value parse_choice(Parser *parser);

static Value known(int64_t number)
{
    return (Value){.number = (int32_t)(uint32_t)number, .known = true};
}

static Value derived(Value from, int64_t number)
{
    from.number = known(number).number;
    return from;
}

static Value fail(Parser *parser, const char *at, const char *message)
{
    report_error(parser->as, at, "%s", message);
    parser->rest.at = parser->rest.end;
    return (Value){0};
}

static Value parse_characters(Parser *parser)
{
    const char *start = parser->rest.at;
    Slice inside;
    if (slice_is(parser->rest, "'''")) {
        parser->rest.at = parser->rest.end;
        return known('\'');
    }
    if (!scan_string(&parser->rest, &inside))
        return fail(parser, start, "the string has no closing quote");
    if (slice_length(inside) == 2 && *inside.at == '\\' && strchr("nrt0\\", inside.at[1]) != NULL)
        return known(scan_string_char(&inside, '"')); /* z80asm's '\n' */
    int64_t number = 0;
    for (int count = 0; !slice_is_empty(inside); count++) {
        if (count == 2)
            return fail(parser, start, "a string that serves as a number has 1 or 2 characters");
        number = number << 8 | scan_string_char(&inside, *start);
    }
    return known(number);
}

static void check_octal(Assembler *as, Slice word, uint32_t number)
{
    uint32_t octal;
    if (*word.at == '0' && is_digit(slice_peek(word, 1)) && is_digit(word.end[-1]) &&
        as->pass.radix == 10 && number_parse(word, 8, &octal) && octal != number &&
        report_is_first(as, DOUBT_OCTAL))
        report_warning(as, report_place(as, word.at),
                       "%.*s is decimal here, but octal in z80asm: write %u, or add Q for octal or "
                       "H for hex",
                       SLICE_SHOWN(word), number);
}

static Value parse_here(Parser *parser)
{
    parser->as->pass.here_was_read = true;
    return known(parser->as->pass.here);
}

/* M80's X'1F'. */
static Value parse_quoted_hex(Parser *parser, Slice word)
{
    Slice digits;
    uint32_t number = 0;
    if (!scan_string(&parser->rest, &digits) || !number_parse(digits, 16, &number))
        return fail(parser, word.at, "X'...' needs hex digits");
    return known(number);
}

static Value parse_number(Parser *parser, Slice word)
{
    uint32_t number;
    Value label;
    if (symbol_read_numeric(parser->as, word, &label))
        return label;
    if (number_parse(word, parser->as->pass.radix, &number)) {
        check_octal(parser->as, word, number);
        return known(number);
    }
    const bool lacks_suffix = number_parse(word, 16, &number) && slice_length(word) <= 5;
    report_error(parser->as, word.at, "'%.*s' is not a number%s", SLICE_SHOWN(word),
                 lacks_suffix ? " (a hex number ends in H)" : "");
    return (Value){0};
}

static Value parse_defined(Parser *parser)
{
    const bool bracketed = scan_char(&parser->rest, '(');
    const Slice word = scan_word(&parser->rest);
    if (!slice_is_name(word) || (bracketed && !scan_char(&parser->rest, ')')))
        return fail(parser, word.at, "DEFINED needs a name");
    return known(-symbol_is_defined(parser->as, word));
}

static Value complement(Value value)
{
    value.complemented = true;
    return derived(value, value.number > 0xFF && value.number <= 0xFFFF ? value.number ^ 0xFFFF
                                                                        : ~value.number);
}

static Value byte_of(Value value, int shift)
{
    return derived(value, (uint32_t)value.number >> shift & 0xFF);
}

static Value parse_byte_of(Parser *parser, int shift)
{
    parser->operator_count++;
    return byte_of(
        parse_binary(parser, parser->grammar == GRAMMAR_PASMO ? LEVEL_EITHER : LEVEL_UNARY), shift);
}

/* So that a symbol may be called `low` or `high`. */
static bool operand_follows(Parser *parser, Slice word)
{
    scan_blanks(&parser->rest);
    const char next = slice_peek(parser->rest, 0);
    if (next != '+' && next != '-')
        return is_word_char(next) || is_quote(next) || (next != '\0' && strchr("(#%~", next));
    Name *name = symbol_intern(parser->as, word);
    return !symbol_exists(name);
}

static Value parse_word(Parser *parser, Slice word)
{
    uint32_t number;
    if (slice_is(word, "$"))
        return parse_here(parser);
    if (slice_is(word, "x") && slice_peek(parser->rest, 0) == '\'')
        return parse_quoted_hex(parser, word);
    if (is_digit(*word.at) || (*word.at == '$' && number_parse(word, 16, &number)))
        return parse_number(parser, word);
    if (parser->as->is_for_tasm && *word.at == '@' && is_digit(word.end[-1]) &&
        number_parse((Slice){word.at + 1, word.end}, 8, &number) &&
        !symbol_exists(symbol_intern(parser->as, word)))
        return known(number);
    if (slice_is(word, "high") && operand_follows(parser, word))
        return parse_byte_of(parser, 8);
    if (slice_is(word, "low") && operand_follows(parser, word))
        return parse_byte_of(parser, 0);
    if (slice_is(word, "not") && operand_follows(parser, word))
        return complement(parse_binary(parser, LEVEL_COMPARE));
    if (slice_is(word, "defined") && operand_follows(parser, word))
        return parse_defined(parser);
    if (slice_is(word, "nul") && !symbol_exists(symbol_intern(parser->as, word))) {
        const bool is_nothing = slice_is_empty(slice_trim(parser->rest));
        parser->rest.at = parser->rest.end;
        return known(-is_nothing);
    }
    return symbol_read(parser->as, word);
}

static Value parse_signed(Parser *parser, const char *sign)
{
    const Value value = parse_binary(parser, LEVEL_UNARY);
    switch (*sign) {
    case '-':
        return derived(value, -(int64_t)value.number);
    case '~':
        return complement(value);
    case '!':
        return derived(value, -!value_is_true(value));
    case '<':
        return byte_of(value, 0);
    case '>':
        return byte_of(value, 8);
    default:
        return value;
    }
}

static Value parse_operand(Parser *parser)
{
    const Slice word = scan_word(&parser->rest);
    if (!slice_is_empty(word))
        return parse_word(parser, word);
    const char *start = parser->rest.at;
    if (slice_is_empty(parser->rest))
        return fail(parser, start, "a value is missing");
    if (is_quote(*start))
        return parse_characters(parser);
    parser->rest.at++;
    if (*start == '*')
        return parse_here(parser);
    if (strchr("+-~!<>", *start) != NULL)
        return parse_signed(parser, start);
    if (strchr("#%&", *start) != NULL)
        return parse_number(parser, (Slice){start, scan_word(&parser->rest).end});
    if (*start != '(' && *start != '[')
        return fail(parser, start,
                    (uint8_t)*start < 0x80 ? "a value is expected here"
                                           : "only strings and comments may go beyond ASCII");
    const Value value = parse_choice(parser);
    if (!scan_char(&parser->rest, *start == '(' ? ')' : ']'))
        return fail(parser, start, "this bracket is not closed");
    return value;
}

/* Negative numbers count as their 16 bits where a 16-bit assembler would see no difference. */
static int64_t as_unsigned(int64_t number)
{
    return number < 0 && number >= -0x10000 ? number & 0xFFFF : (uint32_t)number;
}

static int64_t calculate(Operation operation, int64_t left, int64_t right)
{
    switch (operation) {
    case MULTIPLY:
        return left * right;
    case DIVIDE:
        return right != 0 ? left / right : 0;
    case MODULO:
        return right != 0 ? left % right : 0;
    case ADD:
        return left + right;
    case SUBTRACT:
        return left - right;
    case SHIFT_LEFT:
        return right >= 0 && right < 32 ? (uint32_t)left << right : 0;
    case SHIFT_RIGHT:
        return right >= 0 && right < 32 ? as_unsigned(left) >> right : 0;
    case LESS:
        return -(left < right);
    case AT_MOST:
        return -(left <= right);
    case GREATER:
        return -(left > right);
    case AT_LEAST:
        return -(left >= right);
    case EQUAL:
        return -(as_unsigned(left) == as_unsigned(right));
    case UNEQUAL:
        return -(as_unsigned(left) != as_unsigned(right));
    case AND:
        return left & right;
    case XOR:
        return left ^ right;
    case OR:
        return left | right;
    case BOTH:
        return -(left != 0 && right != 0);
    default:
        return -(left != 0 || right != 0);
    }
}

static const Operator *peek_operator(Parser *parser)
{
    scan_blanks(&parser->rest);
    Slice ahead = parser->rest;
    const Slice word = scan_word(&ahead);
    for (size_t i = 0; i < COUNT_OF(operators) && !slice_is_empty(parser->rest); i++) {
        const char *spelling = operators[i].spelling;
        if (!slice_is_empty(word) ? slice_is(word, spelling)
                                  : *ahead.at == *spelling && (spelling[1] == '\0' ||
                                                               spelling[1] == slice_peek(ahead, 1)))
            return &operators[i];
    }
    return NULL;
}

/* The side that `defined x && x > 1` does not need may have errors, such as an undefined symbol. */
static Value parse_unneeded(Parser *parser, Level lowest)
{
    Pass *pass = &parser->as->pass;
    const bool had_failed = pass->statement_has_failed;
    pass->statement_has_failed = true;
    parse_binary(parser, lowest);
    pass->statement_has_failed = had_failed;
    return known(0);
}

static Level level_of(const Parser *parser, const Operator *sign)
{
    if (parser->grammar == GRAMMAR_TASM)
        return LEVEL_PRODUCT;
    return parser->grammar == GRAMMAR_PASMO && sign->level == LEVEL_SHIFT ? LEVEL_PRODUCT
                                                                          : sign->level;
}

static Value parse_binary(Parser *parser, Level lowest)
{
    if (parser->depth >= LIMIT_EXPRESSION_DEPTH)
        return fail(parser, parser->rest.at, "the expression is nested too deeply");
    parser->depth++;
    Value left = parse_operand(parser);
    for (const Operator *next;
         (next = peek_operator(parser)) != NULL && level_of(parser, next) >= lowest;) {
        parser->operator_count++;
        const char *at = parser->rest.at;
        parser->rest.at += strlen(next->spelling);
        const bool is_decided = next->operation == (left.number != 0 ? EITHER : BOTH);
        const Value right =
            (is_decided ? parse_unneeded : parse_binary)(parser, level_of(parser, next) + 1);
        left = derived(left, calculate(next->operation, left.number, right.number));
        if (parser->grammar == GRAMMAR_TASM && next->level == LEVEL_COMPARE)
            left.number = -left.number;
        parser->has_compared |= next->level == LEVEL_COMPARE;
        left.known &= right.known;
        left.complemented |= right.complemented;
        if ((next->operation == DIVIDE || next->operation == MODULO) && right.known &&
            right.number == 0)
            left = fail(parser, at, "division by zero");
    }
    parser->depth--;
    return left;
}

static Value parse_choice(Parser *parser)
{
    const Value condition = parse_binary(parser, LEVEL_EITHER);
    if (!scan_char(&parser->rest, '?'))
        return condition;
    parser->depth++;
    const Value if_true = parse_choice(parser);
    if (!scan_char(&parser->rest, ':'))
        fail(parser, parser->rest.at, "a choice with '?' needs its ':'");
    const Value if_false = parse_choice(parser);
    parser->depth--;
    return !condition.known ? condition : value_is_true(condition) ? if_true : if_false;
}

static void check_grammar(Assembler *as, Slice text, Grammar grammar, Value ours, bool is_condition)
{
    Parser parser = {.as = as, .rest = text, .grammar = grammar};
    as->pass.statement_has_failed = true; /* its errors are not ours */
    const Value theirs = parse_choice(&parser);
    as->pass.statement_has_failed = false;
    if (!theirs.known || (is_condition ? value_is_true(theirs) == value_is_true(ours)
                                       : (uint16_t)theirs.number == (uint16_t)ours.number))
        return;
    report_warning(as, report_place(as, text.at), "'%.*s' is %d here, but %d in %s: %s",
                   SLICE_SHOWN(text), ours.number, theirs.number,
                   grammar == GRAMMAR_TASM ? "TASM" : "pasmo",
                   ours.number == -theirs.number && grammar == GRAMMAR_TASM && parser.has_compared
                       ? "write (comparison ? 1 : 0) for a true of 1"
                       : "put brackets around the part to be worked out first");
}

static Value evaluate(Assembler *as, Slice text, bool is_condition)
{
    Parser parser = {.as = as, .rest = text};
    const Value value = parse_choice(&parser);
    if (!slice_is_empty(parser.rest))
        report_error(as, parser.rest.at, "unexpected '%.*s'", SLICE_SHOWN(parser.rest));
    if (!value.known || !slice_is_empty(parser.rest))
        return (Value){0};
    if (as->is_for_tasm && parser.operator_count > 0 && !as->pass.statement_has_failed)
        check_grammar(as, text, GRAMMAR_TASM, value, is_condition);
    else if (parser.operator_count > 1 && !as->pass.statement_has_failed)
        check_grammar(as, text, GRAMMAR_PASMO, value, is_condition);
    return value;
}

Value expression_evaluate(Assembler *as, Slice text)
{
    return evaluate(as, text, false);
}

Value expression_condition(Assembler *as, Slice text)
{
    return evaluate(as, text, true);
}

Value expression_within(Assembler *as, Slice text, int32_t lowest, int32_t highest,
                        const char *what)
{
    const Value value = expression_evaluate(as, text);
    if (value.known && value.number >= lowest && value.number <= highest)
        return value;
    if (value.known)
        report_error(as, text.at, "%s is out of range: %d is not within %d to %d", what,
                     value.number, lowest, highest);
    return (Value){.number = lowest};
}

/* Intel's assemblers let a mnemonic stand for its opcode, as in MVI A,JMP. */
static const InstructionForm *opcode_named(Assembler *as, Slice text)
{
    if (slice_peek(text, 0) == '(' && text.end[-1] == ')')
        text = (Slice){text.at + 1, text.end - 1};
    Name *name = as->dialect == DIALECT_INTEL ? names_find(&as->names, text) : NULL;
    return name != NULL && !symbol_exists(name) ? name->forms[DIALECT_INTEL] : NULL;
}

uint8_t expression_byte(Assembler *as, Slice text)
{
    const InstructionForm *form = opcode_named(as, text);
    if (form != NULL) {
        as->pass.relied_on_dialect = true;
        return form->opcode;
    }
    const Value value = expression_evaluate(as, text);
    /* To a 16-bit assembler, 0FFFFH is -1. */
    const int64_t bits = as_unsigned(value.number);
    const bool ones_above = bits >> 8 == 0xFF && (value.complemented || bits >= 0xFF80);
    if ((value.number < -128 || value.number > 255) && !ones_above)
        report_error(as, text.at, "the value %d (%XH) does not fit in a byte", value.number,
                     (unsigned)bits);
    return (uint8_t)value.number;
}

uint16_t expression_word(Assembler *as, Slice text)
{
    const Value value = expression_evaluate(as, text);
    if (value.number < -0x10000 || value.number > 0xFFFF)
        report_error(as, text.at, "the value %d does not fit in 16 bits", value.number);
    return (uint16_t)value.number;
}
