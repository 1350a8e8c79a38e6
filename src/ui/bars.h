/* The title bar, the line for hints, messages and the prompt, and the bar of keys that work now. */
#ifndef UI_BARS_H
#define UI_BARS_H

#include "ui/ui.h"

void bars_draw(const Ui *ui, Canvas *canvas);

/* One entry of a key bar, unless it no longer fits. */
void bars_draw_key(Pen *pen, const char *key, const char *label);

#endif
