/* Any bytes are read or refused by every format, and what is read survives being written as HEX. */
#include <string.h>

#include "base/alloc.h"
#include "formats/hex_lines.h"
#include "formats/program_file.h"
#include "fuzz/fuzz.h"

static void check_round_trip(const Image *image)
{
    Image *again = alloc_zeroed(1, sizeof *again);
    Text hex = {0};
    Error error;
    intel_hex_write(image, &hex);
    fuzz_require(program_file_parse(PROGRAM_INTEL_HEX, "again", &hex, 0, again, &error));
    fuzz_require(again->count == image->count && again->has_entry == image->has_entry);
    fuzz_require(memcmp(again->bytes, image->bytes, IMAGE_SIZE) == 0);
    text_free(&hex);
    free(again);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text raw = fuzz_text(data, size);
    const ProgramFormat recognised = program_file_format("fuzz", &raw);
    for (ProgramFormat format = PROGRAM_BINARY; format < PROGRAM_ASSEMBLY; format++) {
        Image *image = alloc_zeroed(1, sizeof *image);
        Error error;
        if (program_file_parse(format, "fuzz", &raw, 0xFF00, image, &error) &&
            format == recognised && format != PROGRAM_BINARY)
            check_round_trip(image);
        free(image);
    }
    text_free(&raw);
    return 0;
}
