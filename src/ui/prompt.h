/* The line at the foot on which the user types: its editing, history and completion. */
#ifndef UI_PROMPT_H
#define UI_PROMPT_H

#include "ui/pane.h"

enum { PROMPT_LENGTH = 1024, PROMPT_HISTORY = 100 };

typedef void PromptAnswer(Ui *ui, const char *line);

/* Starts as zeros. */
typedef struct Prompt {
    PromptAnswer *answer; /* NULL while the prompt is closed */
    char label[40];
    char line[PROMPT_LENGTH];
    int cursor;
    char *history[PROMPT_HISTORY]; /* newest first */
    int recalled;                  /* how many steps back into it */
    char draft[PROMPT_LENGTH];     /* the line before that */
    Text candidates;               /* of the last completion, a line each */
} Prompt;

/* Asks for a command, of which `start` is already typed. */
void prompt_ask_command(Ui *ui, const char *start);
/* Asks for something else, which `answer` gets unless the user cancels. */
void prompt_ask(Ui *ui, const char *label, PromptAnswer *answer);

void prompt_key(Ui *ui, int key);
void prompt_draw(const Prompt *prompt, Pen *pen);
void prompt_free(Prompt *prompt);

#endif
