#include "asm/conditionals.h"

#include "asm/directives.h"
#include "asm/expression.h"
#include "asm/report.h"
#include "asm/symbols.h"
#include "base/alloc.h"

static bool are_identical(Slice operands)
{
    List list = list_of(operands);
    Slice one, other;
    list.angles = true;
    list_next(&list, &one);
    list_next(&list, &other);
    return slice_equals(slice_unwrap(one), slice_unwrap(other));
}

static bool passes(Assembler *as, int test, Slice operands)
{
    switch (test) {
    case TEST_VALUE:
        return value_is_true(expression_condition(as, operands));
    case TEST_DEFINED:
        if (slice_is_name(operands))
            return symbol_is_defined(as, operands);
        report_error(as, operands.at, "a name is expected here");
        return false;
    case TEST_BLANK:
        return slice_is_empty(slice_trim(slice_unwrap(operands)));
    case TEST_IDENTICAL:
        return are_identical(operands);
    default:
        return true;
    }
}

static void try_branch(Assembler *as, Condition *condition, const Statement *statement)
{
    const int test = statement->directive->variant;
    condition->is_active =
        !condition->was_taken &&
        passes(as, test & ~TEST_NEGATED, statement->operands) != ((test & TEST_NEGATED) != 0);
    condition->was_taken |= condition->is_active;
}

bool conditional_is_skipping(const Assembler *as)
{
    return as->pass.condition_count > 0 && !as->conditions[as->pass.condition_count - 1].is_active;
}

void conditional_if(Assembler *as, const Statement *statement)
{
    Condition condition = {.place = report_place(as, statement->word.at),
                           .was_taken = conditional_is_skipping(as)};
    try_branch(as, &condition, statement);
    as->conditions = alloc_grow(as->conditions, &as->condition_capacity,
                                as->pass.condition_count + 1, sizeof condition);
    as->conditions[as->pass.condition_count++] = condition;
    if (as->pass.condition_count > LIMIT_CONDITION_DEPTH)
        report_limit(as, "conditionals are nested too deeply", LIMIT_CONDITION_DEPTH);
}

static Condition *innermost(Assembler *as, const Statement *statement)
{
    if (as->pass.condition_count > 0)
        return &as->conditions[as->pass.condition_count - 1];
    report_error(as, statement->word.at, "'%.*s' without IF", SLICE_SHOWN(statement->word));
    return NULL;
}

void conditional_else(Assembler *as, const Statement *statement)
{
    Condition *condition = innermost(as, statement);
    if (condition == NULL)
        return;
    if (condition->has_else)
        report_error(as, statement->word.at, "this IF has had its ELSE");
    condition->has_else = statement->directive->variant == TEST_ALWAYS;
    if (condition->has_else)
        directive_operands(as, statement, NULL, 0);
    try_branch(as, condition, statement);
}

void conditional_end(Assembler *as, const Statement *statement)
{
    if (innermost(as, statement) != NULL)
        as->pass.condition_count--;
}

void conditional_close(Assembler *as, size_t count)
{
    for (; as->pass.condition_count > count; as->pass.condition_count--)
        if (!as->pass.has_ended && !as->pass.is_leaving_macro && !as->input->is_expansion)
            report_error_at(as, as->conditions[as->pass.condition_count - 1].place,
                            "IF without ENDIF");
}
