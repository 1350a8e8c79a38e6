/*
 * Keys are bound to named requests, and panes see only those. The same tables give the help and
 * the key bar, so the three cannot drift apart.
 */
#ifndef UI_REQUESTS_H
#define UI_REQUESTS_H

#include "ui/keys.h"

typedef enum Request {
    REQUEST_NONE,
    REQUEST_COMMAND, /* carry out Binding.command */
    REQUEST_ASK,     /* open the prompt with Binding.command begun */
    REQUEST_HELP,
    REQUEST_NEXT_PANE,
    REQUEST_PREVIOUS_PANE,
    REQUEST_BOARD,
    REQUEST_RUN_OR_PAUSE,
    REQUEST_HOLD,
    REQUEST_KEEP_LIVE,
    REQUEST_ZOOM,
    REQUEST_REPAINT,
    /* The pane that has the focus gets all from here on. */
    REQUEST_UP,
    REQUEST_DOWN,
    REQUEST_LEFT,
    REQUEST_RIGHT,
    REQUEST_PAGE_UP,
    REQUEST_PAGE_DOWN,
    REQUEST_HOME,
    REQUEST_CHOOSE,
    REQUEST_TOGGLE,
    REQUEST_REMOVE,
    REQUEST_GO_TO,
    REQUEST_GO_TO_PROGRAM,
    REQUEST_RUN_TO_CURSOR,
    REQUEST_ASSEMBLE,
    REQUEST_SOURCE,
    REQUEST_COUNTS,
} Request;

enum { BINDING_KEYS = 3 };

/* A list of them ends with REQUEST_NONE. */
typedef struct Binding {
    Request request;
    int keys[BINDING_KEYS];
    const char *label; /* for the key bar, or NULL to stay off it */
    const char *help;
    const char *command;
} Binding;

/* Control keys work everywhere; printable ones wherever the board does not take them. */
extern const Binding common_bindings[];
extern const Binding movement_bindings[];

const Binding *binding_find(const Binding *bindings, int key);

static inline int key_is_printable(int key)
{
    return key >= ' ' && key <= '~';
}

#endif
