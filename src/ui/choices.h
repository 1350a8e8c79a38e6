/* What a user who names no board is offered: the boards, saved work and the installed examples. */
#ifndef UI_CHOICES_H
#define UI_CHOICES_H

#include "ui/driver.h"

typedef enum ChoiceKind { CHOICE_BOARD, CHOICE_SAVED_WORK, CHOICE_EXAMPLE } ChoiceKind;

typedef struct Choice {
    ChoiceKind kind;
    const Board *board;
    char name[64];
    char summary[128];
    char *path; /* of an example */
    SavedWorkEntry work;
} Choice;

typedef struct Choices {
    Choice *items; /* those of a kind lie together */
    size_t count, capacity;
} Choices;

Choices choices_gather(const Driver *driver);
const char *choices_heading(ChoiceKind kind);
CommandStatus choice_start(const Choice *choice, Driver *driver, Error *error);
void choices_free(Choices *choices);

#endif
