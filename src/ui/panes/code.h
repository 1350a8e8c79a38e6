/* What the code pane remembers, and what its two views, source and disassembly, share. */
#ifndef UI_PANES_CODE_H
#define UI_PANES_CODE_H

#include "ui/pane.h"

/* Starts as zeros. */
typedef struct CodePlace {
    uint16_t cursor;
    int lines_away; /* in source, the cursor stands so many lines from that address's line */
    uint16_t top;   /* of the disassembly */
    int top_line;   /* of the source */
    int rows;
    int pan; /* columns that have slid out on the left */
    bool without_source;
    bool following; /* the next two say where PC was when the cursor last went there */
    uint16_t followed_pc;
    uint64_t followed_cycle;
} CodePlace;

/* PC; but a halted CPU is shown at its HALT, and not at whatever lies behind that. */
uint16_t code_present_address(const Ui *ui);
/* Shows an address, and takes the focus there. */
void code_show(Ui *ui, uint16_t address);

/* Draws the marks, count, address and bytes that lead a row; with a size of 0, their blanks. */
void code_draw_margin(const Ui *ui, Pen *pen, uint16_t address, unsigned size);
void code_mark_cursor(PaneView *view);

/* These return false if the cursor is not on code whose source is known. */
bool source_draw(Ui *ui, PaneView *view);
bool source_move(Ui *ui, int lines);

#endif
