/* Puts into words what has changed on a board: its display, LEDs, tone, video rows and printing. */
#ifndef UI_NARRATOR_H
#define UI_NARRATOR_H

#include "ui/look.h"

/* Starts as zeros. */
typedef struct Narrator {
    Look told;
    unsigned generation;
} Narrator;

/* Adds whole lines, safe for a terminal. `look` is the session's present one. */
void narrator_tell(Narrator *narrator, const Session *session, const Look *look, Text *words);

#endif
