#include "boards/pmi80/wiring.h"

enum { ROWS = 3, SOCKET = 0x0400 };
enum { RAM_1K, RAM_6K };
enum { PPI2_EMPTY, PPI2_FITTED };
enum { DESELECT_SYSTEM = 0x04, DESELECT_SECOND = 0x08 }; /* address lines */
enum { PA_SEGMENTS = 0x7F, PA_TAPE_GATE = 0xC0, PC_COLUMN = 0x0F, PC_ROWS = 0x70, PC_TAPE = 0x80 };

/* How long the envelope detector remembers an edge: 250 microseconds. */
enum { ENVELOPE_CYCLES = PMI80_CLOCK_HZ / 4000 };

const Field pmi80_fields[] = {
    FIELD_STRUCT(Pmi80, system, i8255_fields),
    FIELD_STRUCT(Pmi80, second, i8255_fields),
    FIELD(Pmi80, has_second),
    FIELD(Pmi80, tape_low),
    FIELD(Pmi80, edge_fades),
    FIELD(Pmi80, carrier_end),
    FIELDS_END,
};

/* ---- The front panel ---- */

/* From the left; PMI80_DIGITS or more selects nothing. */
static unsigned column_of(const Pmi80 *board)
{
    return ~i8255_pins(&board->system, I8255_C) & PC_COLUMN;
}

static void drive_tape(Machine *machine, Pmi80 *board, bool low)
{
    board->tape_low = low;
    machine_speaker(machine, machine_now(machine), low ? -1 : 1);
    deck_output(machine, machine_now(machine), low ? -1 : 1);
}

static inline void follow_system_ppi(Machine *machine, Pmi80 *board)
{
    const uint8_t port_a = i8255_pins(&board->system, I8255_A);
    const bool tape_low = (port_a & PA_TAPE_GATE) == PA_TAPE_GATE;
    if (tape_low != board->tape_low)
        drive_tape(machine, board, tape_low);
    eye_drive(&machine->state.eye, machine_now(machine),
              (uint16_t)(1U << column_of(board) & ((1U << PMI80_DIGITS) - 1)),
              ~port_a & PA_SEGMENTS);
}

static uint8_t key_rows(uint64_t keys, unsigned column)
{
    enum { NONE = PMI80_KEY_COUNT };
    static const uint8_t matrix[ROWS][PMI80_DIGITS] = {
        {NONE, PMI80_KEY_S, PMI80_KEY_L, NONE, PMI80_KEY_BR, PMI80_KEY_M, NONE, NONE,
         PMI80_KEY_EQUALS},                                     /* PC4 */
        {0x2, 0x6, 0xA, PMI80_KEY_R, 0xF, 0xE, 0xB, 0x7, 0x3},  /* PC5 */
        {0x0, 0x4, 0x8, PMI80_KEY_EX, 0xD, 0xC, 0x9, 0x5, 0x1}, /* PC6 */
    };
    unsigned down = 0;
    if (keys != 0 && column < PMI80_DIGITS)
        for (unsigned row = 0; row < ROWS; row++)
            down |= (unsigned)(keys >> matrix[row][column] & 1) << row;
    return (uint8_t)(~down << 4 & PC_ROWS);
}

/* A lone click is no carrier, and a signal that dies away makes no edge. */
static bool hears_carrier(Machine *machine, Pmi80 *board)
{
    DeckEdge edge;
    while (deck_take_edge(machine, &edge)) {
        if (edge.level == 0)
            continue;
        if (edge.cycle < board->edge_fades)
            board->carrier_end = edge.cycle + ENVELOPE_CYCLES;
        board->edge_fades = edge.cycle + ENVELOPE_CYCLES;
    }
    return machine_now(machine) < board->carrier_end;
}

static void reset_chips(Machine *machine, Pmi80 *board)
{
    i8255_reset(&board->system);
    i8255_reset(&board->second);
    follow_system_ppi(machine, board);
}

void pmi80_key_changed(Machine *machine, size_t key, bool down)
{
    if (key == PMI80_KEY_I)
        machine->state.bus.int_line = down;
    if (key == PMI80_KEY_RE) {
        machine_hold_reset(machine, down);
        reset_chips(machine, machine_board_state(machine));
    }
}

/* ---- Ports ---- */

static bool selects_second(const Pmi80 *board, uint16_t port)
{
    return (port & DESELECT_SECOND) == 0 && board->has_second;
}

static uint8_t read_system_ppi(Machine *machine, Pmi80 *board, I8255Register reg)
{
    if (reg == I8255_C) {
        const uint8_t rows = key_rows(machine_read_keys(machine), column_of(board));
        machine_find_key(machine, rows != PC_ROWS);
        i8255_apply(&board->system, I8255_C,
                    PC_COLUMN | rows | (hears_carrier(machine, board) ? PC_TAPE : 0));
    }
    return i8255_read(&board->system, reg);
}

/* When both chips answer, a 0 from either wins. */
uint8_t pmi80_in(Machine *machine, uint16_t port)
{
    Pmi80 *board = machine_board_state(machine);
    const I8255Register reg = (I8255Register)(port & 3);
    const bool second = selects_second(board, port);
    const uint8_t value = second ? i8255_read(&board->second, reg) : 0xFF;
    if ((port & DESELECT_SYSTEM) == 0)
        return value & read_system_ppi(machine, board, reg);
    return second ? value : machine->state.bus.data;
}

void pmi80_out(Machine *machine, uint16_t port, uint8_t value)
{
    Pmi80 *board = machine_board_state(machine);
    const I8255Register reg = (I8255Register)(port & 3);
    if (selects_second(board, port))
        i8255_write(&board->second, reg, value);
    if ((port & DESELECT_SYSTEM) != 0)
        return;
    /* Nothing shakes hands with the system chip, so it is kept in mode 0. */
    if (reg == I8255_CONTROL && (value & I8255_MODE_WORD) != 0)
        value &= (uint8_t)~I8255_HANDSHAKE_MODES;
    i8255_write(&board->system, reg, value);
    follow_system_ppi(machine, board);
}

/* ---- Power-on ---- */

bool pmi80_power_on(Machine *machine, const BoardSetup *setup, Error *error)
{
    Pmi80 *board = machine_board_state(machine);
    const BoardSetting *rom2 = &setup->option[PMI80_OPTION_ROM2];
    if (setup->rom_size != SOCKET)
        return error_set(error, "the PMI-80's ROM has 1024 bytes, not %zu", setup->rom_size);
    if (rom2->text != NULL && (rom2->size == 0 || rom2->size > SOCKET))
        return error_set(error, "%s: a ROM for the second socket has 1 to 1024 bytes, not %zu",
                         rom2->text, rom2->size);
    machine_map_rom(machine, 0x0000, SOCKET - 1, setup->rom, setup->rom_size);
    if (rom2->text != NULL)
        machine_map_rom(machine, SOCKET, 2 * SOCKET - 1, rom2->bytes, rom2->size);
    machine_map(machine, setup->option[PMI80_OPTION_RAM].choice == RAM_6K ? 0x0800 : 0x1C00, 0x1FFF,
                MEMORY_RAM);
    machine_map_mirror(machine, 0x2000, 0x3FFF, 0x0000);

    board->has_second = setup->option[PMI80_OPTION_PPI2].choice == PPI2_FITTED;
    /* The gates behind port A and PC0-3 see 1 where nothing drives them; open pins read 0. */
    i8255_apply(&board->system, I8255_A, 0xFF);
    i8255_apply(&board->system, I8255_C, PC_COLUMN | PC_ROWS);
    reset_chips(machine, board);
    return true;
}

/* ---- For the debugger ---- */

void pmi80_describe_chips(const Machine *machine, Text *text)
{
    const Pmi80 *board = machine_board_view(machine);
    i8255_describe(&board->system, "8255 at F8", text);
    if (board->has_second)
        i8255_describe(&board->second, "8255 at F4", text);
}

static I8255Register port_of(size_t group)
{
    return group == PMI80_PINS_SYSTEM_B ? I8255_B : (I8255Register)(group - PMI80_PINS_SECOND_A);
}

PinLevels pmi80_look_pins(const Machine *machine, size_t group)
{
    const Pmi80 *board = machine_board_view(machine);
    const I8255 *ppi = group == PMI80_PINS_SYSTEM_B ? &board->system : &board->second;
    const I8255Register port = port_of(group);
    return (PinLevels){.fitted = group == PMI80_PINS_SYSTEM_B || board->has_second,
                       .levels = i8255_pins(ppi, port),
                       .outputs = ppi->driven[port],
                       .applied = ppi->applied[port]};
}

void pmi80_drive_pins(Machine *machine, size_t group, uint8_t levels)
{
    Pmi80 *board = machine_board_state(machine);
    i8255_apply(group == PMI80_PINS_SYSTEM_B ? &board->system : &board->second, port_of(group),
                levels);
}
