#include "formats/tape_format.h"

const TapeFormat tape_format_hexmon = {
    .name = "hexmon",
    .slicing = {0, 1670, 2400, 0.25F, 0.05F, 20000, 8000},
    .has_cas = true,
};
