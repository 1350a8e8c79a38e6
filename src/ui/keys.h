/* What the terminal's keyboard sends. */
#ifndef UI_KEYS_H
#define UI_KEYS_H

#include <stdint.h>

#define CONTROL(letter) ((letter)&0x1F)

/* A byte as it was typed, or one of these. */
typedef enum Key {
    KEY_NOTHING = 0,
    KEY_RUBOUT = 0x08,
    KEY_TAB = 0x09,
    KEY_RETURN = 0x0D,
    KEY_ESCAPE = 0x1B,
    KEY_ARROW_UP = 0x100, /* the arrows are in the order of HostKey */
    KEY_ARROW_DOWN,
    KEY_ARROW_LEFT,
    KEY_ARROW_RIGHT,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_TO_START,
    KEY_TO_END,
    KEY_DELETE,
    KEY_BACK_TAB,
    KEY_FUNCTION,        /* plus its number */
    KEY_SHIFTED = 0x200, /* plus an arrow */
} Key;

typedef struct KeyLabel {
    char text[8];
} KeyLabel;

/* Such as "x", "^X" or "Enter". */
KeyLabel key_label(int key);
/* The same in at most four characters. */
KeyLabel key_short_label(int key);

/* The Key for a HostKey of a board's descriptor. */
int key_from_host(uint8_t host);

#endif
