#include "formats/tape_format.h"

const TapeFormat tape_format_ht1080z = {
    .name = "ht1080z",
    .slicing = {300, 0, 5000, 0.4F, 0.3F, 0, 8000},
    .has_cas = true,
};
