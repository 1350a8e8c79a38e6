#include "asm/directives.h"

#include <string.h>

#include "asm/conditionals.h"
#include "asm/data.h"
#include "asm/defines.h"
#include "asm/expression.h"
#include "asm/layout.h"
#include "asm/listing.h"
#include "asm/macros.h"
#include "asm/reader.h"
#include "asm/report.h"
#include "asm/sources.h"
#include "asm/symbols.h"
#include "base/alloc.h"

bool directive_operands(Assembler *as, const Statement *statement, Slice *items, size_t most)
{
    List list = list_of(statement->operands);
    for (size_t i = 0; i < most; i++)
        list_next(&list, &items[i]);
    if (list.has_more)
        report_error(as, list.rest.at, "too many operands");
    return !list.has_more;
}

static Value address_in(Assembler *as, Slice text)
{
    return expression_within(as, text, 0, IMAGE_SIZE - 1, "the address");
}

/* `count equ b` gives a register another name. */
static bool names_register(Assembler *as, Slice word, Slice text)
{
    Name *original = names_find(&as->names, text);
    /* The first pass cannot tell whether a later symbol has the register's name. */
    if (original == NULL || original->operand == OP_NONE || !as->has_seen_all ||
        (original->operand >= OP_NZ && !slice_is(text, "m")) || symbol_exists(original))
        return false;
    Name *alias = symbol_intern(as, word);
    if (alias->operand == OP_NONE) {
        alias->operand = original->operand;
        alias->index_prefix = original->index_prefix;
        as->pass.has_learnt = true;
    }
    /* CP/M's libraries say `hl equ h`, which LXI and its kin understand anyway. */
    return alias->operand == original->operand ||
           (slice_length(word) == 2 && lower_case(*word.at) == lower_case(*text.at));
}

static void run_assign(Assembler *as, const Statement *statement)
{
    Slice name = statement->label;
    Slice text = statement->operands;
    if (slice_is_empty(name)) { /* .equ name,value */
        name = scan_word(&text);
        if (slice_is_empty(name) || !(scan_char(&text, ',') || scan_char(&text, '='))) {
            report_error(as, statement->word.at, "'%.*s' needs a name before it",
                         SLICE_SHOWN(statement->word));
            return;
        }
    }
    if (slice_is(name, "$") || slice_is(name, "*")) {
        layout_start_block(as, BLOCK_ORG, (uint32_t)address_in(as, text).number);
        return;
    }
    if (statement->directive->variant == SYMBOL_CONSTANT && names_register(as, name, text))
        return;
    const Value value = expression_evaluate(as, text);
    symbol_define(as, name, (SymbolKind)statement->directive->variant, value);
    listing_set_value(as, value);
}

static void run_origin(Assembler *as, const Statement *statement)
{
    const Value address = address_in(as, statement->operands);
    layout_start_block(as, (BlockKind)statement->directive->variant, (uint32_t)address.number);
    as->pass.block_has_complained = !address.known;
    listing_set_address(as, layout_address(as));
}

static void run_float(Assembler *as, const Statement *statement)
{
    if (!as->pass.has_rom)
        report_error(as, statement->word.at, ".float needs a .rom line before it");
    else if (directive_operands(as, statement, NULL, 0))
        layout_start_block(as, BLOCK_FLOATING, 0);
    listing_set_address(as, layout_address(as));
}

static void run_rom(Assembler *as, const Statement *statement)
{
    Slice items[2];
    if (as->pass.has_rom || as->result->image.count > 0) {
        report_error(as, statement->word.at, ".rom comes once, before any code");
    } else if (directive_operands(as, statement, items, 2)) {
        const int32_t first = address_in(as, items[0]).number;
        const Value last =
            expression_within(as, items[1], first, IMAGE_SIZE - 1, "the last address");
        as->pass.has_rom = true;
        as->pass.rom_first = (uint32_t)first;
        as->pass.rom_end = last.known ? (uint32_t)last.number + 1 : IMAGE_SIZE;
        layout_start_block(as, BLOCK_ORG, as->pass.rom_first);
    }
}

static void run_checksum(Assembler *as, const Statement *statement)
{
    if (!as->pass.has_rom || as->pass.has_checksum) {
        report_error(as, statement->word.at, ".checksum comes once, after a .rom line");
    } else if (directive_operands(as, statement, NULL, 0)) {
        const uint32_t start = layout_address(as);
        as->pass.has_checksum = true;
        layout_emit(as, as->checksum);
        layout_add_span(as, start, false);
    }
}

static void run_phase(Assembler *as, const Statement *statement)
{
    as->pass.phase_offset = address_in(as, statement->operands).number - (int32_t)as->pass.address;
    as->pass.in_phase = true;
}

static void run_dephase(Assembler *as, const Statement *statement)
{
    if (!as->pass.in_phase)
        report_error(as, statement->word.at, ".dephase without .phase");
    as->pass.phase_offset = 0;
    as->pass.in_phase = false;
    as->pass.block.runs_on = false;
}

static void run_segment(Assembler *as, const Statement *statement)
{
    layout_select_segment(as, statement->directive->variant != 0);
}

static void run_end(Assembler *as, const Statement *statement)
{
    if (!slice_is_empty(statement->operands)) {
        as->result->image.entry = (uint16_t)address_in(as, statement->operands).number;
        as->result->image.has_entry = true;
    }
    as->pass.has_ended = true;
    if (*statement->word.at == '.' && !as->is_for_tasm)
        as->is_for_tasm = as->pass.has_learnt = true;
}

static void run_assert(Assembler *as, const Statement *statement)
{
    Slice items[2];
    if (!directive_operands(as, statement, items, 2))
        return;
    const Value value = expression_condition(as, items[0]);
    const Slice why = slice_is_empty(items[1]) ? items[0] : slice_unwrap(items[1]);
    if (value.known && value.number == 0)
        report_error(as, items[0].at, "assertion failed at %04XH: %.*s", as->pass.here,
                     (int)slice_length(why), why.at);
}

static void run_error(Assembler *as, const Statement *statement)
{
    const Slice text =
        slice_is_empty(statement->operands) ? statement->word : slice_unwrap(statement->operands);
    report_error(as, statement->word.at, "%.*s", (int)slice_length(text), text.at);
}

static void run_warning(Assembler *as, const Statement *statement)
{
    const Slice text = slice_unwrap(statement->operands);
    report_warning(as, report_place(as, statement->word.at), "%.*s", (int)slice_length(text),
                   text.at);
}

static void run_dialect(Assembler *as, const Statement *statement)
{
    as->pass.has_forced_dialect = true;
    as->pass.forced_dialect = (Dialect)statement->directive->variant;
}

static void run_radix(Assembler *as, const Statement *statement)
{
    as->pass.radix = 10;
    const Value radix = expression_within(as, statement->operands, 2, 16, "the radix");
    if (radix.known)
        as->pass.radix = (unsigned)radix.number;
}

static void run_module(Assembler *as, const Statement *statement)
{
    (void)statement;
    as->pass.module++;
}

static void run_prefix(Assembler *as, const Statement *statement)
{
    const Slice word = statement->operands;
    if (slice_is_empty(word))
        as->pass.prefix = NULL;
    else if (!slice_is_name(word) || slice_length(word) > LIMIT_NAME_LENGTH)
        report_error(as, word.at, "a name is expected here");
    else if (as->pass.prefix != NULL)
        report_error(as, statement->word.at, "modules cannot be nested: ENDMODULE comes first");
    else
        as->pass.prefix = symbol_intern(as, word);
}

/* M80's: all up to the next occurrence of the first character. */
static void run_comment(Assembler *as, const Statement *statement)
{
    Slice line = statement->operands;
    if (slice_is_empty(line))
        return;
    const Place place = report_place(as, statement->word.at);
    const char delimiter = *line.at++;
    while (memchr(line.at, delimiter, slice_length(line)) == NULL) {
        if (!reader_next_line(as)) {
            report_error_at(as, place, "the comment has no closing '%c'", delimiter);
            return;
        }
        line = as->input->line;
    }
}

static void run_external(Assembler *as, const Statement *statement)
{
    report_error(as, statement->word.at,
                 "there is no linker for external symbols: INCLUDE the other source instead");
}

static void run_nothing(Assembler *as, const Statement *statement)
{
    (void)as;
    (void)statement;
}

static const Directive directives[] = {
    {"equ", run_assign, ROLE_NAMING, SYMBOL_CONSTANT},
    {"= := defl aset set", run_assign, ROLE_NAMING, SYMBOL_VARIABLE},
    {"org", run_origin, ROLE_MOVING, BLOCK_ORG},
    {".fixed", run_origin, ROLE_MOVING, BLOCK_FIXED},
    {".float", run_float, ROLE_MOVING, 0},
    {".rom", run_rom, ROLE_MOVING, 0},
    {".checksum", run_checksum, ROLE_PLAIN, 0},
    {"phase .disp", run_phase, ROLE_MOVING, 0},
    {"dephase unphase .ent", run_dephase, ROLE_PLAIN, 0},
    {"aseg cseg", run_segment, ROLE_MOVING, false},
    {"dseg", run_segment, ROLE_MOVING, true},
    {"end", run_end, ROLE_PLAIN, 0},

    {"db defb dm defm byte text ascii", data_bytes, ROLE_DATA, STRING_PLAIN},
    {"dc defc", data_bytes, ROLE_DATA, STRING_MARKED},
    {"dz defz asciz asciiz", data_bytes, ROLE_DATA, STRING_ZERO_ENDED},
    {"dw defw word", data_words, ROLE_DATA, 2},
    {"dd defd dword", data_words, ROLE_DATA, 4},
    {"ds defs block", data_space, ROLE_DATA, SPACE_RESERVED},
    {".fill", data_space, ROLE_DATA, SPACE_FILLED},
    {"align", data_space, ROLE_MOVING, SPACE_ALIGNING},
    {"include $include maclib", sources_include, ROLE_TEXT, 0},
    {"incbin", sources_include_binary, ROLE_TEXT, 0},

    {"if ift cond", conditional_if, ROLE_CONDITIONAL, TEST_VALUE},
    {"ife iff ifn", conditional_if, ROLE_CONDITIONAL, TEST_VALUE | TEST_NEGATED},
    {"ifdef", conditional_if, ROLE_CONDITIONAL, TEST_DEFINED},
    {"ifndef", conditional_if, ROLE_CONDITIONAL, TEST_DEFINED | TEST_NEGATED},
    {"ifb", conditional_if, ROLE_CONDITIONAL, TEST_BLANK},
    {"ifnb", conditional_if, ROLE_CONDITIONAL, TEST_BLANK | TEST_NEGATED},
    {"ifidn", conditional_if, ROLE_CONDITIONAL, TEST_IDENTICAL},
    {"ifdif", conditional_if, ROLE_CONDITIONAL, TEST_IDENTICAL | TEST_NEGATED},
    {"if1", conditional_if, ROLE_CONDITIONAL, TEST_ALWAYS},
    {"if2", conditional_if, ROLE_CONDITIONAL, TEST_ALWAYS | TEST_NEGATED},
    {"elseif elif", conditional_else, ROLE_CONDITIONAL, TEST_VALUE},
    {"else", conditional_else, ROLE_CONDITIONAL, TEST_ALWAYS},
    {"endif endc", conditional_end, ROLE_CONDITIONAL, 0},

    {"macro", macro_define, ROLE_MACRO, 0},
    {"rept dup .repeat", macro_repeat, ROLE_OPENING, 0},
    {"irp", macro_repeat_for_items, ROLE_OPENING, 0},
    {"irpc", macro_repeat_for_characters, ROLE_OPENING, 0},
    {"proc", macro_procedure, ROLE_OPENING, 0},
    {"endm endmacro endr edup endp", macro_stray_end, ROLE_CLOSING, 0},
    {"exitm", macro_exit, ROLE_PLAIN, 0},
    {"local", run_nothing, ROLE_LOCAL, 0}, /* done while the body is expanded */
    {"define", define_add, ROLE_TEXT, 0},
    {"#defcont .defcont", define_continue, ROLE_TEXT, 0},
    {"undef undefine", define_remove, ROLE_TEXT, 0},

    {"assert", run_assert, ROLE_PLAIN, 0},
    {".error #error", run_error, ROLE_TEXT, 0},
    {".warning #warning", run_warning, ROLE_TEXT, 0},
    {".z80", run_dialect, ROLE_PLAIN, DIALECT_ZILOG},
    {".8080", run_dialect, ROLE_PLAIN, DIALECT_INTEL},
    {".radix", run_radix, ROLE_PLAIN, 0},
    {".module", run_module, ROLE_TEXT, 0},
    {"module endmodule", run_prefix, ROLE_PLAIN, 0},
    {".comment", run_comment, ROLE_TEXT, 0},
    {"extrn extern external", run_external, ROLE_TEXT, 0},
    {"title subttl $title .printx .echo", run_nothing, ROLE_TEXT, TEXT_PROSE},
    {"name page eject $eject list nolist .xlist .lall .sall .xall .lfcond .sfcond .tfcond .cref "
     ".xcref .codes .nocodes .nopage .lsfirst public global .globl .export cpu .processor device "
     "output stkln .sym .avsym savebin savesna savetap",
     run_nothing, ROLE_TEXT, TEXT_IGNORED},
};

void directives_add_names(Names *names)
{
    for (const Directive *entry = directives; entry < directives + COUNT_OF(directives); entry++) {
        for (const char *at = entry->spellings; *at != '\0'; at += strspn(at, " ")) {
            const Slice word = {at, at + strcspn(at, " ")};
            names_add(names, word)->directive = entry;
            at = word.end;
        }
    }
}
