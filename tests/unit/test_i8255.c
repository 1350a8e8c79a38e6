#include "chips/i8255.h"
#include "support/random.h"
#include "support/unit.h"

/* Pins of port C. */
enum { INTR_B = 0x01, FLAG_B = 0x02, STROBE_B = 0x04, INTR_A = 0x08 };
enum { STB_A = 0x10, IBF_A = 0x20, ACK_A = 0x40, OBF_A = 0x80 };

/* With all pins pulled up. */
static I8255 chip_in_mode(uint8_t mode)
{
    I8255 ppi = {.applied = {0xFF, 0xFF, 0xFF}};
    i8255_reset(&ppi);
    i8255_write(&ppi, I8255_CONTROL, mode);
    return ppi;
}

static void set_bit(I8255 *ppi, unsigned bit, bool high)
{
    i8255_write(ppi, I8255_CONTROL, (uint8_t)(bit << 1 | high));
}

static void pull_low(I8255 *ppi, uint8_t pins)
{
    i8255_apply(ppi, I8255_C, (uint8_t)~pins);
}

static unsigned pins_of_c(const I8255 *ppi, uint8_t mask)
{
    return i8255_pins(ppi, I8255_C) & mask;
}

static void reset_makes_every_pin_an_input(void **state)
{
    (void)state;
    I8255 ppi = chip_in_mode(0x80);
    i8255_reset(&ppi);
    for (I8255Register port = I8255_A; port <= I8255_C; port++) {
        i8255_write(&ppi, port, 0x0F);
        i8255_apply(&ppi, port, 0x5A);
        assert_int_equal(i8255_read(&ppi, port), 0x5A);
    }
    assert_int_equal(i8255_read(&ppi, I8255_CONTROL), 0xFF);
}

static void mode_0_mixes_latches_and_pins(void **state)
{
    (void)state;
    for (unsigned mode = 0x80; mode <= 0x9B; mode++) {
        if (mode & 0x04)
            continue;
        I8255 ppi = chip_in_mode((uint8_t)mode);
        for (I8255Register port = I8255_A; port <= I8255_C; port++) {
            i8255_write(&ppi, port, 0x12);
            i8255_apply(&ppi, port, 0xAB);
        }
        assert_int_equal(i8255_read(&ppi, I8255_A), mode & 0x10 ? 0xAB : 0x12);
        assert_int_equal(i8255_read(&ppi, I8255_B), mode & 0x02 ? 0xAB : 0x12);
        assert_int_equal(i8255_read(&ppi, I8255_C),
                         (mode & 0x08 ? 0xA0 : 0x10) | (mode & 0x01 ? 0x0B : 0x02));
    }
}

static void a_mode_word_clears_the_latches_and_a_bit_command_does_not(void **state)
{
    (void)state;
    I8255 ppi = chip_in_mode(0x80);
    i8255_write(&ppi, I8255_A, 0x55);
    i8255_write(&ppi, I8255_C, 0x0F);
    set_bit(&ppi, 7, true);
    i8255_write(&ppi, I8255_CONTROL, 0x72); /* bits 6-4 do not matter */
    assert_int_equal(i8255_pins(&ppi, I8255_C), 0x8D);
    assert_int_equal(i8255_pins(&ppi, I8255_A), 0x55);
    i8255_write(&ppi, I8255_CONTROL, 0x80);
    assert_int_equal(i8255_pins(&ppi, I8255_C), 0x00);
    assert_int_equal(i8255_pins(&ppi, I8255_A), 0x00);
}

static void check_strobed_input(uint8_t mode, I8255Register port, unsigned strobe_bit, uint8_t full,
                                uint8_t interrupt)
{
    const uint8_t strobe = (uint8_t)(1U << strobe_bit);
    const uint8_t flags = full | interrupt;
    I8255 ppi = chip_in_mode(mode);
    assert_int_equal(i8255_read(&ppi, I8255_C) & (flags | strobe), 0);
    set_bit(&ppi, strobe_bit, true);
    assert_int_equal(i8255_read(&ppi, I8255_C) & (flags | strobe), strobe);

    pull_low(&ppi, strobe);
    i8255_apply(&ppi, port, 0x42);
    assert_int_equal(pins_of_c(&ppi, flags), full);
    pull_low(&ppi, 0);
    i8255_apply(&ppi, port, 0x99);
    assert_int_equal(pins_of_c(&ppi, flags), flags);
    set_bit(&ppi, strobe_bit, false);
    assert_int_equal(pins_of_c(&ppi, flags), full);
    set_bit(&ppi, strobe_bit, true);

    assert_int_equal(i8255_read(&ppi, port), 0x42);
    assert_int_equal(pins_of_c(&ppi, flags), 0);
    assert_int_equal(i8255_read(&ppi, port), 0x42);
}

static void a_strobe_latches_an_input(void **state)
{
    (void)state;
    check_strobed_input(0xB0, I8255_A, 4, IBF_A, INTR_A);
    check_strobed_input(0xC0, I8255_A, 4, IBF_A, INTR_A);
    check_strobed_input(0x86, I8255_B, 2, FLAG_B, INTR_B);
}

static void check_strobed_output(uint8_t mode, I8255Register port, unsigned ack_bit, uint8_t empty,
                                 uint8_t interrupt)
{
    const uint8_t flags = empty | interrupt;
    I8255 ppi = chip_in_mode(mode);
    assert_int_equal(pins_of_c(&ppi, flags), empty);
    set_bit(&ppi, ack_bit, true);
    assert_int_equal(pins_of_c(&ppi, flags), flags);
    i8255_write(&ppi, port, 0x42);
    assert_int_equal(pins_of_c(&ppi, flags), 0);
    pull_low(&ppi, (uint8_t)(1U << ack_bit));
    assert_int_equal(i8255_pins(&ppi, port), 0x42);
    assert_int_equal(pins_of_c(&ppi, flags), empty);
    pull_low(&ppi, 0);
    assert_int_equal(pins_of_c(&ppi, flags), flags);
}

static void an_acknowledge_empties_an_output(void **state)
{
    (void)state;
    check_strobed_output(0xA0, I8255_A, 6, OBF_A, INTR_A);
    check_strobed_output(0xD8, I8255_A, 6, OBF_A, INTR_A);
    check_strobed_output(0x84, I8255_B, 2, FLAG_B, INTR_B);
}

static void mode_2_drives_only_during_the_acknowledge(void **state)
{
    (void)state;
    I8255 ppi = chip_in_mode(0xC0);
    set_bit(&ppi, 4, true);
    set_bit(&ppi, 6, true);
    i8255_write(&ppi, I8255_A, 0x11);
    i8255_apply(&ppi, I8255_A, 0x22);
    assert_int_equal(i8255_pins(&ppi, I8255_A), 0x22);
    pull_low(&ppi, STB_A);
    pull_low(&ppi, ACK_A);
    assert_int_equal(i8255_pins(&ppi, I8255_A), 0x11);
    pull_low(&ppi, 0);
    assert_int_equal(i8255_pins(&ppi, I8255_A), 0x22);
    assert_int_equal(i8255_read(&ppi, I8255_A), 0x22);
    assert_int_equal(pins_of_c(&ppi, INTR_A), INTR_A); /* the output still asks */
    i8255_write(&ppi, I8255_A, 0x33);
    assert_int_equal(pins_of_c(&ppi, INTR_A), 0);
}

static void a_plain_write_reaches_only_a_group_in_mode_0(void **state)
{
    (void)state;
    I8255 ppi = chip_in_mode(0xB0);
    i8255_write(&ppi, I8255_C, 0xFF);
    assert_int_equal(i8255_read(&ppi, I8255_C), 0x07);
    set_bit(&ppi, 7, true);
    set_bit(&ppi, 5, true);
    set_bit(&ppi, 3, true);
    assert_int_equal(i8255_read(&ppi, I8255_C), 0x80 | IBF_A | INTR_A | 0x07);

    ppi = chip_in_mode(0x86);
    i8255_write(&ppi, I8255_C, 0xFF);
    assert_int_equal(i8255_read(&ppi, I8255_C), 0xF0);

    ppi = chip_in_mode(0xB9); /* the free pins are inputs, the flags outputs all the same */
    assert_int_equal(ppi.driven[I8255_C], IBF_A | INTR_A);
}

static void the_inline_cases_agree_with_the_general_ones(void **state)
{
    (void)state;
    Random random = {8255};
    I8255 quick = chip_in_mode(0x80);
    I8255 general = quick;
    for (int i = 0; i < 20000; i++) {
        const I8255Register reg = (I8255Register)random_below(&random, 4);
        const uint8_t value = (uint8_t)random_below(&random, 256);
        const unsigned action = random_below(&random, 3);
        if (action == 0) {
            assert_int_equal(i8255_read(&quick, reg), i8255_read_any(&general, reg));
        } else if (action == 1 || reg == I8255_CONTROL) {
            i8255_write(&quick, reg, value);
            i8255_write_any(&general, reg, value);
        } else {
            i8255_apply(&quick, reg, value);
            i8255_apply_any(&general, reg, value);
        }
        assert_memory_equal(&quick, &general, sizeof quick);
    }
}

static void the_description_shows_the_handshakes(void **state)
{
    (void)state;
    I8255 ppi = chip_in_mode(0xC2);
    i8255_write(&ppi, I8255_A, 0x11);
    i8255_apply(&ppi, I8255_A, 0x22);
    pull_low(&ppi, STB_A);
    Text text = {0};
    i8255_describe(&ppi, "8255", &text);
    assert_string_equal(text_string(&text), "8255  mode word C2\n"
                                            " A 22  mode 2 both ways\n"
                                            "   in  22   IBF 1  INTE 0  INTR 0\n"
                                            "   out 11  /OBF 0  INTE 0  INTR 0\n"
                                            " B FF  mode 0 input\n"
                                            " C 60  C7-4 output, C3-0 output\n");
    text_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_makes_every_pin_an_input),
        cmocka_unit_test(mode_0_mixes_latches_and_pins),
        cmocka_unit_test(a_mode_word_clears_the_latches_and_a_bit_command_does_not),
        cmocka_unit_test(a_strobe_latches_an_input),
        cmocka_unit_test(an_acknowledge_empties_an_output),
        cmocka_unit_test(mode_2_drives_only_during_the_acknowledge),
        cmocka_unit_test(a_plain_write_reaches_only_a_group_in_mode_0),
        cmocka_unit_test(the_inline_cases_agree_with_the_general_ones),
        cmocka_unit_test(the_description_shows_the_handshakes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
