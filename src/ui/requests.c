#include "ui/requests.h"

#include <stddef.h>

#define F(number) (KEY_FUNCTION + (number))

/*
 * Left alone are the control keys of HostKey, of screen (^A), tmux (^B), flow control (^S, ^Q) and
 * job control (^Z), and the letters a to f, which are digits in the memory pane.
 */
/* clang-format off */
const Binding common_bindings[] = {
    {REQUEST_HELP,          {CONTROL('G'), '?', F(1)},  "help",    "first steps and this help", NULL},
    {REQUEST_NEXT_PANE,     {KEY_TAB},                  "pane",    "go to the next pane", NULL},
    {REQUEST_PREVIOUS_PANE, {KEY_BACK_TAB, '`'},        NULL,      "go to the previous pane", NULL},
    {REQUEST_BOARD,         {KEY_ESCAPE},               NULL,      "go back to the board; there, drop keys that still wait", NULL},
    {REQUEST_ASK,           {CONTROL('P'), ':', F(2)},  "command", "type a command; 'help' lists them", ""},
    {REQUEST_RUN_OR_PAUSE,  {CONTROL('R'), 'r', F(5)},  "run",     "run or pause", NULL},
    {REQUEST_COMMAND,       {CONTROL('T'), 's', F(7)},  "step",    "step one instruction", "step"},
    {REQUEST_COMMAND,       {CONTROL('N'), 'n', F(8)},  "next",    "step over a call or a loop", "next"},
    {REQUEST_COMMAND,       {CONTROL('F'), 'o', F(9)},  NULL,      "finish: run until this routine returns", "finish"},
    {REQUEST_COMMAND,       {CONTROL('U'), 'u', F(6)},  "back",    "undo one instruction", "back"},
    {REQUEST_COMMAND,       {'N'},                      NULL,      "undo one instruction, or a whole call that has just returned", "rnext"},
    {REQUEST_COMMAND,       {'U', F(4)},                NULL,      "run backwards to the last breakpoint or watchpoint", "rcontinue"},
    {REQUEST_COMMAND,       {CONTROL('E'), 'R', F(3)},  NULL,      "assemble and load the last file again", "reload"},
    {REQUEST_ASK,           {'S'},                      NULL,      "with Enter: power off and on, and start that file anew", "restart"},
    {REQUEST_HOLD,          {CONTROL('O')},             NULL,      "hold the next key down until it is typed again", NULL},
    {REQUEST_KEEP_LIVE,     {'w'},                      NULL,      "keep the panes live, or let them rest again", NULL},
    {REQUEST_ZOOM,          {'z'},                      NULL,      "give this pane the whole screen, or take it back", NULL},
    {REQUEST_REPAINT,       {CONTROL('L')},             NULL,      "paint the screen again", NULL},
    {REQUEST_COMMAND,       {CONTROL('D'), 'q', F(10)}, "quit",    "save the work and quit", "quit"},
    {0},
};

const Binding movement_bindings[] = {
    {REQUEST_UP,        {KEY_ARROW_UP, 'k'},    NULL, "up", NULL},
    {REQUEST_DOWN,      {KEY_ARROW_DOWN, 'j'},  NULL, "down", NULL},
    {REQUEST_LEFT,      {KEY_ARROW_LEFT, 'h'},  NULL, "left", NULL},
    {REQUEST_RIGHT,     {KEY_ARROW_RIGHT, 'l'}, NULL, "right", NULL},
    {REQUEST_PAGE_UP,   {KEY_PAGE_UP, '<'},     NULL, "a page up", NULL},
    {REQUEST_PAGE_DOWN, {KEY_PAGE_DOWN, '>'},   NULL, "a page down", NULL},
    {REQUEST_HOME,      {KEY_TO_START, '.'},    NULL, "to the top; in code and memory, to PC", NULL},
    {0},
};
/* clang-format on */

const Binding *binding_find(const Binding *bindings, int key)
{
    for (; bindings != NULL && bindings->request != REQUEST_NONE; bindings++)
        for (int i = 0; i < BINDING_KEYS; i++)
            if (bindings->keys[i] == key)
                return bindings;
    return NULL;
}
