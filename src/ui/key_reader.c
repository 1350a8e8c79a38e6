#include "ui/key_reader.h"

#include <curses.h>

#include "base/alloc.h"
#include "ui/keys.h"

enum { ESCAPE_DELAY_MS = 40, STATUS_REPORT = KEY_MAX + 1 };

static const struct {
    int code;
    int key;
    const char *sequences[2]; /* that terminals send whatever their description says */
} known_keys[] = {
    {KEY_UP, KEY_ARROW_UP, {"\033[A", "\033OA"}},
    {KEY_DOWN, KEY_ARROW_DOWN, {"\033[B", "\033OB"}},
    {KEY_RIGHT, KEY_ARROW_RIGHT, {"\033[C", "\033OC"}},
    {KEY_LEFT, KEY_ARROW_LEFT, {"\033[D", "\033OD"}},
    {KEY_SR, KEY_SHIFTED | KEY_ARROW_UP, {"\033[1;2A"}},
    {KEY_SF, KEY_SHIFTED | KEY_ARROW_DOWN, {"\033[1;2B"}},
    {KEY_SRIGHT, KEY_SHIFTED | KEY_ARROW_RIGHT, {"\033[1;2C"}},
    {KEY_SLEFT, KEY_SHIFTED | KEY_ARROW_LEFT, {"\033[1;2D"}},
    {KEY_PPAGE, KEY_PAGE_UP, {"\033[5~"}},
    {KEY_NPAGE, KEY_PAGE_DOWN, {"\033[6~"}},
    {KEY_HOME, KEY_TO_START, {"\033[1~", "\033[H"}},
    {KEY_END, KEY_TO_END, {"\033[4~", "\033[F"}},
    {KEY_DC, KEY_DELETE, {"\033[3~"}},
    {KEY_BTAB, KEY_BACK_TAB, {"\033[Z"}},
    {KEY_ENTER, KEY_RETURN, {"\033OM"}},
    {KEY_BACKSPACE, KEY_RUBOUT, {NULL}},
    {0x7F, KEY_RUBOUT, {NULL}},
    {'\n', KEY_RETURN, {NULL}},
    {STATUS_REPORT, KEY_READER_STATUS_REPORT, {"\033[0n"}},
};

void key_reader_set_up(void)
{
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_DELAY_MS);
    for (size_t i = 0; i < COUNT_OF(known_keys); i++)
        for (size_t n = 0; n < 2 && known_keys[i].sequences[n] != NULL; n++)
            define_key(known_keys[i].sequences[n], known_keys[i].code);
}

/* Keeps the tail of a sequence that ncurses does not know from being typed on the board. */
static int escape_or_nothing(void)
{
    int code = getch();
    if (code != '[') {
        if (code != ERR)
            ungetch(code);
        return KEY_ESCAPE;
    }
    do
        code = getch();
    while (code >= ' ' && code < '@');
    return KEY_NOTHING;
}

static int translate(int code)
{
    for (size_t i = 0; i < COUNT_OF(known_keys); i++)
        if (known_keys[i].code == code)
            return known_keys[i].key;
    if (code > KEY_F0 && code <= KEY_F(12))
        return KEY_FUNCTION + (code - KEY_F0);
    if (code == KEY_ESCAPE)
        return escape_or_nothing();
    return code <= UINT8_MAX ? code : KEY_NOTHING;
}

int key_reader_next(KeyReader *reader)
{
    for (int code; (code = getch()) != ERR;) {
        const bool second_half = code == '\n' && reader->after_return;
        if (code != STATUS_REPORT)
            reader->after_return = code == '\r';
        const int key = second_half ? KEY_NOTHING : translate(code);
        if (key != KEY_NOTHING)
            return key;
    }
    return KEY_NOTHING;
}
