/* What a libFuzzer target defines. It returns 0, and aborts if a promise is broken. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include "base/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The input as file_read() would give it. */
static inline Text fuzz_text(const uint8_t *data, size_t size)
{
    Text text = {0};
    text_add_bytes(&text, data, size);
    return text;
}

static inline void fuzz_require(bool promise)
{
    if (!promise)
        abort();
}

#endif
