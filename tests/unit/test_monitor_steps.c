/*
 * The single steps of the NEBULO-2's and HEXMON's monitors against the CPU itself, for every
 * opcode: one through a timer's NMI, the other in software.
 */
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "support/kit_rig.h"
#include "support/random.h"
#include "support/unit.h"

/* Every address in a register or an operand is made of such bytes, and so lies in free RAM. */
enum { LOWEST_BYTE = 0x90, HIGHEST_BYTE = 0xEF, FIRST_DATA = 0x8F00, DATA_SIZE = 0x6200 };
enum { CODE = 0x8800, UNDOCUMENTED_FLAGS = 0x28, PAIRS = 12 };

static const size_t pair_offsets[PAIRS] = {
    offsetof(Z80, af),     offsetof(Z80, bc),     offsetof(Z80, de),     offsetof(Z80, hl),
    offsetof(Z80, af_alt), offsetof(Z80, bc_alt), offsetof(Z80, de_alt), offsetof(Z80, hl_alt),
    offsetof(Z80, ix),     offsetof(Z80, iy),     offsetof(Z80, sp),     offsetof(Z80, pc),
};

typedef struct Monitor {
    const char *board, *setting;
    const char *keys[3]; /* from a step's display to the next step */
    unsigned key_us;
    uint16_t saved[PAIRS], saved_i, saved_iff;
    uint8_t own_restart; /* which ends a program */
    bool by_nmi;
} Monitor;

static const Monitor nebulo2 = {
    .board = "nebulo2",
    .setting = "xram=32",
    .keys = {"DOT", "GS", "NEXT"},
    .key_us = 32000,
    .saved = {0x1FB6, 0x1FB8, 0x1FBA, 0x1FBC, 0x1FBE, 0x1FC0, 0x1FC2, 0x1FC4, 0x1FC6, 0x1FC8,
              0x1FCA, 0x1FCC},
    .saved_i = 0x1FCF,
    .saved_iff = 0x1FCE,
    .own_restart = 0xCF,
    .by_nmi = true,
};

static const Monitor hexmon = {
    .board = "hexmon",
    .setting = "ram=32",
    .keys = {"BEF", "STEP", "CR"},
    .key_us = 12000,
    .saved = {0x801D, 0x801F, 0x8021, 0x8023, 0x802B, 0x802D, 0x802F, 0x8031, 0x8027, 0x8029,
              0x8025, 0x8035},
    .saved_i = 0x8033,
    .saved_iff = 0x8037,
    .own_restart = 0xF7,
};

static uint16_t *pair_of(Z80 *cpu, size_t pair)
{
    return (uint16_t *)((char *)cpu + pair_offsets[pair]);
}

static uint8_t random_byte(Random *random)
{
    return (uint8_t)(LOWEST_BYTE + random_below(random, HIGHEST_BYTE - LOWEST_BYTE + 1));
}

static Z80 random_registers(Random *random, bool repeats)
{
    Z80 cpu = {.i = random_byte(random)};
    for (size_t pair = 0; pair < PAIRS; pair++) {
        const uint8_t high = random_byte(random);
        *pair_of(&cpu, pair) = (uint16_t)(high << 8 | random_byte(random));
    }
    cpu.af = (uint16_t)random_next(random);
    cpu.bc = repeats ? 0x01FF : cpu.bc | 0xFF; /* neither board has a port FF */
    cpu.pc = CODE;
    cpu.iff1 = cpu.iff2 = random_below(random, 2) == 0;
    return cpu;
}

static void write_code(Machine *machine, Random *random, uint8_t prefix, uint8_t opcode)
{
    static const uint8_t idle_ports[] = {0x1F, 0x7F, 0x9F, 0xFF};
    uint16_t address = CODE;
    if (prefix != 0)
        machine_poke(machine, address++, prefix);
    machine_poke(machine, address++, opcode);
    machine_poke(machine, address++, idle_ports[random_below(random, COUNT_OF(idle_ports))]);
    machine_poke(machine, address, random_byte(random));
}

static void run_directly(const Monitor *monitor, Machine *machine, const Z80 *registers,
                         bool repeats)
{
    const Z80 *cpu = &machine->state.z80;
    machine->state.z80 = *registers;
    do
        machine_run(machine, machine_now(machine) + 1);
    while (monitor->by_nmi ? cpu->after_prefix : repeats && cpu->pc == CODE);
}

static void run_by_monitor(const Monitor *monitor, Machine *machine, Z80 registers)
{
    for (size_t pair = 0; pair < PAIRS; pair++)
        kit_poke_word(machine, monitor->saved[pair], *pair_of(&registers, pair));
    machine_poke(machine, monitor->saved_i, registers.i);
    machine_poke(machine, monitor->saved_iff, registers.iff1);
    for (size_t key = 0; key < COUNT_OF(monitor->keys); key++)
        kit_tap(machine, monitor->keys[key], monitor->key_us, monitor->key_us);
}

static void compare(const Monitor *monitor, const Machine *stepped, Machine *direct, unsigned code)
{
    Z80 *cpu = &direct->state.z80;
    for (size_t pair = code == 0xED5F ? 1 : 0; pair < PAIRS; pair++) { /* R is not exact */
        const uint16_t saved = machine_peek_word(stepped, monitor->saved[pair]);
        if (((saved ^ *pair_of(cpu, pair)) & ~(pair == 0 ? UNDOCUMENTED_FLAGS : 0)) != 0)
            fail_msg("opcode %04X, pair %zu: %04X, not %04X", code, pair, saved,
                     *pair_of(cpu, pair));
    }
    assert_int_equal(machine_peek(stepped, monitor->saved_i), cpu->i);
    assert_int_equal(machine_peek(stepped, monitor->saved_iff) != 0, cpu->iff2);
    if (monitor->by_nmi)
        kit_poke_word(direct, (uint16_t)(cpu->sp - 2), cpu->pc);
    if (memcmp(&stepped->state.bus.memory[FIRST_DATA], &direct->state.bus.memory[FIRST_DATA],
               DATA_SIZE) != 0)
        fail_msg("opcode %04X: the memory differs", code);
}

static void check_every_opcode(const Monitor *monitor)
{
    static const uint8_t prefixes[] = {0x00, 0x00, 0x00, 0x00, 0xCB, 0xED, 0xED, 0xDD, 0xFD};
    Random random = {1984};
    Session *session = kit_open(monitor->board, monitor->setting);
    Machine *stepped = session->machine;
    Machine *direct = machine_create(stepped->board, NULL, NULL);
    MachineState *start = alloc_zeroed(1, sizeof *start);
    for (unsigned address = FIRST_DATA; address < FIRST_DATA + DATA_SIZE; address++)
        machine_poke(stepped, (uint16_t)address, random_byte(&random));
    machine_save(stepped, start);

    for (unsigned number = 0; number < COUNT_OF(prefixes) * 256; number++) {
        const uint8_t prefix = prefixes[number / 256];
        const uint8_t opcode = (uint8_t)number;
        if (opcode == monitor->own_restart && prefix != 0xCB && prefix != 0xED)
            continue;
        const bool repeats = prefix == 0xED && (opcode & 0xF4) == 0xB0;
        const Z80 registers = random_registers(&random, repeats);
        machine_restore(stepped, start);
        write_code(stepped, &random, prefix, opcode);
        machine_restore(direct, &stepped->state);
        run_directly(monitor, direct, &registers, repeats);
        run_by_monitor(monitor, stepped, registers);
        compare(monitor, stepped, direct, (unsigned)prefix << 8 | opcode);
    }
    free(start);
    machine_destroy(direct);
    session_destroy(session);
}

static void nebulo2_steps_as_the_cpu_does(void **state)
{
    (void)state;
    check_every_opcode(&nebulo2);
}

static void hexmon_steps_as_the_cpu_does(void **state)
{
    (void)state;
    check_every_opcode(&hexmon);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nebulo2_steps_as_the_cpu_does),
        cmocka_unit_test(hexmon_steps_as_the_cpu_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
