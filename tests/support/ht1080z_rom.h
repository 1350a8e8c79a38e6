/*
 * Calls the routines of the HT-1080Z's ROM from a test, and converts its numbers.
 * rom_start and rom_stop serve as cmocka's group set-up and tear-down; the state is the Machine.
 */
#ifndef TESTS_HT1080Z_ROM_H
#define TESTS_HT1080Z_ROM_H

#include "core/machine.h"
#include "support/random.h"

typedef enum NumberType { INTEGER = 2, SINGLE = 4, DOUBLE = 8 } NumberType;

/* BASIC's error numbers. */
typedef enum RomError {
    ROM_OK,
    ROM_SYNTAX = 2,
    ROM_FUNCTION_CALL = 5,
    ROM_OVERFLOW = 6,
    ROM_DIVISION_BY_ZERO = 11,
} RomError;

enum { ROM_SA = 0x4121, ROM_SA_TYPE = 0x40AF, ROM_SCRATCH = 0x7000 };

#define ROM_LARGEST 0x1p127L /* the first number that overflows */
#define ROM_SMALLEST 0x1p-128L

int rom_start(void **state);
int rom_stop(void **state);

uint16_t rom_label(const Machine *machine, const char *name);
void rom_poke(Machine *machine, uint16_t address, const void *bytes, size_t count);
/* Also checks that the routine keeps the stack level, IX, IY and the second register set. */
RomError rom_call(Machine *machine, uint16_t address);

/* The number must be one that the type can hold. */
void rom_put_number(Machine *machine, uint16_t address, NumberType type, long double value);
void rom_set_sa(Machine *machine, NumberType type, long double value);
long double rom_sa(const Machine *machine);

/* The nearest number of a floating-point type, and the distance between its numbers there. */
long double rom_nearest(NumberType type, long double value);
long double rom_spacing(NumberType type, long double value);
/* Of either sign and below 2^highest, with long runs of equal bits more often than by chance. */
long double rom_random_number(Random *random, NumberType type, int lowest, int highest);

#endif
