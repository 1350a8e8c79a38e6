/* Replacing parameters by arguments in the text of a macro. */
#ifndef ASM_SUBSTITUTE_H
#define ASM_SUBSTITUTE_H

#include "asm/state.h"

/* Forgets all bindings. */
void substitute_begin(Assembler *as);

/* `argument` must last until substitute_text(). */
void substitute_bind(Assembler *as, Slice parameter, Slice argument);

/* Makes the body's own labels unique: those listed by LOCAL and, if asked, those with a dot. */
void substitute_bind_locals(Assembler *as, Slice body, bool dotted_too);

void substitute_text(Assembler *as, Slice body, Text *result);

#endif
