#include "debug/evaluator.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "core/registers.h"
#include "debug/symbols.h"

enum { DEPTH_LIMIT = 200, NAME_LIMIT = 256 };

typedef struct Parser {
    const Session *session;
    const char *at;
    Error *error;
    unsigned depth;
    bool value_matters; /* false in a check, and behind an && or || that is already decided */
} Parser;

typedef enum Operation {
    OP_EITHER,
    OP_BOTH,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_LESS,
    OP_AT_MOST,
    OP_MORE,
    OP_AT_LEAST,
    OP_OR,
    OP_XOR,
    OP_AND,
    OP_LEFT,
    OP_RIGHT,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER
} Operation;

typedef struct Operator {
    const char *spelling;
    unsigned strength;
    Operation operation;
} Operator;

/* Longer spellings first. Unlike in C, `F & 40 == 40` compares the result of the &. */
static const Operator operators[] = {
    {"||", 1, OP_EITHER},  {"&&", 2, OP_BOTH},     {"==", 3, OP_EQUAL},    {"!=", 3, OP_UNEQUAL},
    {"<=", 3, OP_AT_MOST}, {">=", 3, OP_AT_LEAST}, {"<<", 7, OP_LEFT},     {">>", 7, OP_RIGHT},
    {"=", 3, OP_EQUAL},    {"<", 3, OP_LESS},      {">", 3, OP_MORE},      {"|", 4, OP_OR},
    {"^", 5, OP_XOR},      {"&", 6, OP_AND},       {"+", 8, OP_ADD},       {"-", 8, OP_SUBTRACT},
    {"*", 9, OP_MULTIPLY}, {"/", 9, OP_DIVIDE},    {"%", 9, OP_REMAINDER},
};

static bool parse_binary(Parser *parser, unsigned weakest, int64_t *value);
static bool parse_operand(Parser *parser, int64_t *value);

static bool accept(Parser *parser, const char *spelling)
{
    while (isspace((unsigned char)*parser->at))
        parser->at++;
    if (strncasecmp(parser->at, spelling, strlen(spelling)) != 0)
        return false;
    parser->at += strlen(spelling);
    return true;
}

static bool parse_enclosed(Parser *parser, const char *closing, int64_t *value)
{
    return parse_binary(parser, 0, value) &&
           (accept(parser, closing) || error_set(parser->error, "a '%s' is missing", closing));
}

/* 1F, 1Fh, 0x1F and $1F are hexadecimal; 31. is decimal. */
static bool read_number(const char *word, int64_t *value)
{
    word += *word == '$';
    const bool decimal = *word != '\0' && word[strlen(word) - 1] == '.';
    char *end = NULL;
    *value = strtoll(word, &end, decimal ? 10 : 16);
    return end > word && *value < INT64_MAX &&
           (*end == '\0' || strcasecmp(end, decimal ? "." : "h") == 0);
}

static bool read_name(const Session *session, const char *word, int64_t *value)
{
    const Machine *machine = session->machine;
    const Register *reg = register_find(machine, strcmp(word, "$") == 0 ? "PC" : word);
    const int flag = flag_find_in_expression(word);
    const bool cycles = strcasecmp(word, "cycles") == 0;
    const SymbolReach reach = flag >= 0 || cycles ? SYMBOLS_OF_USER : SYMBOLS_ALL;
    uint16_t symbol = 0;
    if (reg != NULL)
        *value = register_get(&machine->state, reg);
    else if (symbols_find(session->symbols, reach, word, &symbol))
        *value = symbol;
    else if (flag >= 0)
        *value = flags_get(&machine->state) >> flag & 1;
    else if (cycles)
        *value = (int64_t)machine_now(machine);
    else
        return false;
    return true;
}

static bool parse_word(Parser *parser, int64_t *value)
{
    char word[NAME_LIMIT];
    size_t length = 0;
    for (; length + 1 < sizeof word && *parser->at != '\0'; parser->at++) {
        if (!isalnum((unsigned char)*parser->at) && strchr("_.$?@'", *parser->at) == NULL)
            break;
        word[length++] = *parser->at;
    }
    word[length] = '\0';
    if (length == 0 && *parser->at == '\0')
        return error_set(parser->error, "a value is missing");
    if (length == 0)
        return error_set(parser->error, "unexpected '%.20s'", parser->at);
    if (isdigit((unsigned char)word[0]))
        return read_number(word, value) ||
               error_set(parser->error, "'%.40s' is not a hex number", word);
    if (read_name(parser->session, word, value) || read_number(word, value))
        return true;
    if (word[0] == '$' && register_find(parser->session->machine, word + 1) != NULL)
        return error_set(parser->error,
                         "write the register without the $, which marks hex numbers");
    return error_set(parser->error, "'%.40s' is neither a hex number nor a known name", word);
}

static bool parse_unary(Parser *parser, int64_t *value)
{
    const Machine *machine = parser->session->machine;
    if (accept(parser, "("))
        return parse_enclosed(parser, ")", value);
    if (accept(parser, "+"))
        return parse_operand(parser, value);
    if (parser->at[0] == '\'' && parser->at[1] != '\0' && parser->at[2] == '\'') {
        *value = (unsigned char)parser->at[1];
        parser->at += 3;
        return true;
    }
    const bool word = accept(parser, "word[");
    if (word || accept(parser, "[")) {
        if (!parse_enclosed(parser, "]", value))
            return false;
        *value = word ? machine_peek_word(machine, (uint16_t)*value)
                      : machine_peek(machine, (uint16_t)*value);
        return true;
    }
    const char sign = *parser->at;
    if (sign != '-' && sign != '~' && sign != '!')
        return parse_word(parser, value);
    parser->at++;
    if (!parse_operand(parser, value))
        return false;
    *value = sign == '-' ? (int64_t)(0 - (uint64_t)*value) : sign == '~' ? ~*value : !*value;
    return true;
}

static bool parse_operand(Parser *parser, int64_t *value)
{
    if (++parser->depth > DEPTH_LIMIT)
        return error_set(parser->error, "the expression is nested more than %d deep", DEPTH_LIMIT);
    const bool parsed = parse_unary(parser, value);
    parser->depth--;
    return parsed;
}

/* Overflow wraps round. */
static int64_t calculate(Operation operation, int64_t left, int64_t right)
{
    const uint64_t a = (uint64_t)left;
    const uint64_t b = (uint64_t)right;
    /* clang-format off */
    switch (operation) {
    case OP_EITHER:    return left || right;
    case OP_BOTH:      return left && right;
    case OP_EQUAL:     return left == right;
    case OP_UNEQUAL:   return left != right;
    case OP_LESS:      return left < right;
    case OP_AT_MOST:   return left <= right;
    case OP_MORE:      return left > right;
    case OP_AT_LEAST:  return left >= right;
    case OP_OR:        return left | right;
    case OP_XOR:       return left ^ right;
    case OP_AND:       return left & right;
    case OP_LEFT:      return b < 64 ? (int64_t)(a << b) : 0;
    case OP_RIGHT:     return b < 64 ? (int64_t)(a >> b) : 0;
    case OP_ADD:       return (int64_t)(a + b);
    case OP_SUBTRACT:  return (int64_t)(a - b);
    case OP_MULTIPLY:  return (int64_t)(a * b);
    case OP_DIVIDE:    return right == 0 || right == -1 ? (int64_t)(a * b) : left / right;
    case OP_REMAINDER: return right == 0 || right == -1 ? 0 : left % right;
    }
    /* clang-format on */
    return 0;
}

static const Operator *take_operator(Parser *parser, unsigned weakest)
{
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        Parser trial = *parser;
        if (!accept(&trial, operators[i].spelling))
            continue;
        if (operators[i].strength < weakest)
            return NULL;
        parser->at = trial.at;
        return &operators[i];
    }
    return NULL;
}

static bool parse_binary(Parser *parser, unsigned weakest, int64_t *value)
{
    if (!parse_operand(parser, value))
        return false;
    for (const Operator *found; (found = take_operator(parser, weakest)) != NULL;) {
        const Operation operation = found->operation;
        const bool mattered = parser->value_matters;
        if ((operation == OP_BOTH && *value == 0) || (operation == OP_EITHER && *value != 0))
            parser->value_matters = false;
        int64_t right = 0;
        if (!parse_binary(parser, found->strength + 1, &right))
            return false;
        parser->value_matters = mattered;
        if ((operation == OP_DIVIDE || operation == OP_REMAINDER) && right == 0 && mattered)
            return error_set(parser->error, "division by zero");
        *value = calculate(operation, *value, right);
    }
    return true;
}

static bool parse_whole(Parser *parser, int64_t *value)
{
    if (!parse_binary(parser, 0, value))
        return false;
    accept(parser, "");
    return *parser->at == '\0' || error_set(parser->error, "unexpected '%.20s'", parser->at);
}

bool evaluator_value(const Session *session, const char *text, int64_t *value, Error *error)
{
    Parser parser = {.session = session, .at = text, .error = error, .value_matters = true};
    return parse_whole(&parser, value);
}

bool evaluator_check(const Session *session, const char *text, Error *error)
{
    Parser parser = {.session = session, .at = text, .error = error};
    int64_t value = 0;
    return parse_whole(&parser, &value);
}
