/* The 6850 ACIA. Lines are written as strings of bits, the first at the left. */
#include "chips/mc6850.h"
#include "support/unit.h"

enum { MASTER_RESET = 0x03, FORMAT_7E1 = 0x08, FORMAT_8N2 = 0x10, BY_16 = 0x01 };

static Mc6850 working(uint8_t control)
{
    Mc6850 acia = {0};
    mc6850_write_control(&acia, MASTER_RESET);
    mc6850_write_control(&acia, control);
    return acia;
}

static void expect_line(Mc6850 *acia, const char *bits)
{
    for (; *bits != '\0'; bits++) {
        mc6850_clock_transmitter(acia);
        assert_int_equal(mc6850_transmit_line(acia), *bits == '1');
    }
}

static void receive(Mc6850 *acia, const char *bits)
{
    for (; *bits != '\0'; bits++)
        mc6850_clock_receiver(acia, *bits == '1');
}

static void power_on_needs_a_master_reset(void **state)
{
    (void)state;
    Mc6850 acia = {0};
    mc6850_write_control(&acia, FORMAT_8N2);
    assert_int_equal(mc6850_status(&acia), 0);
    mc6850_write_control(&acia, MASTER_RESET);
    assert_true(mc6850_rts_high(&acia));
    mc6850_write_control(&acia, FORMAT_8N2);
    assert_int_equal(mc6850_status(&acia), MC6850_TDRE);
    mc6850_write_data(&acia, 0x00);
    expect_line(&acia, "000");
    mc6850_write_control(&acia, MASTER_RESET);
    assert_false(mc6850_rts_high(&acia));
    expect_line(&acia, "111");
}

static void a_second_byte_follows_without_a_gap(void **state)
{
    (void)state;
    Mc6850 acia = working(FORMAT_8N2 | 0x20);
    mc6850_write_data(&acia, 0xC5);
    assert_int_equal(mc6850_status(&acia), 0);
    expect_line(&acia, "0");
    assert_int_equal(mc6850_status(&acia), MC6850_TDRE | MC6850_IRQ);
    mc6850_write_data(&acia, 0xFF);
    mc6850_write_data(&acia, 0x01);
    expect_line(&acia, "1010001111");
    assert_int_equal(mc6850_status(&acia), 0);
    expect_line(&acia, "010000000111");
    assert_false(mc6850_is_sending(&acia));
    mc6850_write_control(&acia, FORMAT_7E1);
    mc6850_write_data(&acia, 0x83);
    expect_line(&acia, "0110000001");
    mc6850_write_control(&acia, FORMAT_8N2 | 0x60);
    expect_line(&acia, "00");
}

static void every_byte_comes_back_in_every_format(void **state)
{
    (void)state;
    for (unsigned control = 0; control < 0x20; control++) {
        if ((control & MASTER_RESET) == MASTER_RESET)
            continue;
        Mc6850 acia = working((uint8_t)control);
        for (unsigned byte = 0; byte < 256; byte++) {
            mc6850_write_data(&acia, (uint8_t)byte);
            while (mc6850_is_sending(&acia)) {
                mc6850_clock_transmitter(&acia);
                mc6850_clock_receiver(&acia, mc6850_transmit_line(&acia));
            }
            assert_int_equal(mc6850_read_status(&acia), MC6850_TDRE | MC6850_RDRF);
            assert_int_equal(mc6850_read_data(&acia), control < FORMAT_8N2 ? byte & 0x7F : byte);
        }
    }
}

static void errors_last_until_a_good_character(void **state)
{
    (void)state;
    Mc6850 acia = working(FORMAT_7E1);
    receive(&acia, "110100000000");
    assert_int_equal(mc6850_status(&acia), MC6850_TDRE | MC6850_RDRF | MC6850_FE | MC6850_PE);
    assert_int_equal(mc6850_read_data(&acia), 0x01);
    assert_int_equal(mc6850_status(&acia), MC6850_TDRE | MC6850_FE | MC6850_PE);
    receive(&acia, "10100000011");
    assert_int_equal(mc6850_status(&acia), MC6850_TDRE | MC6850_RDRF);
}

static void a_short_start_bit_is_noise(void **state)
{
    (void)state;
    Mc6850 acia = working(FORMAT_8N2 | BY_16);
    receive(&acia, "0000000");
    for (int tick = 0; tick < 200; tick++)
        receive(&acia, "1");
    assert_int_equal(mc6850_status(&acia), MC6850_TDRE);
}

static void an_overrun_keeps_the_old_character(void **state)
{
    (void)state;
    Mc6850 acia = working(FORMAT_8N2 | 0x80);
    receive(&acia, "0100000001100100000011");
    assert_int_equal(mc6850_status(&acia), MC6850_IRQ | MC6850_TDRE | MC6850_RDRF);
    assert_int_equal(mc6850_read_data(&acia), 0x01);
    assert_int_equal(mc6850_status(&acia), MC6850_IRQ | MC6850_TDRE | MC6850_RDRF | MC6850_OVRN);
    assert_int_equal(mc6850_read_data(&acia), 0x01);
    assert_int_equal(mc6850_status(&acia), MC6850_TDRE);
}

static void modem_lines(void **state)
{
    (void)state;
    Mc6850 acia = working(FORMAT_8N2 | 0x80);
    mc6850_set_modem_lines(&acia, true, true);
    receive(&acia, "01000000011");
    mc6850_set_modem_lines(&acia, true, false);
    mc6850_read_data(&acia);
    assert_int_equal(mc6850_read_status(&acia), MC6850_IRQ | MC6850_CTS | MC6850_DCD);
    mc6850_read_data(&acia);
    assert_int_equal(mc6850_status(&acia), MC6850_CTS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(power_on_needs_a_master_reset),
        cmocka_unit_test(a_second_byte_follows_without_a_gap),
        cmocka_unit_test(every_byte_comes_back_in_every_format),
        cmocka_unit_test(errors_last_until_a_good_character),
        cmocka_unit_test(a_short_start_bit_is_noise),
        cmocka_unit_test(an_overrun_keeps_the_old_character),
        cmocka_unit_test(modem_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
