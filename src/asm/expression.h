/* Expressions, in 32 bits. After an error, which is reported, the value is not `known`. */
#ifndef ASM_EXPRESSION_H
#define ASM_EXPRESSION_H

#include "asm/state.h"

Value expression_evaluate(Assembler *as, Slice text);

/* Also checks the range; `what` names the value in the message. An unknown value is `lowest`. */
Value expression_within(Assembler *as, Slice text, int32_t lowest, int32_t highest,
                        const char *what);

uint8_t expression_byte(Assembler *as, Slice text);
uint16_t expression_word(Assembler *as, Slice text);

/* Conditions look at 16 bits, so that NOT 0FFFFH is false. */
static inline bool value_is_true(Value value)
{
    return (value.number & 0xFFFF) != 0;
}

/* For a value of which only its truth counts. */
Value expression_condition(Assembler *as, Slice text);

#endif
