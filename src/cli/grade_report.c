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
static char *as_cell(const char *text)
{
    char *cell = alloc_string(text);
    text_make_safe(cell);
    for (char *at = cell; (at = strpbrk(at, "\n\t")) != NULL;)
        *at = ' ';
    return cell;
}

/* The rows of a screen read "  12 |TEXT". Those that hold something are added. */
static void add_screen(Text *line, const char *rows)
{
    for (const char *joint = ": "; (rows = strchr(rows, '|')) != NULL;
         rows += strcspn(rows, "\n")) {
        rows += 1 + strspn(rows + 1, " ");
        const int length = (int)strcspn(rows, "\n");
        if (length > 0) {
            text_format(line, "%s%.*s", joint, length, rows);
            joint = " / ";
        }
    }
}

/* Further lines of a failure are a screen, or a list of errors of which the first will do. */
static char *failure_cell(const char *failure)
{
    const size_t heading = strcspn(failure, "\n");
    const char *next = failure + heading + (failure[heading] == '\n');
    Text line = {0};
    text_format(&line, "%.*s", (int)heading, failure);
    if (next[strspn(next, " 0123456789")] == '|')
        add_screen(&line, next);
    else if (*next != '\0')
        text_format(&line, ": %.*s", (int)strcspn(next, "\n"), next);
    if (line.length > FAILURE_SHOWN)
        text_truncate(&line, FAILURE_SHOWN);
    char *cell = as_cell(text_string(&line));
    text_free(&line);
    return cell;
}

/* Accented letters take several bytes, but one column. */
static size_t columns_of(const char *cell)
{
    size_t columns = 0;
    for (; *cell != '\0'; cell++)
        columns += ((unsigned char)*cell & 0xC0) != 0x80;
    return columns;
}

void grade_report_table(const Grade *grades, size_t count)
{
    size_t width = strlen("file");
    size_t passed = 0;
    for (size_t i = 0; i < count; i++)
        if (columns_of(grades[i].file) > width && columns_of(grades[i].file) <= WIDEST_NAME_COLUMN)
            width = columns_of(grades[i].file);
    printf("%-*s  result  checks  bytes      cycles  first failure\n", (int)width, "file");
    for (const Grade *grade = grades; grade < grades + count; grade++) {
        char *file = as_cell(grade->file);
        char *failure = failure_cell(grade->failure);
        printf("%-*s  %-6s  %6u  %5" PRIu32 "  %10" PRIu64 "%s%s\n",
               (int)(width + strlen(file) - columns_of(file)), file, result_names[grade->result],
               grade->checks_passed, grade->bytes, grade->cycles, *failure != '\0' ? "  " : "",
               failure);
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
        print_csv_cell(as_cell(grade->file));
        printf(",%s,%u,%" PRIu32 ",%" PRIu64 ",", result_names[grade->result], grade->checks_passed,
               grade->bytes, grade->cycles);
        print_csv_cell(failure_cell(grade->failure));
        putchar('\n');
    }
}
