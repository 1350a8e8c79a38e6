/*
 * Where the file names that a user writes lead. Every such name goes through scope_resolve(),
 * which is what makes --jail hold. A zeroed Scope means the current folder, and no jail.
 */
#ifndef BASE_SCOPE_H
#define BASE_SCOPE_H

#include <limits.h>

#include "base/error.h"

typedef struct Scope {
    char folder[PATH_MAX];    /* relative names start here */
    char jail[PATH_MAX];      /* if not empty, the real path that no name may leave */
    char temporary[PATH_MAX]; /* where tmp: names lie, once one has been used */
} Scope;

bool scope_resolve(Scope *scope, const char *name, char path[PATH_MAX], Error *error);

/* Whether it is a tmp: name. */
bool scope_is_temporary(const char *name);

/* Relative names now start in the folder that holds `path`. */
void scope_move_beside(Scope *scope, const char *path);

/* Confines all names to `folder`, where relative ones now start. */
bool scope_confine(Scope *scope, const char *folder, Error *error);

/* Removes the folder of the tmp: names, with its files. */
void scope_remove_temporary(Scope *scope);

#endif
