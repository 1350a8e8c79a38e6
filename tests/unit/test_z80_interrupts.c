/* The Z80's interrupts, its halt and its reset. */
#include "support/cpu_rig.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { INC_A = 0x3C, HALT = 0x76, DI = 0xF3, EI = 0xFB, PARITY_FLAG = 0x04 };

static void ask_for_int(CpuRig *rig, uint8_t mode, uint8_t answer)
{
    rig->z80.im = mode;
    rig->z80.iff1 = rig->z80.iff2 = rig->bus.int_line = true;
    rig->answer = answer;
}

static void assert_entered(const CpuRig *rig, uint16_t handler, uint16_t return_address)
{
    assert_int_equal(rig->z80.pc, handler);
    assert_int_equal(rig->z80.wz, handler);
    assert_int_equal(rig->z80.sp, RIG_STACK - 2);
    assert_int_equal(rig_word(rig, RIG_STACK - 2), return_address);
    assert_false(rig->z80.iff1);
    assert_false(rig->z80.halted);
}

static void mode_0_takes_a_restart_in_13_t(void **state)
{
    CpuRig *rig = *state;
    rig->z80.pc = 0x1234;
    ask_for_int(rig, 0, 0xD7);
    assert_int_equal(rig_step(rig), 13);
    assert_entered(rig, 0x10, 0x1234);
    assert_false(rig->z80.iff2);
    assert_int_equal(rig->z80.r, 1);
}

static bool is_one_byte(unsigned opcode)
{
    static const uint8_t longer[] = {0x10, 0x18, 0x20, 0x28, 0x30, 0x38, 0x22, 0x2A, 0x32,
                                     0x3A, 0xC3, 0xCB, 0xCD, 0xD3, 0xDB, 0xDD, 0xED, 0xFD};
    unsigned form = opcode & 0xC7;
    return !memchr(longer, (int)opcode, sizeof longer) && (opcode & 0xCF) != 0x01 && form != 0x06 &&
           form != 0xC2 && form != 0xC4 && form != 0xC6;
}

/* It acts as if it had been fetched from the byte before PC, with two wait states. */
static void mode_0_executes_any_one_byte_opcode(void **state)
{
    (void)state;
    for (unsigned opcode = 0; opcode < 0x100; opcode++) {
        if (!is_one_byte(opcode))
            continue;
        CpuRig *supplied = rig_create(CPU_Z80), *fetched = rig_create(CPU_Z80);
        rig_randomize(supplied, &(Random){opcode + 1});
        rig_randomize(fetched, &(Random){opcode + 1});
        fetched->z80.pc--;
        RIG_PUT(fetched, fetched->z80.pc, (uint8_t)opcode);
        RIG_PUT(supplied, fetched->z80.pc, (uint8_t)opcode);
        fetched->bus.cycles = 2;
        ask_for_int(supplied, 0, (uint8_t)opcode);
        rig_step(supplied);
        rig_step(fetched);
        supplied->bus.int_line = false;
        rig_assert_same(supplied, fetched);
        free(supplied);
        free(fetched);
    }
}

static void mode_1_acknowledges_but_ignores_the_byte(void **state)
{
    CpuRig *rig = *state;
    rig->z80.pc = 0x1234;
    rig->z80.q = 0xFF;
    ask_for_int(rig, 1, 0xD7);
    assert_int_equal(rig_step(rig), 13);
    assert_entered(rig, 0x38, 0x1234);
    assert_int_equal(rig->call_count, 1);
    assert_int_equal(rig->log[0].kind, HOOK_ACKNOWLEDGE);
    assert_int_equal(rig->z80.m1_count, 1);
    assert_int_equal(rig->z80.q, 0);
}

static void mode_2_uses_all_of_the_vector(void **state)
{
    CpuRig *rig = *state;
    rig->z80.i = 0x20;
    RIG_PUT(rig, 0x20FF, 0x78, 0x56);
    ask_for_int(rig, 2, 0xFF);
    assert_int_equal(rig_step(rig), 19);
    assert_entered(rig, 0x5678, 0);
}

static void mode_2_pushes_before_it_reads_the_table(void **state)
{
    CpuRig *rig = *state;
    rig->z80.pc = 0x4321;
    rig->z80.i = 0x7F;
    ask_for_int(rig, 2, 0xFE);
    rig_step(rig);
    assert_entered(rig, 0x4321, 0x4321);
}

static void int_waits_through_di_and_for_the_instruction_after_ei(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, INC_A, EI, DI, EI, EI, INC_A, INC_A);
    rig->z80.im = 1;
    rig->bus.int_line = true;
    assert_int_equal(rig_run(rig, 6 * 4 + 1), 6 * 4 + 13);
    assert_entered(rig, 0x38, 6);
}

static void int_after_ld_a_i_clears_the_parity_flag(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0xED, 0x57);
    rig->z80.iff1 = rig->z80.iff2 = true;
    rig_step(rig);
    assert_true(rig->z80.af & PARITY_FLAG);
    ask_for_int(rig, 1, 0);
    rig_step(rig);
    assert_false(rig->z80.af & PARITY_FLAG);
}

static void int_comes_between_the_rounds_of_ldir(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0xED, 0xB0);
    rig->z80.bc = 10;
    assert_int_equal(rig_run(rig, 50), 3 * 21);
    ask_for_int(rig, 1, 0);
    rig_step(rig);
    assert_entered(rig, 0x38, 0);
    assert_int_equal(rig->z80.bc, 7);
}

static void nmi_comes_before_int_and_retn_restores_iff1(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0x66, 0xED, 0x45);
    ask_for_int(rig, 1, 0);
    rig->bus.nmi_pending = true;
    assert_int_equal(rig_step(rig), 11);
    assert_entered(rig, 0x66, 0);
    assert_true(rig->z80.iff2);
    assert_false(rig->bus.nmi_pending);
    assert_int_equal(rig->call_count, 0);
    assert_int_equal(rig_run(rig, 15), 14 + 13);
    assert_entered(rig, 0x38, 0);
}

static void nmi_comes_directly_after_ei_and_nests_without_touching_iff2(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, EI);
    rig_step(rig);
    rig->bus.nmi_pending = true;
    rig_step(rig);
    assert_entered(rig, 0x66, 1);
    rig->bus.nmi_pending = true;
    assert_int_equal(rig_step(rig), 11);
    assert_true(rig->z80.iff2);
}

static void only_ed_4d_is_a_reti_to_the_devices(void **state)
{
    CpuRig *rig = *state;
    for (uint8_t opcode = 0x45; opcode <= 0x7D; opcode += 8) {
        RIG_PUT(rig, rig->z80.pc, 0xED, opcode);
        rig->call_count = 0;
        assert_int_equal(rig_step(rig), 14);
        assert_int_equal(rig->call_count, opcode == 0x4D);
        assert_false(rig->z80.iff1);
    }
    assert_int_equal(rig->log[0].kind, HOOK_RETI);
}

static void ei_and_halt_wait_for_int(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, EI, HALT, INC_A);
    assert_int_equal(rig_run(rig, 1001), 1004);
    assert_true(rig->z80.halted);
    assert_int_equal(rig->z80.pc, 2);
    ask_for_int(rig, 1, 0);
    assert_int_equal(rig_step(rig), 13);
    assert_entered(rig, 0x38, 2);
    assert_true(rig->log[0].kind == HOOK_HALT_PIN && rig->log[0].value);
    assert_int_equal(rig->log[0].cycles, 8);
    assert_true(rig->log[1].kind == HOOK_HALT_PIN && !rig->log[1].value);
    assert_int_equal(rig->log[1].cycles, 1004);
}

static void only_nmi_ends_a_halt_with_interrupts_off(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, HALT);
    rig->bus.int_line = true;
    rig_run(rig, 100);
    assert_true(rig->z80.halted);
    rig->bus.nmi_pending = true;
    rig_step(rig);
    assert_entered(rig, 0x66, 1);
}

/* The memory is full of NOPs, which refresh just as a halt does. */
static void a_halt_refreshes_like_nops(void **state)
{
    (void)state;
    for (unsigned t_states = 1; t_states < 1200; t_states += 13) {
        CpuRig *halted = rig_create(CPU_Z80), *running = rig_create(CPU_Z80);
        rig_want_refresh(halted);
        rig_want_refresh(running);
        halted->z80.r = running->z80.r = (uint8_t)t_states;
        halted->z80.halted = true;
        rig_run(halted, t_states);
        rig_run(running, t_states);
        running->z80.halted = true;
        running->z80.pc = 0;
        rig_assert_same(halted, running);
        free(halted);
        free(running);
    }
}

static void a_halt_of_years_takes_no_time(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, HALT);
    assert_int_equal(rig_run(rig, (1ULL << 50) + 1), (1ULL << 50) + 4);
    assert_int_equal(rig->z80.r, 1);
    assert_int_equal(rig->z80.m1_count, 1);
}

static void the_last_of_several_prefixes_counts(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0xDD, 0xDD, 0xFD, 0x21, 0x34, 0x12, 0xDD, 0xED, 0x6A); /* ... ADC HL,HL */
    rig->z80.hl = 0x10;
    assert_int_equal(rig_run(rig, 27), 4 + 4 + 14 + 4 + 15);
    assert_int_equal(rig->z80.iy, 0x1234);
    assert_int_equal(rig->z80.ix, 0);
    assert_int_equal(rig->z80.hl, 0x21);
    assert_int_equal(rig->z80.r, 7);
}

static void endless_prefixes_keep_the_deadline_and_admit_no_interrupt(void **state)
{
    CpuRig *rig = *state;
    memset(rig->bus.memory, 0xDD, BUS_MEMORY_SIZE);
    assert_int_equal(rig_step(rig), 4);
    ask_for_int(rig, 1, 0);
    assert_int_equal(rig_run(rig, 300000), 300000);
    rig->bus.nmi_pending = true;
    assert_int_equal(rig_run(rig, 300000), 300000);
    assert_int_equal(rig->z80.sp, RIG_STACK);
    assert_int_equal(rig->z80.m1_count, 150001);

    uint16_t next = (uint16_t)(rig->z80.pc + 2);
    RIG_PUT(rig, (uint16_t)(next - 1), INC_A);
    assert_int_equal(rig_run(rig, 9), 8 + 11);
    assert_entered(rig, 0x66, next);
}

static void reset_keeps_the_main_registers(void **state)
{
    Z80 *cpu = &((CpuRig *)*state)->z80;
    *cpu = (Z80){.hl = 1, .sp = 2, .pc = 3, .i = 4, .r = 5, .im = 2, .iff1 = true, .iff2 = true};
    cpu->halted = cpu->after_prefix = true;
    z80_reset(cpu);
    assert_true(cpu->hl == 1 && cpu->sp == 2);
    assert_false(cpu->pc || cpu->i || cpu->r || cpu->im);
    assert_false(cpu->iff1 || cpu->iff2 || cpu->halted || cpu->after_prefix);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        Z80_TEST(mode_0_takes_a_restart_in_13_t),
        cmocka_unit_test(mode_0_executes_any_one_byte_opcode),
        Z80_TEST(mode_1_acknowledges_but_ignores_the_byte),
        Z80_TEST(mode_2_uses_all_of_the_vector),
        Z80_TEST(mode_2_pushes_before_it_reads_the_table),
        Z80_TEST(int_waits_through_di_and_for_the_instruction_after_ei),
        Z80_TEST(int_after_ld_a_i_clears_the_parity_flag),
        Z80_TEST(int_comes_between_the_rounds_of_ldir),
        Z80_TEST(nmi_comes_before_int_and_retn_restores_iff1),
        Z80_TEST(nmi_comes_directly_after_ei_and_nests_without_touching_iff2),
        Z80_TEST(only_ed_4d_is_a_reti_to_the_devices),
        Z80_TEST(ei_and_halt_wait_for_int),
        Z80_TEST(only_nmi_ends_a_halt_with_interrupts_off),
        cmocka_unit_test(a_halt_refreshes_like_nops),
        Z80_TEST(a_halt_of_years_takes_no_time),
        Z80_TEST(the_last_of_several_prefixes_counts),
        Z80_TEST(endless_prefixes_keep_the_deadline_and_admit_no_interrupt),
        Z80_TEST(reset_keeps_the_main_registers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
