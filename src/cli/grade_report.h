/* The outcome of grading, as a table or as CSV on standard output. */
#ifndef CLI_GRADE_REPORT_H
#define CLI_GRADE_REPORT_H

#include <stddef.h>
#include <stdint.h>

typedef enum GradeResult { GRADE_PASS, GRADE_FAIL, GRADE_ERROR } GradeResult;

typedef struct Grade {
    const char *file;
    GradeResult result;
    unsigned checks_passed;
    uint32_t bytes;
    uint64_t cycles;
    char *failure; /* perhaps of several lines */
} Grade;

void grade_report_table(const Grade *grades, size_t count);
void grade_report_csv(const Grade *grades, size_t count);

#endif
