/* Placing floating blocks, and the source map. */
#include "asm/assembler.h"
#include "asm/packing.h"
#include "support/image_text.h"
#include "support/random.h"
#include "support/unit.h"

#include <string.h>

static void floating_blocks_fill_the_gaps_of_a_rom(void **state)
{
    (void)state;
    /* Taken by size alone, the block of 4 would spoil the gap of 5 that 3 and 2 fill. */
    Assembly *assembly = assembly_create("t",
                                         " .rom 0,15\n .fixed 5\n jp four\n"
                                         " .float\nfour: db 4,4,4,4\n .float\n db 3,3,3\n"
                                         " .float\n .phase 4300h\n dw $\n .dephase\n"
                                         " .float\n db 5,5,5,5\n .fixed 1800h\n ds 2",
                                         &(AssemblyOptions){0});
    Text bytes = image_text(&assembly->image);
    assert_string_equal(text_string(&assembly->errors), "");
    assert_string_equal(bytes.data, "03 03 03 00 43 C3 08 00 04 04 04 04 05 05 05 05");
    text_free(&bytes);
    assembly_destroy(assembly);
}

static void a_checksum_makes_the_padded_rom_add_up_to_zero(void **state)
{
    (void)state;
    Assembly *assembly =
        assembly_create("t", " .rom 0,5\n .checksum\n dw last\nlast: db 7", &(AssemblyOptions){0});
    Text bytes = image_text(&assembly->image);
    assert_string_equal(text_string(&assembly->errors), "");
    assert_string_equal(bytes.data, "F8 03 00 07 FF FF");
    text_free(&bytes);
    assembly_destroy(assembly);

    assembly = assembly_create("t", " .rom 0,5\n .checksum\n .checksum", &(AssemblyOptions){0});
    assert_non_null(strstr(text_string(&assembly->errors), ".checksum comes once"));
    assembly_destroy(assembly);
}

static void packed_blocks_lie_in_gaps_and_apart(void **state)
{
    (void)state;
    enum { GAPS = 12, BLOCKS = 80, SPACING = 256 };
    Random random = {1};
    for (int round = 0; round < 200; round++) {
        Gap gaps[GAPS];
        uint32_t sizes[BLOCKS], addresses[BLOCKS];
        bool is_free[GAPS * SPACING] = {false};
        uint32_t free_bytes = 0;
        for (uint32_t i = 0; i < GAPS; i++) {
            gaps[i] = (Gap){i * SPACING, 1 + random_below(&random, SPACING - 1)};
            memset(is_free + gaps[i].address, true, gaps[i].size);
            free_bytes += gaps[i].size;
        }
        for (size_t i = 0; i < BLOCKS; i++)
            sizes[i] = 1 + random_below(&random, 40);

        const uint32_t unused = pack(sizes, BLOCKS, gaps, GAPS, addresses);
        uint32_t smallest_left_over = SPACING;
        for (size_t i = 0; i < BLOCKS; i++) {
            if (addresses[i] == PACK_NOWHERE) {
                smallest_left_over = sizes[i] < smallest_left_over ? sizes[i] : smallest_left_over;
                continue;
            }
            for (uint32_t at = addresses[i]; at < addresses[i] + sizes[i]; at++, free_bytes--) {
                assert_true(is_free[at]);
                is_free[at] = false;
            }
        }
        assert_int_equal(unused, free_bytes);
        for (uint32_t at = 0, run = 0; at < GAPS * SPACING; at++) {
            run = is_free[at] ? run + 1 : 0;
            assert_true(run < smallest_left_over);
        }
    }
}

static void the_map_tells_lines_and_names(void **state)
{
    (void)state;
    static const SourceSymbol routines[] = {{"SCAN", 0x05FE, true}};
    const AssemblyOptions options = {
        .origin = 0x1800, .predefined = routines, .predefined_count = 1};
    Assembly *assembly = assembly_create("t",
                                         "twice macro\n local x\nx: nop\n nop\n endm\n"
                                         "Start: call scan\n.Loop: twice\nCount equ 7\n"
                                         " org 100h\n db 1,2",
                                         &options);
    const SourceMap *map = &assembly->map;
    Text text = {0};
    for (const SourceSpan *span = map->spans; span < map->spans + map->span_count; span++)
        text_format(&text, "%04X+%u %s %u, ", span->address, span->size,
                    span->is_code ? "code" : "data", span->line);
    for (size_t i = 0; i < map->symbol_count; i++)
        text_format(&text, "%s%s%04X ", map->symbols[i].name, map->symbols[i].is_label ? ":" : "=",
                    map->symbols[i].value);
    assert_string_equal(text.data, "0100+2 data 10, 1800+3 code 6, 1803+1 code 7, 1804+1 code 7, "
                                   "Start:1800 Start.Loop:1803 Count=0007 ");
    assert_int_equal(assembly->image.entry, 0x1800);
    text_free(&text);
    assembly_destroy(assembly);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(floating_blocks_fill_the_gaps_of_a_rom),
        cmocka_unit_test(a_checksum_makes_the_padded_rom_add_up_to_zero),
        cmocka_unit_test(packed_blocks_lie_in_gaps_and_apart),
        cmocka_unit_test(the_map_tells_lines_and_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
