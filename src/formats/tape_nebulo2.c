#include "formats/tape_format.h"

const TapeFormat tape_format_nebulo2 = {
    .name = "nebulo2",
    .slicing = {0, 2860, 1500, 0.25F, 0.05F, 20000, 8000},
    .has_cas = false,
};
