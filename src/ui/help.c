#include "ui/help.h"

#include <string.h>
#include <strings.h>

#include "ui/pane.h"

enum { KEYS_WIDTH = 14 };

const char *help_legend(const BoardKey *key)
{
    return key->legend != NULL ? key->legend : key->name;
}

bool help_needs_host_key(const BoardKey *key)
{
    return key->host[0] != HOST_NONE &&
           strcasecmp(help_legend(key), key_label(key_from_host(key->host[0])).text) != 0;
}

bool help_is_special(const BoardKey *key)
{
    return key->types == NULL || key->host[0] != HOST_NONE;
}

/* In brief, since the card covers the keypad on a small terminal. */
static void write_host_keys(const Board *board, int width, Text *text)
{
    size_t line_start = text->length;
    text_add(text, "Keys:");
    for (size_t i = 0; i < board->key_count; i++) {
        const BoardKey *key = &board->keys[i];
        if (!help_needs_host_key(key))
            continue;
        const KeyLabel host = key_label(key_from_host(key->host[0]));
        if (text->length - line_start + strlen(help_legend(key)) + strlen(host.text) + 3 >
            (size_t)width) {
            text_add_char(text, '\n');
            line_start = text->length;
            text_add(text, "     ");
        }
        text_format(text, " %s[%s]", help_legend(key), host.text);
    }
    text_add_char(text, '\n');
}

static void write_row(Text *text, const int *keys, size_t count, const char *meaning)
{
    const size_t start = text->length;
    for (size_t i = 0; i < count && keys[i] != KEY_NOTHING; i++)
        text_format(text, " %s", key_label(keys[i]).text);
    text_format(text, "%*s %s\n", larger(0, KEYS_WIDTH - (int)(text->length - start)), "", meaning);
}

static void write_bindings(Text *text, const Binding *bindings)
{
    for (; bindings->request != REQUEST_NONE; bindings++)
        write_row(text, bindings->keys, BINDING_KEYS, bindings->help);
}

static void write_board_keys(const Board *board, Text *text)
{
    Text meaning = {0};
    text_add(text, "\nTHE BOARD'S KEYS\n");
    if (board->shift_key != NULL)
        text_add(text, " Each character types itself, and letters are capitals.\n"
                       " Shift works with the arrows. ^O ^O holds SHIFT down, or lets it go.\n");
    for (size_t i = 0; i < board->key_count; i++) {
        const BoardKey *key = &board->keys[i];
        if (!help_is_special(key))
            continue;
        int hosts[sizeof key->host];
        for (size_t n = 0; n < sizeof key->host; n++)
            hosts[n] = key_from_host(key->host[n]);
        text_truncate(&meaning, 0);
        text_format(&meaning, "%-4s %s", help_legend(key), key->hint != NULL ? key->hint : "");
        write_row(text, hosts, sizeof key->host, meaning.data);
    }
    text_free(&meaning);
}

void help_write(const Board *board, int width, Text *text)
{
    if (board->key_count > 0)
        write_host_keys(board, width, text);
    text_add(text, board->first_steps != NULL ? board->first_steps : "");
    text_add(text, "\nTHE DEBUGGER   ^R is Ctrl-R. Letters work once Tab has left the board.\n");
    write_bindings(text, common_bindings);
    if (board->key_count > 0)
        write_board_keys(board, text);
    text_add(text, "\nIN EVERY PANE\n");
    write_bindings(text, movement_bindings);
    for (PaneId id = PANE_CODE; id < PANE_COUNT; id++) {
        const Pane *pane = pane_for(board, id);
        if (pane == NULL || pane->bindings == NULL)
            continue;
        text_format(text, "\nIN THE PANE '%s'\n", pane->title);
        write_bindings(text, pane->bindings);
    }
    text_add(text, "\nAT THE PROMPT\n"
                   " Tab completes, Up and Down recall, Esc cancels. ^A and ^E go to the ends;\n"
                   " ^W, ^U and ^K erase. Esc also interrupts a command that takes long.\n");
}
