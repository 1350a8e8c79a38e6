#include "asm/data.h"

#include "asm/directives.h"
#include "asm/expression.h"
#include "asm/layout.h"
#include "asm/report.h"

enum { END_MARK = 0x80 };

/* Even an empty list has one item, so that it is reported as missing. */
static List items_of(const Statement *statement)
{
    List list = list_of(statement->operands);
    list.has_more = true;
    return list;
}

/* Each item may have an error of its own. */
static bool next_item(Assembler *as, List *list, Slice *item)
{
    as->pass.statement_has_failed = false;
    return list_next(list, item);
}

/* In a list, $ is the line's address to pasmo and z80asm, but the item's to CP/M's assemblers. */
static void start_item(Assembler *as)
{
    as->pass.here_was_read = false;
    if (as->dialect == DIALECT_INTEL)
        as->pass.here = layout_address(as);
}

static void check_here(Assembler *as, Slice item, const Statement *statement)
{
    if (!as->pass.here_was_read || item.at == statement->operands.at)
        return;
    as->pass.relied_on_dialect = true;
    if (report_is_first(as, DOUBT_HERE))
        report_warning(as, report_place(as, item.at),
                       "$ is taken as the address of this %s, but assemblers differ: give the "
                       "item a line of its own",
                       as->dialect == DIALECT_INTEL ? "item" : "line");
}

static void check_escapes(Assembler *as, Slice inside)
{
    for (; !slice_is_empty(inside); inside.at++) {
        const char next = slice_peek(inside, 1);
        if (*inside.at == '\\' && (next == 'n' || next == 'r' || next == '0') &&
            report_is_first(as, DOUBT_ESCAPE))
            report_warning(as, report_place(as, inside.at),
                           "'\\%c' is two characters here, but one in z80asm: write \"\\%c\" for "
                           "one or \"\\\\%c\" for two",
                           next, next, next);
    }
}

static void emit_item(Assembler *as, Slice item, uint8_t end_mark)
{
    Slice rest = item;
    Slice inside;
    if (!is_quote(slice_peek(item, 0)) || !scan_string(&rest, &inside) || !slice_is_empty(rest)) {
        layout_emit(as, expression_byte(as, item));
        return;
    }
    if (*item.at == '\'')
        check_escapes(as, inside);
    while (!slice_is_empty(inside)) {
        const uint8_t byte = scan_string_char(&inside, *item.at);
        layout_emit(as, slice_is_empty(inside) ? byte | end_mark : byte);
    }
}

void data_bytes(Assembler *as, const Statement *statement)
{
    const StringEnd end = (StringEnd)statement->directive->variant;
    const uint32_t start = layout_address(as);
    List list = items_of(statement);
    for (Slice item; next_item(as, &list, &item);) {
        start_item(as);
        emit_item(as, item, end == STRING_MARKED ? END_MARK : 0);
        check_here(as, item, statement);
    }
    if (end == STRING_ZERO_ENDED)
        layout_emit(as, 0);
    layout_add_span(as, start, false);
}

void data_words(Assembler *as, const Statement *statement)
{
    const int size = statement->directive->variant;
    const uint32_t start = layout_address(as);
    List list = items_of(statement);
    for (Slice item; next_item(as, &list, &item);) {
        start_item(as);
        const uint32_t value =
            size == 2 ? expression_word(as, item) : (uint32_t)expression_evaluate(as, item).number;
        for (int i = 0; i < size; i++)
            layout_emit(as, (uint8_t)(value >> 8 * i));
        check_here(as, item, statement);
    }
    layout_add_span(as, start, false);
}

void data_space(Assembler *as, const Statement *statement)
{
    const SpaceKind kind = (SpaceKind)statement->directive->variant;
    const uint32_t start = layout_address(as);
    Slice items[2];
    if (!directive_operands(as, statement, items, 2))
        return;
    uint32_t count =
        (uint32_t)expression_within(as, items[0], kind == SPACE_ALIGNING, IMAGE_SIZE, "the size")
            .number;
    if (kind == SPACE_ALIGNING)
        count = (count - start % count) % count;
    if (kind == SPACE_ALIGNING && as->pass.block.kind == BLOCK_FLOATING && !as->pass.in_phase) {
        report_error(as, statement->word.at, "a floating block cannot be aligned: use .fixed");
    } else if (slice_is_empty(items[1]) && kind != SPACE_FILLED) {
        layout_reserve(as, count);
    } else {
        const uint8_t filler = slice_is_empty(items[1]) ? 0xFF : expression_byte(as, items[1]);
        while (count-- > 0)
            layout_emit(as, filler);
        layout_add_span(as, start, false);
    }
}
