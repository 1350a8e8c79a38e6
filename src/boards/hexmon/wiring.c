#include "boards/hexmon/wiring.h"

/* Only A0-A7 are decoded, and the IOE ignores A2 and A3. */
enum {
    IOE_PORT = 0x00,
    IOE_DECODED = 0xF2,
    PROMER_PORT = 0x80,
    CAS_PORT = 0xCA,
    CAS_DECODED = 0xFE
};
/* Keeps the tape and the view of the 6850 current while no program looks at them. */
enum { CAS_UPDATE_US = 5000 };

const Field hexmon_fields[] = {
    FIELD_STRUCT(Hexmon, hexio, hexio_fields),
    FIELD_STRUCT(Hexmon, cas, cas_fields),
    FIELD_STRUCT(Hexmon, promer, promer_fields),
    FIELDS_END,
};

_Static_assert(sizeof(Hexmon) <= BOARD_STATE_LIMIT, "the EPROM must fit the board's state");

static unsigned promer_register(uint16_t port)
{
    return (uint8_t)(port - PROMER_PORT);
}

static void show_led(const Hexmon *board, Machine *machine)
{
    eye_drive_leds(&machine->state.eye, machine_now(machine), promer_led_is_lit(&board->promer));
}

static void schedule(const Hexmon *board, Machine *machine)
{
    if (cas_is_busy(&board->cas, machine))
        machine_schedule(machine,
                         machine_now(machine) + machine_cycles_in_us(machine, CAS_UPDATE_US));
}

uint8_t hexmon_in(Machine *machine, uint16_t port)
{
    Hexmon *board = machine_board_state(machine);
    if ((port & IOE_DECODED) == IOE_PORT)
        return hexio_read(&board->hexio, machine, port % HEXIO_REGISTERS);
    if ((port & CAS_DECODED) == CAS_PORT)
        return cas_read(&board->cas, machine, (port & 1) != 0);
    if (promer_register(port) < PROMER_REGISTERS)
        return promer_read(&board->promer, machine_now(machine), promer_register(port));
    return 0xFF;
}

void hexmon_out(Machine *machine, uint16_t port, uint8_t value)
{
    Hexmon *board = machine_board_state(machine);
    if ((port & IOE_DECODED) == IOE_PORT) {
        hexio_write(&board->hexio, machine, port % HEXIO_REGISTERS, value);
    } else if ((port & CAS_DECODED) == CAS_PORT) {
        cas_write(&board->cas, machine, (port & 1) != 0, value);
        schedule(board, machine);
    } else if (promer_register(port) < PROMER_REGISTERS) {
        promer_write(&board->promer, machine_now(machine), promer_register(port), value);
        show_led(board, machine);
    }
}

void hexmon_update(Machine *machine)
{
    Hexmon *board = machine_board_state(machine);
    cas_update(&board->cas, machine);
    show_led(board, machine);
    schedule(board, machine);
}

void hexmon_key_changed(Machine *machine, size_t key, bool down)
{
    Hexmon *board = machine_board_state(machine);
    if (key == HEXMON_KEY_RESET) {
        promer_reset(&board->promer);
        machine_hold_reset(machine, down);
    } else if (key == HEXMON_KEY_INT) {
        machine->state.bus.int_line = down;
    } else if (key == HEXMON_KEY_NMI && down) {
        machine->state.bus.nmi_pending = true;
    }
}

void hexmon_describe_chips(const Machine *machine, Text *text)
{
    const Hexmon *board = machine_board_view(machine);
    hexio_describe(&board->hexio, machine, text);
    mc6850_describe(&board->cas.acia, text);
    promer_describe(&board->promer, machine_now(machine), text);
}

PinLevels hexmon_look_pins(const Machine *machine, size_t group)
{
    const Hexmon *board = machine_board_view(machine);
    const HexioRegister which = group % HEXIO_REGISTERS;
    if (group >= HEXMON_PINS_OUT0)
        return (PinLevels){.fitted = true, .levels = board->hexio.latch[which], .outputs = 0xFF};
    return (PinLevels){
        .fitted = true,
        .levels = hexio_inputs(&board->hexio, machine, which),
        .applied = board->hexio.switches[which],
    };
}

void hexmon_drive_pins(Machine *machine, size_t group, uint8_t levels)
{
    Hexmon *board = machine_board_state(machine);
    if (group < HEXMON_PINS_OUT0)
        board->hexio.switches[group] = levels;
}

const uint8_t *hexmon_kept_file(const Machine *machine, size_t *size)
{
    const Hexmon *board = machine_board_view(machine);
    *size = board->promer.chip_size;
    return board->promer.cell;
}
