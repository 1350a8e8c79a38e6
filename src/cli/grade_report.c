#include "cli/grade_report.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/text.h"

enum { FAILURE_SHOWN = 300, WIDEST_NAME_COLUMN = 40 };

static const char *const result_names[] = {
    [GRADE_PASS] = "pass", [GRADE_FAIL] = "fail", [GRADE_ERROR] = "error"};

/* Names and messages hold students' text: it becomes one harmless line. */
static char *as_cell(const char *text, size_t limit)
{
    char *cell = alloc_substring(text, strnlen(text, limit));
    text_make_safe(cell);
    for (char *at = cell; (at = strpbrk(at, "\n\t")) != NULL;)
        *at = ' ';
    return cell;
}

/* A heading that only introduces further lines is followed by the first of them. */
static char *failure_cell(const char *failure)
{
    size_t length = strcspn(failure, "\n");
    if (failure[length] != '\0')
        length += 1 + strcspn(failure + length + 1, "\n");
    return as_cell(failure, length < FAILURE_SHOWN ? length : FAILURE_SHOWN);
}

void grade_report_table(const Grade *grades, size_t count)
{
    size_t width = strlen("file");
    size_t passed = 0;
    for (size_t i = 0; i < count; i++)
        if (strlen(grades[i].file) > width && strlen(grades[i].file) <= WIDEST_NAME_COLUMN)
            width = strlen(grades[i].file);
    printf("%-*s  result  checks  bytes      cycles  first failure\n", (int)width, "file");
    for (const Grade *grade = grades; grade < grades + count; grade++) {
        char *file = as_cell(grade->file, SIZE_MAX / 2);
        char *failure = failure_cell(grade->failure);
        printf("%-*s  %-6s  %6u  %5" PRIu32 "  %10" PRIu64 "%s%s\n", (int)width, file,
               result_names[grade->result], grade->checks_passed, grade->bytes, grade->cycles,
               *failure != '\0' ? "  " : "", failure);
        passed += grade->result == GRADE_PASS;
        free(file);
        free(failure);
    }
    printf("%zu of %zu passed\n", passed, count);
}

/* An apostrophe keeps a spreadsheet from taking the cell for a formula. Frees the cell. */
static void print_csv_cell(char *cell)
{
    const char first = cell[strspn(cell, " ")];
    const bool formula = first != '\0' && strchr("=+-@", first) != NULL;
    const bool quoted = formula || strpbrk(cell, ",;\"") != NULL;
    printf("%s%s", quoted ? "\"" : "", formula ? "'" : "");
    for (const char *at = cell; *at != '\0'; at++)
        printf(*at == '"' ? "\"%c" : "%c", *at);
    fputs(quoted ? "\"" : "", stdout);
    free(cell);
}

void grade_report_csv(const Grade *grades, size_t count)
{
    puts("file,result,checks passed,bytes,cycles,first failure");
    for (const Grade *grade = grades; grade < grades + count; grade++) {
        print_csv_cell(as_cell(grade->file, SIZE_MAX / 2));
        printf(",%s,%u,%" PRIu32 ",%" PRIu64 ",", result_names[grade->result], grade->checks_passed,
               grade->bytes, grade->cycles);
        print_csv_cell(failure_cell(grade->failure));
        putchar('\n');
    }
}
