/*
 * A teacher's script, made ready for each submission in turn. $submission is filled in, and every
 * file that the script writes becomes a private one, since many submissions run at once. Only a
 * name made from the submission's, such as $submission.txt, is really written.
 */
#ifndef CLI_GRADE_SCRIPT_H
#define CLI_GRADE_SCRIPT_H

#include "base/scope.h"
#include "base/text.h"

typedef struct GradeScript {
    Text source;
    char **written; /* the names that become private */
    size_t written_count, written_capacity;
    bool names_submission;
    bool restores_submission; /* so it expects snapshots */
} GradeScript;

/* Refuses a script that no submission could pass. Free it either way. */
bool grade_script_read(GradeScript *script, const char *path, Error *error);
void grade_script_free(GradeScript *script);

/* Adds the script for this submission to `lines`, and copies its private files into `scope`. */
bool grade_script_fit(const GradeScript *script, const char *submission, Scope *scope, Text *lines,
                      Error *error);

#endif
