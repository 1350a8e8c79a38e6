/* The help, put together from a board's descriptor and the tables of bindings. */
#ifndef UI_HELP_H
#define UI_HELP_H

#include "core/board.h"

void help_write(const Board *board, int width, Text *text);

const char *help_legend(const BoardKey *key);
/* Whether typing its legend does not press it, so that its host key needs telling. */
bool help_needs_host_key(const BoardKey *key);

/* Whether it is more than a typewriter's letter or sign. */
bool help_is_special(const BoardKey *key);

#endif
