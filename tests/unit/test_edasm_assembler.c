/* The HT-1080Z's own assembler, against the host's. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "asm/assembler.h"
#include "base/alloc.h"
#include "support/edasm_rig.h"
#include "support/kit_rig.h"
#include "support/random.h"
#include "support/unit.h"

enum { DOCUMENTED_FORMS = 696, LINE_SIZE = 24, BATCH = 232, OPCODE_HALT = 0x76 };

#define REGISTERS "A B C D E H L"
#define MEMORY "(HL) (IX+5) (IY-7)"
#define PAIRS "BC DE HL SP"
#define CONDITIONS "NZ Z NC C PO PE P M"

/* Each operation goes with each first and each second operand. */
typedef struct Family {
    const char *operations, *first, *second;
} Family;

static const Family families[] = {
    {"LD", REGISTERS, REGISTERS " " MEMORY " 56"},
    {"LD", MEMORY, REGISTERS " 56"},
    {"LD", "A", "(BC) (DE) (1234H) I R"},
    {"LD", "(BC) (DE) (1234H) I R", "A"},
    {"LD", PAIRS " IX IY", "1234H (1234H)"},
    {"LD", "(1234H)", PAIRS " IX IY"},
    {"LD", "SP", "HL IX IY"},
    {"PUSH POP", "AF BC DE HL IX IY", ""},
    {"EX", "DE", "HL"},
    {"EX", "AF", "AF'"},
    {"EX", "(SP)", "HL IX IY"},
    {"ADD ADC SBC", "A", REGISTERS " " MEMORY " 56"},
    {"SUB AND XOR OR CP", REGISTERS " " MEMORY " 56", ""},
    {"INC DEC", REGISTERS " " MEMORY " " PAIRS " IX IY", ""},
    {"ADD ADC SBC", "HL", PAIRS},
    {"ADD", "IX", "BC DE IX SP"},
    {"ADD", "IY", "BC DE IY SP"},
    {"RLC RRC RL RR SLA SRA SRL", REGISTERS " " MEMORY, ""},
    {"BIT RES SET", "0 1 2 3 4 5 6 7", REGISTERS " " MEMORY},
    {"JP", "1234H (HL) (IX) (IY)", ""},
    {"JP CALL", CONDITIONS, "1234H"},
    {"CALL", "1234H", ""},
    {"JR DJNZ", "$-9", ""},
    {"JR", "NZ Z NC C", "$+9"},
    {"RET", CONDITIONS, ""},
    {"RST", "0 8 10H 18H 20H 28H 30H 38H", ""},
    {"IM", "0 1 2", ""},
    {"IN", "A", "(56)"},
    {"IN", REGISTERS, "(C)"},
    {"OUT", "(56)", "A"},
    {"OUT", "(C)", REGISTERS},
    {"NOP HALT DI EI DAA CPL NEG SCF CCF EXX RLCA RRCA RLA RRA RLD RRD RET RETI RETN", "", ""},
    {"LDI LDIR LDD LDDR CPI CPIR CPD CPDR INI INIR IND INDR OUTI OTIR OUTD OTDR", "", ""},
};

typedef struct Lines {
    char (*line)[LINE_SIZE];
    size_t count, capacity;
} Lines;

static int word_length(const char *list)
{
    return (int)strcspn(list, " ");
}

/* An empty list has one empty word. */
static const char *next_word(const char *list)
{
    const char *blank = strchr(list, ' ');
    return blank != NULL ? blank + 1 : NULL;
}

static void add_family(Lines *lines, const Family *family)
{
    for (const char *name = family->operations; name != NULL; name = next_word(name))
        for (const char *first = family->first; first != NULL; first = next_word(first))
            for (const char *second = family->second; second != NULL; second = next_word(second)) {
                lines->line =
                    alloc_grow(lines->line, &lines->capacity, lines->count + 1, LINE_SIZE);
                snprintf(lines->line[lines->count++], LINE_SIZE, " %.*s %.*s%s%.*s",
                         word_length(name), name, word_length(first), first,
                         *second != '\0' ? "," : "", word_length(second), second);
            }
}

static int compare_lines(const void *left, const void *right)
{
    return strcmp(left, right);
}

static Lines documented_forms(void)
{
    Lines lines = {0};
    for (size_t i = 0; i < COUNT_OF(families); i++)
        add_family(&lines, &families[i]);
    qsort(lines.line, lines.count, LINE_SIZE, compare_lines);
    return lines;
}

static void expect_the_hosts_bytes(const Edasm *edasm, const char *source)
{
    const AssemblyOptions options = {.cpu = CPU_Z80, .origin = EDASM_USER_RAM};
    Assembly *assembly = assembly_create("forms.asm", source, &options);
    assert_string_equal(text_string(&assembly->errors), "");
    assert_true(assembly->end > EDASM_USER_RAM);
    assert_memory_equal(&edasm->machine->state.bus.memory[EDASM_USER_RAM],
                        &assembly->image.bytes[EDASM_USER_RAM], assembly->end - EDASM_USER_RAM);
    assembly_destroy(assembly);
}

static void every_documented_form_gives_the_hosts_bytes(void **state)
{
    Edasm *edasm = *state;
    Lines forms = documented_forms();
    assert_int_equal(forms.count, DOCUMENTED_FORMS);
    for (size_t first = 0; first < forms.count; first += BATCH) {
        Text source = {0};
        edasm_type(edasm, "K\nE\n ORG 7000H\n LOAD 7000H\n");
        for (size_t i = first; i < first + BATCH && i < forms.count; i++) {
            edasm_type(edasm, "%s\n", forms.line[i]);
            text_format(&source, "%s\n", forms.line[i]);
        }
        assert_string_equal(edasm_type(edasm, " END\n.\nA\n\n"), "?");
        expect_the_hosts_bytes(edasm, text_string(&source));
        text_free(&source);
    }
    free(forms.line);
}

/* Calls the routine for one line, as there are too many to type. */
static bool is_accepted(Machine *machine, const char *line, uint16_t routine)
{
    enum { STACK = 0x7F00 };
    Z80 *cpu = &machine->state.z80;
    snprintf((char *)&machine->state.bus.memory[EDASM_USER_RAM], LINE_SIZE + 1, "%s\r", line);
    machine_poke(machine, STACK, OPCODE_HALT);
    kit_poke_word(machine, STACK - 2, STACK);
    cpu->sp = STACK - 2;
    cpu->pc = routine;
    cpu->halted = false;
    for (unsigned turn = 0; turn < 100 && !cpu->halted; turn++)
        kit_run_us(machine, 1000);
    assert_true(cpu->halted);
    return cpu->pc == STACK + 1;
}

static void no_other_mix_of_registers_is_accepted(void **state)
{
#define OPERANDS "A B C H I R AF' " PAIRS " IX IY NZ PO (BC) (DE) (SP) (C) " MEMORY
#define OPERATIONS                                                                                 \
    "LD PUSH EX ADD ADC SBC SUB INC DEC RLC BIT JP JR DJNZ CALL RET RST IM IN OUT NOP"
    Edasm *edasm = *state;
    Machine *machine = edasm->machine;
    Lines forms = documented_forms();
    Lines tries = {0};
    add_family(&tries, &(Family){OPERATIONS, OPERANDS, OPERANDS});
    add_family(&tries, &(Family){OPERATIONS, OPERANDS, ""});
    add_family(&tries, &(Family){OPERATIONS, "", ""});

    edasm_type(edasm, "E\n ORG 0\n END\n.\nA\n\n");
    machine_watch(machine, NULL);
    machine_poke(machine, edasm_symbol(edasm, "fault_report"), OPCODE_HALT);
    kit_poke_word(machine, edasm_symbol(edasm, "src_line"), EDASM_USER_RAM);
    const uint16_t routine = edasm_symbol(edasm, "stmt_assemble");
    for (size_t i = 0; i < tries.count; i++) {
        const char *line = tries.line[i];
        const bool valid = bsearch(line, forms.line, forms.count, LINE_SIZE, compare_lines) != NULL;
        if (is_accepted(machine, line, routine) != valid)
            fail_msg("%s is %s", line, valid ? "refused" : "accepted");
    }
    free(forms.line);
    free(tries.line);
}

static const char *assemble_line(Edasm *edasm, const char *line)
{
    Text source = {0};
    text_format(&source, " ORG 7000H\n LOAD $\n%s\nLATER: EQU 300\n END\n", line);
    edasm_put_source(edasm, text_string(&source));
    text_free(&source);
    return edasm_type(edasm, "A\n\n");
}

/* The lines are divided by |. */
static void expect_errors(Edasm *edasm, const char *message, const char *lines)
{
    while (*lines != '\0') {
        char line[64];
        char expected[128];
        const size_t length = strcspn(lines, "|");
        snprintf(line, sizeof line, "%.*s", (int)length, lines);
        snprintf(expected, sizeof expected, "%s\n   3 %s\n?", message, line);
        assert_string_equal(assemble_line(edasm, line), expected);
        lines += length + (lines[length] == '|');
    }
}

static void faulty_lines_are_named(void **state)
{
    expect_errors(*state, "OPND",
                  "LD A,256|LD A,-129|LD A,LATER|LD 1,A|LD B,(1)|LD (1),B|LD (1),1|LD A,|LD ,A|"
                  "LD A B|LD A,B,C|LD A,(1|LD A,(HL+1)|LD A,(IX+128)|LD A,(IX-129)|LD A,(IX+)|"
                  "LD A,(IX+LATER)|LD A,(1)+1|LD A,1+B|LD A,(A)|LD HL,65536|LD A,12G|LD A,8O|"
                  "LD A,1/0|LD A,'AB'|LD A,''|LD A,'|LD A,1+|LD A,(2+(3))|EX AF,HL|EX AF',AF|"
                  "JP (IX+0)|JP (1)|JP HL,1|JR PO,$|JR $+130|JR $-127|DJNZ LATER|RET 1|NOP 1|"
                  "BIT 8,A|BIT -1,A|SET 1,2|RST 1|RST 40H|RST 108H|IM 3|IM 256|IN B,(1)|IN A,1|"
                  "IN A,(256)|OUT (1),B|OUT (C),0|ADD 1|ADD HL,1|SUB A,1|INC 1|PUSH 1|"
                  "DB|DB 1,|DB 256|DB \"\"|DB \"AB|DB \"AB\"+1|DW|DW \"AB\"|DS|ORG|END 1");
    expect_errors(*state, "UNDEF",
                  "JP NOWHERE|X: EQU X|X: EQU LATER|ORG LATER|LOAD LATER|DS LATER");
    expect_errors(*state, "RSVD", "A: NOP|IX: NOP|PE:|LDIR: NOP|DEFM: NOP|END: EQU 1|nz: NOP");
    expect_errors(*state, "HUH?", "SLL A|LDIRX|X NOP|X : NOP|1X: NOP|X: Y: NOP|X_Y: NOP|*");
    expect_errors(*state, "SYMBOL", "EQU 1");
}

static void the_format_is_free(void **state)
{
    static const char *const pairs[][2] = {
        {"ld a , ( ix + 1 - 3 ) ;X", " ld a,(ix-2)"},
        {"  X:JP(HL);X", " jp (hl)"},
        {"LD (IY),-128", " ld (iy+0),80h"},
        {"LD (IX-128),255", " ld (ix-128),255"},
        {"LD B,(IX+127)", " ld b,(ix+127)"},
        {"EX AF,AF';IT'S", " ex af,af'"},
        {"JR $+129", " jr $+129"},
        {"DJNZ $-126", " djnz $-126"},
        {"CP ';'", " cp 3Bh"},
        {"LD A,600/later", " ld a,2"},
        {"RST LATER-244", " rst 38h"},
        {"DEFM 'a;B',',','A'+1,$&255", " db 61h,3Bh,42h,2Ch,42h,5"},
        {"DW 65535,177777O,0ffffh,$", " dw -1,-1,-1,7006h"},
        {"HLX: LD HL,HLX", " ld hl,7000h"},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        assert_string_equal(assemble_line(*state, pairs[i][0]), "?");
        expect_the_hosts_bytes(*state, pairs[i][1]);
    }
}

static uint16_t apply(char sign, uint32_t left, uint32_t right)
{
    switch (sign) {
    case '+':
        return (uint16_t)(left + right);
    case '-':
        return (uint16_t)(left - right);
    case '*':
        return (uint16_t)(left * right);
    case '/':
        return (uint16_t)(left / right);
    case '&':
        return (uint16_t)(left & right);
    default:
        return (uint16_t)(left | right);
    }
}

static void expressions_go_from_left_to_right(void **state)
{
    Edasm *edasm = *state;
    Random random = {6};
    for (unsigned round = 0; round < 200; round++) {
        Text line = {0};
        uint16_t value = (uint16_t)random_next(&random);
        text_format(&line, "DW %oO", value);
        for (unsigned terms = 1 + random_below(&random, 3); terms > 0; terms--) {
            const char sign = "+-*/&."[random_below(&random, 6)];
            const uint32_t term =
                1 + random_below(&random, 0xFFFFU >> random_below(&random, 3) * 6);
            text_format(&line, terms % 2 == 0 ? "%c%u" : "%c0%XH", sign, term);
            value = apply(sign, value, term);
        }
        assert_string_equal(assemble_line(edasm, text_string(&line)), "?");
        assert_int_equal(machine_peek_word(edasm->machine, EDASM_USER_RAM), value);
        text_free(&line);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        EDASM_TEST(every_documented_form_gives_the_hosts_bytes),
        EDASM_TEST(no_other_mix_of_registers_is_accepted),
        EDASM_TEST(faulty_lines_are_named),
        EDASM_TEST(the_format_is_free),
        EDASM_TEST(expressions_go_from_left_to_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
