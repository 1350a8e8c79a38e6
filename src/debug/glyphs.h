/* Characters as seven segments show them: bit 0 is segment a. */
#ifndef DEBUG_GLYPHS_H
#define DEBUG_GLYPHS_H

#include <stdbool.h>
#include <stdint.h>

enum { GLYPH_POINT = 0x80 };

bool glyph_exists(char character);
/* Whether the pattern, its point apart, is a usual form of the character in either case. */
bool glyph_shows(uint8_t pattern, char character);
/* What one would read it as, or 0. */
char glyph_character(uint8_t pattern);

#endif
