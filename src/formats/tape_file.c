#include "formats/tape_file.h"

#include <stdlib.h>
#include <string.h>

void tape_file_extent(const TapeFile *file, uint32_t *first, uint32_t *end)
{
    *first = *end = 0;
    for (uint32_t from = 0, to; image_next_run(&file->image, &from, &to); from = to) {
        if (*end == 0)
            *first = from;
        *end = to;
    }
}

bool tape_file_number(const TapeFile *file, unsigned lowest, unsigned highest, unsigned *number,
                      Error *error)
{
    const char *name = file->name;
    const unsigned long value = name[0] == '\0' ? 1 : strtoul(name, NULL, 16);
    *number = (unsigned)value;
    if (name[strspn(name, "0123456789ABCDEFabcdef")] == '\0' && value >= lowest && value <= highest)
        return true;
    return error_set(error, "a file's name on this tape is a hexadecimal number from %X to %X",
                     lowest, highest);
}
