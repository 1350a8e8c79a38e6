/* Power-on: fits the memory and the cards as the options say. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "boards/hexmon/wiring.h"

enum { SOCKET_SIZE = 0x1000, ROM_SIZE = 2 * SOCKET_SIZE, RAM_START = 0x8000, KB = 0x400 };
enum { SHORTEST_PULSE_MS = 10, LONGEST_PULSE_MS = 80, LONGEST_PERIOD_US = 100000000 };
enum { PROBE_UNITS_A_US = 12, CAS_PERIOD = 10000, CAS_LOW = 7500 };

/* Reads a decimal number that `end` follows, and returns what comes after that, or NULL. */
static const char *read_number(const char *text, char end, unsigned long *number)
{
    char *rest = NULL;
    if (text == NULL || !isdigit((unsigned char)*text))
        return NULL;
    *number = strtoul(text, &rest, 10);
    return *rest == end ? rest + 1 : NULL;
}

static bool parse_probe(const char *text, Probe *probe, Error *error)
{
    unsigned long period = 0;
    unsigned long low = 0;
    if (strcasecmp(text, "off") == 0)
        *probe = (Probe){0};
    else if (strcasecmp(text, "cas") == 0)
        *probe = (Probe){CAS_PERIOD, CAS_LOW};
    else if (read_number(read_number(text, '/', &period), '\0', &low) != NULL && low > 0 &&
             low < period && period <= LONGEST_PERIOD_US)
        *probe = (Probe){(uint32_t)period * PROBE_UNITS_A_US, (uint32_t)low * PROBE_UNITS_A_US};
    else
        return error_set(error,
                         "probe is off, cas or PERIOD/LOW in microseconds with "
                         "0 < LOW < PERIOD <= %d, not '%.60s'",
                         LONGEST_PERIOD_US, text);
    return true;
}

static bool fit_memory(Machine *machine, const BoardSetup *setup, Error *error)
{
    static const uint8_t ram_kb[] = {2, 4, 8, 32};
    const BoardSetting *rom2 = &setup->option[HEXMON_OPTION_ROM2];
    if (setup->rom_size == 0 || setup->rom_size > ROM_SIZE)
        return error_set(error, "a HEXMON ROM has 1 to %d bytes, not %zu", ROM_SIZE,
                         setup->rom_size);
    if (rom2->size > SOCKET_SIZE)
        return error_set(error, "%s: a ROM for the second socket has at most %d bytes, not %zu",
                         rom2->text, SOCKET_SIZE, rom2->size);
    machine_map_rom(machine, 0x0000, setup->rom_size > SOCKET_SIZE ? ROM_SIZE - 1 : SOCKET_SIZE - 1,
                    setup->rom, setup->rom_size);
    if (rom2->text != NULL)
        machine_map_rom(machine, SOCKET_SIZE, ROM_SIZE - 1, rom2->bytes, rom2->size);
    const unsigned ram_size = ram_kb[setup->option[HEXMON_OPTION_RAM].choice] * (unsigned)KB;
    machine_map(machine, RAM_START, (uint16_t)(RAM_START + ram_size - 1), MEMORY_RAM);
    return true;
}

static bool fit_promer(Promer *promer, const Machine *machine, const BoardSetup *setup,
                       Error *error)
{
    static const uint16_t chip_sizes[] = {2 * KB, 4 * KB, 8 * KB, 0};
    const BoardSetting *chip = &setup->option[HEXMON_OPTION_CHIP];
    const BoardSetting *image = &setup->option[HEXMON_OPTION_EPROM];
    const char *pulse = setup->option[HEXMON_OPTION_PULSE].text;
    unsigned long pulse_ms = 0;
    if (read_number(pulse, '\0', &pulse_ms) == NULL || pulse_ms < SHORTEST_PULSE_MS ||
        pulse_ms > LONGEST_PULSE_MS)
        return error_set(error, "pulse is %d to %d (milliseconds), not '%.60s'", SHORTEST_PULSE_MS,
                         LONGEST_PULSE_MS, pulse);
    if (image->size > chip_sizes[chip->choice])
        return error_set(error, "%s has %zu bytes, but chip=%s holds %u", image->text, image->size,
                         chip->text, chip_sizes[chip->choice]);
    promer->pulse_cycles = (uint32_t)machine_cycles_in_us(machine, pulse_ms * 1000);
    promer_insert(promer, chip_sizes[chip->choice], image->bytes, image->size);
    return true;
}

bool hexmon_power_on(Machine *machine, const BoardSetup *setup, Error *error)
{
    Hexmon *board = machine_board_state(machine);
    Probe probe;
    if (!parse_probe(setup->option[HEXMON_OPTION_PROBE].text, &probe, error))
        return false;
    hexio_power_on(&board->hexio, probe);
    return fit_memory(machine, setup, error) && fit_promer(&board->promer, machine, setup, error);
}
