#include "asm/reader.h"

#include "asm/conditionals.h"
#include "asm/defines.h"
#include "asm/directives.h"
#include "asm/encode.h"
#include "asm/layout.h"
#include "asm/listing.h"
#include "asm/macros.h"
#include "asm/report.h"
#include "asm/statement.h"
#include "asm/symbols.h"

static bool must_stop(const Assembler *as)
{
    return as->has_given_up || as->pass.has_ended || as->pass.is_leaving_macro;
}

static void report_unknown(Assembler *as, Slice word)
{
    report_error(as, word.at, "unknown instruction '%.*s'", SLICE_SHOWN(word));
}

/* A lone word may as well be a mistyped instruction, if it stands where instructions do. */
static void check_bare_label(Assembler *as, Slice label)
{
    if (is_digit(*label.at) || symbol_is_used(as, label))
        return;
    if (is_blank(*as->input->line.at))
        report_unknown(as, label);
    else if (as->pass.has_unindented_instructions)
        report_warning(as, report_place(as, label.at),
                       "'%.*s' is taken as a label, which nothing uses", SLICE_SHOWN(label));
}

static void define_label(Assembler *as, const Statement *statement)
{
    if (slice_is_empty(statement->label))
        return;
    if (statement->is_bare_label)
        check_bare_label(as, statement->label);
    symbol_define_label(as, statement->label);
    listing_set_address(as, layout_address(as));
}

static void run_directive(Assembler *as, const Statement *statement)
{
    const DirectiveRole role = statement->directive->role;
    if (role != ROLE_NAMING && role != ROLE_MACRO && role != ROLE_MOVING &&
        !conditional_is_skipping(as))
        define_label(as, statement);
    statement->directive->run(as, statement);
    if (role == ROLE_MOVING)
        define_label(as, statement);
}

static void run_statement(Assembler *as, const Statement *statement)
{
    const Directive *directive = statement->directive;
    if (conditional_is_skipping(as) && (directive == NULL || directive->role != ROLE_CONDITIONAL))
        return;
    if (directive != NULL) {
        run_directive(as, statement);
        return;
    }
    define_label(as, statement);
    if (statement->name != NULL && statement->name->macro != NULL) {
        macro_call(as, statement);
    } else if (statement->name != NULL) {
        as->pass.has_unindented_instructions |= statement->word.at == as->input->line.at;
        encode_instruction(as, statement);
    } else if (!slice_is_empty(statement->operands) && (uint8_t)*statement->operands.at >= 0x80) {
        report_error(as, statement->operands.at, "only strings and comments may go beyond ASCII");
    } else if (!slice_is_empty(statement->word)) {
        report_unknown(as, statement->word);
    } else if (!slice_is_empty(statement->operands)) {
        report_error(as, statement->operands.at, "unexpected '%.*s'",
                     SLICE_SHOWN(statement->operands));
    }
}

/* Gives what follows the comment, which may be on a later line. */
static Slice skip_block_comment(Assembler *as, Slice rest)
{
    const Place place = report_place(as, rest.at);
    for (rest.at += 2;; rest = as->input->line) {
        for (; !slice_is_empty(rest); rest.at++)
            if (*rest.at == '*' && slice_peek(rest, 1) == '/')
                return (Slice){rest.at + 2, rest.end};
        if (!reader_next_line(as)) {
            report_error_at(as, place, "the comment has no closing '*/'");
            return rest;
        }
    }
}

static void run_line(Assembler *as)
{
    Input *input = as->input;
    Slice line = input->line;
    /* A handler that reads on, as MACRO does, leaves this line behind. */
    for (Slice rest = line; !slice_is_empty(rest) && input->line.at == line.at && !must_stop(as);) {
        report_work(as, rest.at != line.at, 0);
        const Statement statement = statement_scan(as, line, &rest);
        input->statement = statement.word.at;
        as->pass.here = layout_address(as);
        as->pass.statement_has_failed = false;
        run_statement(as, &statement);
        if (input->line.at == line.at && !must_stop(as) && statement_at_block_comment(rest)) {
            rest = skip_block_comment(as, rest);
            line = input->line;
        }
    }
}

bool reader_next_line(Assembler *as)
{
    Input *input = as->input;
    listing_end_row(as);
    if (slice_is_empty(input->rest) || must_stop(as))
        return false;
    input->line = scan_line(&input->rest);
    input->statement = input->line.at;
    input->number++;
    as->pass.statement_has_failed = false;
    if (slice_length(input->line) > LIMIT_LINE_LENGTH)
        report_limit(as, "the line has too many characters", LIMIT_LINE_LENGTH);
    if (!report_work(as, 1, slice_length(input->line)))
        return false;
    listing_start_row(as);
    return true;
}

void reader_run(Assembler *as, Input *input)
{
    Input *outer = as->input;
    const size_t open_conditions = as->pass.condition_count;
    Text replaced = {0};
    listing_end_row(as);
    input->site = input->macro != NULL ? outer->site : input;
    as->input = input;
    while (reader_next_line(as)) {
        if (as->pass.has_defines && !conditional_is_skipping(as))
            define_replace_in_line(as, &replaced);
        run_line(as);
    }
    conditional_close(as, open_conditions);
    as->input = outer;
    text_free(&replaced);
}
