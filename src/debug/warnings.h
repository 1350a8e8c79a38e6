/* Beginners' mistakes, noticed as they happen. Code in ROM is trusted to know what it does. */
#ifndef DEBUG_WARNINGS_H
#define DEBUG_WARNINGS_H

#include "debug/step.h"

typedef enum WarningLevel { WARNINGS_OFF, WARNINGS_SAY, WARNINGS_STOP } WarningLevel;

typedef struct Warnings Warnings;

Warnings *warnings_create(void); /* release with free() */
void warnings_set_level(Warnings *warnings, Session *session, WarningLevel level);
WarningLevel warnings_level(const Warnings *warnings);

/* The user has put a byte there. */
void warnings_note_written(Warnings *warnings, const Machine *machine, uint16_t address);
/* Memory has been filled unseen, so a 00 in it may have been put there. */
void warnings_note_unknown_writes(Warnings *warnings);

/* Returns whether the machine is to stop; stop_reason is then set. */
bool warnings_judge(Warnings *warnings, Session *session, const Step *step);

#endif
