/* Errors, and the limits whose breach ends an assembly. `at` points into the current line. */
#ifndef ASM_REPORT_H
#define ASM_REPORT_H

#include "asm/state.h"

/* Inside a macro, this is the place of its call. */
Place report_place(const Assembler *as, const char *at);

/* Only a statement's first error is told, as the others tend to follow from it. */
PRINTF_LIKE(3, 4) void report_error(Assembler *as, const char *at, const char *format, ...);
PRINTF_LIKE(3, 4) void report_error_at(Assembler *as, Place place, const char *format, ...);
PRINTF_LIKE(3, 4) void report_warning(Assembler *as, Place place, const char *format, ...);

/* Whether this doubt has yet to be warned of. */
bool report_is_first(Assembler *as, Doubt doubt);

/* Gives up with "WHAT (the limit is LIMIT)". */
void report_limit(Assembler *as, const char *what, int limit);

/* Counts work against the limits of a pass. False once the assembly has been given up. */
bool report_work(Assembler *as, size_t statements, size_t bytes);

#endif
