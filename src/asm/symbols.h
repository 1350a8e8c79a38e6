/* Labels and constants: their scopes, and their values from one pass to the next. */
#ifndef ASM_SYMBOLS_H
#define ASM_SYMBOLS_H

#include "asm/state.h"

/* Joins a name to the number that makes it unique. Such names stay out of the source map. */
#define UNIQUE_MARK "??"

/* Adds a word of the source to the names, within the limits. */
Name *symbol_intern(Assembler *as, Slice word);

void symbol_define(Assembler *as, Slice word, SymbolKind kind, Value value);
void symbol_define_label(Assembler *as, Slice word);
Value symbol_read(Assembler *as, Slice word);

/* For 1B and 1F, the nearest `1:` back or forward. False if there is no such label. */
bool symbol_read_numeric(Assembler *as, Slice word, Value *value);

/* Above this line, as IFDEF asks. */
bool symbol_is_defined(Assembler *as, Slice word);
/* Anywhere in the source, as far as is known yet. */
bool symbol_exists(Name *name);
bool symbol_is_used(Assembler *as, Slice word);

/* A symbol that this pass read before defining it otherwise, or NULL. */
const Name *symbols_find_unsettled(const Assembler *as);
void symbols_start_pass(Assembler *as);

#endif
