/* What the memory pane remembers. */
#ifndef UI_PANES_MEMORY_H
#define UI_PANES_MEMORY_H

#include "ui/pane.h"

typedef struct MemoryPlace {
    uint16_t top, cursor;
    bool on_low_digit;
    int row_bytes, rows; /* when it was last drawn */
} MemoryPlace;

void memory_go_to(Ui *ui, uint16_t address);

#endif
