#include "debug/breakpoints.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

static char *copy_of(const char *string)
{
    return string != NULL ? alloc_string(string) : NULL;
}

Breakpoint *breakpoints_add(Breakpoints *list, const Breakpoint *model)
{
    list->items = alloc_grow(list->items, &list->capacity, list->count + 1, sizeof(Breakpoint));
    Breakpoint *added = &list->items[list->count++];
    *added = *model;
    added->condition = copy_of(model->condition);
    added->place = copy_of(model->place);
    if (added->number == 0)
        added->number = list->last_number + 1;
    if (added->number > list->last_number)
        list->last_number = added->number;
    list->changed = true;
    return added;
}

void breakpoints_remove(Breakpoints *list, Breakpoint *breakpoint)
{
    free(breakpoint->condition);
    free(breakpoint->place);
    const size_t behind = --list->count - (size_t)(breakpoint - list->items);
    memmove(breakpoint, breakpoint + 1, behind * sizeof *breakpoint);
    list->changed = true;
}

void breakpoints_clear(Breakpoints *list)
{
    while (list->count > 0)
        breakpoints_remove(list, &list->items[list->count - 1]);
    free(list->items);
    *list = (Breakpoints){.changed = true};
}

Breakpoint *breakpoints_numbered(const Breakpoints *list, uint32_t number)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].number == number)
            return &list->items[i];
    return NULL;
}

Breakpoint *breakpoints_at(const Breakpoints *list, uint16_t address)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].events == BREAK_EXECUTE && list->items[i].first == address)
            return &list->items[i];
    return NULL;
}

static void describe_events(const Breakpoint *breakpoint, Text *text)
{
    static const char *const names[] = {"break", "read", "write", "in", "out", "INT", "NMI"};
    const char *separator = "";
    for (size_t bit = 0; bit < COUNT_OF(names); bit++) {
        if ((breakpoint->events >> bit & 1) != 0) {
            text_format(text, "%s%s", separator, names[bit]);
            separator = "/";
        }
    }
    if ((breakpoint->events & (BREAK_INT | BREAK_NMI)) != 0)
        return;
    const int digits = (breakpoint->events & (BREAK_IN | BREAK_OUT)) != 0 ? 2 : 4;
    text_format(text, " %0*X", digits, breakpoint->first);
    if (breakpoint->last != breakpoint->first)
        text_format(text, "-%0*X", digits, breakpoint->last);
}

void breakpoint_describe(const Breakpoint *breakpoint, Text *text)
{
    text_format(text, "%" PRIu32 " ", breakpoint->number);
    describe_events(breakpoint, text);
    if (breakpoint->place != NULL)
        text_format(text, " (%s)", breakpoint->place);
    if (breakpoint->condition != NULL)
        text_format(text, " if %s", breakpoint->condition);
    if (breakpoint->once)
        text_add(text, ", once");
    if (!breakpoint->enabled)
        text_add(text, ", disabled");
    if (breakpoint->hits > 0)
        text_format(text, ", hit %" PRIu32 "x", breakpoint->hits);
    if (breakpoint->ignore > 0)
        text_format(text, ", passes %" PRIu32 " more", breakpoint->ignore);
}
