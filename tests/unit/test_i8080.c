/* The 8080's interrupts, halt and data bus, and where it differs from a Z80. */
#include "base/alloc.h"
#include "support/cpu_rig.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { INR_A = 0x3C, HLT = 0x76, DI = 0xF3, EI = 0xFB, RST_7 = 0xFF };

static void int_waits_for_the_instruction_after_ei(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, EI, DI, EI, EI, INR_A, INR_A);
    rig->bus.int_line = true;
    rig->answer = RST_7;
    assert_int_equal(rig_run(rig, 22), 4 * 4 + 5 + 11);
    assert_int_equal(rig->i8080.pc, 0x38);
    assert_int_equal(rig_word(rig, RIG_STACK - 2), 5);
    assert_false(rig->i8080.inte);
}

static void the_device_may_supply_another_opcode(void **state)
{
    CpuRig *rig = *state;
    rig->bus.int_line = rig->i8080.inte = true;
    rig->answer = INR_A;
    assert_int_equal(rig_step(rig), 5);
    assert_int_equal(rig->i8080.af >> 8, 1);
    assert_int_equal(rig->i8080.pc, 0);
    assert_int_equal(rig->bus.data, INR_A);
}

static void only_an_enabled_int_or_reset_ends_a_halt(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, EI, HLT);
    RIG_PUT(rig, 0x38, HLT);
    rig->hooks.stops = rig->stops;
    rig->stops[2] = 1;
    assert_int_equal(rig_run(rig, 1ULL << 60), 1ULL << 60);
    assert_int_equal(rig_step(rig), 1);
    rig->bus.int_line = true;
    rig->answer = RST_7;
    assert_int_equal(rig_step(rig), 11);
    assert_false(rig->i8080.halted);
    assert_int_equal(rig_word(rig, RIG_STACK - 2), 2);
    rig_run(rig, 1000);
    assert_true(rig->i8080.halted);
    assert_int_equal(rig->i8080.pc, 0x39);
    i8080_reset(&rig->i8080);
    assert_false(rig->i8080.halted || rig->i8080.pc);
    assert_int_equal(rig->i8080.sp, RIG_STACK - 2);
}

static void a_stop_ends_the_run_but_not_at_its_start(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, INR_A, 0xC3, 0, 0);
    rig->hooks.stops = rig->stops;
    rig->stops[0] = 1;
    assert_int_equal(rig_run(rig, 1000), 15);
}

static void the_data_bus_keeps_the_last_byte(void **state)
{
    static const struct {
        uint8_t code[3];
        uint8_t in_first_hook, afterwards;
    } cases[] = {
        {{0x7E}, 0x7E, 0x11},             /* MOV A,M */
        {{0x3A, 0x00, 0x40}, 0x40, 0x11}, /* LDA 4000h */
        {{0x2A, 0x00, 0x40}, 0x40, 0x22}, /* LHLD 4000h */
        {{0x22, 0x02, 0x40}, 0x00, 0x40}, /* SHLD 4002h */
        {{0xC5}, 0xBB, 0xCC},             /* PUSH B */
        {{0xDB, 0x0C}, 0x0C, 0x99},       /* IN 0Ch */
        {{0xD3, 0x0C}, 0xAA, 0xAA},       /* OUT 0Ch */
    };
    CpuRig *rig = *state;
    RIG_PUT(rig, 0x4000, 0x11, 0x22);
    rig->answer = 0x99;
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        bool hooked = i % 2;
        rig->bus.page[0x40] = hooked ? RIG_ALL_HOOKS : 0;
        rig->i8080 = (I8080){.af = 0xAA02, .bc = 0xBBCC, .hl = 0x4000, .sp = 0x4080};
        rig->call_count = 0;
        rig_put(rig, 0, cases[i / 2].code, 3);
        rig_step(rig);
        if (hooked)
            assert_int_equal(rig->log[0].data, cases[i / 2].in_first_hook);
        assert_int_equal(rig->bus.data, cases[i / 2].afterwards);
    }
}

static void ports_have_eight_bits_and_see_the_instructions_end(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0x3E, 0x55, 0xD3, 0xF8, 0xDB, 0xFA);
    rig_run(rig, 100);
    assert_true(rig->log[0].address == 0xF8 && rig->log[0].cycles == 17);
    assert_true(rig->log[1].address == 0xFA && rig->log[1].cycles == 27);
}

static void the_flags_are_not_a_z80s(void **state)
{
    static const struct {
        uint8_t code[2];
        uint16_t before, after;
    } cases[] = {
        {{0xC6, 0x01}, 0x7F02, 0x8092}, /* ADI: parity, not overflow */
        {{0xD6, 0x01}, 0x0202, 0x0112}, /* SUI: AC without a borrow */
        {{0xD6, 0x01}, 0x0002, 0xFF87}, /* and none with one */
        {{0x3D}, 0x1003, 0x0F07},       /* DCR likewise */
        {{0xE6, 0x08}, 0x0002, 0x0056}, /* ANI: AC from either bit 3 */
        {{0xE6, 0x07}, 0x0712, 0x0702}, /* and none without */
        {{0x27}, 0x9B02, 0x0113},       /* DAA always adds */
        {{0x2F}, 0x0002, 0xFF02},       /* CMA touches no flag */
        {{0xF1}, 0x0002, 0xFFD7},       /* POP PSW: three bits are fixed */
    };
    CpuRig *rig = *state;
    RIG_PUT(rig, RIG_STACK, 0xFD, 0xFF);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rig->i8080 = (I8080){.af = cases[i].before, .sp = RIG_STACK};
        rig_put(rig, 0, cases[i].code, 2);
        rig_step(rig);
        assert_int_equal(rig->i8080.af, cases[i].after);
    }
}

/* Apart from flags and time, the Z80 does all that Intel documents. */
static void results_agree_with_the_z80(void **state)
{
    static const uint8_t different[] = {0x08, 0x10, 0x18, 0x20, 0x27, 0x28, 0x30,
                                        0x38, 0xCB, 0xD9, 0xDD, 0xED, 0xFD};
    enum { A_SIGN_ZERO_CARRY = 0xFFC1 };
    CpuRig *rig = *state, *z80 = rig_create(CPU_Z80);
    const I8080 *cpu = &rig->i8080;
    Random random = {8080};
    rig_randomize(rig, &random);
    z80->bus = rig->bus;
    for (unsigned i = 0; i < 100000; i++) {
        uint8_t opcode = (uint8_t)random_next(&random);
        if (memchr(different, opcode, sizeof different))
            continue;
        rig->i8080.halted = false;
        z80->z80 = (Z80){.af = cpu->af,
                         .bc = cpu->bc,
                         .de = cpu->de,
                         .hl = cpu->hl,
                         .sp = cpu->sp,
                         .pc = cpu->pc};
        z80->bus.memory[cpu->pc] = rig->bus.memory[cpu->pc] = opcode;
        rig_step(rig);
        rig_step(z80);
        assert_int_equal(cpu->af & A_SIGN_ZERO_CARRY, z80->z80.af & A_SIGN_ZERO_CARRY);
        assert_true(cpu->bc == z80->z80.bc && cpu->de == z80->z80.de && cpu->hl == z80->z80.hl);
        assert_true(cpu->sp == z80->z80.sp && cpu->pc == z80->z80.pc);
    }
    assert_true(memcmp(rig->bus.memory, z80->bus.memory, BUS_MEMORY_SIZE) == 0);
    free(z80);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        I8080_TEST(int_waits_for_the_instruction_after_ei),
        I8080_TEST(the_device_may_supply_another_opcode),
        I8080_TEST(only_an_enabled_int_or_reset_ends_a_halt),
        I8080_TEST(a_stop_ends_the_run_but_not_at_its_start),
        I8080_TEST(the_data_bus_keeps_the_last_byte),
        I8080_TEST(ports_have_eight_bits_and_see_the_instructions_end),
        I8080_TEST(the_flags_are_not_a_z80s),
        I8080_TEST(results_agree_with_the_z80),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
