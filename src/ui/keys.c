#include "ui/keys.h"

#include <stdio.h>

#include "base/alloc.h"
#include "core/board.h"

static const struct {
    int key;
    KeyLabel name, short_name;
} names[] = {
    {' ', {"Space"}, {"Spc"}},
    {KEY_RUBOUT, {"Bksp"}, {"Bksp"}},
    {KEY_TAB, {"Tab"}, {"Tab"}},
    {KEY_RETURN, {"Enter"}, {"Ent"}},
    {KEY_ESCAPE, {"Esc"}, {"Esc"}},
    {KEY_ARROW_UP, {"Up"}, {"Up"}},
    {KEY_ARROW_DOWN, {"Down"}, {"Down"}},
    {KEY_ARROW_LEFT, {"Left"}, {"Left"}},
    {KEY_ARROW_RIGHT, {"Right"}, {"Rght"}},
    {KEY_PAGE_UP, {"PgUp"}, {"PgUp"}},
    {KEY_PAGE_DOWN, {"PgDn"}, {"PgDn"}},
    {KEY_TO_START, {"Home"}, {"Home"}},
    {KEY_TO_END, {"End"}, {"End"}},
    {KEY_DELETE, {"Del"}, {"Del"}},
    {KEY_BACK_TAB, {"Sh-Tab"}, {"STab"}},
};

KeyLabel key_label(int key)
{
    key &= ~KEY_SHIFTED;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].key == key)
            return names[i].name;
    KeyLabel name = {""};
    if (key > KEY_FUNCTION)
        snprintf(name.text, sizeof name.text, "F%u", (uint8_t)(key - KEY_FUNCTION));
    else if (key > ' ')
        name.text[0] = (char)key;
    else if (key != KEY_NOTHING)
        snprintf(name.text, sizeof name.text, "^%c", key + '@');
    return name;
}

KeyLabel key_short_label(int key)
{
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].key == key)
            return names[i].short_name;
    return key_label(key);
}

int key_from_host(uint8_t host)
{
    return host >= HOST_UP ? KEY_ARROW_UP + (host - HOST_UP) : host;
}
