/* The full-screen interface, from the chooser to the last key. */
#ifndef UI_SCREEN_H
#define UI_SCREEN_H

#include "ui/driver.h"

/* Offers the chooser if the driver has neither a machine nor a demonstration. */
CommandStatus screen_run(Driver *driver, const char *greeting, Error *error);

#endif
