/* The ROM's arithmetic and functions against the host's, on seeded random numbers. */
#include <math.h>

#include "base/alloc.h"
#include "support/ht1080z_rom.h"
#include "support/unit.h"

enum { ROUNDS = 3000, FUNCTION_ROUNDS = 1000 };
enum { LD_A = 0x3E, LD_HL = 0x21, CALL = 0xCD, RET = 0xC9 };

typedef enum Operator { ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, AND, OR, COMPARE } Operator;

typedef struct Operand {
    NumberType type;
    long double value;
} Operand;

static const NumberType types[] = {INTEGER, SINGLE, DOUBLE};

static Operand random_operand(Random *random, int lowest, int highest)
{
    const NumberType type = types[random_below(random, COUNT_OF(types))];
    return (Operand){type, rom_random_number(random, type, lowest, highest)};
}

static void add_instruction(Text *code, uint8_t opcode, unsigned operand)
{
    const uint8_t bytes[] = {opcode, (uint8_t)operand, (uint8_t)(operand >> 8)};
    text_add_bytes(code, bytes, opcode == RET ? 1 : opcode == LD_A ? 2 : 3);
}

/* Does what BASIC's evaluator does. */
static RomError apply(Machine *machine, Operand left, Operator operator, Operand right)
{
    const uint16_t right_address = ROM_SCRATCH + 0x40;
    Text code = {0};
    add_instruction(&code, CALL, rom_label(machine, "push_value"));
    add_instruction(&code, LD_HL, right_address);
    add_instruction(&code, LD_A, right.type);
    add_instruction(&code, CALL, rom_label(machine, "load_value"));
    add_instruction(&code, LD_A, operator);
    add_instruction(&code, CALL, rom_label(machine, "apply_operator"));
    add_instruction(&code, RET, 0);
    rom_poke(machine, ROM_SCRATCH, code.data, code.length);
    text_free(&code);
    rom_set_sa(machine, left.type, left.value);
    rom_put_number(machine, right_address, right.type, right.value);
    return rom_call(machine, ROM_SCRATCH);
}

static void expect_near(const Machine *machine, long double exact, long double tolerance,
                        long double x, long double y)
{
    if (fabsl(rom_sa(machine) - exact) > tolerance)
        fail_msg("%.20Lg and %.20Lg give %.20Lg, not %.20Lg", x, y, rom_sa(machine), exact);
}

static NumberType result_type(Operand left, Operator operator, Operand right, long double exact)
{
    const NumberType wider = left.type > right.type ? left.type : right.type;
    const bool fits = operator!= DIVIDE && exact >= INT16_MIN && exact <= INT16_MAX;
    return wider == INTEGER && !fits ? SINGLE : wider;
}

static void check_arithmetic(Machine *machine, Operand left, Operator operator, Operand right)
{
    const long double x = left.value;
    const long double y = right.value;
    const RomError error = apply(machine, left, operator, right);
    if (operator== DIVIDE && y == 0) {
        assert_int_equal(error, ROM_DIVISION_BY_ZERO);
        return;
    }
    const long double results[] = {x + y, x - y, x * y, y != 0 ? x / y : 0};
    const long double exact = results[operator];
    const NumberType type = result_type(left, operator, right, exact);
    if (type != INTEGER && fabsl(rom_nearest(type, exact)) >= ROM_LARGEST) {
        assert_int_equal(error, ROM_OVERFLOW);
        return;
    }
    assert_int_equal(error, ROM_OK);
    assert_int_equal(machine_peek(machine, ROM_SA_TYPE), type);
    if (type == INTEGER)
        expect_near(machine, exact, 0, x, y);
    else if (fabsl(exact) >= ROM_SMALLEST) /* the host's own rounding takes the thousandths */
        expect_near(machine, exact, 0.504L * rom_spacing(type, exact), x, y);
    else if (fabsl(rom_nearest(type, exact)) < ROM_SMALLEST)
        expect_near(machine, 0, 0, x, y);
}

static void arithmetic_rounds_to_the_nearest(void **state)
{
    Random random = {1};
    for (unsigned round = 0; round < 4 * ROUNDS; round++) {
        const int reach = round % 3 == 0 ? 127 : round % 3 == 1 ? 30 : 2;
        const Operand left = random_operand(&random, -reach, reach);
        const Operand right = random_operand(&random, -reach, reach);
        check_arithmetic(*state, left, (Operator)random_below(&random, DIVIDE + 1), right);
    }
}

static void arithmetic_is_right_at_the_edges(void **state)
{
    static const Operand edges[] = {
        {INTEGER, 0},         {INTEGER, 1},
        {INTEGER, -1},        {INTEGER, 2},
        {INTEGER, -16384},    {INTEGER, 32767},
        {INTEGER, -32768},    {SINGLE, 0},
        {SINGLE, 1.5L},       {SINGLE, 0x1p-128},
        {SINGLE, -0x1p126},   {SINGLE, 0x1.FFFFFEp126},
        {SINGLE, 0x1p102},    {SINGLE, 0x1.FFFFFEp-1},
        {DOUBLE, 0},          {DOUBLE, 0x1p-128},
        {DOUBLE, -0x1.8p126}, {DOUBLE, 0x1.FFFFFFFFFFFFFEp-1L},
    };
    for (size_t i = 0; i < COUNT_OF(edges); i++)
        for (size_t j = 0; j < COUNT_OF(edges); j++)
            for (Operator operator= ADD; operator<= DIVIDE; operator++)
                check_arithmetic(*state, edges[i], operator, edges[j]);
}

static void comparison_is_exact(void **state)
{
    Machine *machine = *state;
    Random random = {2};
    for (unsigned round = 0; round < ROUNDS; round++) {
        const Operand left = random_operand(&random, -127, 127);
        Operand right = random_operand(&random, -3, 16);
        if (right.type >= left.type && round % 2 == 0) {
            const long double step =
                right.type == INTEGER ? 0 : rom_spacing(right.type, left.value);
            right.value = left.value - (round % 4 == 0 ? copysignl(step, left.value) : 0);
        }
        if (fabsl(right.value) < ROM_SMALLEST)
            right.value = 0;
        assert_int_equal(apply(machine, left, COMPARE, right), ROM_OK);
        assert_int_equal((int8_t)(machine->state.z80.af >> 8),
                         (left.value > right.value) - (left.value < right.value));
    }
}

static bool is_integer(long double value)
{
    return value >= INT16_MIN && value < INT16_MAX + 1;
}

static void logic_works_on_integers(void **state)
{
    Random random = {3};
    for (unsigned round = 0; round < ROUNDS; round++) {
        const Operand left = random_operand(&random, -2, 16);
        const Operand right = random_operand(&random, -2, 16);
        const Operator operator= round % 2 == 0 ? AND : OR;
        const bool fits = is_integer(left.value) && is_integer(right.value);
        assert_int_equal(apply(*state, left, operator, right), fits ? ROM_OK : ROM_OVERFLOW);
        const int x = (int)floorl(left.value);
        const int y = (int)floorl(right.value);
        if (fits)
            expect_near(*state, operator== AND ? x & y : x | y, 0, left.value, right.value);
    }
}

static RomError call_with(Machine *machine, const char *label, Operand x)
{
    rom_set_sa(machine, x.type, x.value);
    return rom_call(machine, rom_label(machine, label));
}

static void expect_exactly(Machine *machine, const char *label, Operand x, long double exact)
{
    assert_int_equal(call_with(machine, label, x), ROM_OK);
    expect_near(machine, exact, 0, x.value, 0);
}

static void signs_and_conversions_are_exact(void **state)
{
    Random random = {4};
    for (unsigned round = 0; round < ROUNDS; round++) {
        const Operand x = random_operand(&random, -4, round % 2 == 0 ? 17 : 66);
        expect_exactly(*state, "fn_abs", x, fabsl(x.value));
        expect_exactly(*state, "negate_value", x, -x.value);
        expect_exactly(*state, "fn_sgn", x, (x.value > 0) - (x.value < 0));
        expect_exactly(*state, "fn_int", x, floorl(x.value));
        expect_exactly(*state, "fn_fix", x, truncl(x.value));
        expect_exactly(*state, "to_double", x, x.value);
        expect_exactly(*state, "to_single", x, rom_nearest(SINGLE, x.value));
        if (is_integer(x.value))
            expect_exactly(*state, "to_integer", x, floorl(x.value));
        else
            assert_int_equal(call_with(*state, "to_integer", x), ROM_OVERFLOW);
    }
}

typedef struct Function {
    const char *label;
    long double (*exact)(long double);
    int lowest, highest; /* exponents of the arguments */
    long double relative, absolute;
} Function;

static void functions_have_six_good_digits(void **state)
{
    static const Function functions[] = {
        {"fn_sqr", sqrtl, -127, 127, 1.2e-7L, 0}, {"fn_log", logl, -127, 127, 3e-7L, 0},
        {"fn_log", logl, 0, 1, 3e-7L, 0},         {"fn_exp", expl, -30, 8, 3e-7L, ROM_SMALLEST},
        {"fn_sin", sinl, -127, 1, 3e-7L, 0},      {"fn_sin", sinl, -2, 10, 0, 3e-7L},
        {"fn_cos", cosl, -20, 10, 0, 3e-7L},      {"fn_tan", tanl, -30, 0, 5e-7L, 0},
        {"fn_atn", atanl, -127, 127, 4e-7L, 0},   {"fn_atn", atanl, -2, 3, 4e-7L, 0},
    };
    Random random = {5};
    for (const Function *f = functions; f < functions + COUNT_OF(functions); f++) {
        for (unsigned round = 0; round < FUNCTION_ROUNDS; round++) {
            const Operand x = {SINGLE, rom_random_number(&random, SINGLE, f->lowest, f->highest)};
            const long double exact = f->exact(x.value);
            const RomError error = call_with(*state, f->label, x);
            if (!isfinite(exact) || fabsl(exact) >= ROM_LARGEST) {
                assert_int_equal(error, isfinite(exact) ? ROM_OVERFLOW : ROM_FUNCTION_CALL);
                continue;
            }
            assert_int_equal(error, ROM_OK);
            expect_near(*state, exact, f->relative * fabsl(exact) + f->absolute, x.value, 0);
        }
    }
}

static void sine_and_cosine_never_pass_one(void **state)
{
    Random random = {6};
    for (unsigned round = 0; round < FUNCTION_ROUNDS; round++) {
        const Operand anywhere = {SINGLE, rom_random_number(&random, SINGLE, 10, 30)};
        assert_int_equal(call_with(*state, "fn_sin", anywhere), ROM_OK);
        expect_near(*state, 0, 1, anywhere.value, 0);
        const Operand near_zero = {SINGLE, rom_random_number(&random, SINGLE, -20, -9)};
        assert_int_equal(call_with(*state, "fn_cos", near_zero), ROM_OK);
        expect_near(*state, 0, 1, near_zero.value, 0);
    }
    expect_exactly(*state, "fn_cos", (Operand){INTEGER, 0}, 1);
}

static void roots_of_squares_are_exact(void **state)
{
    for (int root = 0; root <= 4096; root++)
        expect_exactly(*state, "fn_sqr", (Operand){SINGLE, root * root}, root);
}

static void powers_follow_the_host(void **state)
{
    Random random = {7};
    for (unsigned round = 0; round < ROUNDS; round++) {
        const Operand base = random_operand(&random, -1, 2);
        Operand power = random_operand(&random, -3, 8);
        if (round % 2 == 0)
            power.value = truncl(power.value);
        const long double x = rom_nearest(SINGLE, base.value);
        const long double y = rom_nearest(SINGLE, power.value);
        const long double exact = powl(x, y);
        const RomError error = apply(*state, base, POWER, power);
        if (x == 0 && y < 0) {
            assert_int_equal(error, ROM_DIVISION_BY_ZERO);
        } else if (isnan(exact)) {
            assert_int_equal(error, ROM_FUNCTION_CALL);
        } else if (fabsl(exact) > 1.001L * ROM_LARGEST) {
            assert_int_equal(error, ROM_OVERFLOW);
        } else if (fabsl(exact) < 0.999L * ROM_LARGEST) {
            /* Each factor rounds once; a logarithm's error grows with the result's exponent. */
            const bool multiplied = y == truncl(y) && fabsl(y) < 128;
            const long double size = exact != 0 ? fabsl(logl(fabsl(exact))) : 0;
            const long double relative = multiplied ? 6e-8L * fabsl(y) : 3e-7L * (1 + size);
            assert_int_equal(error, ROM_OK);
            expect_near(*state, exact, relative * fabsl(exact) + ROM_SMALLEST, x, y);
        }
    }
    assert_int_equal(apply(*state, (Operand){INTEGER, -3}, POWER, (Operand){INTEGER, 15}), ROM_OK);
    expect_near(*state, -14348907, 0, -3, 15);
}

static void rnd_follows_its_formula(void **state)
{
    Machine *machine = *state;
    uint32_t seed = 0x030201;
    rom_poke(machine, 0x40AA, "\1\2\3", 3);
    for (unsigned round = 0; round < FUNCTION_ROUNDS; round++) {
        seed = (seed * 0x40E64D + 0x05B065) & 0xFFFFFF;
        const long double fraction = ldexpl(seed, -24);
        const long double n = round % 2 == 0 ? 0 : round;
        expect_exactly(machine, "fn_rnd", (Operand){INTEGER, n},
                       n == 0 ? fraction : floorl(rom_nearest(SINGLE, fraction * n)) + 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_rounds_to_the_nearest),
        cmocka_unit_test(arithmetic_is_right_at_the_edges),
        cmocka_unit_test(comparison_is_exact),
        cmocka_unit_test(logic_works_on_integers),
        cmocka_unit_test(signs_and_conversions_are_exact),
        cmocka_unit_test(functions_have_six_good_digits),
        cmocka_unit_test(sine_and_cosine_never_pass_one),
        cmocka_unit_test(roots_of_squares_are_exact),
        cmocka_unit_test(powers_follow_the_host),
        cmocka_unit_test(rnd_follows_its_formula),
    };
    return cmocka_run_group_tests(tests, rom_start, rom_stop);
}
