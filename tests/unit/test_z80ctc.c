/* The Z80 CTC, and the interrupt chain that its channels form. */
#include "chips/z80ctc.h"
#include "support/random.h"
#include "support/unit.h"

enum { TIMER = 0x07, SLOW_TIMER = 0x27, COUNTER = 0x47, INTERRUPT = 0x80, STOP = 0x03 };

static void start(Z80Ctc *ctc, unsigned channel, uint8_t control, uint8_t constant)
{
    z80ctc_write(ctc, channel, control);
    z80ctc_write(ctc, channel, constant);
}

static DaisyChain chain_of(Z80Ctc *ctc)
{
    DaisyChain chain = {0};
    for (unsigned channel = 0; channel < Z80CTC_CHANNELS; channel++)
        daisy_append(&chain, &ctc->channel[channel].interrupt);
    return chain;
}

static void timer_reaches_zero_one_cycle_late_and_then_evenly(void **state)
{
    (void)state;
    Z80Ctc ctc = {.now = 1000};
    start(&ctc, 2, TIMER, 3);
    assert_int_equal(z80ctc_next_zero(&ctc, 2), 1049);
    z80ctc_advance(&ctc, 1048);
    assert_int_equal(z80ctc_read(&ctc, 2), 1);
    assert_int_equal(z80ctc_take_pulses(&ctc), 0);
    z80ctc_advance(&ctc, 1049);
    assert_int_equal(z80ctc_read(&ctc, 2), 3);
    assert_int_equal(z80ctc_take_pulses(&ctc), 1 << 2);
    assert_int_equal(z80ctc_next_zero(&ctc, 2), 1097);
    start(&ctc, 2, SLOW_TIMER, 0);
    assert_int_equal(z80ctc_read(&ctc, 2), 0);
    assert_int_equal(z80ctc_next_zero(&ctc, 2), 1049 + 1 + 65536);
}

static void new_constant_waits_for_zero_and_reset_keeps_the_count(void **state)
{
    (void)state;
    Z80Ctc ctc = {0};
    start(&ctc, 0, TIMER, 10);
    z80ctc_write(&ctc, 0, 0x05);
    z80ctc_advance(&ctc, 33);
    z80ctc_write(&ctc, 0, 4);
    assert_int_equal(z80ctc_next_zero(&ctc, 0), 161);
    z80ctc_advance(&ctc, 161 + 16);
    z80ctc_write(&ctc, 0, STOP);
    z80ctc_write(&ctc, 0, 0x01);
    z80ctc_advance(&ctc, 5000);
    assert_int_equal(z80ctc_read(&ctc, 0), 3);
    assert_true(z80ctc_next_zero(&ctc, 0) == Z80CTC_NEVER);
}

static void edges_count_and_trigger(void **state)
{
    (void)state;
    Z80Ctc ctc = {0};
    start(&ctc, 0, COUNTER, 3);
    start(&ctc, 1, TIMER | Z80CTC_TRIGGERED | Z80CTC_RISING_EDGE, 2);
    z80ctc_advance(&ctc, 500);
    assert_true(z80ctc_next_zero(&ctc, 1) == Z80CTC_NEVER);
    z80ctc_set_triggers(&ctc, 0x03);
    assert_int_equal(z80ctc_read(&ctc, 0), 3);
    assert_int_equal(z80ctc_next_zero(&ctc, 1), 500 + 2 + 32);
    z80ctc_set_triggers(&ctc, 0x00);
    assert_int_equal(z80ctc_read(&ctc, 0), 2);
    z80ctc_write(&ctc, 0, 0x51); /* choosing the other edge is one */
    assert_int_equal(z80ctc_read(&ctc, 0), 1);
    z80ctc_set_triggers(&ctc, 0x01);
    assert_int_equal(z80ctc_take_pulses(&ctc), 1);
}

static void request_needs_bit_7_at_the_zero_count(void **state)
{
    (void)state;
    Z80Ctc ctc = {0};
    const DaisyChain chain = chain_of(&ctc);
    start(&ctc, 3, TIMER, 1);
    z80ctc_advance(&ctc, 20);
    z80ctc_write(&ctc, 3, INTERRUPT | 0x01);
    assert_false(daisy_requests(&chain));
    z80ctc_advance(&ctc, 40);
    z80ctc_write(&ctc, 3, INTERRUPT | STOP);
    assert_true(daisy_requests(&chain));
    z80ctc_write(&ctc, 3, STOP);
    z80ctc_write(&ctc, 3, INTERRUPT | STOP);
    assert_false(daisy_requests(&chain));
}

static void higher_sources_nest_and_reti_ends_the_highest(void **state)
{
    (void)state;
    Z80Ctc ctc = {0};
    const DaisyChain chain = chain_of(&ctc);
    z80ctc_write(&ctc, 0, 0x46);
    z80ctc_write(&ctc, 1, 0x10); /* no vector: this is not channel 0 */
    start(&ctc, 1, TIMER | INTERRUPT, 10);
    start(&ctc, 2, TIMER | INTERRUPT, 1);
    z80ctc_advance(&ctc, 20);
    assert_int_equal(daisy_acknowledge(&chain), 0x44);
    z80ctc_advance(&ctc, 100);
    assert_false(daisy_requests(&chain));
    z80ctc_advance(&ctc, 200);
    assert_int_equal(daisy_acknowledge(&chain), 0x42);
    daisy_reti(&chain);
    assert_false(daisy_requests(&chain));
    daisy_reti(&chain);
    assert_int_equal(daisy_acknowledge(&chain), 0x44);
    assert_int_equal(daisy_acknowledge(&chain), 0xFF);

    z80ctc_write(&ctc, 2, TIMER);
    z80ctc_reset(&ctc);
    start(&ctc, 2, TIMER | INTERRUPT, 1);
    z80ctc_advance(&ctc, 300);
    assert_int_equal(daisy_acknowledge(&chain), 0x44);
}

static void one_leap_equals_many_ticks(void **state)
{
    (void)state;
    Random random = {857};
    Z80Ctc leaping = {0};
    Z80Ctc ticking = {0};
    for (int round = 0; round < 2000; round++) {
        const unsigned channel = random_below(&random, Z80CTC_CHANNELS);
        const uint8_t value = (uint8_t)(random_next(&random) & (round % 2 == 0 ? 0xFF : 0x87));
        z80ctc_write(&leaping, channel, value);
        z80ctc_write(&ticking, channel, value);
        const uint64_t zero = z80ctc_next_zero(&leaping, channel);
        z80ctc_advance(&leaping, leaping.now + random_below(&random, 600));
        while (ticking.now < leaping.now) {
            z80ctc_take_pulses(&ticking);
            z80ctc_advance(&ticking, ticking.now + 1);
            if (ticking.now <= zero)
                assert_int_equal(ticking.pulses >> channel & 1, ticking.now == zero);
        }
        for (unsigned each = 0; each < Z80CTC_CHANNELS; each++) {
            assert_int_equal(z80ctc_read(&leaping, each), z80ctc_read(&ticking, each));
            assert_int_equal(leaping.channel[each].interrupt.pending,
                             ticking.channel[each].interrupt.pending);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(timer_reaches_zero_one_cycle_late_and_then_evenly),
        cmocka_unit_test(new_constant_waits_for_zero_and_reset_keeps_the_count),
        cmocka_unit_test(edges_count_and_trigger),
        cmocka_unit_test(request_needs_bit_7_at_the_zero_count),
        cmocka_unit_test(higher_sources_nest_and_reti_ends_the_highest),
        cmocka_unit_test(one_leap_equals_many_ticks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
