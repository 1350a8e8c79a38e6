/* HEXMON's routines and measurements, over more cases than a script can list. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "asm/disassembler.h"
#include "base/alloc.h"
#include "support/kit_rig.h"
#include "support/random.h"
#include "support/unit.h"

enum { PRTDEZ = 0x0021, CLEAR = 0x0033, LENGTH = 0x003B, ANZFELD = 0x8000, PLACES = 8 };
enum { CODE = 0x8200, STACK = 0x8700, LABEL_PLACES = 3 };

/* The places of ANZFELD from `first` on, as digits, minus signs and blanks. */
static void read_display(const Machine *machine, unsigned first, char text[PLACES + 1])
{
    static const char patterns[] = "\xC0\xF9\xA4\xB0\x99\x92\x82\xF8\x80\x90\xBF\xFF";
    for (unsigned place = first; place < PLACES; place++) {
        const uint8_t pattern = machine_peek(machine, (uint16_t)(ANZFELD + place));
        const char *found = memchr(patterns, pattern, sizeof patterns - 1);
        assert_non_null(found);
        *text++ = "0123456789- "[found - patterns];
    }
    *text = '\0';
}

static unsigned expected_length(const uint8_t bytes[INSTRUCTION_MAX_SIZE])
{
    const bool indexed = bytes[0] == 0xDD || bytes[0] == 0xFD;
    const unsigned size = disassemble(CPU_Z80, CODE, bytes, NULL).size;
    if (!indexed || size > 1 || bytes[1] == 0xDD || bytes[1] == 0xED || bytes[1] == 0xFD)
        return size;
    const uint8_t plain[INSTRUCTION_MAX_SIZE] = {bytes[1]};
    return 1U + disassemble(CPU_Z80, CODE, plain, NULL).size;
}

static void length_agrees_with_the_disassembler(void **state)
{
    (void)state;
    static const uint8_t prefixes[] = {0x00, 0xCB, 0xDD, 0xED, 0xFD};
    Session *session = kit_open("hexmon", "ram=4");
    Machine *machine = session->machine;
    Z80 *cpu = &machine->state.z80;
    for (unsigned number = 0; number < COUNT_OF(prefixes) * 256; number++) {
        uint8_t bytes[INSTRUCTION_MAX_SIZE] = {prefixes[number / 256]};
        bytes[bytes[0] != 0] = (uint8_t)number;
        memcpy(&machine->state.bus.memory[CODE], bytes, sizeof bytes);
        cpu->hl = CODE;
        cpu->bc = cpu->de = 0x5AC3;
        kit_call(machine, LENGTH, STACK);
        if (cpu->bc >> 8 != expected_length(bytes))
            fail_msg("%02X %02X: %d bytes", bytes[0], bytes[1], cpu->bc >> 8);
        assert_true((cpu->bc & 0xFF) == 0xC3 && cpu->de == 0x5AC3 && cpu->hl == CODE);
    }
    session_destroy(session);
}

static void prtdez_agrees_with_printf(void **state)
{
    (void)state;
    Session *session = kit_open("hexmon", "ram=4");
    Machine *machine = session->machine;
    for (int value = INT16_MIN; value <= INT16_MAX; value += abs(value) < 1100 ? 1 : 7) {
        char expected[16];
        char shown[PLACES + 1];
        kit_call(machine, CLEAR, STACK);
        machine->state.z80.hl = (uint16_t)value;
        machine->state.z80.ix = ANZFELD + PLACES - 1;
        kit_call(machine, PRTDEZ, STACK);
        read_display(machine, 0, shown);
        snprintf(expected, sizeof expected, "%8d", value);
        assert_string_equal(shown, expected);
    }
    session_destroy(session);
}

/* Looks 0.7 s after the key, and again half a second later. */
static void check_readings(const char *setting, const char *key, long expected, long tolerance)
{
    Session *session = kit_open("hexmon", setting);
    kit_tap(session->machine, key, 10000, 690000);
    for (int look = 0; look < 2; look++) {
        char shown[PLACES + 1];
        /* A reading is whole once it is being scanned. */
        for (const uint32_t reads = session->machine->state.key_reads;
             session->machine->state.key_reads == reads;)
            kit_run_us(session->machine, 100);
        read_display(session->machine, LABEL_PLACES, shown);
        if (labs(strtol(shown, NULL, 10) - expected) > tolerance)
            fail_msg("%s with %s shows %s", key, setting, shown);
        kit_run_us(session->machine, 500000);
    }
    session_destroy(session);
}

static void per_and_pul_are_within_three_microseconds(void **state)
{
    (void)state;
    Random random = {833};
    for (int round = 0; round < 60; round++) {
        /* A period that is a whole number of polling turns is the hardest. */
        const uint32_t step = round % 2 == 0 ? 8 : 1;
        const uint32_t period = (128 + random_below(&random, round % 3 ? 9872 : 500)) / step * step;
        const uint32_t low = 100 + random_below(&random, period - 110);
        char setting[32];
        snprintf(setting, sizeof setting, "probe=%u/%u", period, low);
        check_readings(setting, "PER", period, 3);
        check_readings(setting, "PUL", low, 3);
    }
    check_readings("probe=100/10", "PER", 100, 3);
    check_readings("probe=9999/9989", "PER", 9999, 3);
}

static void prm_is_exact(void **state)
{
    (void)state;
    for (int pulse = 10; pulse <= 80; pulse += 5) {
        char setting[32];
        snprintf(setting, sizeof setting, "pulse=%d", pulse);
        check_readings(setting, "PRM", pulse, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(length_agrees_with_the_disassembler),
        cmocka_unit_test(prtdez_agrees_with_printf),
        cmocka_unit_test(per_and_pul_are_within_three_microseconds),
        cmocka_unit_test(prm_is_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
