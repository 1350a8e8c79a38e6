#include "boards/mpf1/wiring.h"

enum { ROWS = 6 };
enum { HALF_SOCKET = 0x0800, SOCKET = 0x1000, U7 = 0x2000 };
enum { U7_NONE, U7_RAM };
enum { CHIP_FITTED };
enum { SELECT_PPI, SELECT_CTC, SELECT_PIO }; /* by A7 and A6 */
enum { PA_USER = 0x40, PA_TAPE = 0x80, PC_HOLD_COUNTER = 0x40, PC_SPEAKER = 0x80 };
enum { LED_TONE = 1, LED_HALT = 2 };

/* The break counter is a 74LS90 that counts M1 cycles, and pulls NMI low from 5 to 9. */
enum { COUNT_OF_NMI = 5, COUNT_PRESET = 9, COUNTS = 10 };

const Field mpf1_fields[] = {
    FIELD_STRUCT(Mpf1, chips, ctc_pio_fields),
    FIELD_STRUCT(Mpf1, ppi, i8255_fields),
    FIELD(Mpf1, lines),
    FIELD_RANGE(Mpf1, count, 0, COUNTS - 1),
    FIELD(Mpf1, count_m1),
    FIELDS_END,
};

/* ---- The break counter and the interrupt lines ---- */

static bool counter_runs(const Machine *machine, const Mpf1 *board)
{
    return (board->lines & PC_HOLD_COUNTER) == 0 && !machine_key_is_down(machine, MPF1_KEY_MONI);
}

static void set_count(Machine *machine, Mpf1 *board, unsigned count)
{
    if (board->count < COUNT_OF_NMI && count >= COUNT_OF_NMI)
        machine->state.bus.nmi_pending = true;
    board->count = (uint8_t)(count % COUNTS);
}

/* While the counter runs this is called after every instruction, so no edge is passed over. */
static void count_fetches(Machine *machine, Mpf1 *board)
{
    const uint32_t fetches = machine->state.z80.m1_count - board->count_m1;
    board->count_m1 = machine->state.z80.m1_count;
    if (counter_runs(machine, board))
        set_count(machine, board, board->count + fetches % COUNTS);
}

/* MONI overrides PC6. */
static void preset_or_clear_counter(Machine *machine, Mpf1 *board)
{
    if (machine_key_is_down(machine, MPF1_KEY_MONI))
        set_count(machine, board, COUNT_PRESET);
    else if ((board->lines & PC_HOLD_COUNTER) != 0)
        board->count = 0;
}

/* After anything that may have changed the CTC, the PIO or the counter. */
static void plan_interrupts(Machine *machine, const Mpf1 *board)
{
    if (machine_key_is_down(machine, MPF1_KEY_INTR))
        machine->state.bus.int_line = true;
    machine_schedule(machine, counter_runs(machine, board) ? machine_now(machine)
                                                           : ctc_pio_next_interrupt(&board->chips));
}

void mpf1_update(Machine *machine)
{
    Mpf1 *board = machine_board_state(machine);
    count_fetches(machine, board);
    ctc_pio_update(&board->chips, machine);
    plan_interrupts(machine, board);
}

uint8_t mpf1_acknowledge(Machine *machine)
{
    Mpf1 *board = machine_board_state(machine);
    const uint8_t vector = ctc_pio_acknowledge(&board->chips, machine);
    plan_interrupts(machine, board);
    return vector;
}

void mpf1_reti(Machine *machine)
{
    Mpf1 *board = machine_board_state(machine);
    ctc_pio_reti(&board->chips, machine);
    plan_interrupts(machine, board);
}

/* ---- The front panel ---- */

static void drive_leds(Machine *machine, const Mpf1 *board, bool halted)
{
    eye_drive_leds(&machine->state.eye, machine_now(machine),
                   ((board->lines & PC_SPEAKER) == 0 ? LED_TONE : 0) | (halted ? LED_HALT : 0));
}

void mpf1_halt_pin(Machine *machine, bool halted)
{
    drive_leds(machine, machine_board_view(machine), halted);
}

static void drive_speaker(Machine *machine, const Mpf1 *board)
{
    const int8_t level = (board->lines & PC_SPEAKER) != 0 ? 1 : -1;
    machine_speaker(machine, machine_now(machine), level);
    deck_output(machine, machine_now(machine), level);
    drive_leds(machine, board, false); /* a halted CPU writes no port, and a reset ends the halt */
}

/* From port B's order to the eye's. */
static uint8_t pattern_of(unsigned port_b)
{
    return (uint8_t)((port_b >> 3 & 0x07) | (port_b >> 4 & 0x08) | (port_b << 4 & 0x10) |
                     (port_b << 3 & 0x20) | (port_b << 5 & 0x40) | (port_b << 1 & 0x80));
}

/* PC0 is the rightmost digit, the eye's digit 0 the leftmost. */
static uint16_t digits_of(unsigned lines)
{
    static const uint8_t reversed[8] = {0, 4, 2, 6, 1, 5, 3, 7};
    return (uint16_t)(reversed[lines & 7] << 3 | reversed[lines >> 3 & 7]);
}

static void follow_ppi(Machine *machine, Mpf1 *board)
{
    const uint8_t lines = i8255_pins(&board->ppi, I8255_C);
    const uint8_t changed = lines ^ board->lines;
    if ((changed & PC_HOLD_COUNTER) != 0)
        count_fetches(machine, board);
    board->lines = lines;
    if ((changed & PC_HOLD_COUNTER) != 0) {
        preset_or_clear_counter(machine, board);
        plan_interrupts(machine, board);
    }
    if ((changed & PC_SPEAKER) != 0)
        drive_speaker(machine, board);
    eye_drive(&machine->state.eye, machine_now(machine), digits_of(lines),
              pattern_of(i8255_pins(&board->ppi, I8255_B)));
}

static uint8_t key_rows(uint64_t keys, uint8_t lines)
{
    enum { NONE = MPF1_KEY_COUNT };
    static const uint8_t matrix[MPF1_DIGITS][ROWS] = {
        {0x3, 0x7, 0xB, 0xF, NONE, NONE},
        {0x2, 0x6, 0xA, 0xE, NONE, NONE},
        {0x1, 0x5, 0x9, 0xD, MPF1_KEY_STEP, MPF1_KEY_TAPERD},
        {0x0, 0x4, 0x8, 0xC, MPF1_KEY_GO, MPF1_KEY_TAPEWR},
        {MPF1_KEY_CBR, MPF1_KEY_PC, MPF1_KEY_REG, MPF1_KEY_ADDR, MPF1_KEY_DEL, MPF1_KEY_RELA},
        {MPF1_KEY_SBR, MPF1_KEY_MINUS, MPF1_KEY_DATA, MPF1_KEY_PLUS, MPF1_KEY_INS, MPF1_KEY_MOVE},
    };
    unsigned down = (keys >> MPF1_KEY_USER & 1) != 0 ? PA_USER : 0;
    for (unsigned column = 0; keys != 0 && column < MPF1_DIGITS; column++)
        if ((lines >> column & 1) == 0)
            for (unsigned row = 0; row < ROWS; row++)
                down |= (unsigned)(keys >> matrix[column][row] & 1) << row;
    return (uint8_t)(~down & ~(unsigned)PA_TAPE);
}

void mpf1_key_changed(Machine *machine, size_t key, bool down)
{
    Mpf1 *board = machine_board_state(machine);
    if (key == MPF1_KEY_MONI)
        preset_or_clear_counter(machine, board);
    if (key != MPF1_KEY_RS)
        return;
    machine_hold_reset(machine, down);
    i8255_reset(&board->ppi);
    z80ctc_reset(&board->chips.ctc);
    z80pio_reset(&board->chips.pio);
    follow_ppi(machine, board);
}

/* ---- Ports ---- */

static uint8_t read_ppi(Machine *machine, Mpf1 *board, I8255Register reg)
{
    if (reg == I8255_A) {
        const uint8_t rows = key_rows(machine_read_keys(machine), board->lines);
        machine_find_key(machine, (rows | PA_TAPE) != UINT8_MAX);
        i8255_apply(&board->ppi, I8255_A, rows | (deck_level(machine) > 0 ? PA_TAPE : 0));
    }
    const uint8_t value = i8255_read(&board->ppi, reg);
    if (i8255_shakes_hands(&board->ppi)) /* then a read moves pins of port C */
        follow_ppi(machine, board);
    return value;
}

uint8_t mpf1_in(Machine *machine, uint16_t port)
{
    Mpf1 *board = machine_board_state(machine);
    switch (port >> 6 & 3) {
    case SELECT_PPI:
        return read_ppi(machine, board, (I8255Register)(port & 3));
    case SELECT_CTC: {
        const uint8_t value = ctc_pio_read_ctc(&board->chips, machine, port & 3);
        plan_interrupts(machine, board);
        return value;
    }
    case SELECT_PIO:
        return ctc_pio_read_pio(&board->chips, port & 1, (port & 2) != 0);
    default:
        return 0xFF;
    }
}

void mpf1_out(Machine *machine, uint16_t port, uint8_t value)
{
    Mpf1 *board = machine_board_state(machine);
    const unsigned select = port >> 6 & 3;
    if (select == SELECT_PPI) {
        i8255_write(&board->ppi, (I8255Register)(port & 3), value);
        follow_ppi(machine, board);
        return;
    }
    if (select == SELECT_CTC)
        ctc_pio_write_ctc(&board->chips, machine, port & 3, value);
    else if (select == SELECT_PIO)
        ctc_pio_write_pio(&board->chips, machine, port & 1, (port & 2) != 0, value);
    plan_interrupts(machine, board);
}

/* ---- Power-on ---- */

static bool fit_u6(Machine *machine, const BoardSetup *setup, Error *error)
{
    const BoardSetting *basic = &setup->option[MPF1_OPTION_BASIC];
    if (setup->rom_size != HALF_SOCKET && setup->rom_size != SOCKET)
        return error_set(error, "the MPF-I's ROM has 2048 or 4096 bytes, not %zu", setup->rom_size);
    machine_map_rom(machine, 0x0000, (uint16_t)(setup->rom_size - 1), setup->rom, setup->rom_size);
    if (basic->text == NULL)
        return true;
    if (basic->size != HALF_SOCKET && basic->size != SOCKET)
        return error_set(error, "%s: a BASIC ROM has 2048 or 4096 bytes, not %zu", basic->text,
                         basic->size);
    machine_map_rom(machine, HALF_SOCKET, SOCKET - 1, basic->bytes + basic->size - HALF_SOCKET,
                    HALF_SOCKET);
    return true;
}

static bool fit_u7(Machine *machine, const BoardSetup *setup, Error *error)
{
    const BoardSetting *rom = &setup->option[MPF1_OPTION_U7ROM];
    const bool has_ram = setup->option[MPF1_OPTION_U7].choice == U7_RAM;
    if (has_ram)
        machine_map(machine, U7, U7 + HALF_SOCKET - 1, MEMORY_RAM);
    if (rom->text == NULL)
        return true;
    if (has_ram)
        return error_set(error, "socket U7 holds either RAM (u7=ram) or a ROM (u7rom), not both");
    if (rom->size == 0 || rom->size > SOCKET)
        return error_set(error, "%s: a ROM for socket U7 has 1 to 4096 bytes, not %zu", rom->text,
                         rom->size);
    machine_map_rom(machine, U7, (uint16_t)(U7 + ((rom->size - 1) | 0xFF)), rom->bytes, rom->size);
    return true;
}

bool mpf1_power_on(Machine *machine, const BoardSetup *setup, Error *error)
{
    Mpf1 *board = machine_board_state(machine);
    if (!fit_u6(machine, setup, error) || !fit_u7(machine, setup, error))
        return false;
    machine_map(machine, 0x1800, 0x1FFF, MEMORY_RAM);
    ctc_pio_power_on(&board->chips, setup->option[MPF1_OPTION_CTC].choice == CHIP_FITTED,
                     setup->option[MPF1_OPTION_PIO].choice == CHIP_FITTED, true);
    i8255_reset(&board->ppi);
    i8255_apply(&board->ppi, I8255_A, key_rows(0, 0xFF));
    i8255_apply(&board->ppi, I8255_C, 0xFF); /* undriven, port C floats high and port B is dark */
    follow_ppi(machine, board);
    return true;
}

/* ---- For the debugger ---- */

void mpf1_describe_chips(const Machine *machine, Text *text)
{
    const Mpf1 *board = machine_board_view(machine);
    i8255_describe(&board->ppi, "8255", text);
    text_format(text, "break counter %u, %s\n", board->count,
                counter_runs(machine, board) ? "counting" : "held");
    ctc_pio_describe(&board->chips, machine, text);
}

PinLevels mpf1_look_pins(const Machine *machine, size_t group)
{
    const Mpf1 *board = machine_board_view(machine);
    return ctc_pio_look_pins(&board->chips, group);
}

void mpf1_drive_pins(Machine *machine, size_t group, uint8_t levels)
{
    Mpf1 *board = machine_board_state(machine);
    ctc_pio_drive_pins(&board->chips, machine, group, levels);
}
