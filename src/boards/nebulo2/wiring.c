#include "boards/nebulo2/wiring.h"

enum { SOCKET_SIZE = 0x800, RAM_END = 0x2000, RAM_BANK = 0x400, EXPANSION = 0x8000 };
enum { SELECT_CTC = 0x04, SELECT_PIO = 0x08, SELECT_KEYS = 0x10 };
enum { PIO_CONTROL = 0x01, PIO_PORT_B = 0x02, TAPE_OUT = 0x01, TAPE_IN = 0x02 };
enum { KEY_ROWS = 6, KEY_COLUMNS = 4, FIRST_ROW_LINE = 10 };
enum { NMI_CHANNEL, SPEAKER_CHANNEL };
/* The CPU sees a zero count's pulse this much later, in T-states. */
enum { NMI_DELAY = 1 };
/* How late an edge from the tape may interrupt through the PIO: 10 us. */
enum { TAPE_WATCH_CYCLES = 25 };
/* Updates come every millisecond; only a damaged snapshot leaves the CTC further behind. */
enum { LONGEST_ARREARS = 1 << 20 };

const Field nebulo2_fields[] = {
    FIELD_STRUCT(Nebulo2, chips, ctc_pio_fields),
    FIELD_STRUCT(Nebulo2, display, nebulo2_display_fields),
    FIELD(Nebulo2, nmi_due),
    FIELD(Nebulo2, switches_b),
    FIELD(Nebulo2, tape_in_low),
    FIELD(Nebulo2, tape_out_low),
    FIELD(Nebulo2, speaker_high),
    FIELDS_END,
};

static uint64_t earlier(uint64_t one, uint64_t other)
{
    return one < other ? one : other;
}

bool nebulo2_power_on(Machine *machine, const BoardSetup *setup, Error *error)
{
    if (setup->rom_size != SOCKET_SIZE && setup->rom_size != 2 * (size_t)SOCKET_SIZE)
        return error_set(error, "a NEBULO-2 ROM has 2048 or 4096 bytes, not %zu", setup->rom_size);
    const size_t banks = setup->option[NEBULO2_OPTION_RAM].choice + 1;
    machine_map_rom(machine, 0x0000, (uint16_t)(setup->rom_size - 1), setup->rom, setup->rom_size);
    machine_map(machine, (uint16_t)(RAM_END - banks * RAM_BANK), RAM_END - 1, MEMORY_RAM);
    for (unsigned first = RAM_END; first < EXPANSION; first += RAM_END)
        machine_map_mirror(machine, (uint16_t)first, (uint16_t)(first + RAM_END - 1), 0x0000);
    if (setup->option[NEBULO2_OPTION_XRAM].choice != 0)
        machine_map(machine, EXPANSION, 0xFFFF, MEMORY_RAM);

    Nebulo2 *board = machine_board_state(machine);
    ctc_pio_power_on(&board->chips, true, true, false);
    nebulo2_display_power_on(machine);
    board->nmi_due = MACHINE_NEVER;
    board->switches_b = 0xFF;
    deck_output(machine, 0, 1);
    return true;
}

/* ---- The CTC's outputs ---- */

static uint64_t next_wired_zero(const Nebulo2 *board)
{
    return earlier(z80ctc_next_zero(&board->chips.ctc, NMI_CHANNEL),
                   z80ctc_next_zero(&board->chips.ctc, SPEAKER_CHANNEL));
}

static void follow_pulses(Nebulo2 *board, Machine *machine, uint64_t cycle)
{
    const uint8_t pulses = z80ctc_take_pulses(&board->chips.ctc);
    if ((pulses >> NMI_CHANNEL & 1) != 0)
        board->nmi_due = earlier(board->nmi_due, cycle + NMI_DELAY);
    if ((pulses >> SPEAKER_CHANNEL & 1) != 0) {
        board->speaker_high = !board->speaker_high;
        machine_speaker(machine, cycle, board->speaker_high ? 1 : -1);
    }
}

/* Zero count by zero count, since the speaker and the NMI need the time of each. */
static void run_ctc(Nebulo2 *board, Machine *machine)
{
    const uint64_t now = machine_now(machine);
    if (now > LONGEST_ARREARS)
        z80ctc_advance(&board->chips.ctc, now - LONGEST_ARREARS);
    for (uint64_t zero = next_wired_zero(board); zero <= now && zero > board->chips.ctc.now;
         zero = next_wired_zero(board)) {
        z80ctc_advance(&board->chips.ctc, zero);
        follow_pulses(board, machine, zero);
    }
    if (board->nmi_due <= now) {
        board->nmi_due = MACHINE_NEVER;
        machine->state.bus.nmi_pending = true;
    }
}

/* ---- The cassette sockets ---- */

static void apply_port_b(Nebulo2 *board, Machine *machine)
{
    const unsigned pulled_low = board->tape_in_low ? TAPE_IN : 0;
    ctc_pio_drive_pins(&board->chips, machine, CTC_PIO_PINS_B,
                       (uint8_t)(board->switches_b & ~pulled_low));
}

/* A Schmitt trigger, which keeps its level in silence. */
static void listen_to_tape(Nebulo2 *board, Machine *machine)
{
    DeckEdge edge;
    while (deck_take_edge(machine, &edge)) {
        if (edge.level != 0) {
            board->tape_in_low = edge.level < 0;
            apply_port_b(board, machine);
        }
    }
}

static void drive_tape(Nebulo2 *board, Machine *machine)
{
    const Z80Pio *pio = &board->chips.pio;
    const bool low = (z80pio_driven(pio, Z80PIO_B) & ~z80pio_pins(pio, Z80PIO_B) & TAPE_OUT) != 0;
    if (low != board->tape_out_low)
        deck_output(machine, machine_now(machine), low ? -1 : 1);
    board->tape_out_low = low;
}

static bool tape_can_interrupt(const Nebulo2 *board, const Machine *machine)
{
    const Z80PioPort *port = &board->chips.pio.port[Z80PIO_B];
    return port->interrupt.enabled && (port->mask & TAPE_IN) == 0 && deck_is_playing(machine);
}

/* ---- The bus ---- */

static void schedule(const Nebulo2 *board, Machine *machine)
{
    uint64_t next = earlier(board->display.due, board->nmi_due);
    next = earlier(next, earlier(next_wired_zero(board), ctc_pio_next_interrupt(&board->chips)));
    if (tape_can_interrupt(board, machine))
        next = earlier(next, machine_now(machine) + TAPE_WATCH_CYCLES);
    machine_schedule(machine, next);
}

static uint8_t read_keys(Machine *machine, uint16_t port)
{
    unsigned columns = 0;
    uint64_t keys = machine_read_keys(machine);
    for (unsigned row = 0; row < KEY_ROWS && keys != 0; row++, keys >>= KEY_COLUMNS)
        if ((port >> (FIRST_ROW_LINE + row) & 1) == 0)
            columns |= keys & 0x0F;
    machine_find_key(machine, columns != 0);
    return (uint8_t)~columns;
}

/* Out of line, so that a scan of the keys does not pay for it. */
__attribute__((noinline)) static uint8_t read_chips(Machine *machine, uint16_t port, uint8_t value)
{
    Nebulo2 *board = machine_board_state(machine);
    if ((port & SELECT_CTC) == 0) {
        run_ctc(board, machine);
        value &= ctc_pio_read_ctc(&board->chips, machine, port % Z80CTC_CHANNELS);
    }
    if ((port & SELECT_PIO) == 0) {
        run_ctc(board, machine);
        if ((port & PIO_PORT_B) != 0)
            listen_to_tape(board, machine);
        value &= ctc_pio_read_pio(&board->chips, (port & PIO_PORT_B) != 0, port & PIO_CONTROL);
    }
    return value;
}

uint8_t nebulo2_in(Machine *machine, uint16_t port)
{
    const uint8_t keys = (port & SELECT_KEYS) == 0 ? read_keys(machine, port) : 0xFF;
    return (~port & (SELECT_CTC | SELECT_PIO)) != 0 ? read_chips(machine, port, keys) : keys;
}

void nebulo2_out(Machine *machine, uint16_t port, uint8_t value)
{
    Nebulo2 *board = machine_board_state(machine);
    run_ctc(board, machine);
    if ((port & SELECT_CTC) == 0) {
        ctc_pio_write_ctc(&board->chips, machine, port % Z80CTC_CHANNELS, value);
        follow_pulses(board, machine, machine_now(machine));
    }
    if ((port & SELECT_PIO) == 0) {
        if ((port & (PIO_PORT_B | PIO_CONTROL)) == (PIO_PORT_B | PIO_CONTROL))
            listen_to_tape(board, machine); /* earlier edges belong to the old settings */
        ctc_pio_write_pio(&board->chips, machine, (port & PIO_PORT_B) != 0, port & PIO_CONTROL,
                          value);
        drive_tape(board, machine);
    }
    schedule(board, machine);
}

void nebulo2_update(Machine *machine)
{
    Nebulo2 *board = machine_board_state(machine);
    run_ctc(board, machine);
    if (deck_is_playing(machine))
        listen_to_tape(board, machine);
    ctc_pio_update(&board->chips, machine);
    nebulo2_display_update(&board->display, machine);
    schedule(board, machine);
}

uint8_t nebulo2_acknowledge(Machine *machine)
{
    Nebulo2 *board = machine_board_state(machine);
    run_ctc(board, machine);
    const uint8_t vector = ctc_pio_acknowledge(&board->chips, machine);
    schedule(board, machine);
    return vector;
}

void nebulo2_reti(Machine *machine)
{
    Nebulo2 *board = machine_board_state(machine);
    run_ctc(board, machine);
    ctc_pio_reti(&board->chips, machine);
}

void nebulo2_i_changing(Machine *machine, uint8_t value)
{
    Nebulo2 *board = machine_board_state(machine);
    nebulo2_display_select(&board->display, machine, value);
}

void nebulo2_writing(Machine *machine, uint16_t address)
{
    const Nebulo2 *board = machine_board_state(machine);
    nebulo2_display_writing(&board->display, machine, address);
}

/* ---- From outside ---- */

/* RESET does not reach the PIO. */
void nebulo2_key_changed(Machine *machine, size_t key, bool down)
{
    if (key != NEBULO2_KEY_RESET)
        return;
    Nebulo2 *board = machine_board_state(machine);
    nebulo2_display_stall(&board->display, machine, down);
    z80ctc_reset(&board->chips.ctc);
    board->nmi_due = MACHINE_NEVER;
    machine_hold_reset(machine, down);
}

void nebulo2_drive_pins(Machine *machine, size_t group, uint8_t levels)
{
    Nebulo2 *board = machine_board_state(machine);
    if (group == CTC_PIO_PINS_B) {
        board->switches_b = levels;
        apply_port_b(board, machine);
    } else {
        ctc_pio_drive_pins(&board->chips, machine, group, levels);
        follow_pulses(board, machine, machine_now(machine));
    }
}

PinLevels nebulo2_look_pins(const Machine *machine, size_t group)
{
    const Nebulo2 *board = machine_board_view(machine);
    PinLevels pins = ctc_pio_look_pins(&board->chips, group);
    if (group == CTC_PIO_PINS_B)
        pins.applied = board->switches_b;
    return pins;
}

void nebulo2_describe_chips(const Machine *machine, Text *text)
{
    const Nebulo2 *board = machine_board_view(machine);
    nebulo2_display_describe(&board->display, text);
    ctc_pio_describe(&board->chips, machine, text);
}
