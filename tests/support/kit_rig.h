/* A keypad board with our firmware, worked through its keys and routines. */
#ifndef TESTS_KIT_RIG_H
#define TESTS_KIT_RIG_H

#include "debug/session.h"

/* Powered on with one OPTION=VALUE, and run to its prompt. Ends with session_destroy. */
Session *kit_open(const char *board, const char *setting);

void kit_run_us(Machine *machine, uint64_t microseconds);
/* Holds a key, and then leaves it up. */
void kit_tap(Machine *machine, const char *key, unsigned down_us, unsigned up_us);
/* Runs a routine to its return, with the stack below `stack`. */
void kit_call(Machine *machine, uint16_t routine, uint16_t stack);
void kit_poke_word(Machine *machine, uint16_t address, uint16_t value);

#endif
