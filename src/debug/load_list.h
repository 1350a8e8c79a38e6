/* The files that have been loaded since power-on, oldest first: for `reload` and `restart`. */
#ifndef DEBUG_LOAD_LIST_H
#define DEBUG_LOAD_LIST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LOADER_NO_ADDRESS = -1 };

typedef struct Load {
    char *path;
    int32_t address; /* that was given with it, or LOADER_NO_ADDRESS */
    bool started;
    bool worked; /* at least once; until then it has only had errors */
} Load;

typedef struct LoadList {
    Load *items;
    size_t count, capacity;
} LoadList;

/* A file that is loaded to the same place again moves to the end. */
void load_list_add(LoadList *list, const char *path, int32_t address, bool worked);
/* The last file is the program now, and the one that was started before it is forgotten. */
void load_list_mark_started(LoadList *list);
void load_list_free(LoadList *list);

/* These give NULL if the list is empty. The program is the file started, or else the last. */
const Load *load_list_last(const LoadList *list);
const Load *load_list_program(const LoadList *list);

#endif
