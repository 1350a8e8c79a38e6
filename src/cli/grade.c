/* `trainerkit grade`: one script for many submissions, on all cores. */
#include <errno.h>
#include <getopt.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/file.h"
#include "cli/cli.h"
#include "cli/grade_report.h"
#include "cli/grade_script.h"
#include "debug/command.h"
#include "debug/snapshot.h"

static const char help[] =
    "usage: trainerkit grade [--csv] SCRIPT FILE...\n"
    "Runs the script once for each file, with $submission standing for that file, and prints a\n"
    "row for each: file, result (pass, fail or error), checks passed, bytes, cycles, and the\n"
    "first failure.\n"
    "\n"
    "  --csv   print CSV instead of a table\n"
    "\n"
    "Exit status: 0 all passed, 1 some did not, 2 bad usage or an unreadable script.\n";

enum { WORKER_LIMIT = 256, WORKER_STACK_SIZE = 8 << 20 };

typedef struct Grading {
    const char *script_path;
    GradeScript script;
    Scope here; /* makes the submissions' names absolute */
    Grade *grades;
    size_t count;
    atomic_size_t next;
} Grading;

/* A device or a pipe could keep us waiting, and a snapshot could bring a board of its own. */
static bool is_acceptable(const Grading *grading, const char *path, Error *error)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return error_set(error, "%s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode))
        return error_set(error, "%s: %s", path,
                         S_ISDIR(status.st_mode) ? "a folder, not a file" : "not a regular file");
    if (file_has_extension(path, SNAPSHOT_EXTENSION) && !grading->script.restores_submission)
        return error_set(error, "%s: a snapshot, not a program", path);
    return true;
}

static CommandStatus run_script(const Grading *grading, Session *session, Error *error)
{
    Text lines = {0};
    CommandStatus status = COMMAND_BAD;
    if (is_acceptable(grading, session->submission, error) &&
        grade_script_fit(&grading->script, session->submission, &session->scope, &lines, error))
        status = command_run_script(session, file_base_name(grading->script_path),
                                    text_string(&lines), error);
    text_free(&lines);
    return status == COMMAND_DONE && !session_finish(session, error) ? COMMAND_BAD : status;
}

/* Messages name a submission as the teacher did, not by the absolute path that we made. */
static char *without_folder(const char *message, const char *folder)
{
    Text shorter = {0};
    for (const char *at; strlen(folder) > 1 && (at = strstr(message, folder)) != NULL;
         message = at + strlen(folder))
        text_add_bytes(&shorter, message, (size_t)(at - message));
    text_add(&shorter, message);
    return shorter.data;
}

static void grade_one(const Grading *grading, Grade *grade)
{
    Session *session = session_create(&(SessionHost){.without_history = true});
    const char *folder = grade->file[0] == '/' ? "" : grading->here.folder;
    Text path = {0};
    text_format(&path, "%s%s", folder, grade->file);
    session->submission = path.data;
    scope_move_beside(&session->scope, grading->script_path);

    Error error;
    const CommandStatus status = run_script(grading, session, &error);
    grade->result = status == COMMAND_DONE                              ? GRADE_PASS
                    : status == COMMAND_FAILED && !session->load_failed ? GRADE_FAIL
                                                                        : GRADE_ERROR;
    grade->checks_passed = session->checks_passed;
    grade->bytes = session->submission_bytes;
    grade->cycles = session->submission_cycles;
    grade->failure = without_folder(status == COMMAND_DONE ? "" : error.message, folder);
    session_destroy(session);
}

static void *work(void *context)
{
    Grading *grading = context;
    for (size_t index; (index = atomic_fetch_add(&grading->next, 1)) < grading->count;)
        grade_one(grading, &grading->grades[index]);
    return NULL;
}

/* This thread works too, so all is graded even if no other can be started. */
static void grade_all(Grading *grading)
{
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    pthread_t workers[WORKER_LIMIT];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, WORKER_STACK_SIZE);
    size_t started = 0;
    while ((long)started + 1 < cores && started + 1 < grading->count && started < WORKER_LIMIT &&
           pthread_create(&workers[started], &attributes, work, grading) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    work(grading);
    while (started > 0)
        pthread_join(workers[--started], NULL);
}

static bool prepare(Grading *grading, Error *error)
{
    char *folder = grading->here.folder;
    if (!grade_script_read(&grading->script, grading->script_path, error))
        return false;
    if (getcwd(folder, sizeof grading->here.folder - 1) == NULL)
        return error_set(error, "the current folder is gone");
    folder[strlen(folder)] = '/';
    return true;
}

static ExitStatus grade_and_report(Grading *grading, char **files, bool csv)
{
    grading->grades = alloc_zeroed(grading->count, sizeof(Grade));
    for (size_t i = 0; i < grading->count; i++)
        grading->grades[i].file = files[i];
    grade_all(grading);
    (csv ? grade_report_csv : grade_report_table)(grading->grades, grading->count);

    ExitStatus status = EXIT_FINE;
    for (size_t i = 0; i < grading->count; i++) {
        if (grading->grades[i].result != GRADE_PASS)
            status = EXIT_FAILED;
        free(grading->grades[i].failure);
    }
    free(grading->grades);
    return status;
}

ExitStatus cli_grade(int argc, char **argv)
{
    static const struct option options[] = {
        {"csv", no_argument, NULL, 'c'}, {"help", no_argument, NULL, 'h'}, {0}};
    bool csv = false;
    for (int answer; (answer = getopt_long(argc, argv, ":h", options, NULL)) != -1; csv = true) {
        if (answer == 'h') {
            fputs(help, stdout);
            return EXIT_FINE;
        }
        if (answer != 'c')
            return cli_bad_option("grade", answer, argv);
    }
    if (argc - optind < 2)
        return cli_misuse("grade", "give a script and at least one submission");

    Grading grading = {.script_path = argv[optind], .count = (size_t)(argc - optind - 1)};
    Error error;
    const ExitStatus status = prepare(&grading, &error)
                                  ? grade_and_report(&grading, argv + optind + 1, csv)
                                  : cli_report(&error);
    grade_script_free(&grading.script);
    return status;
}
