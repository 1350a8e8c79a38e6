/*
 * Reverse execution replays a run in other pieces and with other hooks than the first time. So
 * random programs, on a board that interrupts them from its hooks and from a timer, must end in
 * the same state and show the board the same events however they are run.
 */
#include "support/cpu_rig.h"
#include "support/unit.h"

#include <stdlib.h>

enum { SEEDS = 60, TICKS = 60, TICK_T_STATES = 701 };

typedef enum Manner {
    IN_PIECES = 1,
    BY_STEPS = 2,
    WITH_STOPS = 4,
    WITH_HOOKS = 8,
    MANNER_END = 16,
} Manner;

static void absorb(CpuRig *rig, uint64_t value)
{
    rig->digest = (rig->digest ^ value) * 0x100000001B3;
    rig->digest ^= rig->digest >> 29;
}

static void react(CpuRig *rig, const HookCall *call)
{
    if (call->kind == HOOK_FETCH || call->kind == HOOK_READ || call->kind == HOOK_WRITE) {
        if (call->address % 5 == 0) /* as at a watchpoint */
            rig->bus.deadline = 0;
        return;
    }
    absorb(rig, call->kind);
    absorb(rig, (uint64_t)call->address << 16 | (uint64_t)call->value << 8 | call->data);
    absorb(rig, call->cycles);
    absorb(rig, call->refresh_time);
    if (call->kind == HOOK_IN || call->kind == HOOK_OUT)
        absorb(rig, call->m1_count);
    rig->answer = (uint8_t)(rig->digest >> 8);
    rig->bus.int_line = rig->digest % 3 == 0;
    rig->bus.nmi_pending |= rig->kind == CPU_Z80 && rig->digest % 11 == 0;
}

/* Random bytes alone seldom hold a prefix, an EI or a port access. */
static void enrich(CpuRig *rig, Random *random)
{
    static const uint8_t opcodes[] = {0xCB, 0xDD, 0xED, 0xED, 0xFD, 0xFB, 0xD3, 0xDB};
    for (unsigned i = 0; i < BUS_MEMORY_SIZE / 4; i++) {
        uint32_t address = random_below(random, BUS_MEMORY_SIZE);
        rig->bus.memory[address] = opcodes[random_below(random, sizeof opcodes)];
    }
}

/* Also gets the program out of tight loops and lasting halts. */
static void tick(CpuRig *rig, Random *random)
{
    rig->bus.int_line = random_below(random, 2);
    rig->bus.nmi_pending |= rig->kind == CPU_Z80 && random_below(random, 4) == 0;
    absorb(rig, (uint64_t)rig->z80.pc << 16 | rig->i8080.pc);
    rig->z80.pc = rig->i8080.pc = (uint16_t)random_next(random);
    if (random_below(random, 2))
        rig->z80.iff1 = rig->i8080.inte = true;
}

static CpuRig *run_program(CpuKind kind, unsigned seed, unsigned manner)
{
    Random program = {seed}, observer = {seed * MANNER_END + manner + 1000};
    CpuRig *rig = rig_create(kind);
    rig_randomize(rig, &program);
    enrich(rig, &program);
    rig->react = react;
    rig->z80.im = (uint8_t)(seed % 3);
    if (seed % 2)
        rig_want_refresh(rig);
    if (manner & WITH_STOPS) {
        rig->hooks.stops = rig->stops;
        for (unsigned i = 0; i < BUS_MEMORY_SIZE / 8; i++)
            rig->stops[random_below(&observer, BUS_MEMORY_SIZE)] = 1;
    }
    for (unsigned page = 0; manner & WITH_HOOKS && page < BUS_PAGE_COUNT; page++)
        rig->bus.page[page] = (uint8_t)(random_next(&observer) & RIG_ALL_HOOKS);

    for (uint64_t until = TICK_T_STATES; until <= TICKS * TICK_T_STATES; until += TICK_T_STATES) {
        tick(rig, &program);
        while (rig->bus.cycles < until) {
            uint32_t length = (uint32_t)(until - rig->bus.cycles);
            if (manner & BY_STEPS)
                length = 1;
            else if (manner & IN_PIECES)
                length = 1 + random_below(&observer, length < 60 ? length : 60);
            assert_true(rig_run(rig, length) > 0);
        }
    }
    return rig;
}

static void check_all_manners(CpuKind kind)
{
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
        CpuRig *plain = run_program(kind, seed, 0);
        assert_true(plain->call_count > TICKS);
        for (unsigned manner = 1; manner < MANNER_END; manner++) {
            if (manner & BY_STEPS && manner & IN_PIECES)
                continue;
            CpuRig *other = run_program(kind, seed, manner);
            rig_assert_same(plain, other);
            free(other);
        }
        free(plain);
    }
}

static void the_z80_computes_the_same_however_it_is_run(void **state)
{
    (void)state;
    check_all_manners(CPU_Z80);
}

static void the_8080_computes_the_same_however_it_is_run(void **state)
{
    (void)state;
    check_all_manners(CPU_8080);
}

/* By single steps every round of a DJNZ is carried out on its own. */
static CpuRig *run_delay_loop(unsigned seed, bool by_steps)
{
    static const uint16_t addresses[] = {0x1000, 0x10FE, 0x10FF, 0xFFFE, 0xFFFF};
    Random random = {seed};
    CpuRig *rig = rig_create(CPU_Z80);
    rig_randomize(rig, &random);
    const uint16_t address = addresses[seed % (sizeof addresses / sizeof *addresses)];
    rig->bus.memory[address] = 0x10;
    rig->bus.memory[(uint16_t)(address + 1)] = 0xFE;
    rig->z80.pc = address;
    if (seed % 2)
        rig_want_refresh(rig);
    const uint64_t until = 1 + random_below(&random, 256 * 13);
    while (rig->bus.cycles < until)
        rig_run(rig, by_steps ? 1 : until - rig->bus.cycles);
    return rig;
}

static void a_delay_loop_ends_as_it_does_round_by_round(void **state)
{
    (void)state;
    for (unsigned seed = 1; seed <= 1000; seed++) {
        CpuRig *whole = run_delay_loop(seed, false), *stepped = run_delay_loop(seed, true);
        rig_assert_same(whole, stepped);
        free(whole);
        free(stepped);
    }
}

static void stops_and_hooks_see_every_round_of_a_delay_loop(void **state)
{
    CpuRig *rig = *state;
    RIG_PUT(rig, 0x0000, 0x10, 0xFE);
    rig->z80.bc = 0xFF00;
    rig->hooks.stops = rig->stops;
    rig->stops[0x0000] = 1;
    assert_int_equal(rig_run(rig, 10 * 13), 13);

    rig->hooks.stops = NULL;
    rig->bus.page[0] = BUS_HOOK_FETCH;
    rig_run(rig, 10 * 13);
    assert_int_equal(rig->call_count, 10 * 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_z80_computes_the_same_however_it_is_run),
        cmocka_unit_test(the_8080_computes_the_same_however_it_is_run),
        cmocka_unit_test(a_delay_loop_ends_as_it_does_round_by_round),
        Z80_TEST(stops_and_hooks_see_every_round_of_a_delay_loop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
