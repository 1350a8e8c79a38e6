/* What every pane supplies. Its heading, its place and the focus are not its business. */
#ifndef UI_PANE_H
#define UI_PANE_H

#include "core/machine.h"
#include "ui/canvas.h"
#include "ui/requests.h"

typedef struct Ui Ui;

/* In the order in which Tab visits them. */
typedef enum PaneId {
    PANE_BOARD, /* the digits or the video screen; with the focus here, keys go to the board */
    PANE_CODE,
    PANE_MEMORY,
    PANE_REGISTERS,
    PANE_STACK,
    PANE_BREAKPOINTS,
    PANE_RECENT,
    PANE_CHIPS,
    PANE_PINS,
    PANE_TAPE,
    PANE_PRINTER,
    PANE_KEYS,
    PANE_COUNT
} PaneId;

/* A place in a list, which drawing keeps within it. */
typedef struct Scroll {
    int top, cursor;
    int count, height; /* when it was last drawn */
} Scroll;

typedef struct PaneView {
    Pen pen;
    Scroll *scroll;
    bool focused;
    char note[80]; /* for the pane to fill in, and shown in its heading */
} PaneView;

typedef struct Pane {
    const char *title;
    int width;  /* the least that it needs */
    bool rests; /* it changes with every instruction, so it is not kept up for ever */
    void (*draw)(Ui *ui, PaneView *view);
    /* The rest is optional. */
    bool (*exists)(const Board *board);
    const Binding *bindings;
    /* Returns false to leave a movement to the pane's Scroll. */
    bool (*handle)(Ui *ui, Request request);
    /* Is offered each key first. */
    bool (*type)(Ui *ui, int key);
} Pane;

extern const Pane digits_pane, video_pane, code_pane, memory_pane, registers_pane, stack_pane,
    breakpoints_pane, recent_pane, chips_pane, pins_pane, tape_pane, printer_pane, keypad_pane,
    key_list_pane;

/* NULL if the board has nothing to show there. */
const Pane *pane_for(const Board *board, PaneId id);

void scroll_move(Scroll *scroll, Request request);
/* For a list of `count` rows with a cursor, which it keeps in sight. */
void scroll_fit(Scroll *scroll, int count, int height);

/* Draws lines of text that have no cursor, from Scroll.cursor on. */
void pane_draw_text(PaneView *view, const char *text);
/* Shows the cursor on the pen's row, if that is item `index` and the pane has the focus. */
void pane_mark_row(PaneView *view, int index);
/* Draws a remark in the place of an empty list. */
void pane_draw_empty(PaneView *view, const char *text);
void pane_draw_led(Pen *pen, bool lit, bool green);

#endif
