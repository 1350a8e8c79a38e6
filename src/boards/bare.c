/* A CPU alone: 64 KB of RAM, and a printer on port 01. */
#include "base/alloc.h"
#include "core/machine.h"

enum { Z80_HZ = 4000000, I8080_HZ = 2000000, PRINTER_PORT = 0x01 };
enum { OPTION_CPU };

static const BoardOption options[] = {
    [OPTION_CPU] = {"cpu", OPTION_CHOICE, "z80|8080", "z80", "a 4 MHz Z80 or a 2 MHz 8080"},
};

static bool power_on(Machine *machine, const BoardSetup *setup, Error *error)
{
    if (setup->rom != NULL)
        return error_set(error, "the bare board has no ROM; use 'load' for a program");
    if (setup->option[OPTION_CPU].choice == CPU_8080)
        machine_choose_cpu(machine, CPU_8080, I8080_HZ);
    machine_map(machine, 0x0000, 0xFFFF, MEMORY_RAM);
    return true;
}

static uint8_t in(Machine *machine, uint16_t port)
{
    (void)machine;
    (void)port;
    return 0xFF;
}

static void out(Machine *machine, uint16_t port, uint8_t value)
{
    if ((port & 0xFF) == PRINTER_PORT)
        machine_print(machine, value);
}

static void start_commands(uint16_t entry, Text *script)
{
    text_format(script, "set PC %05X\n", entry);
}

static const Field no_fields[] = {FIELDS_END};

const Board bare_board = {
    .name = "bare",
    .title = "Bare CPU",
    .summary = "a Z80 or 8080 alone with 64 KB of RAM, for exercises",
    .first_steps = "This board has no keys and no monitor, so it is worked with commands.\n"
                   "On the screen, a colon opens the prompt for each.\n"
                   "These print a letter, since port 01 is the printer:\n"
                   "\n"
                   "    poke 0 3E 41 D3 01 76\n"
                   "    set PC 0\n"
                   "    step 3\n"
                   "\n"
                   "'load FILE' reads assembly source or Intel HEX; 'help' lists the rest.\n",
    .cpu = CPU_Z80,
    .clock_hz = Z80_HZ,
    .options = options,
    .option_count = COUNT_OF(options),
    .has_printer = true,
    .start_commands = start_commands,
    .state_fields = no_fields,
    .power_on = power_on,
    .in = in,
    .out = out,
};
