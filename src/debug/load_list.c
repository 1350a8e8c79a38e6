#include "debug/load_list.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

static Load take_out(LoadList *list, size_t index)
{
    const Load load = list->items[index];
    memmove(&list->items[index], &list->items[index + 1], (--list->count - index) * sizeof load);
    return load;
}

void load_list_add(LoadList *list, const char *path, int32_t address, bool worked)
{
    size_t i = 0;
    while (i < list->count &&
           (list->items[i].address != address || strcmp(list->items[i].path, path) != 0))
        i++;
    Load load =
        i < list->count ? take_out(list, i) : (Load){alloc_string(path), address, false, false};
    load.worked |= worked;
    list->items = alloc_grow(list->items, &list->capacity, list->count + 1, sizeof load);
    list->items[list->count++] = load;
}

void load_list_mark_started(LoadList *list)
{
    const Load *before = load_list_program(list);
    if (before != load_list_last(list))
        free(take_out(list, (size_t)(before - list->items)).path);
    if (list->count > 0)
        list->items[list->count - 1].started = true;
}

void load_list_free(LoadList *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i].path);
    free(list->items);
    *list = (LoadList){0};
}

const Load *load_list_last(const LoadList *list)
{
    return list->count > 0 ? &list->items[list->count - 1] : NULL;
}

const Load *load_list_program(const LoadList *list)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].started)
            return &list->items[i];
    return load_list_last(list);
}
