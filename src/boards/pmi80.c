/*
 * The Tesla PMI-80: an 8080 with an 8255 for the front panel, and a socket for a second 8255.
 *
 *     PA0-6  segments a-g, 0 = lit               PC0-3  digit and key column, inverted
 *     PA7    with PA6, the tape output (a NAND)  PC4-6  key rows, 0 = down
 *     PB0-7  the user's                          PC7    1 while a carrier comes from the tape
 */
#include "base/alloc.h"
#include "boards/pmi80_panel.h"
#include "chips/i8255.h"
#include "core/machine.h"
#include "formats/tape_format.h"

extern const Firmware firmware_pmi80;

enum { CLOCK_HZ = 1111111, DIGITS = 9, ROWS = 3, SOCKET = 0x0400 };
enum { OPTION_RAM, OPTION_ROM2, OPTION_PPI2 };
enum { RAM_1K, RAM_6K };
enum { PPI2_EMPTY, PPI2_FITTED };
enum { DESELECT_SYSTEM = 0x04, DESELECT_SECOND = 0x08 }; /* address lines */
enum { PA_SEGMENTS = 0x7F, PA_TAPE_GATE = 0xC0, PC_COLUMN = 0x0F, PC_ROWS = 0x70, PC_TAPE = 0x80 };
enum { PINS_SYSTEM_B, PINS_SECOND_A, PINS_SECOND_B, PINS_SECOND_C };

/* How long the envelope detector remembers an edge: 250 microseconds. */
enum { ENVELOPE_CYCLES = CLOCK_HZ / 4000 };

typedef struct Pmi80 {
    I8255 system, second;
    bool has_second;
    bool tape_low;        /* the output */
    uint64_t edge_fades;  /* when the detector forgets the last edge */
    uint64_t carrier_end; /* the same, of the last edge that followed another closely */
} Pmi80;

static const Field state_fields[] = {
    FIELD_STRUCT(Pmi80, system, i8255_fields),
    FIELD_STRUCT(Pmi80, second, i8255_fields),
    FIELD(Pmi80, has_second),
    FIELD(Pmi80, tape_low),
    FIELD(Pmi80, edge_fades),
    FIELD(Pmi80, carrier_end),
    FIELDS_END,
};

static const BoardOption options[] = {
    [OPTION_RAM] = {"ram", OPTION_CHOICE, "1|6", "1", "KB of RAM; 6 also fills 0800-1BFF"},
    [OPTION_ROM2] = {"rom2", OPTION_ROM_FILE, NULL, NULL, "a ROM of up to 1 KB at 0400"},
    [OPTION_PPI2] = {"ppi2", OPTION_CHOICE, "off|on", "off", "the second 8255, at port F4"},
};

static const BoardPins pins[] = {
    [PINS_SYSTEM_B] = {"PB", 8, "port B of the system 8255"},
    [PINS_SECOND_A] = {"PA2", 8, "port A of the second 8255"},
    [PINS_SECOND_B] = {"PB2", 8, "port B of the second 8255"},
    [PINS_SECOND_C] = {"PC2", 8, "port C of the second 8255, with its handshakes"},
};

/* ---- The front panel ---- */

/* From the left; DIGITS or more selects nothing. */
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
              (uint16_t)(1U << column_of(board) & ((1U << DIGITS) - 1)), ~port_a & PA_SEGMENTS);
}

static uint8_t key_rows(uint64_t keys, unsigned column)
{
    enum { NONE = PMI80_KEY_COUNT };
    static const uint8_t matrix[ROWS][DIGITS] = {
        {NONE, PMI80_KEY_S, PMI80_KEY_L, NONE, PMI80_KEY_BR, PMI80_KEY_M, NONE, NONE,
         PMI80_KEY_EQUALS},                                     /* PC4 */
        {0x2, 0x6, 0xA, PMI80_KEY_R, 0xF, 0xE, 0xB, 0x7, 0x3},  /* PC5 */
        {0x0, 0x4, 0x8, PMI80_KEY_EX, 0xD, 0xC, 0x9, 0x5, 0x1}, /* PC6 */
    };
    unsigned down = 0;
    if (keys != 0 && column < DIGITS)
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

static void key_changed(Machine *machine, size_t key, bool down)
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
    if (reg == I8255_C)
        i8255_apply(&board->system, I8255_C,
                    PC_COLUMN | key_rows(machine_read_keys(machine), column_of(board)) |
                        (hears_carrier(machine, board) ? PC_TAPE : 0));
    return i8255_read(&board->system, reg);
}

/* When both chips answer, a 0 from either wins. */
static uint8_t in(Machine *machine, uint16_t port)
{
    Pmi80 *board = machine_board_state(machine);
    const I8255Register reg = (I8255Register)(port & 3);
    const bool second = selects_second(board, port);
    const uint8_t value = second ? i8255_read(&board->second, reg) : 0xFF;
    if ((port & DESELECT_SYSTEM) == 0)
        return value & read_system_ppi(machine, board, reg);
    return second ? value : machine->state.bus.data;
}

static void out(Machine *machine, uint16_t port, uint8_t value)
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

static bool power_on(Machine *machine, const BoardSetup *setup, Error *error)
{
    Pmi80 *board = machine_board_state(machine);
    const BoardSetting *rom2 = &setup->option[OPTION_ROM2];
    if (setup->rom_size != SOCKET)
        return error_set(error, "the PMI-80's ROM has 1024 bytes, not %zu", setup->rom_size);
    if (rom2->text != NULL && (rom2->size == 0 || rom2->size > SOCKET))
        return error_set(error, "%s: a ROM for the second socket has 1 to 1024 bytes, not %zu",
                         rom2->text, rom2->size);
    machine_map_rom(machine, 0x0000, SOCKET - 1, setup->rom, setup->rom_size);
    if (rom2->text != NULL)
        machine_map_rom(machine, SOCKET, 2 * SOCKET - 1, rom2->bytes, rom2->size);
    machine_map(machine, setup->option[OPTION_RAM].choice == RAM_6K ? 0x0800 : 0x1C00, 0x1FFF,
                MEMORY_RAM);
    machine_map_mirror(machine, 0x2000, 0x3FFF, 0x0000);

    board->has_second = setup->option[OPTION_PPI2].choice == PPI2_FITTED;
    /* The gates behind port A and PC0-3 see 1 where nothing drives them; open pins read 0. */
    i8255_apply(&board->system, I8255_A, 0xFF);
    i8255_apply(&board->system, I8255_C, PC_COLUMN | PC_ROWS);
    reset_chips(machine, board);
    return true;
}

/* ---- For the debugger ---- */

static void describe_chips(const Machine *machine, Text *text)
{
    const Pmi80 *board = machine_board_view(machine);
    i8255_describe(&board->system, "8255 at F8", text);
    if (board->has_second)
        i8255_describe(&board->second, "8255 at F4", text);
}

static I8255Register port_of(size_t group)
{
    return group == PINS_SYSTEM_B ? I8255_B : (I8255Register)(group - PINS_SECOND_A);
}

static PinLevels look_pins(const Machine *machine, size_t group)
{
    const Pmi80 *board = machine_board_view(machine);
    const I8255 *ppi = group == PINS_SYSTEM_B ? &board->system : &board->second;
    const I8255Register port = port_of(group);
    return (PinLevels){.fitted = group == PINS_SYSTEM_B || board->has_second,
                       .levels = i8255_pins(ppi, port),
                       .outputs = ppi->driven[port],
                       .applied = ppi->applied[port]};
}

static void drive_pins(Machine *machine, size_t group, uint8_t levels)
{
    Pmi80 *board = machine_board_state(machine);
    i8255_apply(group == PINS_SYSTEM_B ? &board->system : &board->second, port_of(group), levels);
}

static void start_commands(uint16_t entry, Text *script)
{
    text_format(script, "press EX %04X =\n", entry);
}

const Board pmi80_board = {
    .name = "pmi80",
    .title = "Tesla PMI-80",
    .summary = "Tesla's 8080 school computer of 1982, with nine digits and 25 keys",
    .first_steps = pmi80_first_steps,
    .cpu = CPU_8080,
    .clock_hz = CLOCK_HZ,
    .firmware = {&firmware_pmi80},
    .tape = &tape_format_pmi80,
    .options = options,
    .option_count = COUNT_OF(options),
    .keys = pmi80_keys,
    .key_count = PMI80_KEY_COUNT,
    .symbols = pmi80_symbols,
    .symbol_count = PMI80_SYMBOL_COUNT,
    .pins = pins,
    .pin_count = COUNT_OF(pins),
    .digit_count = DIGITS,
    .open_bus = true,
    .key_down_ms = 3, /* one scan */
    .key_up_ms = 5,   /* the rest of that scan, and one more */
    .program_address = 0x1C00,
    .stack_top = 0x1FD9,
    .boot_commands = "wait 20ms\npress =\n",
    .reset_commands = "press RE =\n",
    .start_commands = start_commands,
    .state_size = sizeof(Pmi80),
    .state_fields = state_fields,
    .power_on = power_on,
    .in = in,
    .out = out,
    .key_changed = key_changed,
    .describe_chips = describe_chips,
    .look_pins = look_pins,
    .drive_pins = drive_pins,
};
