#include "core/eye.h"
#include "core/speaker.h"
#include "support/unit.h"

enum { HZ = 1000000, MS = HZ / 1000 };

/* Scans six digits for 100 ms. For `lag` cycles each digit still has its neighbour's pattern. */
static Picture scan(uint64_t dwell, uint64_t lag)
{
    Eye eye;
    eye_open(&eye, HZ);
    uint64_t now = 0;
    for (unsigned turn = 0; now < 100 * MS; turn++, now += dwell) {
        eye_drive(&eye, now, (uint16_t)(1U << turn % 6), (uint8_t)(1U << (turn + 5) % 6));
        eye_drive(&eye, now + lag, (uint16_t)(1U << turn % 6), (uint8_t)(1U << turn % 6));
    }
    return eye_look(&eye, now);
}

static void a_short_overlap_leaves_no_ghost(void **unused)
{
    (void)unused;
    assert_int_equal(scan(1000, 100).digit[2], 0x04);
    assert_int_equal(scan(1000, 130).digit[2], 0x06);
}

static void a_flash_needs_one_percent_and_fades_in_50_ms(void **unused)
{
    (void)unused;
    Eye eye;
    eye_open(&eye, HZ);
    eye_drive(&eye, 10 * MS, 0x101, 0xFF);
    assert_int_equal(eye_look(&eye, 10 * MS + 499).digit[8], 0);
    assert_int_equal(eye_look(&eye, 10 * MS + 500).digit[8], 0xFF);
    eye_drive(&eye, 11 * MS, 0, 0);
    assert_int_equal(eye_look(&eye, 60 * MS + 400).digit[0], 0xFF);
    assert_int_equal(eye_look(&eye, 60 * MS + 600).digit[0], 0);
}

static void a_steady_light_stays_for_ever(void **unused)
{
    (void)unused;
    Eye eye;
    eye_open(&eye, HZ);
    eye_drive(&eye, 5, 0x02, 0x79);
    eye_drive_leds(&eye, 7, 0x02);
    const Picture picture = eye_look(&eye, UINT64_C(86400) * HZ + 123);
    assert_int_equal(picture.digit[1], 0x79);
    assert_int_equal(picture.digit[0], 0);
    assert_int_equal(picture.leds, 0x02);
}

static void a_wave_of_three_levels_has_one_pitch(void **unused)
{
    (void)unused;
    static const int8_t wave[] = {1, -1, 0};
    Speaker speaker = {0};
    uint64_t now = 1;
    for (unsigned i = 0; i < 3000; i++, now += 100)
        speaker_move(&speaker, now, wave[i % 3]);
    assert_in_range((uint64_t)speaker_pitch(&speaker, now, HZ), 3332, 3334);
    assert_true(speaker_pitch(&speaker, now + 51 * MS, HZ) == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_short_overlap_leaves_no_ghost),
        cmocka_unit_test(a_flash_needs_one_percent_and_fades_in_50_ms),
        cmocka_unit_test(a_steady_light_stays_for_ever),
        cmocka_unit_test(a_wave_of_three_levels_has_one_pitch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
