/* IF, ELSE and ENDIF. */
#ifndef ASM_CONDITIONALS_H
#define ASM_CONDITIONALS_H

#include "asm/state.h"

/* The variant of an IF or ELSE directive. */
typedef enum ConditionTest {
    TEST_VALUE,
    TEST_DEFINED,
    TEST_BLANK,
    TEST_IDENTICAL,
    TEST_ALWAYS,
    TEST_NEGATED = 8, /* added to any of them */
} ConditionTest;

void conditional_if(Assembler *as, const Statement *statement);
void conditional_else(Assembler *as, const Statement *statement);
void conditional_end(Assembler *as, const Statement *statement);

bool conditional_is_skipping(const Assembler *as);

/* Closes all but the outer `count`, at the end of a file or, as pasmo allows, of a body. */
void conditional_close(Assembler *as, size_t count);

#endif
