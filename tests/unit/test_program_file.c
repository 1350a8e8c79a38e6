/* Recognising and reading the formats of program files. */
#include "base/alloc.h"
#include "formats/hex_lines.h"
#include "formats/program_file.h"
#include "support/image_text.h"
#include "support/random.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>

typedef struct Sample {
    const char *name;
    const char *contents;
    const char *outcome; /* the image, "assembly", or the error */
} Sample;

/* clang-format off */
static const Sample samples[] = {
    {"p", ":031800003E007631\n:00000001FF\n", "1800: 3E 00 76"},
    {"p", "\n ; note\n:031800003e007631  \r\n\r\n:00000001ff\x1A", "1800: 3E 00 76"},
    {"p", ":020000020100FB\n:01080000767B\n", "p:2: wrong checksum 7B: the record needs 81"},
    {"p", ":020000020100FB\n:010800007681\n:0400000301000800F0\n:00000001FF", "1800: 76 >1800"},
    {"p", ":020000040000FA\n:011800007671\n:0400000500001800DF\n:00000001FF", "1800: 76 >1800"},
    {"p", ":011800007671\n:00180001E7", "1800: 76 >1800"},
    {"p", ":011800007671\n:0000000000", "1800: 76"},
    {"p", ":020000040001F9\n:011800007671\n:00000001FF", "p:2: address 11800 lies beyond FFFF"},
    {"p", ":02FFFF00767614\n:00000001FF", "p:1: address 10000 lies beyond FFFF"},
    {"p", ":011800007671\n", "p:1: the end record :00000001FF is missing; is the file cut short?"},
    {"p", ":031800003E0076\n", "p:1: the record has 2 data bytes, but its count says 3"},
    {"p", ":0118000076X1\n", "p:1: 'X' is not a hex digit"},
    {"p", ":00000006FA\n", "p:1: unknown record type 06"},
    {"p.hex", "hello there\n", "p.hex:1: an Intel HEX record starts with ':'"},
    {"p.hex", "", "p.hex: the file is empty"},

    {"p", "S0050000686929\nS10618003E00762D\nS5030001FB\nS9031800E4\n", "1800: 3E 00 76 >1800"},
    {"p.hex", "s205001800766c\nS30600001801766A\nS9030000FC", "1800: 76 76"},
    {"p", "S10618003E00762E\n", "p:1: wrong checksum 2E: the record needs 2D"},
    {"p", "S10618003E00762D\nS5030002FA\n", "p:2: the file should have 2 data records, but has 1"},

    {"p", "1800: 3E 00\n1802: 3c\n47 76 ; on\n1900:01,02", "1800: 3E 00 3C 47 76 1900: 01 02"},
    {"p.hex", "1800 3E00   LD A,0\n1802 27\tDAA\n1803 C6 05  ADD A,5", "1800: 3E 00 27 C6 05"},
    {"p", "00001800  3e 00 01 02 03 04 05 06  07 08  |>.........|\n0000180a\n",
     "1800: 3E 00 01 02 03 04 05 06 07 08"},
    {"p", "FFFE:\n DB 01", "assembly"},
    {"p", "1800:\n DB 01", "1800: DB 01"},
    {"p", "1800: 3E 0\n", "p:1: '0' is not a byte of two hex digits"},
    {"p", "1800: 3E  0O\n", "p:1: '0O' is not a byte of two hex digits"},
    {"p", "1800: 3E 00\n1801: 76", "p:2: address 1801 already has a byte from a line above"},
    {"p", "FFFF: 01 02", "p:1: address 10000 lies beyond FFFF"},

    {"p.txt", "; \xE9\xE9\xE9\xE9\n ld a,1\n", "assembly"},
    {"p", "cafe: db 10\n", "assembly"},
    {"p", "00100 START LD A,1\n", "assembly"},
    {"P.ASM", "1800: 3E 00", "assembly"},
    {"p", "\x3E\x20\x76", "2000: 3E 20 76"},
    {"p.rom", "\x21\x41\x42\x20\x01", "2000: 21 41 42 20 01"},
    {"p.bin", " ret", "2000: 20 72 65 74"},
};
/* clang-format on */

static Text outcome_of(const Sample *sample)
{
    Text raw = {0};
    Text outcome = {0};
    Error error;
    Image *image = alloc_zeroed(1, sizeof *image);
    text_add(&raw, sample->contents);
    const ProgramFormat format = program_file_format(sample->name, &raw);
    if (format == PROGRAM_ASSEMBLY)
        text_add(&outcome, "assembly");
    else if (program_file_parse(format, sample->name, &raw, 0x2000, image, &error))
        outcome = image_text(image);
    else
        text_add(&outcome, error.message);
    free(image);
    text_free(&raw);
    return outcome;
}

static void each_sample_is_read_or_refused(void **state)
{
    (void)state;
    size_t failures = 0;
    for (const Sample *sample = samples; sample < samples + COUNT_OF(samples); sample++) {
        Text outcome = outcome_of(sample);
        if (strcmp(outcome.data, sample->outcome) != 0) {
            print_error("%s\ngives %s\n\n", sample->contents, outcome.data);
            failures++;
        }
        text_free(&outcome);
    }
    assert_int_equal(failures, 0);
}

static void written_hex_reads_back(void **state)
{
    (void)state;
    Random random = {1};
    Image *images = alloc_zeroed(2, sizeof *images);
    for (uint32_t address = 0; address < IMAGE_SIZE; address++)
        if (random_below(&random, 50) != 0)
            image_put(&images[0], (uint16_t)address, (uint8_t)random_next(&random));
    images[0].has_entry = true;
    images[0].entry = 0xABCD;
    Text hex = {0};
    Error error;
    intel_hex_write(&images[0], &hex);
    assert_true(
        program_file_parse(program_file_format("p", &hex), "p", &hex, 0, &images[1], &error));
    assert_memory_equal(images[0].bytes, images[1].bytes, IMAGE_SIZE);
    assert_memory_equal(images[0].used, images[1].used, IMAGE_SIZE);
    assert_int_equal(images[1].entry, 0xABCD);
    text_free(&hex);
    free(images);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_sample_is_read_or_refused),
        cmocka_unit_test(written_hex_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
