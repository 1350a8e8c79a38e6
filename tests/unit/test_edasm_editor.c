/* The HT-1080Z's editor at its limits, its tapes, and what it asks of the BASIC ROM. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "asm/disassembler.h"
#include "base/alloc.h"
#include "support/edasm_rig.h"
#include "support/random.h"
#include "support/unit.h"

enum { KEY_LIMIT_MS = 150, LINE = 16 };

/* Lines of 16 bytes, up to the room that is to be left. */
static Text long_source(const Edasm *edasm, size_t left)
{
    const size_t size = edasm_source_room(edasm) - left;
    Text source = {0};
    for (unsigned number = 1; source.length + LINE < size; number++)
        text_format(&source, "L%03u: LD A,(HL)\n", number);
    text_format(&source, "%.*s\n", (int)(size - source.length - 1), ";;;;;;;;;;;;;;;;");
    return source;
}

static void all_jumps_into_the_rom_are_to_entry_points(void **state)
{
    Edasm *edasm = *state;
    const SourceMap *map = &edasm->machine->board->firmware[1]->map;
    const uint16_t filled_in = edasm_symbol(edasm, "command_go.jump");
    unsigned calls = 0;
    for (const SourceSpan *span = map->spans; span < map->spans + map->span_count; span++) {
        const uint8_t *bytes = &edasm->machine->state.bus.memory[span->address];
        const Instruction instruction = disassemble(CPU_Z80, span->address, bytes, NULL);
        if (!span->is_code || !instruction.has_target || instruction.target >= EDASM_START ||
            span->address == filled_in)
            continue;
        if (!edasm_may_call(instruction.target))
            fail_msg("%04X: %s", span->address, instruction.text);
        calls++;
    }
    assert_true(calls > 30);
}

/* The debugger would give the BASIC ROM's value for such a name. */
static void no_label_is_also_the_basic_roms(void **state)
{
    const Edasm *edasm = *state;
    const SourceMap *basic = &edasm->machine->board->firmware[0]->map;
    const SourceMap *own = &edasm->machine->board->firmware[1]->map;
    for (const SourceSymbol *name = own->symbols; name < own->symbols + own->symbol_count; name++)
        for (size_t i = 0; i < basic->symbol_count && name->is_label; i++)
            if (strcasecmp(name->name, basic->symbols[i].name) == 0)
                fail_msg("both have %s", name->name);
}

static void a_full_source_loses_nothing(void **state)
{
    Edasm *edasm = *state;
    Text source = long_source(edasm, 4);
    edasm_put_source(edasm, source.data);
    assert_string_equal(edasm_type(edasm, "E\nFOUR\n"), "FULL\n?");
    assert_string_equal(edasm_type(edasm, "N\nL001: LD A,(HL);FIVE\n"), "FULL\n?");
    edasm_expect_source(edasm, source.data);
    assert_string_equal(edasm_type(edasm, "B\nE\nFIT\n\n"), "FULL\n?");
    assert_string_equal(edasm_type(edasm, "T\nN\nL001: LD B,(HL)\n"), "?");
    text_add(&source, "FIT\n");
    source.data[strlen("L001: LD ")] = 'B';
    edasm_expect_source(edasm, source.data);
    text_free(&source);
}

static void a_full_symbol_table_loses_nothing(void **state)
{
    Edasm *edasm = *state;
    Text source = {0};
    text_add(&source, " ORG 7000H\n");
    for (unsigned number = 200; number > 0; number--)
        text_format(&source, "%c%04u: NOP\n", number > 198 ? 'Z' : 'S', number);
    edasm_put_source(edasm, source.data);
    assert_string_equal(edasm_type(edasm, "A\n\n"), "FULL\n 161 S0041: NOP\n?");
    assert_string_equal(edasm_type(edasm, "SZ\nV\n"), "Z0199   7001 Z0200   7000 \n?");
    edasm_expect_source(edasm, source.data);
    assert_int_equal(machine_peek(edasm->machine, EDASM_USER_RAM), 0);
    text_free(&source);
}

static void editing_keeps_up_with_the_keys(void **state)
{
    static const char *const steps[] = {
        "E\nNEW\n", ".\nT\nN\nNEWER\n", "T\nZ\n",     "D999\n",     "U260\n",
        "T\nB\n",   "T\nLL135\n",       "T\nLL265\n", "T\nLNONE\n", "T\nZ999\n",
    };
    Edasm *edasm = *state;
    Text source = long_source(edasm, 8);
    edasm_put_source(edasm, source.data);
    edasm_type(edasm, "P20\nT\n"); /* so that every row scrolls */
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        edasm_type(edasm, "%s", steps[i]);
        if (edasm->busy_ms > KEY_LIMIT_MS)
            fail_msg("%s took %u ms", steps[i], (unsigned)edasm->busy_ms);
    }
    text_free(&source);
}

enum { MODEL_LINES = 400 };

typedef struct Model {
    unsigned line[MODEL_LINES]; /* each is its number, or empty for 0 */
    size_t count, pointer;
} Model;

static void format_line(char text[LINE], unsigned line)
{
    snprintf(text, LINE, "%.0u", line);
}

static size_t find_below(const Model *model, const char *wanted)
{
    char text[LINE];
    for (size_t at = model->pointer + 1; at < model->count; at++) {
        format_line(text, model->line[at]);
        if (strstr(text, wanted) != NULL)
            return at;
    }
    return model->count;
}

static void edit_both(Edasm *edasm, Model *model, Random *random)
{
    const unsigned number = random_below(random, 4) == 0 ? 0 : random_below(random, 300);
    const size_t count = number % 5 == 0 ? 1 : number % 5;
    const size_t rest = model->count - model->pointer;
    const size_t passed = count < rest ? count : rest;
    unsigned *here = &model->line[model->pointer];
    char text[LINE];
    format_line(text, number);
    const char command = "EEEENZDUUULTB"[random_below(random, 13)];
    if (command == 'E') {
        edasm_type(edasm, "E\n%s\n.\n", text);
        memmove(here + 1, here, rest * sizeof *here);
        *here = number;
        model->count++, model->pointer++;
    } else if (command == 'N' && rest > 0) {
        edasm_type(edasm, "N\n%s\n", text);
        *here = number;
    } else if (command == 'Z') {
        edasm_type(edasm, "Z%u\n", number % 5);
        memmove(here, here + passed, (rest - passed) * sizeof *here);
        model->count -= passed;
    } else if (command == 'D') {
        edasm_type(edasm, "D%u\n", number % 5);
        model->pointer += passed;
    } else if (command == 'U') {
        edasm_type(edasm, "U%u\n", number % 5);
        model->pointer -= count < model->pointer ? count : model->pointer;
    } else if (command == 'L') {
        format_line(text, 1 + number % 20);
        edasm_type(edasm, "L%s\n", text);
        model->pointer = find_below(model, text);
    } else if (command != 'N') {
        edasm_type(edasm, "%c\n", command);
        model->pointer = command == 'T' ? 0 : model->count;
    }
}

static void random_edits_follow_a_model(void **state)
{
    Edasm *edasm = *state;
    Model model = {0};
    Random random = {1983};
    for (unsigned round = 0; round < MODEL_LINES; round++) {
        char expected[2 * LINE] = "EOF\n?";
        edit_both(edasm, &model, &random);
        if (model.pointer < model.count)
            snprintf(expected, sizeof expected, "%4u %.0u\n?", (unsigned)model.pointer + 1,
                     model.line[model.pointer]);
        assert_string_equal(edasm_type(edasm, "P\n"), expected);
    }
    Text source = {0};
    for (size_t i = 0; i < model.count; i++)
        text_format(&source, "%.0u\n", model.line[i]);
    edasm_expect_source(edasm, text_string(&source));
    text_free(&source);
}

static const char *play(Edasm *edasm, const char *keys)
{
    edasm_command(edasm, "tape stop");
    edasm_command(edasm, "tape play tmp:tape.cas");
    return edasm_type(edasm, "%s", keys);
}

static void a_source_that_does_not_fit_is_not_read(void **state)
{
    Edasm *edasm = *state;
    Text saved = long_source(edasm, edasm_source_room(edasm) - 512);
    Text source = long_source(edasm, 511);
    edasm_put_source(edasm, saved.data);
    edasm_command(edasm, "tape record tmp:tape.cas");
    edasm_type(edasm, "W\nTWO\n");
    assert_string_equal(play(edasm, "V\n\n"), "L\n?");
    edasm_type(edasm, "B\nE\nMORE\n.\n");
    assert_string_equal(play(edasm, "V\n\n"), "C\n?");

    edasm_put_source(edasm, source.data);
    assert_string_equal(play(edasm, "R\nTWO\n"), "FULL\n?");
    edasm_expect_source(edasm, source.data);
    edasm_put_source(edasm, source.data + 1);
    assert_memory_equal(play(edasm, "R\nTWO\n"), "L\n", 2);
    text_add(&source, saved.data);
    edasm_expect_source(edasm, source.data + 1);
    text_free(&source);
    text_free(&saved);
}

static void records_are_found_by_type_and_name(void **state)
{
    Edasm *edasm = *state;
    edasm_command(edasm, "tape record tmp:tape.cas");
    edasm_type(edasm,
               "W\nEMPTY\nWO\n0\n256\n1234H\nAB\nE\nLONG\n.\nW\nABCDEFGH\nE\nSHORT\n.\nW\nAB\n");
    edasm_type(edasm, "K\n");
    play(edasm, "R\nAB\n");
    play(edasm, "R\n\n");
    play(edasm, "R\nabcdef\n");
    edasm_expect_source(edasm, "LONG\nSHORT\nLONG\n");
    assert_string_equal(play(edasm, "VO\n\n"), "L\n?");
    assert_non_null(strstr(edasm_type(edasm, "X\n"), "PC=0000"));
    assert_string_equal(play(edasm, "RO\nAB\n"), "L\n?");
    assert_non_null(strstr(edasm_type(edasm, "X\n"), "PC=1234"));
}

/* Once with room for all the code, and once with a source that leaves none. */
static void option_c_writes_the_code_for_its_origin(void **state)
{
    enum { WORDS = 200, GAP = 2 };
    Edasm *edasm = *state;
    for (unsigned full = 0; full < 2; full++) {
        Text source = {0};
        text_format(&source, " ORG %u\n", EDASM_USER_RAM + full * 0x400);
        for (unsigned i = 0; i < WORDS; i++)
            text_add(&source, i == 150 ? " DS 2\n" : " DW $\n");
        text_add(&source, " END\n");
        while (full != 0 && source.length < edasm_source_room(edasm))
            text_add_char(&source, '\n');
        edasm_put_source(edasm, source.data);
        edasm_command(edasm, "tape eject");
        edasm_command(edasm, full != 0 ? "tape record tmp:full.wav" : "tape record tmp:roomy.wav");
        assert_string_equal(edasm_type(edasm, "A\nC\n7002H\nCODE\n"), "?");
        edasm_command(edasm, "tape stop");
        edasm_command(edasm, full != 0 ? "tape play tmp:full.wav" : "tape play tmp:roomy.wav");
        assert_string_equal(edasm_type(edasm, "RO\nCODE\n"), "L\n?");
        for (unsigned i = 0; i <= WORDS; i++) {
            const uint16_t address = (uint16_t)(EDASM_USER_RAM + full * 0x400 + GAP * i);
            assert_int_equal(machine_peek_word(edasm->machine, address),
                             i == 150 || i == WORDS ? 0 : address);
        }
        assert_non_null(strstr(edasm_type(edasm, "X\n"), "PC=7002"));
        text_free(&source);
    }
}

static void the_printer_gets_a_new_page_after_60_lines(void **state)
{
    Edasm *edasm = *state;
    Text source = {0};
    for (unsigned i = 0; i < 61; i++)
        text_add(&source, ";\n");
    text_add(&source, "END\n");
    edasm_put_source(edasm, source.data);
    assert_string_equal(edasm_type(edasm, "A\nE\n"), "?");
    const char *paper = text_string(&edasm->machine->printer);
    assert_non_null(strstr(paper, "  60               ;\r\n\n\n\n\n\n\n  61 "));
    assert_true(strchr(paper, '\n') > strstr(paper, "  60 "));
    text_free(&source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        EDASM_TEST(all_jumps_into_the_rom_are_to_entry_points),
        EDASM_TEST(no_label_is_also_the_basic_roms),
        EDASM_TEST(a_full_source_loses_nothing),
        EDASM_TEST(a_full_symbol_table_loses_nothing),
        EDASM_TEST(editing_keeps_up_with_the_keys),
        EDASM_TEST(random_edits_follow_a_model),
        EDASM_TEST(a_source_that_does_not_fit_is_not_read),
        EDASM_TEST(records_are_found_by_type_and_name),
        EDASM_TEST(option_c_writes_the_code_for_its_origin),
        EDASM_TEST(the_printer_gets_a_new_page_after_60_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
