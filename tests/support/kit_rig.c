#include "support/kit_rig.h"

#include "support/unit.h"

enum { BOOT_US = 600000, OPCODE_HALT = 0x76, LONGEST_CALL_US = 100000, CALL_SLICE_US = 100 };

Session *kit_open(const char *board, const char *setting)
{
    const SessionHost host = {.without_history = true};
    Session *session = session_create(&host);
    Error error;
    if (!session_power_on(session, board, &setting, 1, &error))
        fail_msg("%s", error.message);
    kit_run_us(session->machine, BOOT_US);
    return session;
}

void kit_run_us(Machine *machine, uint64_t microseconds)
{
    machine_run(machine, machine_now(machine) + machine_cycles_in_us(machine, microseconds));
}

void kit_tap(Machine *machine, const char *key, unsigned down_us, unsigned up_us)
{
    const int number = board_find_key(machine->board, key);
    assert_true(number >= 0);
    machine_set_key(machine, (size_t)number, true);
    kit_run_us(machine, down_us);
    machine_set_key(machine, (size_t)number, false);
    kit_run_us(machine, up_us);
}

void kit_poke_word(Machine *machine, uint16_t address, uint16_t value)
{
    machine_poke(machine, address, (uint8_t)value);
    machine_poke(machine, (uint16_t)(address + 1), (uint8_t)(value >> 8));
}

void kit_call(Machine *machine, uint16_t routine, uint16_t stack)
{
    Z80 *cpu = &machine->state.z80;
    machine_poke(machine, stack, OPCODE_HALT);
    cpu->sp = (uint16_t)(stack - 2);
    kit_poke_word(machine, cpu->sp, stack);
    cpu->pc = routine;
    cpu->halted = false;
    for (unsigned us = 0; us < LONGEST_CALL_US && !cpu->halted; us += CALL_SLICE_US)
        kit_run_us(machine, CALL_SLICE_US);
    assert_int_equal(cpu->pc, stack + 1);
    assert_int_equal(cpu->sp, stack);
}
