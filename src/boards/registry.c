#include "boards/registry.h"

#include <strings.h>

#include "base/alloc.h"

extern const Board bare_board;
extern const Board mpf1_board;
extern const Board pmi80_board;
extern const Board nebulo2_board;
extern const Board hexmon_board;
extern const Board ht1080z_board;

static const Board *const boards[] = {
    &mpf1_board, &pmi80_board, &nebulo2_board, &hexmon_board, &ht1080z_board, &bare_board,
};

const Board *registry_board(size_t index)
{
    return index < COUNT_OF(boards) ? boards[index] : NULL;
}

const Board *registry_find(const char *name, Error *error)
{
    for (size_t i = 0; i < COUNT_OF(boards); i++)
        if (strcasecmp(boards[i]->name, name) == 0)
            return boards[i];
    error_format(error, "unknown board '%.60s'; there are", name);
    for (size_t i = 0; i < COUNT_OF(boards); i++)
        error_format(error, "%s%s %s", error->message, i > 0 ? "," : "", boards[i]->name);
    return NULL;
}
