#include "formats/tape_format.h"

const TapeFormat tape_format_pmi80 = {
    .name = "pmi80",
    .slicing = {2500, 0, 8000, 0.35F, 0.3F, 1000, 16000},
    .has_cas = false,
};
