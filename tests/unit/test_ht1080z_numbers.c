/* The ROM's conversions between numbers and text against the C library's. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "support/ht1080z_rom.h"
#include "support/unit.h"

enum { ROUNDS = 2000, TEXT_SIZE = 80 };
enum { PARSE_NUMBER = 0x0E6C, NUMBER_TO_TEXT = 0x0FBD, PRINT_UNSIGNED = 0x0FAF, OUTSEL = 0x409C };
enum { COMMAS = 0x40, STARS = 0x20, DOLLAR = 0x10, PLUS = 0x08, SIGN_LAST = 0x04, EXPONENT = 0x01 };

static RomError parse(Machine *machine, const char *text)
{
    rom_poke(machine, ROM_SCRATCH, text, strlen(text) + 1);
    machine->state.z80.hl = ROM_SCRATCH;
    return rom_call(machine, PARSE_NUMBER);
}

static const char *text_of(Machine *machine, NumberType type, long double value)
{
    rom_set_sa(machine, type, value);
    assert_int_equal(rom_call(machine, NUMBER_TO_TEXT), ROM_OK);
    const char *text = (const char *)&machine->state.bus.memory[machine->state.z80.hl];
    assert_int_equal(strlen(text), machine->state.z80.bc >> 8);
    return text;
}

/* Reads what the ROM writes: D for E, and perhaps commas. */
static long double host_value(const char *text)
{
    char plain[TEXT_SIZE] = {0};
    for (size_t length = 0; *text != '\0' && length + 1 < sizeof plain; text++)
        if (strchr(",%$*", *text) == NULL)
            plain[length++] = (char)(*text == 'D' ? 'E' : *text);
    return strtold(plain, NULL);
}

static void constants_get_their_types(void **state)
{
    static const struct {
        const char *text, *rest;
        NumberType type;
        long double value;
    } cases[] = {
        {"", "", INTEGER, 0},
        {"X", "X", INTEGER, 0},
        {" 1 2 ,3", ",3", INTEGER, 12},
        {"32767", "", INTEGER, 32767},
        {"-5%+", "+", INTEGER, -5},
        {"32768", "", SINGLE, 32768},
        {"7!", "", SINGLE, 7},
        {"1.5.5", ".5", SINGLE, 1.5},
        {".", "", SINGLE, 0},
        {"0001234567", "", SINGLE, 1234567},
        {"12345678", "", DOUBLE, 12345678},
        {"12345678E0", "", SINGLE, 12345678},
        {"25E\xCE"
         "2",
         "", SINGLE, 0.25},
        {"1 D + 2:", ":", DOUBLE, 100},
        {"3#\"", "\"", DOUBLE, 3},
        {"1E-999", "", SINGLE, 0},
        {"0E999", "", SINGLE, 0},
        {"1000000000000000000000000000000000000000000000000E-48", "", SINGLE, 1},
    };
    Machine *machine = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(parse(machine, cases[i].text), ROM_OK);
        assert_string_equal((const char *)&machine->state.bus.memory[machine->state.z80.hl],
                            cases[i].rest);
        assert_int_equal(machine_peek(machine, ROM_SA_TYPE), cases[i].type);
        assert_true(rom_sa(machine) == cases[i].value);
    }
    assert_int_equal(parse(machine, "1.5%"), ROM_SYNTAX);
    assert_int_equal(parse(machine, "40000%"), ROM_SYNTAX);
    assert_int_equal(parse(machine, "1.8E38"), ROM_OVERFLOW);
    assert_int_equal(parse(machine, "1E999"), ROM_OVERFLOW);
}

static void text_becomes_the_nearest_number(void **state)
{
    Random random = {11};
    for (unsigned round = 0; round < ROUNDS; round++) {
        const NumberType type = round % 2 == 0 ? SINGLE : DOUBLE;
        char text[TEXT_SIZE];
        const int decimals = (int)random_below(&random, 24);
        (void)snprintf(text, sizeof text, "%.*LE", decimals,
                       rom_random_number(&random, DOUBLE, -125, 125));
        *strchr(text, 'E') = type == DOUBLE ? 'D' : 'E';
        const long double exact = host_value(text);
        assert_int_equal(parse(*state, text), ROM_OK);
        /* Each power of ten rounds once, eight bits below a double's last. */
        const long double tolerance = (type == DOUBLE ? 0.8L : 0.501L) * rom_spacing(type, exact);
        if (fabsl(rom_sa(*state) - exact) > tolerance)
            fail_msg("%s is read as %.20Lg", text, rom_sa(*state));
    }
}

static int digits_of(NumberType type)
{
    return type == DOUBLE ? 16 : 6;
}

/* The worth of the last digit that is shown. */
static long double last_digit(NumberType type, long double value)
{
    return value == 0 ? 0 : powl(10, floorl(log10l(fabsl(value))) + 1 - digits_of(type));
}

static void numbers_become_the_nearest_text(void **state)
{
    Random random = {12};
    for (unsigned round = 0; round < ROUNDS; round++) {
        const NumberType type = round % 2 == 0 ? SINGLE : DOUBLE;
        const int reach = round % 4 < 2 ? 127 : 22;
        const long double value = rom_random_number(&random, type, -reach, reach);
        const char *text = text_of(*state, type, value);
        const long double shown = host_value(text);
        if (fabsl(shown - value) > (type == DOUBLE ? 0.56L : 0.5001L) * last_digit(type, value))
            fail_msg("%.20Lg is written as %s", value, text);
        const bool is_fixed =
            shown == 0 || (fabsl(shown) >= 0.01L && fabsl(shown) < powl(10, digits_of(type)));
        assert_int_equal(strchr(text, type == DOUBLE ? 'D' : 'E') == NULL, is_fixed);
        assert_int_equal(text[0], value < 0 ? '-' : ' ');
    }
}

static void halves_go_up_and_zeros_go(void **state)
{
    assert_string_equal(text_of(*state, SINGLE, 1234565), " 1.23457E+06");
    assert_string_equal(text_of(*state, SINGLE, -100000.5), "-100001");
    assert_string_equal(text_of(*state, SINGLE, 999999.5), " 1E+06");
    assert_string_equal(text_of(*state, SINGLE, 0x1p-10), " 9.76563E-04");
    assert_string_equal(text_of(*state, SINGLE, 0.0625), " .0625");
    assert_string_equal(text_of(*state, SINGLE, 0), " 0");
    assert_string_equal(text_of(*state, DOUBLE, 1e15L), " 1000000000000000");
    assert_string_equal(text_of(*state, DOUBLE, 1234567890123456.5L), " 1234567890123457");
}

static const char *printed_by(Machine *machine, uint16_t address)
{
    const size_t before = machine->state.printed;
    machine_poke(machine, OUTSEL, 1);
    assert_int_equal(rom_call(machine, address), ROM_OK);
    return text_string(&machine->printer) + before;
}

static void whole_numbers_are_written_exactly(void **state)
{
    Machine *machine = *state;
    for (int value = INT16_MIN; value <= INT16_MAX; value += abs(value) < 120 ? 1 : 97) {
        char expected[TEXT_SIZE];
        (void)snprintf(expected, sizeof expected, "% d", value);
        assert_string_equal(text_of(machine, INTEGER, value), expected);
        assert_string_equal(text_of(machine, SINGLE, value), expected);
        (void)snprintf(expected, sizeof expected, "%u", (uint16_t)value);
        machine->state.z80.hl = (uint16_t)value;
        assert_string_equal(printed_by(machine, PRINT_UNSIGNED), expected);
    }
}

typedef struct NumberField {
    unsigned flags, before, point_and_after;
} NumberField;

static const char *in_field(Machine *machine, NumberField field, NumberType type, long double value)
{
    rom_set_sa(machine, type, value);
    machine->state.z80.af = (uint16_t)(field.flags << 8);
    machine->state.z80.bc = (uint16_t)(field.before << 8 | field.point_and_after);
    return printed_by(machine, rom_label(machine, "print_number_field"));
}

static void fields_keep_their_width_and_the_value(void **state)
{
    Random random = {13};
    for (unsigned round = 0; round < ROUNDS; round++) {
        const NumberType type = round % 2 == 0 ? SINGLE : DOUBLE;
        const long double value = rom_random_number(&random, type, -20, 45);
        NumberField field;
        field.flags = random_next(&random) & (COMMAS | STARS | DOLLAR | PLUS | SIGN_LAST);
        field.before = 1 + random_below(&random, 14);
        field.point_and_after = random_below(&random, 10);
        const char *text = in_field(*state, field, type, value);

        const size_t width = field.before + field.point_and_after + !!(field.flags & SIGN_LAST);
        const unsigned decimals = field.point_and_after - (field.point_and_after > 0);
        const long double tolerance = 0.5001L * powl(0.1L, decimals) + last_digit(type, value);
        if ((text[0] == '%' ? strlen(text) <= width + 1 : strlen(text) != width) ||
            fabsl(fabsl(host_value(text)) - fabsl(value)) > tolerance ||
            (strchr(text, '-') != NULL) != (value < 0))
            fail_msg("%.20Lg in %u+%u places with flags %02X gives \"%s\"", value, field.before,
                     field.point_and_after, field.flags, text);
    }
}

static void fields_take_their_rarer_forms(void **state)
{
    static const struct {
        NumberField field;
        long double value;
        const char *text;
    } cases[] = {
        {{0, 2, 3}, -0x1p-12, "-0.00"},
        {{0, 1, 0}, -0.25, "%-0"},
        {{0, 0, 3}, 0x1.FFp-1, "%1.00"},
        {{0, 0, 3}, 0x1p-7, ".01"},
        {{0, 9, 3}, 16777216, " 16777200.00"},
        {{COMMAS | STARS | DOLLAR, 10, 0}, -123456, "*-$123,456"},
        {{COMMAS, 5, 0}, 999.5, "1,000"},
        {{EXPONENT, 3, 2}, 999.75, " 10.0E+02"},
        {{EXPONENT | SIGN_LAST, 2, 2}, -0.0625, "62.5E-03-"},
        {{EXPONENT, 1, 3}, 250, "0.25E+03"},
        {{0, 20, 0}, -0x1p60, "%-1.15292E+18"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(in_field(*state, cases[i].field, SINGLE, cases[i].value),
                            cases[i].text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(constants_get_their_types),
        cmocka_unit_test(text_becomes_the_nearest_number),
        cmocka_unit_test(numbers_become_the_nearest_text),
        cmocka_unit_test(halves_go_up_and_zeros_go),
        cmocka_unit_test(whole_numbers_are_written_exactly),
        cmocka_unit_test(fields_keep_their_width_and_the_value),
        cmocka_unit_test(fields_take_their_rarer_forms),
    };
    return cmocka_run_group_tests(tests, rom_start, rom_stop);
}
