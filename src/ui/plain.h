/*
 * The line-by-line mode, for screen readers and dumb terminals. It reads commands while the board
 * runs at its true speed, and prints what the board shows when that has changed.
 */
#ifndef UI_PLAIN_H
#define UI_PLAIN_H

#include "ui/driver.h"

/* Offers the choices if the driver has neither a machine nor a demonstration. */
CommandStatus plain_run(Driver *driver, const char *greeting, Error *error);

#endif
