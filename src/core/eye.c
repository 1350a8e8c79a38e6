#include "core/eye.h"

#include <string.h>

enum { LED_ROW = EYE_MAX_DIGITS, ALL_DIGITS = (1 << EYE_MAX_DIGITS) - 1, SEGMENTS = 8 };

const Field eye_fields[] = {
    FIELD(Eye, since),
    FIELD(Eye, slot_end),
    FIELD_RANGE(Eye, slot_cycles, 1, UINT16_MAX),
    FIELD_RANGE(Eye, digits, 0, ALL_DIGITS),
    FIELD(Eye, pattern),
    FIELD(Eye, leds),
    FIELD_RANGE(Eye, slot, 0, EYE_SLOTS - 1),
    FIELD_ARRAY(Eye, driven),
    FIELDS_END,
};

void eye_open(Eye *eye, uint32_t clock_hz)
{
    memset(eye, 0, sizeof *eye);
    eye->slot_cycles = (uint16_t)(clock_hz / 1000);
    eye->slot_end = eye->slot_cycles;
}

/* Moves each of four bits to the bottom of its own 16-bit count. */
static inline uint64_t spread(unsigned bits)
{
    return (bits & 15U) * 0x0000200040008001U & 0x0001000100010001U;
}

static inline void add(Eye *eye, unsigned row, uint8_t pattern, uint64_t cycles)
{
    uint64_t *counts = &eye->driven[eye->slot * EYE_WORDS_A_SLOT + row * EYE_WORDS_A_DIGIT];
    counts[0] += spread(pattern) * cycles;
    counts[1] += spread(pattern >> 4U) * cycles;
}

static inline void count_within_slot(Eye *eye, uint64_t now)
{
    const uint64_t cycles = now - eye->since;
    eye->since = now;
    if (eye->pattern != 0)
        for (unsigned digits = eye->digits; digits != 0; digits &= digits - 1)
            add(eye, (unsigned)__builtin_ctz(digits), eye->pattern, cycles);
    if (eye->leds != 0)
        add(eye, LED_ROW, eye->leds, cycles);
}

__attribute__((noinline)) static void pass_slots(Eye *eye, uint64_t now)
{
    const uint64_t behind = (now - eye->slot_end) / eye->slot_cycles;
    if (behind > EYE_SLOTS) { /* what has left the window need not be counted */
        eye->slot_end += (behind - EYE_SLOTS) * eye->slot_cycles;
        eye->since = eye->slot_end;
    }
    for (int i = 0; i <= EYE_SLOTS && now >= eye->slot_end; i++) {
        count_within_slot(eye, eye->slot_end);
        eye->slot = eye->slot + 1 < EYE_SLOTS ? eye->slot + 1 : 0;
        eye->slot_end += eye->slot_cycles;
        memset(&eye->driven[eye->slot * EYE_WORDS_A_SLOT], 0, EYE_WORDS_A_SLOT * sizeof(uint64_t));
    }
}

static inline void count_until(Eye *eye, uint64_t now)
{
    if (now >= eye->slot_end)
        pass_slots(eye, now);
    if (now > eye->since)
        count_within_slot(eye, now);
}

void eye_drive(Eye *eye, uint64_t now, uint16_t digits, uint8_t pattern)
{
    if (digits == 0 || pattern == 0) /* one form of darkness, so that most changes are none */
        digits = pattern = 0;
    if (digits == eye->digits && pattern == eye->pattern)
        return;
    count_until(eye, now);
    eye->digits = digits & ALL_DIGITS;
    eye->pattern = pattern;
}

void eye_drive_leds(Eye *eye, uint64_t now, uint8_t leds)
{
    if (leds == eye->leds)
        return;
    count_until(eye, now);
    eye->leds = leds;
}

void eye_credit(Eye *eye, uint64_t now, unsigned digit, uint8_t pattern, uint32_t cycles)
{
    count_until(eye, now);
    add(eye, digit % EYE_MAX_DIGITS, pattern, cycles);
}

/* The oldest slot counts only for the part of it that is still within the window. */
static void sum_window(const Eye *eye, uint64_t now, uint64_t total[LED_ROW + 1][SEGMENTS])
{
    const unsigned oldest = (eye->slot + 1U) % EYE_SLOTS;
    for (unsigned slot = 0; slot < EYE_SLOTS; slot++) {
        const uint64_t weight = slot == oldest ? eye->slot_end - now : eye->slot_cycles;
        for (unsigned word = 0; word < EYE_WORDS_A_SLOT; word++) {
            uint64_t *sums = &total[word / EYE_WORDS_A_DIGIT][word % EYE_WORDS_A_DIGIT * 4];
            for (uint64_t counts = eye->driven[slot * EYE_WORDS_A_SLOT + word]; counts != 0;
                 counts >>= 16)
                *sums++ += (counts & UINT16_MAX) * weight;
        }
    }
}

static uint8_t lit_segments(const uint64_t total[SEGMENTS], uint64_t threshold)
{
    unsigned pattern = 0;
    for (unsigned segment = 0; segment < SEGMENTS; segment++)
        pattern |= (total[segment] >= threshold ? 1U : 0U) << segment;
    return (uint8_t)pattern;
}

Picture eye_look(const Eye *eye, uint64_t now)
{
    Eye current = *eye;
    count_until(&current, now);
    uint64_t total[LED_ROW + 1][SEGMENTS] = {{0}};
    sum_window(&current, now, total);

    const uint64_t one_percent =
        (uint64_t)eye->slot_cycles * eye->slot_cycles * EYE_WINDOW_MS / 100;
    uint64_t threshold = one_percent;
    for (unsigned digit = 0; digit < EYE_MAX_DIGITS; digit++)
        for (unsigned segment = 0; segment < SEGMENTS; segment++)
            if (total[digit][segment] / 8 > threshold)
                threshold = total[digit][segment] / 8;

    Picture picture = {.leds = lit_segments(total[LED_ROW], one_percent)};
    for (unsigned digit = 0; digit < EYE_MAX_DIGITS; digit++)
        picture.digit[digit] = lit_segments(total[digit], threshold);
    return picture;
}
