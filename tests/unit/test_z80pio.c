/* The Z80 PIO's four modes. */
#include "chips/z80pio.h"
#include "support/unit.h"

static Z80Pio powered(void)
{
    Z80Pio pio;
    z80pio_power_on(&pio, true);
    return pio;
}

static void program(Z80Pio *pio, unsigned port, const char *words)
{
    for (; *words != '\0'; words++)
        z80pio_write_control(pio, port, (uint8_t)*words);
}

/* Whether the port asks, which is then forgotten as if it had been served. */
static bool take_request(Z80Pio *pio, unsigned port)
{
    DaisyChain chain = {0};
    daisy_append(&chain, &pio->port[port].interrupt);
    const bool asks = daisy_requests(&chain);
    daisy_acknowledge(&chain);
    daisy_reti(&chain);
    return asks;
}

static void output_handshake(void **state)
{
    (void)state;
    Z80Pio pio = powered();
    z80pio_write_data(&pio, Z80PIO_A, 0x5A);
    assert_int_equal(z80pio_pins(&pio, Z80PIO_A), 0xFF);
    program(&pio, Z80PIO_A, "\x0F\x83");
    assert_int_equal(z80pio_pins(&pio, Z80PIO_A), 0x5A);
    assert_false(pio.port[Z80PIO_A].ready);
    z80pio_write_data(&pio, Z80PIO_A, 0x33);
    z80pio_set_strobe(&pio, Z80PIO_A, false);
    assert_true(pio.port[Z80PIO_A].ready);
    assert_false(take_request(&pio, Z80PIO_A));
    z80pio_set_strobe(&pio, Z80PIO_A, true);
    assert_false(pio.port[Z80PIO_A].ready);
    assert_true(take_request(&pio, Z80PIO_A));
    assert_int_equal(z80pio_read_data(&pio, Z80PIO_A), 0x33);
}

static void input_follows_the_pins_only_while_strobed(void **state)
{
    (void)state;
    Z80Pio pio = powered();
    program(&pio, Z80PIO_B, "\x8F\x20"); /* B has no mode 2, and a vector enables nothing */
    z80pio_apply(&pio, Z80PIO_B, 0x11);
    assert_int_equal(z80pio_read_data(&pio, Z80PIO_B), 0xFF);
    assert_true(pio.port[Z80PIO_B].ready);
    z80pio_set_strobe(&pio, Z80PIO_B, false);
    z80pio_apply(&pio, Z80PIO_B, 0x22);
    z80pio_set_strobe(&pio, Z80PIO_B, true);
    z80pio_apply(&pio, Z80PIO_B, 0x33);
    assert_false(pio.port[Z80PIO_B].ready);
    assert_int_equal(z80pio_read_data(&pio, Z80PIO_B), 0x22);
    assert_false(take_request(&pio, Z80PIO_B));
    program(&pio, Z80PIO_B, "\x83");
    assert_true(take_request(&pio, Z80PIO_B));
}

static void mode_2_borrows_the_handshake_of_port_b(void **state)
{
    (void)state;
    Z80Pio pio = powered();
    program(&pio, Z80PIO_B, "\xCF\xFF\x83");
    program(&pio, Z80PIO_A, "\x8F\x83");
    z80pio_write_data(&pio, Z80PIO_A, 0x42);
    z80pio_apply(&pio, Z80PIO_A, 0x17);
    assert_int_equal(z80pio_pins(&pio, Z80PIO_A), 0x17);
    z80pio_set_strobe(&pio, Z80PIO_A, false);
    assert_int_equal(z80pio_pins(&pio, Z80PIO_A), 0x42);
    z80pio_set_strobe(&pio, Z80PIO_A, true);
    assert_true(take_request(&pio, Z80PIO_A));

    z80pio_set_strobe(&pio, Z80PIO_B, false);
    z80pio_set_strobe(&pio, Z80PIO_B, true);
    assert_false(take_request(&pio, Z80PIO_A));
    assert_true(take_request(&pio, Z80PIO_B));
    assert_false(pio.port[Z80PIO_B].ready);
    assert_int_equal(z80pio_read_data(&pio, Z80PIO_A), 0x17);
    assert_true(pio.port[Z80PIO_B].ready);
}

static void mode_3_asks_when_its_condition_becomes_true(void **state)
{
    (void)state;
    Z80Pio pio = powered();
    program(&pio, Z80PIO_A, "\xCF\x0F\xD7\xFF"); /* all of no bits */
    assert_false(take_request(&pio, Z80PIO_A));
    program(&pio, Z80PIO_A, "\xD7\xFC"); /* bits 0 and 1 both low */
    z80pio_apply(&pio, Z80PIO_A, 0xFE);
    assert_false(take_request(&pio, Z80PIO_A));
    z80pio_apply(&pio, Z80PIO_A, 0xFC);
    assert_true(take_request(&pio, Z80PIO_A));
    assert_int_equal(z80pio_read_data(&pio, Z80PIO_A), 0x0C);

    program(&pio, Z80PIO_A, "\x97"); /* any low, which holds as soon as the mask has come */
    assert_false(take_request(&pio, Z80PIO_A));
    program(&pio, Z80PIO_A, "\xF8");
    assert_true(take_request(&pio, Z80PIO_A));
    z80pio_apply(&pio, Z80PIO_A, 0xF8);
    z80pio_set_strobe(&pio, Z80PIO_A, false);
    z80pio_set_strobe(&pio, Z80PIO_A, true);
    assert_false(take_request(&pio, Z80PIO_A));
}

static void a_mask_drops_a_request_and_reset_keeps_the_vector(void **state)
{
    (void)state;
    Z80Pio pio = powered();
    z80pio_set_strobe(&pio, Z80PIO_A, false);
    z80pio_set_strobe(&pio, Z80PIO_A, true);
    program(&pio, Z80PIO_A, "\x24\x97\xFF\x0F");
    assert_false(take_request(&pio, Z80PIO_A));
    z80pio_write_data(&pio, Z80PIO_A, 0x55);
    z80pio_reset(&pio);
    assert_int_equal(z80pio_driven(&pio, Z80PIO_A), 0x00);
    program(&pio, Z80PIO_A, "\x0F");
    assert_int_equal(z80pio_pins(&pio, Z80PIO_A), 0x00);
    assert_int_equal(pio.port[Z80PIO_A].interrupt.vector, 0x24);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(output_handshake),
        cmocka_unit_test(input_follows_the_pins_only_while_strobed),
        cmocka_unit_test(mode_2_borrows_the_handshake_of_port_b),
        cmocka_unit_test(mode_3_asks_when_its_condition_becomes_true),
        cmocka_unit_test(a_mask_drops_a_request_and_reset_keeps_the_vector),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
