/* `trainerkit grade` on 1000 submissions to exercises of the course, by the clock on the wall. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/times.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/file.h"
#include "base/scope.h"
#include "bench/timing.h"
#include "ui/clock.h"

enum { SUBMISSIONS = 1000, TARGET_SECONDS = 10, HUGE_LINES = 200000 };

typedef enum Kind { SOLVED, UNSOLVED, BROKEN, ENDLESS, HUGE, KIND_COUNT } Kind;

/* Of every hundred: 60 right, 24 wrong, 10 that do not assemble, 5 endless and 1 of a megabyte. */
static Kind kind_of(unsigned number)
{
    static const unsigned ends[KIND_COUNT] = {60, 84, 94, 99, 100};
    Kind kind = SOLVED;
    while (number % 100 >= ends[kind])
        kind++;
    return kind;
}

static void demand(bool done, const Error *error)
{
    if (!done) {
        fprintf(stderr, "%s\n", error->message);
        exit(EXIT_FAILURE);
    }
}

static void read_source(const char *course, const char *folder, const char *exercise, Text *source)
{
    char path[PATH_MAX];
    Error error;
    snprintf(path, sizeof path, "%s/%s%s.asm", course, folder, exercise);
    demand(file_read(path, FILE_SIZE_LIMIT, source, &error), &error);
}

static void write_class(Scope *scope, const char *course, const char *exercise)
{
    Text sources[KIND_COUNT] = {0};
    read_source(course, "solutions/", exercise, &sources[SOLVED]);
    read_source(course, "", exercise, &sources[UNSOLVED]);
    text_format(&sources[BROKEN], "%s ld q,1\n", text_string(&sources[SOLVED]));
    text_add(&sources[ENDLESS], "again: inc a\n jp again\n");
    for (unsigned line = 0; line < HUGE_LINES; line++)
        text_add(&sources[HUGE], " nop\n");
    for (unsigned number = 0; number < SUBMISSIONS; number++) {
        char name[32];
        char path[PATH_MAX];
        Error error;
        const Text *source = &sources[kind_of(number)];
        snprintf(name, sizeof name, "tmp:%u.asm", number);
        demand(scope_resolve(scope, name, path, &error) &&
                   file_write(path, source->data, source->length, &error),
               &error);
    }
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        text_free(&sources[kind]);
}

static double children_cpu_seconds(void)
{
    struct tms used;
    times(&used);
    return (double)(used.tms_cutime + used.tms_cstime) / (double)sysconf(_SC_CLK_TCK);
}

static bool measure(const char *course, const char *exercise)
{
    Scope scope = {0};
    Text command = {0};
    write_class(&scope, course, exercise);
    text_format(&command, "./trainerkit grade '%s/%s.tks' '%s'/*.asm | grep -q '^600 of 1000 '",
                course, exercise, scope.temporary);
    const double cpu_before = children_cpu_seconds();
    const Microseconds start = clock_now();
    const bool right = system(command.data) == 0;
    const double seconds = (double)(clock_now() - start) / SECOND;
    scope_remove_temporary(&scope);
    text_free(&command);

    char what[64];
    snprintf(what, sizeof what, "grading 1000 of %s", exercise);
    if (!right)
        printf("%s: the results are wrong\n", what);
    const bool met = timing_report_at_most(what, seconds, "s", TARGET_SECONDS);
    timing_report("  its CPU time, on all cores", children_cpu_seconds() - cpu_before, "s");
    return met && right;
}

int main(int argc, char **argv)
{
    static const char *const exercises[] = {"5-multiply", "3-counter", "7-mirror"};
    char course[PATH_MAX / 2];
    snprintf(course, sizeof course, "%s/../../doc/examples/course", argc > 1 ? argv[1] : ".");
    bool met = true;
    for (size_t i = 0; i < COUNT_OF(exercises); i++)
        met &= measure(course, exercises[i]);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
