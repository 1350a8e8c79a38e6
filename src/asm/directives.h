/* The directives: one table of their spellings, and the handlers that other modules supply. */
#ifndef ASM_DIRECTIVES_H
#define ASM_DIRECTIVES_H

#include "asm/state.h"

/* What the reader of a line must know before the handler runs. */
typedef enum DirectiveRole {
    ROLE_PLAIN,
    ROLE_DATA,
    ROLE_NAMING,      /* gives the label its meaning, as EQU does */
    ROLE_MOVING,      /* the label gets the new address */
    ROLE_TEXT,        /* takes the rest of the line as it is */
    ROLE_CONDITIONAL, /* runs even where lines are skipped */
    ROLE_MACRO,       /* names the label, and opens a body */
    ROLE_OPENING,
    ROLE_CLOSING,
    ROLE_LOCAL,
} DirectiveRole;

/* Variants of ROLE_TEXT: a directive whose text may start with any word; one without effect. */
enum { TEXT_PROSE = 1, TEXT_IGNORED };

typedef struct Directive {
    const char *spellings; /* between blanks; one without a dot may also have a dot or a # */
    void (*run)(Assembler *as, const Statement *statement);
    DirectiveRole role;
    int variant; /* for a handler that serves several */
} Directive;

void directives_add_names(Names *names);

/* Splits the operands into `most` items, of which the last may be left empty. False after an error.
 */
bool directive_operands(Assembler *as, const Statement *statement, Slice *items, size_t most);

#endif
