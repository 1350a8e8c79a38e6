#include "formats/tape_format.h"

const TapeFormat tape_format_mpf1 = {
    .name = "mpf1",
    .slicing = {200, 0, 3500, 0.25F, 0.05F, 20000, 8000},
    .has_cas = false,
};
