#include "ui/palette.h"

#include <stdlib.h>

enum { OWN = -1 }; /* the terminal's own colour, so that light and dark themes both work */

typedef struct Ink {
    short foreground, background;
    attr_t attributes;
} Ink;

/* clang-format off */
static const struct {
    attr_t plain;
    Ink few, many;
} looks[STYLE_COUNT] = {
    [STYLE_PLAIN]       = {A_NORMAL,  {OWN, OWN, 0},                       {OWN, OWN, 0}},
    [STYLE_FAINT]       = {A_NORMAL,  {COLOR_CYAN, OWN, 0},                {244, OWN, 0}},
    [STYLE_STRONG]      = {A_BOLD,    {OWN, OWN, A_BOLD},                  {OWN, OWN, A_BOLD}},
    [STYLE_BAR]         = {A_REVERSE, {COLOR_WHITE, COLOR_BLUE, A_BOLD},   {255, 24, 0}},
    [STYLE_BAR_ALERT]   = {A_BOLD,    {COLOR_BLACK, COLOR_YELLOW, 0},      {16, 214, 0}},
    [STYLE_RULE]        = {A_NORMAL,  {COLOR_BLUE, OWN, 0},                {240, OWN, 0}},
    [STYLE_HEADING]     = {A_BOLD,    {COLOR_CYAN, OWN, A_BOLD},           {32, OWN, A_BOLD}},
    [STYLE_FOCUS]       = {A_REVERSE, {COLOR_BLACK, COLOR_CYAN, 0},        {16, 75, 0}},
    [STYLE_CURSOR]      = {A_REVERSE, {OWN, OWN, A_REVERSE},               {255, 24, 0}},
    [STYLE_CHANGED]     = {A_BOLD | A_UNDERLINE,
                                      {COLOR_YELLOW, OWN, A_BOLD},         {208, OWN, A_BOLD}},
    [STYLE_CURRENT]     = {A_BOLD,    {COLOR_GREEN, OWN, A_BOLD},          {34, OWN, A_BOLD}},
    [STYLE_LABEL]       = {A_NORMAL,  {COLOR_MAGENTA, OWN, 0},             {134, OWN, 0}},
    [STYLE_ERROR]       = {A_BOLD,    {COLOR_RED, OWN, A_BOLD},            {196, OWN, A_BOLD}},
    [STYLE_HOST_KEY]    = {A_BOLD,    {COLOR_YELLOW, OWN, 0},              {172, OWN, A_BOLD}},
    [STYLE_DIGITS]      = {A_BOLD,    {COLOR_RED, COLOR_BLACK, A_BOLD},    {196, 232, A_BOLD}},
    [STYLE_VIDEO]       = {A_NORMAL,  {COLOR_WHITE, COLOR_BLACK, 0},       {255, 232, 0}},
    [STYLE_RED_LED]     = {A_BOLD,    {COLOR_RED, OWN, A_BOLD},            {196, OWN, A_BOLD}},
    [STYLE_GREEN_LED]   = {A_BOLD,    {COLOR_GREEN, OWN, A_BOLD},          {40, OWN, A_BOLD}},
    [STYLE_DIGIT_CAP]   = {A_REVERSE, {COLOR_BLACK, COLOR_WHITE, 0},       {16, 250, 0}},
    [STYLE_COMMAND_CAP] = {A_REVERSE, {COLOR_WHITE, COLOR_BLUE, A_BOLD},   {255, 60, 0}},
    [STYLE_WIRED_CAP]   = {A_REVERSE, {COLOR_WHITE, COLOR_RED, A_BOLD},    {255, 124, 0}},
    [STYLE_PRESSED_CAP] = {A_BOLD,    {COLOR_BLACK, COLOR_YELLOW, 0},      {16, 220, 0}},
};
/* clang-format on */

Palette palette_choose(void)
{
    const char *no_colour = getenv("NO_COLOR");
    Palette palette = {.coloured = (no_colour == NULL || no_colour[0] == '\0') && has_colors() &&
                                   start_color() == OK && use_default_colors() == OK &&
                                   COLORS >= 8 && COLOR_PAIRS > STYLE_COUNT};
    for (int style = STYLE_PLAIN + 1; style < STYLE_COUNT; style++) {
        palette.attributes[style] = looks[style].plain;
        if (!palette.coloured)
            continue;
        const Ink ink = COLORS == 256 ? looks[style].many : looks[style].few;
        init_pair((short)style, ink.foreground, ink.background);
        palette.pair[style] = (short)style;
        palette.attributes[style] = ink.attributes;
    }
    return palette;
}
