#include "core/board.h"

#include <string.h>
#include <strings.h>

int board_find_key(const Board *board, const char *name)
{
    for (size_t i = 0; i < board->key_count; i++) {
        const BoardKey *key = &board->keys[i];
        if (strcasecmp(key->name, name) == 0 ||
            (key->alias != NULL && strcasecmp(key->alias, name) == 0))
            return (int)i;
    }
    return -1;
}

int board_key_for_character(const Board *board, char character, bool *shifted)
{
    for (int shift = 0; shift < 2 && character != '\0'; shift++) {
        for (size_t i = 0; i < board->key_count; i++) {
            const char *types = shift ? board->keys[i].types_shifted : board->keys[i].types;
            if (types != NULL && strchr(types, character) != NULL) {
                *shifted = shift != 0;
                return (int)i;
            }
        }
    }
    return -1;
}
