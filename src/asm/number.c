#include "asm/number.h"

/* CP/M's assembler groups digits with $, later ones with _. */
static bool parse_digits(Slice digits, unsigned base, uint32_t *value)
{
    uint64_t sum = 0;
    if (digit_value(slice_peek(digits, 0)) >= base)
        return false;
    for (const char *at = digits.at; at < digits.end; at++) {
        if (*at == '$' || *at == '_')
            continue;
        sum = sum * base + digit_value(*at);
        if (digit_value(*at) >= base || sum > UINT32_MAX)
            return false;
    }
    *value = (uint32_t)sum;
    return true;
}

static unsigned base_of_letter(char letter)
{
    switch (lower_case(letter)) {
    case 'h':
    case 'x':
        return 16;
    case 'd':
        return 10;
    case 'o':
    case 'q':
        return 8;
    case 'b':
        return 2;
    default:
        return 0;
    }
}

bool number_parse(Slice text, unsigned radix, uint32_t *value)
{
    if (slice_length(text) < 2)
        return parse_digits(text, radix > 10 ? radix : 10, value);
    const char first = *text.at;
    const Slice after_one = {text.at + 1, text.end};
    const Slice after_two = {text.at + 2, text.end};
    const unsigned prefix_base = base_of_letter(text.at[1]);
    if (first == '$' || first == '#')
        return parse_digits(after_one, 16, value);
    if (first == '%')
        return parse_digits(after_one, 2, value);
    if (first == '&')
        return parse_digits(after_one, 16, value) || parse_digits(after_two, prefix_base, value);
    return parse_digits(text, radix, value) ||
           parse_digits((Slice){text.at, text.end - 1}, base_of_letter(text.end[-1]), value) ||
           (first == '0' && prefix_base != 10 && parse_digits(after_two, prefix_base, value));
}
