/*
 * BASIC programs as the HT-1080Z stores them. A line is the address of the next line, its number,
 * its text with a token for each keyword, and 00. An address of 0000 ends the program.
 *
 * The functions fill an empty `program` with a stored one, linked to lie at `address`.
 */
#ifndef BOARDS_HT1080Z_BASIC_H
#define BOARDS_HT1080Z_BASIC_H

#include <stdbool.h>
#include <stdint.h>

#include "base/error.h"
#include "base/text.h"

enum { HT1080Z_USUAL_PROGRAM_START = 0x42E9 };

/* From a .bas file, which holds a listing, or FF and a stored program. */
bool ht1080z_basic_from_file(const char *name, const Text *raw, uint16_t address, Text *program,
                             Error *error);

/* From a listing, just as if its lines were typed. `name` is for errors. */
bool ht1080z_basic_from_text(const char *name, const char *listing, uint16_t address, Text *program,
                             Error *error);

/* From a program that was stored somewhere else. */
bool ht1080z_basic_relink(const char *name, const uint8_t *bytes, size_t size, uint16_t address,
                          Text *program, Error *error);

#endif
