#include <math.h>
#include <string.h>

#include "base/alloc.h"
#include "chips/ay38910.h"
#include "support/unit.h"

enum { NOISE_PERIOD = 6, MIXER = 7, VOLUME_A = 8, ENVELOPE_PERIOD = 11, SHAPE = 13, PORT_A = 14 };
enum { ONLY_TONE_A = 0x3E, ONLY_NOISE_A = 0x37, ALL_OFF = 0x3F, USE_ENVELOPE = 0x10 };

typedef struct Ear {
    float level, highest;
    unsigned jumps;
    uint64_t last_jump, shortest_gap;
} Ear;

static void hear(void *context, uint64_t time, float change)
{
    Ear *ear = context;
    if (ear->jumps++ > 0 && (ear->shortest_gap == 0 || time - ear->last_jump < ear->shortest_gap))
        ear->shortest_gap = time - ear->last_jump;
    ear->last_jump = time;
    ear->level += change;
    ear->highest = fmaxf(ear->highest, ear->level);
}

static void put(Ay38910 *ay, uint64_t now, uint8_t number, uint8_t value)
{
    ay38910_select(ay, number);
    ay38910_write(ay, now, value);
}

static Ear listen_for(const Ay38910 *ay, uint64_t clocks, uint64_t piece)
{
    Ear ear = {0};
    AyVoice voice = {0};
    for (uint64_t time = 0; time <= clocks; time += piece)
        ay38910_play(ay, &voice, time, hear, &ear);
    return ear;
}

static void registers_keep_only_their_bits(void **state)
{
    static const uint8_t widths[AY_REGISTERS] = {8, 4, 8, 4, 8, 4, 5, 8, 5, 5, 5, 8, 8, 4, 8, 8};
    Ay38910 ay = {0};
    (void)state;
    for (unsigned number = 0; number < AY_REGISTERS; number++) {
        put(&ay, 0, (uint8_t)number, 0xFF);
        assert_int_equal(ay38910_read(&ay), (1U << widths[number]) - 1);
    }
    put(&ay, 0, 0x10, 0x12);
    assert_int_equal(ay38910_read(&ay), 0xFF);
    assert_int_equal(ay.registers[0], 0xFF);
}

static void a_port_reads_its_latch_only_as_an_output(void **state)
{
    Ay38910 ay = {0};
    (void)state;
    put(&ay, 0, MIXER, 0x80);
    put(&ay, 0, PORT_A, 0x12);
    assert_int_equal(ay38910_read(&ay), 0xFF);
    put(&ay, 0, PORT_A + 1, 0x34);
    assert_int_equal(ay38910_read(&ay), 0x34);
}

/* Three ramps: down, up, low or high. */
static void envelopes_have_their_shapes(void **state)
{
    static const char *const shapes[] = {"dll", "dll", "dll", "dll", "ull", "ull", "ull", "ull",
                                         "ddd", "dll", "dud", "dhh", "uuu", "uhh", "udu", "ull"};
    enum { START = 1001, PERIOD = 3 };
    Ay38910 ay = {0};
    (void)state;
    put(&ay, 0, VOLUME_A, USE_ENVELOPE);
    put(&ay, 0, ENVELOPE_PERIOD, PERIOD);
    for (size_t shape = 0; shape < COUNT_OF(shapes); shape++) {
        put(&ay, START, SHAPE, (uint8_t)shape);
        for (uint64_t step = 0; step < 48; step++) {
            const uint64_t levels[] = {15 - step % 16, step % 16, 0, 15};
            const char ramp[] = {shapes[shape][step / 16], '\0'};
            assert_int_equal(ay38910_volume(&ay, 0, START + step * 16 * PERIOD),
                             levels[strcspn("dulh", ramp)]);
        }
    }
}

static void a_new_envelope_period_goes_on_from_the_same_step(void **state)
{
    Ay38910 ay = {0};
    (void)state;
    put(&ay, 0, VOLUME_A, USE_ENVELOPE);
    put(&ay, 0, ENVELOPE_PERIOD, 10);
    put(&ay, 0, SHAPE, 0x0C);
    put(&ay, 800, ENVELOPE_PERIOD, 100);
    assert_int_equal(ay38910_volume(&ay, 0, 2399), 5);
    assert_int_equal(ay38910_volume(&ay, 0, 2400), 6);
}

static void a_tone_turns_over_every_eight_periods_however_it_is_cut(void **state)
{
    Ay38910 ay = {0};
    (void)state;
    put(&ay, 0, MIXER, ONLY_TONE_A);
    put(&ay, 0, 0, 100);
    assert_int_equal(listen_for(&ay, 80400, 80400).jumps, 0);
    put(&ay, 0, VOLUME_A, 13);
    for (uint64_t piece = 3; piece < 1000; piece *= 10) {
        const Ear ear = listen_for(&ay, 80400, piece);
        assert_int_equal(ear.jumps, 100);
        assert_int_equal(ear.shortest_gap, 800);
        assert_float_equal(ear.highest, 0.5F, 0.001F);
    }
}

/* In its cycle of 2^17 - 1 steps, a maximal shift register changes its output 2^16 times. */
static void noise_comes_from_a_maximal_shift_register(void **state)
{
    const uint64_t step = 32;
    const uint64_t cycle = step * ((1U << 17) - 1);
    Ay38910 ay = {0};
    (void)state;
    put(&ay, 0, MIXER, ONLY_NOISE_A);
    put(&ay, 0, NOISE_PERIOD, 2);
    put(&ay, 0, VOLUME_A, 15);
    const Ear ear = listen_for(&ay, cycle, cycle);
    assert_int_equal(ear.jumps, 1U << 16);
    assert_int_equal(ear.shortest_gap, step);
}

static void with_all_off_the_envelope_alone_is_heard(void **state)
{
    Ay38910 ay = {0};
    (void)state;
    put(&ay, 0, MIXER, ALL_OFF);
    put(&ay, 0, VOLUME_A, USE_ENVELOPE);
    put(&ay, 0, SHAPE, 0x0D);
    const Ear ear = listen_for(&ay, 1000, 1000);
    assert_int_equal(ear.jumps, 15);
    assert_float_equal(ear.level, 1.0F, 0.001F);
}

static void the_pitch_is_the_loudest_tone(void **state)
{
    Ay38910 ay = {0};
    (void)state;
    put(&ay, 0, 0, 100);
    put(&ay, 0, 2, 200);
    put(&ay, 0, VOLUME_A, 4);
    put(&ay, 0, VOLUME_A + 1, USE_ENVELOPE);
    put(&ay, 0, SHAPE, 0);
    assert_int_equal(lround(ay38910_pitch(&ay, 0, 1600000)), 500);
    assert_int_equal(lround(ay38910_pitch(&ay, 256, 1600000)), 1000);
    put(&ay, 256, MIXER, ALL_OFF);
    assert_int_equal(lround(ay38910_pitch(&ay, 256, 1600000)), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(registers_keep_only_their_bits),
        cmocka_unit_test(a_port_reads_its_latch_only_as_an_output),
        cmocka_unit_test(envelopes_have_their_shapes),
        cmocka_unit_test(a_new_envelope_period_goes_on_from_the_same_step),
        cmocka_unit_test(a_tone_turns_over_every_eight_periods_however_it_is_cut),
        cmocka_unit_test(noise_comes_from_a_maximal_shift_register),
        cmocka_unit_test(with_all_off_the_envelope_alone_is_heard),
        cmocka_unit_test(the_pitch_is_the_loudest_tone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
