/* The first screen of a user who names no board. */
#ifndef UI_CHOOSER_H
#define UI_CHOOSER_H

#include "ui/driver.h"
#include "ui/terminal.h"

/* Starts what is chosen. If the user quits instead, it succeeds without a machine. */
CommandStatus chooser_run(Driver *driver, Terminal *terminal, Error *error);

#endif
