/* What the prompt builds on: expressions, completion and text that is safe to show. */
#include <string.h>

#include "debug/evaluator.h"
#include "support/unit.h"
#include "support/workout.h"

static int begin(void **state)
{
    Session *session = session_create(NULL);
    workout_do(session, "board mpf1");
    workout_do(session, "set AF 1241");
    workout_do(session, "set HL 1800");
    workout_do(session, "poke 1800 34 12");
    workout_do(session, "symbol add 1900");
    *state = session;
    return 0;
}

static int end(void **state)
{
    session_destroy(*state);
    return 0;
}

static void expressions_have_their_values(void **state)
{
    static const struct {
        const char *text;
        int64_t value;
    } cases[] = {
        {"1F", 31},          {"1Fh+0x1F+$1F", 93}, {"31.", 31},          {"'A'", 65},
        {"A", 0x12},         {"0A", 10},           {"add", 0x1900},      {"0add", 0xADD},
        {"dead", 0xDEAD},    {"[HL]", 0x34},       {"word[hl]", 0x1234}, {"ZF + CF + SF", 2},
        {"2+3*4", 14},       {"(2+3)*4", 20},      {"-1", -1},           {"~0 & 0FF", 255},
        {"F & 40 == 40", 1}, {"1 << 4 | 1", 17},   {"7 % 4 - 7 / 2", 0}, {"0 && 1/0", 0},
        {"!0 || 1/0", 1},    {"SCAN1", 0x0624},    {"3 >= 4", 0},        {"AF' = AF'", 1},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        int64_t value = 0;
        Error error;
        if (!evaluator_value(*state, cases[i].text, &value, &error))
            fail_msg("%s: %s", cases[i].text, error.message);
        if (value != cases[i].value)
            fail_msg("%s gives %ld", cases[i].text, (long)value);
    }
}

static void bad_expressions_name_the_cause(void **state)
{
    static const char *const cases[][2] = {
        {"", "a value is missing"},
        {"1/0", "division by zero"},
        {"(1", "')' is missing"},
        {"1 2", "unexpected '2'"},
        {"nowhere", "'nowhere' is neither"},
        {"12G", "not a hex number"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        int64_t value = 0;
        Error error;
        assert_false(evaluator_value(*state, cases[i][0], &value, &error));
        assert_non_null(strstr(error.message, cases[i][1]));
    }
}

static void assert_completes(Session *session, const char *line, size_t start, const char *expected)
{
    Text candidates = {0};
    assert_int_equal(command_complete(session, line, &candidates), start);
    assert_string_equal(text_string(&candidates), expected);
    text_free(&candidates);
}

static void completion_follows_the_command(void **state)
{
    assert_completes(*state, "bre", 0, "break\nbreakpoints\n");
    assert_completes(*state, "press tape", 6, "TAPERD\nTAPEWR\n");
    assert_completes(*state, "board pm", 6, "pmi80\n");
    assert_completes(*state, "board pmi80 r", 12, "ram=\nrom2=\n");
    assert_completes(*state, "until not hal", 10, "halted\n");
    assert_completes(*state, "print 1+hex7s", 8, "HEX7SG\n");
    assert_completes(*state, "warn s", 5, "stop\n");
    assert_completes(*state, "nonsense x", 9, "");
}

static void control_codes_are_made_harmless(void **unused)
{
    (void)unused;
    char text[] = "a\x1b[2J\tb\xc2\x9b c\xc3\xa9\xff\xe0\x80\x9b\r\n";
    text_make_safe(text);
    assert_string_equal(text, "a?[2J\tb?? c\xc3\xa9?????\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(expressions_have_their_values),
        cmocka_unit_test(bad_expressions_name_the_cause),
        cmocka_unit_test(completion_follows_the_command),
        cmocka_unit_test(control_codes_are_made_harmless),
    };
    return cmocka_run_group_tests(tests, begin, end);
}
