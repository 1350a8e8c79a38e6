/* Turns what a terminal sends into the keys of ui/keys.h, through ncurses. */
#ifndef UI_KEY_READER_H
#define UI_KEY_READER_H

#include <stdbool.h>

/* No key, but the terminal's answer to a status request. */
enum { KEY_READER_STATUS_REPORT = -2 };

/* Starts as zeros. */
typedef struct KeyReader {
    bool after_return; /* so that CR LF is one key */
} KeyReader;

/* Once ncurses has its screen. */
void key_reader_set_up(void);
/* Never waits: without a key it gives KEY_NOTHING. */
int key_reader_next(KeyReader *reader);

#endif
