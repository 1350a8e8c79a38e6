/* What a board sees of the Z80: the moment and order of its accesses, refresh, and stops. */
#include "base/alloc.h"
#include "support/cpu_rig.h"
#include "support/unit.h"

#include <string.h>

static void ports_see_the_end_of_the_io_cycle(void **state)
{
    static const struct {
        uint8_t code[3];
        unsigned at, m1_count, t_states;
    } cases[] = {
        {{0xDB}, 11, 1, 11},       /* IN A,(n) */
        {{0xD3}, 11, 1, 11},       /* OUT (n),A */
        {{0xFD, 0xD3}, 15, 2, 15}, /* the same behind a prefix */
        {{0xED, 0x50}, 12, 2, 12}, /* IN D,(C) */
        {{0xED, 0x51}, 12, 2, 12}, /* OUT (C),D */
        {{0xED, 0xA2}, 13, 2, 16}, /* INI */
        {{0xED, 0xBA}, 13, 2, 21}, /* INDR */
        {{0xED, 0xA3}, 16, 2, 16}, /* OUTI */
        {{0xED, 0xB3}, 16, 2, 21}, /* OTIR */
    };
    CpuRig *rig = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rig_put(rig, 2, cases[i].code, sizeof cases[i].code); /* behind two NOPs */
        rig->z80 = (Z80){.bc = 0x500, .hl = 0x100, .m1_count = UINT32_MAX - 1};
        rig->bus.cycles = 1000;
        rig->call_count = 0;
        assert_int_equal(rig_run(rig, 9), 8 + cases[i].t_states);
        assert_int_equal(rig->call_count, 1);
        assert_int_equal(rig->log[0].cycles, 1008 + cases[i].at);
        assert_int_equal(rig->log[0].m1_count, cases[i].m1_count);
    }
}

static void loading_r_does_not_disturb_the_m1_count(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0xED, 0x4F, 0xDD, 0xCB, 0x40, 0x46, 0xD3, 0x00); /* LD R,A; BIT; OUT */
    rig_run(rig, 9 + 20 + 11);
    assert_int_equal(rig->log[0].m1_count, 5);
    assert_int_equal(rig->z80.r, 0x82); /* from FF: bit 7 does not count */
}

static void a_run_longer_than_a_slice_counts_on(void **state)
{
    CpuRig *rig = *state;
    assert_int_equal(rig_run(rig, 20000003), 20000004);
    assert_int_equal(rig->z80.m1_count, 5000001);
    assert_int_equal(rig->z80.r, 5000001 % 0x80);
}

static void ex_sp_reads_upwards_and_writes_downwards(void **state)
{
    static const HookKind kinds[] = {HOOK_FETCH, HOOK_READ, HOOK_READ, HOOK_WRITE, HOOK_WRITE};
    static const uint16_t addresses[] = {0, RIG_STACK, RIG_STACK + 1, RIG_STACK + 1, RIG_STACK};
    CpuRig *rig = *state;
    memset(rig->bus.page, RIG_ALL_HOOKS, BUS_PAGE_COUNT);
    RIG_PUT(rig, 0, 0xE3);
    rig_step(rig);
    assert_int_equal(rig->call_count, COUNT_OF(kinds));
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        assert_int_equal(rig->log[i].kind, kinds[i]);
        assert_int_equal(rig->log[i].address, addresses[i]);
    }
}

static void a_word_across_two_pages_is_hooked_by_the_byte(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0xFE, 0x22, 0xFF, 0xFF); /* LD (FFFFh),HL */
    rig->z80.pc = 0xFE;
    rig->z80.hl = 0x1234;
    rig->bus.page[0] = BUS_HOOK_WRITE;
    rig->bus.page[1] = BUS_HOOK_FETCH;
    rig_step(rig);
    assert_int_equal(rig_word(rig, 0xFFFF), 0x1234);
    assert_int_equal(rig->call_count, 2);
    assert_true(rig->log[0].kind == HOOK_FETCH && rig->log[0].address == 0x100);
    assert_true(rig->log[1].kind == HOOK_WRITE && rig->log[1].address == 0);
}

static void end_the_run(CpuRig *rig, const HookCall *call)
{
    (void)call;
    rig->bus.deadline = 0;
}

static void a_hook_can_end_the_run(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 1, 0x34, 0xD3); /* NOP; INC (HL); OUT */
    rig->z80.hl = 0x100;
    rig->bus.page[1] = BUS_HOOK_READ;
    rig->react = end_the_run;
    assert_int_equal(rig_run(rig, 1000), 4 + 11);
    assert_int_equal(rig->bus.memory[0x100], 1);
    assert_int_equal(rig_run(rig, 1000), 11);
    assert_int_equal(rig_run(rig, 0), 0);
}

static void raise_nmi_and_hook_its_page(CpuRig *rig, const HookCall *call)
{
    if (call->kind == HOOK_OUT) {
        rig->bus.nmi_pending = true;
        rig->bus.page[0] = BUS_HOOK_FETCH;
    }
}

static void what_a_hook_changes_counts_from_the_next_instruction(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0xD3);
    rig->react = raise_nmi_and_hook_its_page;
    rig_run(rig, 100);
    assert_int_equal(rig_word(rig, RIG_STACK - 2), 2);
    assert_true(rig->log[1].kind == HOOK_FETCH && rig->log[1].address == 0x66);
}

static void refresh_time_goes_to_r_before_its_increment(void **state)
{
    static const uint32_t expected[BUS_REFRESH_SLOTS] = {
        [14] = 7,  /* LD A,8 */
        [15] = 4,  /* DD */
        [0] = 19,  /* the rest of RLC (IX+40h) */
        [1] = 12,  /* JR Z,$+2 */
        [2] = 4,   /* ED */
        [3] = 5,   /* the rest of LD R,A */
        [8] = 4,   /* NOP */
        [9] = 13,  /* INT in mode 0 */
        [10] = 11, /* NMI */
    };
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0x3E, 0x08, 0xDD, 0xCB, 0x40, 0x06, 0x28, 0x00, 0xED, 0x4F);
    rig_want_refresh(rig);
    rig->z80.r = 0x7E;
    rig_run(rig, 7 + 23 + 12 + 9 + 4);
    rig->z80.iff1 = rig->bus.int_line = true;
    rig->answer = 0xFF;
    rig_step(rig);
    rig->bus.nmi_pending = true;
    rig_step(rig);
    assert_memory_equal(rig->bus.refresh_time, expected, sizeof expected);
}

static void refresh_time_is_current_in_hooks(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 2, 0x77, 0xED, 0x47); /* NOP; NOP; LD (HL),A; LD I,A */
    rig_want_refresh(rig);
    rig->bus.page[0] = BUS_HOOK_WRITE;
    rig_run(rig, 100);
    assert_int_equal(rig->log[0].refresh_time, rig->log[0].cycles);
    assert_true(rig->log[1].kind == HOOK_I_CHANGING && rig->log[1].value == 0xFF);
    assert_int_equal(rig->log[1].refresh_time, 8 + 7 + 9);
    assert_int_equal(rig->z80.i, 0xFF);
}

static void a_stop_ends_the_run_but_not_at_its_start(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0x00, 0xDD, 0x23, 0x18, 0xFB); /* NOP; INC IX; JR 0 */
    rig->hooks.stops = rig->stops;
    rig->stops[0] = rig->stops[2] = 1; /* the second is inside an instruction */
    assert_int_equal(rig_run(rig, 1000), 4 + 10 + 12);
    assert_int_equal(rig_run(rig, 1000), 4 + 10 + 12);
    rig->stops[0x66] = rig->bus.nmi_pending = true;
    assert_int_equal(rig_run(rig, 1000), 11);
}

static void a_stop_behind_a_halt_waits_for_the_return(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0, 0x76);
    RIG_PUT(rig, 0x66, 0xC9);
    rig->hooks.stops = rig->stops;
    rig->stops[1] = 1;
    assert_int_equal(rig_run(rig, 1000), 1000);
    assert_int_equal(rig_run(rig, 1000), 1000);
    rig->bus.nmi_pending = true;
    assert_int_equal(rig_run(rig, 1000), 11 + 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        Z80_TEST(ports_see_the_end_of_the_io_cycle),
        Z80_TEST(loading_r_does_not_disturb_the_m1_count),
        Z80_TEST(a_run_longer_than_a_slice_counts_on),
        Z80_TEST(ex_sp_reads_upwards_and_writes_downwards),
        Z80_TEST(a_word_across_two_pages_is_hooked_by_the_byte),
        Z80_TEST(a_hook_can_end_the_run),
        Z80_TEST(what_a_hook_changes_counts_from_the_next_instruction),
        Z80_TEST(refresh_time_goes_to_r_before_its_increment),
        Z80_TEST(refresh_time_is_current_in_hooks),
        Z80_TEST(a_stop_ends_the_run_but_not_at_its_start),
        Z80_TEST(a_stop_behind_a_halt_waits_for_the_return),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
