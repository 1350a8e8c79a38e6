/* One text, however an editor saved it. */
#include "formats/text_file.h"
#include "support/unit.h"

#include <string.h>

static void check(const char *bytes, size_t count, const char *expected)
{
    Text raw = {0};
    Text text = {0};
    Error error;
    text_add_bytes(&raw, bytes, count);
    assert_string_equal(text_file_decode("f", &raw, &text, &error) ? text.data : error.message,
                        expected);
    text_free(&raw);
    text_free(&text);
}

#define CHECK(literal, expected) check(literal, sizeof(literal) - 1, expected)

static void line_ends_and_padding(void **state)
{
    (void)state;
    CHECK("", "");
    CHECK("x\r\n\r\ny\rz\r\r\n", "x\n\ny\nz\n");
    CHECK("x\r\n\x1A", "x\n");
    CHECK("some text\n\x1A\x1A\r\n\0\0", "some text\n");
    char record[128];
    memset(record, 'j', sizeof record);
    record[1] = '\x1A';
    check(record, sizeof record, "j");
}

static void encodings(void **state)
{
    (void)state;
    CHECK("\xEF\xBB\xBFx\xC3\xA9\xC2\xA0y", "x\xC3\xA9 y");
    CHECK("x ; \xE9\xF5", "x ; \xE9\xF5");
    CHECK("\xFF\xFEx\0\x51\x01\r\0\n\0\x1A\0", "x\xC5\x91\n");
    CHECK("\xFE\xFF\0x\xD8\x3D\xDE\x00\xDC\x00", "x\xF0\x9F\x98\x80\xEF\xBF\xBD");
    CHECK("x\0y\0\n\0", "xy\n");
    CHECK("\0x\0y\0\n", "xy\n");
}

static void what_is_no_text_is_named(void **state)
{
    (void)state;
    CHECK("some\ntext\0more", "f:2: not a text file: it has a 0 byte");
    CHECK("x\n\x1Ay\n", "f:2: more follows the Ctrl-Z that ends a text file; remove one of them");
    CHECK("\xFF\xFE\0\0x\0\0\0", "f: the text is in UTF-32; save it as UTF-8");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(line_ends_and_padding),
        cmocka_unit_test(encodings),
        cmocka_unit_test(what_is_no_text_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
