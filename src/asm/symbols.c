#include "asm/symbols.h"

#include <stdio.h>
#include <string.h>

#include "asm/layout.h"
#include "asm/report.h"

enum { FULL_NAME_SIZE = 3 * LIMIT_NAME_LENGTH + 32 };

static Slice within_limit(Assembler *as, Slice word)
{
    if (slice_length(word) > LIMIT_NAME_LENGTH) {
        report_error(as, as->input->statement, "a name is longer than %d characters",
                     LIMIT_NAME_LENGTH);
        word.end = word.at + LIMIT_NAME_LENGTH;
    }
    return word;
}

Name *symbol_intern(Assembler *as, Slice word)
{
    Name *name = names_add(&as->names, word);
    if (as->names.count > LIMIT_NAMES)
        report_limit(as, "too many names", LIMIT_NAMES);
    if (as->names.text_bytes > LIMIT_NAME_BYTES)
        report_limit(as, "too many bytes of names", LIMIT_NAME_BYTES);
    return name;
}

static Name *numbered(Assembler *as, Slice word, unsigned number)
{
    char full[FULL_NAME_SIZE];
    word = within_limit(as, word);
    snprintf(full, sizeof full, "%.*s" UNIQUE_MARK "%u", (int)slice_length(word), word.at, number);
    return symbol_intern(as, slice_of(full));
}

static Name *as_spelt(Assembler *as, Slice word)
{
    Name *name = symbol_intern(as, word);
    return name->has_spellings ? names_add_spelling(&as->names, word) : name;
}

static Name *joined(Assembler *as, const Name *outer, const char *joint, Slice word)
{
    char full[FULL_NAME_SIZE];
    snprintf(full, sizeof full, "%s%s%.*s", outer->text, joint, (int)slice_length(word), word.at);
    report_work(as, 0, outer->length);
    symbol_intern(as, slice_of(full))->has_spellings |= outer->is_spelling;
    return as_spelt(as, slice_of(full));
}

/* The symbol that a word would define at this point of the source. */
static Name *resolve(Assembler *as, Slice word)
{
    const Name *outer = as->pass.last_label;
    word = within_limit(as, word);
    if (*word.at == '_' && as->pass.module != 0)
        return numbered(as, word, as->pass.module);
    if (*word.at != '.' && as->pass.prefix != NULL)
        return *word.at == '@' ? as_spelt(as, (Slice){word.at + 1, word.end})
                               : joined(as, as->pass.prefix, ".", word);
    if (*word.at != '.' || outer == NULL || memchr(word.at, '?', slice_length(word)) != NULL)
        return as_spelt(as, word);
    return joined(as, outer, "", word);
}

/* What a module does not define itself is sought outside it. */
static Name *look_up(Assembler *as, Slice word)
{
    Name *name = resolve(as, word);
    if (as->pass.prefix == NULL || *word.at == '.' || *word.at == '@' || symbol_exists(name))
        return name;
    name->is_used = true;
    return as_spelt(as, within_limit(as, word));
}

/* CP/M's assembler and pasmo ignore $ in a name; M80 does not. So it is dropped as a last resort.
 */
static Name *without_dollars(Assembler *as, const Name *name)
{
    char plain[FULL_NAME_SIZE];
    size_t length = 0;
    for (const char *at = name->text; *at != '\0'; at++)
        if (*at != '$')
            plain[length++] = *at;
    return symbol_intern(as, (Slice){plain, plain + length});
}

static void define(Assembler *as, Name *name, Slice word, SymbolKind kind, Value value)
{
    const Definition *old = &name->now;
    const bool may_repeat =
        kind == SYMBOL_VARIABLE || (kind == SYMBOL_CONSTANT && old->value.number == value.number);
    if (old->kind != SYMBOL_NONE && !(old->kind == kind && may_repeat)) {
        /* A source with both Loop and loop is written for an assembler that tells them apart. */
        if (slice_length(word) == name->length && memcmp(word.at, name->text, name->length) != 0)
            name->has_spellings = as->pass.has_learnt = true;
        report_error(as, word.at, "'%.*s' is already defined at %s:%u", SLICE_SHOWN(word),
                     as->files[name->place.file].path, name->place.line);
        return;
    }
    /* The definition's spelling is the one to show, whatever came first. */
    if (old->kind == SYMBOL_NONE && slice_length(word) == name->length)
        memcpy(name->text, word.at, name->length);
    if (strchr(name->text, '$') != NULL)
        without_dollars(as, name)->with_dollars = name;
    name->now = (Definition){kind, value};
    name->place = report_place(as, word.at);
}

void symbol_define(Assembler *as, Slice word, SymbolKind kind, Value value)
{
    if (is_digit(*word.at))
        report_error(as, word.at, "a name cannot start with a digit");
    else
        define(as, resolve(as, word), word, kind, value);
}

static bool is_decimal(Slice word)
{
    while (is_digit(slice_peek(word, 0)))
        word.at++;
    return slice_is_empty(word);
}

void symbol_define_label(Assembler *as, Slice word)
{
    const Value address = {.number = (int32_t)layout_address(as), .known = true};
    if (is_decimal(word)) {
        Name *number = symbol_intern(as, word);
        define(as, numbered(as, word, ++number->repeats), word, SYMBOL_LABEL, address);
        return;
    }
    symbol_define(as, word, SYMBOL_LABEL, address);
    const Name *name = resolve(as, word);
    if (*word.at != '.' && strstr(name->text, UNIQUE_MARK) == NULL)
        as->pass.last_label = name;
}

bool symbol_exists(Name *name)
{
    name->is_read_early |= name->now.kind == SYMBOL_NONE;
    return name->now.kind != SYMBOL_NONE || name->before.kind != SYMBOL_NONE || name->is_predefined;
}

static Value value_of(const Name *name)
{
    if (name->now.kind != SYMBOL_NONE)
        return name->now.value;
    if (name->before.kind != SYMBOL_NONE)
        return name->before.value;
    return (Value){.number = name->predefined_value, .known = true};
}

static bool looks_like_hex(Slice word)
{
    if (slice_length(word) < 2 || lower_case(*--word.end) != 'h')
        return false;
    while (digit_value(slice_peek(word, 0)) < 16)
        word.at++;
    return slice_is_empty(word);
}

static void report_undefined(Assembler *as, const Name *name, Slice word)
{
    if (name->operand != OP_NONE && name->operand < OP_NZ)
        report_error(as, word.at, "the register %s cannot be part of an expression", name->text);
    else if (name->is_spelling && *word.at != '.')
        report_error(as, word.at, "'%.*s' is ambiguous: symbols of this name differ only in case",
                     SLICE_SHOWN(word));
    else if (looks_like_hex(word))
        report_error(as, word.at, "undefined symbol '%.*s' (as a number, write 0%.*s)",
                     SLICE_SHOWN(word), SLICE_SHOWN(word));
    else if (*word.at == '.')
        report_error(as, word.at, "undefined symbol '%s'", name->text);
    else
        report_error(as, word.at, "undefined symbol '%.*s'", SLICE_SHOWN(word));
}

/* To CP/M's assemblers a register is a number, from which macros build the Z80's opcodes. */
static int register_number(Assembler *as, const Name *name)
{
    if (name->operand == OP_NONE || as->input->macro == NULL)
        return -1;
    as->pass.relied_on_dialect = true;
    static const char letters[] = "bcdehlma";
    const char *letter = name->length == 1 ? strchr(letters, lower_case(*name->text)) : NULL;
    return as->dialect == DIALECT_INTEL && letter != NULL ? (int)(letter - letters) : -1;
}

Value symbol_read(Assembler *as, Slice word)
{
    Name *name = look_up(as, word);
    name->is_used = true;
    if (!symbol_exists(name)) {
        Name *plain = without_dollars(as, name);
        Name *other = plain->with_dollars != NULL ? plain->with_dollars : plain;
        name = symbol_exists(other) ? other : name;
    }
    if (!symbol_exists(name)) {
        const int number = register_number(as, name);
        if (number >= 0)
            return (Value){.number = number, .known = true};
        report_undefined(as, name, word);
        return (Value){0};
    }
    const Value value = value_of(name);
    if (!value.known && as->pass.valueless == NULL) {
        as->pass.valueless = name;
        as->pass.valueless_place = report_place(as, word.at);
    }
    return value;
}

bool symbol_read_numeric(Assembler *as, Slice word, Value *value)
{
    const char direction = lower_case(*--word.end);
    if ((direction != 'b' && direction != 'f') || slice_is_empty(word) || !is_decimal(word))
        return false;
    const Name *number = names_find(&as->names, word);
    const unsigned passed = number != NULL ? number->repeats : 0;
    if (direction == 'b' && passed == 0)
        return false;
    Name *name = numbered(as, word, passed + (direction == 'f'));
    *value = value_of(name);
    return symbol_exists(name);
}

bool symbol_is_defined(Assembler *as, Slice word)
{
    const Name *name = symbol_intern(as, within_limit(as, word));
    return look_up(as, word)->now.kind != SYMBOL_NONE || name->define != NULL ||
           name->macro != NULL;
}

bool symbol_is_used(Assembler *as, Slice word)
{
    return resolve(as, word)->is_used;
}

const Name *symbols_find_unsettled(const Assembler *as)
{
    for (size_t i = 0; i < as->names.count; i++) {
        const Name *name = as->names.all[i];
        const Definition *now = &name->now;
        const Definition *before = &name->before;
        if (name->is_read_early &&
            (now->kind != before->kind || now->value.known != before->value.known ||
             now->value.number != before->value.number))
            return name;
    }
    return NULL;
}

void symbols_start_pass(Assembler *as)
{
    for (size_t i = 0; i < as->names.count; i++) {
        Name *name = as->names.all[i];
        name->before = name->now;
        name->now = (Definition){0};
        name->is_read_early = false;
        name->repeats = 0;
    }
}
