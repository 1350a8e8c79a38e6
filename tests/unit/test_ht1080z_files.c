/* What the HT-1080Z makes of .bas and .cmd files. */
#include <string.h>

#include "base/alloc.h"
#include "boards/ht1080z/basic.h"
#include "support/ht1080z_rom.h"
#include "support/unit.h"

enum { PROGRAM = 0x42E9, STACK_TOP = 0x40A0, SYSTEM_ENTRY = 0x40DF, VARIABLES_START = 0x40F9 };

#define BYTES(literal) (literal), sizeof(literal) - 1

/* Gives the error, or "" when the file has loaded. */
static const char *load(Machine *machine, const char *name, const char *bytes, size_t size,
                        Error *error)
{
    Text raw = {0};
    BoardLoad result = {0};
    text_add_bytes(&raw, bytes, size);
    rom_poke(machine, STACK_TOP, "\xCD\x7F", 2);
    const LoadOutcome outcome = machine->board->load_file(machine, name, &raw, &result, error);
    text_free(&raw);
    text_free(&result.report);
    assert_int_not_equal(outcome, LOAD_NOT_MINE);
    return outcome == LOAD_DONE ? "" : error->message;
}

static void expect_program(const Machine *machine, const char *bytes, size_t size)
{
    assert_memory_equal(&machine->state.bus.memory[PROGRAM], bytes, size);
    assert_int_equal(machine_peek_word(machine, VARIABLES_START), PROGRAM + size);
}

static void a_listing_is_entered_as_if_typed(void **state)
{
    Error error;
    assert_string_equal(
        load(*state, "a.BAS", BYTES("20 x\r\n\r\n30 end\r\n 10  ?2^a\r\n20 'Hi\r\n30"), &error),
        "");
    expect_program(*state, BYTES("\xF3\x42\x0A\0 \xB2"
                                 "2\xD1"
                                 "A\0"
                                 "\xFD\x42\x14\0:\x93\xFBHi\0\0\0"));
    assert_string_equal(load(*state, "a.bas",
                             BYTES("\xFF\xFE"
                                   "1\0X\0"),
                             &error),
                        "");
    expect_program(*state, BYTES("\xEF\x42\1\0X\0\0\0"));
    /* Graphics codes, of which only the first two could be UTF-8. */
    assert_string_equal(load(*state, "a.bas", BYTES("1\"\xC3\x81\xBF"), &error), "");
    expect_program(*state, BYTES("\xF2\x42\1\0\"\xC3\x81\xBF\0\0\0"));
}

static void a_remark_is_the_same_in_every_code_page(void **state)
{
    static const char *const listings[] = {"1 REM t\xC5\xB1z \xD0\x95", "1 REM t\xFBz \x95"};
    for (size_t i = 0; i < COUNT_OF(listings); i++) {
        Error error;
        assert_string_equal(load(*state, "a.bas", listings[i], strlen(listings[i]), &error), "");
        expect_program(*state, BYTES("\xF5\x42\1\0\x93 t?z ?\0\0\0"));
    }
}

static void a_stored_program_gets_new_links(void **state)
{
    Error error;
    assert_string_equal(
        load(*state, "a.bas", BYTES("\xFF\xFE\x6A\0\0\x80\0\1\1\0\1\x84\0\0\0"), &error), "");
    expect_program(*state, BYTES("\xEF\x42\0\0\x80\0\xF5\x42\0\1\x84\0\0\0"));
}

static void a_cmd_file_has_records_of_up_to_256_bytes(void **state)
{
    Machine *machine = *state;
    Error error;
    char file[4 + 4 + 256 + 4] = "\5\2HI\1\2\0\x60";
    memset(&file[8], 'x', 256);
    memcpy(&file[8 + 256], (const char[]){2, 2, 0x34, 0x60}, 4);
    assert_string_equal(load(machine, "a.cmd", file, sizeof file, &error), "");
    assert_memory_equal(&machine->state.bus.memory[0x60FE], "xx\0", 3);
    assert_int_equal(machine_peek_word(machine, SYSTEM_ENTRY), 0x6034);
}

static void a_bad_file_changes_nothing(void **state)
{
    static const struct {
        const char *name, *bytes;
        size_t size;
        const char *error;
    } cases[] = {
        {"a.bas", BYTES("10 END\nPRINT"), "a.bas:2: a line of BASIC must start with its number"},
        {"a.bas", BYTES("65530 END"), "a.bas:1: line numbers end at 65529"},
        {"a.bas", BYTES("1 \xC3\x81=1"),
         "a.bas:1: outside strings and remarks, BASIC takes only ASCII"},
        {"a.bas", BYTES("1 REM \xC3\x81\n2 PRINT \"\xC3\x81\""),
         "a.bas:2: the machine has only ASCII characters: "
         "leave out accents, and write graphics with CHR$"},
        {"a.bas", BYTES(""), "a.bas: there are no lines of BASIC"},
        {"a.bas", BYTES("\xFF\1\1\1\0\x80"), "a.bas: the BASIC program breaks off within a line"},
        {"a.cmd", BYTES("\1\3\0\x70X\1"), "a.cmd: the record at byte 5 is cut short"},
        {"a.cmd", BYTES("\2\2\0\x70"), "a.cmd: there are no bytes to load"},
        {"a.cmd", BYTES("\1\4\xFF\x7FXY"),
         "a.cmd: there is no RAM at 8000 (the option ram=48 puts some there)"},
        {"a.cas", BYTES("text"), "a.cas: there is no record on this tape"},
    };
    Machine *machine = *state;
    Error error;
    Text before = {0};
    text_add_bytes(&before, &machine->state.bus.memory[PROGRAM], 0x8000 - PROGRAM);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(load(machine, cases[i].name, cases[i].bytes, cases[i].size, &error),
                            cases[i].error);

    Text listing = {0};
    for (unsigned line = 1; line <= 100; line++)
        text_format(&listing, "%u REM%200s\n", line, ".");
    assert_non_null(strstr(load(machine, "a.bas", listing.data, listing.length, &error), "ram=48"));
    assert_memory_equal(&machine->state.bus.memory[PROGRAM], before.data, before.length);
    text_free(&listing);
    text_free(&before);
}

static void expect_same_tokens(Machine *machine, const char *text)
{
    Text line = {0};
    Text program = {0};
    Error error;
    text_format(&line, "1 X%s;", text); /* the loader drops blanks at the end */
    assert_true(ht1080z_basic_from_text("line", line.data, PROGRAM, &program, &error));
    rom_poke(machine, ROM_SCRATCH, line.data + 2, line.length - 1);
    machine->state.z80.hl = ROM_SCRATCH;
    assert_int_equal(rom_call(machine, rom_label(machine, "tokenise")), ROM_OK);
    if (strcmp(program.data + 4, (char *)&machine->state.bus.memory[machine->state.z80.hl]) != 0)
        fail_msg("the tokens differ for %s", line.data);
    text_free(&line);
    text_free(&program);
}

/* Every keyword, and then scraps of them run together. */
static void the_loader_tokenises_as_the_rom_does(void **state)
{
    static const char *const pieces[] = {
        "END FOR RESET SET CLS CMD RANDOM NEXT INPUT DIM READ LET GOTO RUN IF RESTORE GOSUB RETURN",
        "STOP ELSE TRON TROFF DEFSTR DEFINT DEFSNG DEFDBL LINE EDIT ERROR RESUME OUT ON OPEN FIELD",
        "GET PUT CLOSE LOAD MERGE NAME KILL LSET RSET SAVE SYSTEM LPRINT DEF POKE PRINT CONT LIST",
        "LLIST DELETE AUTO CLEAR CLOAD CSAVE NEW TAB( TO FN USING VARPTR USR ERL ERR STRING$ INSTR",
        "POINT TIME$ MEM INKEY$ THEN NOT STEP + - * / [ AND OR > = < SGN INT ABS FRE INP POS SQR",
        "RND LOG EXP COS SIN TAN ATN PEEK CVI CVS CVD EOF LOC LOF MKI$ MKS$ MKD$ CINT CSNG CDBL",
        "FIX LEN STR$ VAL ASC CHR$ LEFT$ RIGHT$ MID$ go to G O T O GO SUB ? print 1E+5",
        "\"to\" :data to,\"a:b\":to \" : REM to ' to: DATA",
    };
    Random random = {21};
    for (size_t i = 0; i < COUNT_OF(pieces); i++)
        expect_same_tokens(*state, pieces[i]);
    for (unsigned round = 0; round < 3000; round++) {
        Text text = {0};
        for (unsigned scrap = 0; scrap < 6; scrap++) {
            const char *piece = pieces[random_below(&random, COUNT_OF(pieces))];
            piece += random_below(&random, (uint32_t)strlen(piece));
            text_format(&text, "%.*s", (int)random_below(&random, 12), piece);
        }
        expect_same_tokens(*state, text_string(&text));
        text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_listing_is_entered_as_if_typed),
        cmocka_unit_test(a_remark_is_the_same_in_every_code_page),
        cmocka_unit_test(a_stored_program_gets_new_links),
        cmocka_unit_test(a_cmd_file_has_records_of_up_to_256_bytes),
        cmocka_unit_test(a_bad_file_changes_nothing),
        cmocka_unit_test(the_loader_tokenises_as_the_rom_does),
    };
    return cmocka_run_group_tests(tests, rom_start, rom_stop);
}
