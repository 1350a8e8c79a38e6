#include "debug/glyphs.h"

#include <ctype.h>

#include "base/alloc.h"

typedef struct Glyph {
    char character;
    uint8_t pattern;
} Glyph;

/* Where two characters share a pattern, it is read as the first. */
static const Glyph glyphs[] = {
    {' ', 0x00}, {'0', 0x3F}, {'1', 0x06}, {'2', 0x5B},  {'3', 0x4F},  {'4', 0x66}, {'5', 0x6D},
    {'6', 0x7D}, {'7', 0x07}, {'7', 0x27}, {'8', 0x7F},  {'9', 0x6F},  {'9', 0x67}, {'A', 0x77},
    {'a', 0x5F}, {'b', 0x7C}, {'C', 0x39}, {'c', 0x58},  {'d', 0x5E},  {'E', 0x79}, {'e', 0x7B},
    {'F', 0x71}, {'G', 0x3D}, {'g', 0x6F}, {'H', 0x76},  {'h', 0x74},  {'I', 0x06}, {'I', 0x30},
    {'I', 0x19}, {'i', 0x04}, {'i', 0x10}, {'1', 0x30},  {'J', 0x1E},  {'j', 0x0E}, {'K', 0x7A},
    {'K', 0x75}, {'L', 0x38}, {'M', 0x37}, {'M', 0x55},  {'M', 0x15},  {'n', 0x54}, {'N', 0x37},
    {'O', 0x3F}, {'o', 0x5C}, {'P', 0x73}, {'q', 0x67},  {'r', 0x50},  {'R', 0x31}, {'S', 0x6D},
    {'S', 0x6C}, {'t', 0x78}, {'U', 0x3E}, {'u', 0x1C},  {'V', 0x3E},  {'v', 0x1C}, {'V', 0x7E},
    {'W', 0x1D}, {'W', 0x2A}, {'X', 0x76}, {'X', 0x70},  {'Y', 0x6E},  {'Z', 0x5B}, {'Z', 0x49},
    {'-', 0x40}, {'_', 0x08}, {'=', 0x48}, {'?', 0x53},  {'"', 0x22},  {',', 0x04}, {'+', 0x46},
    {'[', 0x39}, {']', 0x0F}, {'(', 0x39}, {'\'', 0x20}, {'\'', 0x02}, {'(', 0x58}, {')', 0x0F},
    {')', 0x4C},
};

static bool same_letter(char a, char b)
{
    return toupper((unsigned char)a) == toupper((unsigned char)b);
}

bool glyph_exists(char character)
{
    for (size_t i = 0; i < COUNT_OF(glyphs); i++)
        if (same_letter(glyphs[i].character, character))
            return true;
    return false;
}

bool glyph_shows(uint8_t pattern, char character)
{
    for (size_t i = 0; i < COUNT_OF(glyphs); i++)
        if (glyphs[i].pattern == (pattern & ~GLYPH_POINT) &&
            same_letter(glyphs[i].character, character))
            return true;
    return false;
}

char glyph_character(uint8_t pattern)
{
    for (size_t i = 0; i < COUNT_OF(glyphs); i++)
        if (glyphs[i].pattern == (pattern & ~GLYPH_POINT))
            return glyphs[i].character;
    return '\0';
}
