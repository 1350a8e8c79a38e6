#include "chips/z80pio.h"

/* The low four bits of a control byte, and the upper four of an interrupt control word. */
enum { SET_MODE = 0x0F, SET_INTERRUPT = 0x07, SET_ENABLE = 0x03 };
enum { ENABLE = 0x80, NEEDS_ALL = 0x40, ACTIVE_HIGH = 0x20, MASK_FOLLOWS = 0x10 };

static const Field port_fields[] = {
    FIELD_STRUCT(Z80PioPort, interrupt, daisy_source_fields),
    FIELD_RANGE(Z80PioPort, mode, Z80PIO_OUTPUT, Z80PIO_BITS),
    FIELD_RANGE(Z80PioPort, next, Z80PIO_COMMAND, Z80PIO_MASK),
    FIELD(Z80PioPort, output),
    FIELD(Z80PioPort, input),
    FIELD(Z80PioPort, directions),
    FIELD(Z80PioPort, mask),
    FIELD(Z80PioPort, applied),
    FIELD(Z80PioPort, interrupt_on),
    FIELD(Z80PioPort, needs_all),
    FIELD(Z80PioPort, active_high),
    FIELD(Z80PioPort, matched),
    FIELD(Z80PioPort, ready),
    FIELD(Z80PioPort, strobe),
    FIELDS_END,
};

const Field z80pio_fields[] = {FIELD_STRUCTS(Z80Pio, port, port_fields), FIELDS_END};

/* Then port B's handshake pins and interrupt serve the input half of port A. */
static bool is_bidirectional(const Z80Pio *pio)
{
    return pio->port[Z80PIO_A].mode == Z80PIO_BIDIRECTIONAL;
}

uint8_t z80pio_driven(const Z80Pio *pio, unsigned port)
{
    const Z80PioPort *side = &pio->port[port];
    switch (side->mode) {
    case Z80PIO_OUTPUT:
        return 0xFF;
    case Z80PIO_BIDIRECTIONAL:
        return side->strobe ? 0x00 : 0xFF;
    case Z80PIO_BITS:
        return (uint8_t)~side->directions;
    default:
        return 0x00;
    }
}

uint8_t z80pio_pins(const Z80Pio *pio, unsigned port)
{
    const uint8_t driven = z80pio_driven(pio, port);
    return (uint8_t)((pio->port[port].output & driven) | (pio->port[port].applied & ~driven));
}

static bool condition_holds(const Z80PioPort *side, uint8_t pins)
{
    const uint8_t watched = (uint8_t)~side->mask;
    const uint8_t active = (uint8_t)((side->active_high ? pins : ~pins) & watched);
    return active != 0 && (!side->needs_all || active == watched);
}

/* After every change: the input registers follow their pins, and mode 3 looks at its own. */
static void settle(Z80Pio *pio)
{
    for (unsigned port = 0; port < Z80PIO_PORTS; port++) {
        Z80PioPort *side = &pio->port[port];
        const uint8_t pins = z80pio_pins(pio, port);
        if ((side->mode == Z80PIO_INPUT && !side->strobe) ||
            (side->mode == Z80PIO_BIDIRECTIONAL && !pio->port[Z80PIO_B].strobe))
            side->input = pins;

        const bool complete = side->next == Z80PIO_COMMAND;
        const bool matched = complete && side->mode == Z80PIO_BITS && condition_holds(side, pins);
        side->interrupt.pending |= matched && !side->matched;
        side->interrupt.enabled = side->interrupt_on && complete;
        side->matched = matched;
    }
}

void z80pio_reset(Z80Pio *pio)
{
    for (unsigned port = 0; port < Z80PIO_PORTS; port++) {
        Z80PioPort *side = &pio->port[port];
        *side = (Z80PioPort){
            .interrupt.vector = side->interrupt.vector,
            .mode = Z80PIO_INPUT,
            .input = side->input,
            .directions = 0xFF,
            .mask = 0xFF,
            .applied = side->applied,
            .strobe = side->strobe,
        };
    }
    settle(pio);
}

void z80pio_power_on(Z80Pio *pio, bool strobes_high)
{
    for (unsigned port = 0; port < Z80PIO_PORTS; port++)
        pio->port[port] = (Z80PioPort){.input = 0xFF, .applied = 0xFF, .strobe = strobes_high};
    z80pio_reset(pio);
}

/* In mode 2 the handshake pins of B are not its own, whatever its mode. */
static bool owns_handshake(const Z80Pio *pio, unsigned port)
{
    return port == Z80PIO_A || !is_bidirectional(pio);
}

uint8_t z80pio_read_data(Z80Pio *pio, unsigned port)
{
    Z80PioPort *side = &pio->port[port];
    switch (side->mode) {
    case Z80PIO_INPUT:
        side->ready |= owns_handshake(pio, port);
        return side->input;
    case Z80PIO_BIDIRECTIONAL:
        pio->port[Z80PIO_B].ready = true;
        return side->input;
    default:
        return z80pio_pins(pio, port);
    }
}

void z80pio_write_data(Z80Pio *pio, unsigned port, uint8_t value)
{
    Z80PioPort *side = &pio->port[port];
    side->output = value;
    if (side->mode == Z80PIO_OUTPUT || side->mode == Z80PIO_BIDIRECTIONAL)
        side->ready |= owns_handshake(pio, port);
    settle(pio);
}

static void set_mode(Z80Pio *pio, unsigned port, uint8_t mode)
{
    Z80PioPort *side = &pio->port[port];
    if (mode == Z80PIO_BIDIRECTIONAL && port == Z80PIO_B)
        return;
    if (mode != side->mode) { /* an exchange begins with a read or a write */
        if (mode == Z80PIO_BIDIRECTIONAL || side->mode == Z80PIO_BIDIRECTIONAL)
            pio->port[Z80PIO_B].ready = false;
        side->ready &= !owns_handshake(pio, port);
    }
    side->mode = mode;
    if (mode == Z80PIO_BITS)
        side->next = Z80PIO_DIRECTIONS;
}

static void set_interrupt(Z80PioPort *side, uint8_t value)
{
    side->interrupt_on = (value & ENABLE) != 0;
    side->needs_all = (value & NEEDS_ALL) != 0;
    side->active_high = (value & ACTIVE_HIGH) != 0;
    if ((value & MASK_FOLLOWS) != 0) {
        side->next = Z80PIO_MASK;
        side->interrupt.pending = false;
    }
}

void z80pio_write_control(Z80Pio *pio, unsigned port, uint8_t value)
{
    Z80PioPort *side = &pio->port[port];
    const uint8_t announced = side->next;
    side->next = Z80PIO_COMMAND;
    if (announced == Z80PIO_DIRECTIONS)
        side->directions = value;
    else if (announced == Z80PIO_MASK)
        side->mask = value;
    else if ((value & 1) == 0)
        side->interrupt.vector = value;
    else if ((value & 0x0F) == SET_MODE)
        set_mode(pio, port, value >> 6);
    else if ((value & 0x0F) == SET_INTERRUPT)
        set_interrupt(side, value);
    else if ((value & 0x0F) == SET_ENABLE)
        side->interrupt_on = (value & ENABLE) != 0;
    settle(pio);
}

void z80pio_apply(Z80Pio *pio, unsigned port, uint8_t levels)
{
    pio->port[port].applied = levels;
    settle(pio);
}

void z80pio_set_strobe(Z80Pio *pio, unsigned port, bool high)
{
    Z80PioPort *side = &pio->port[port];
    if (high && !side->strobe && (side->mode != Z80PIO_BITS || is_bidirectional(pio))) {
        side->ready = false;
        side->interrupt.pending = true;
    }
    side->strobe = high;
    settle(pio);
}

static void describe_port(const Z80Pio *pio, unsigned port, Text *text)
{
    static const char *const modes[] = {"output", "input", "both ways", "bits"};
    const Z80PioPort *side = &pio->port[port];
    text_format(text, "PIO %c  mode %u %s, pins %02X\n", "AB"[port], side -> mode,
                modes[side->mode], z80pio_pins(pio, port));
    if (side->mode == Z80PIO_BITS) {
        text_format(text, "   out %02X, input bits %02X\n", side->output, side->directions);
        if (side->mask != 0xFF)
            text_format(text, "   watches for %s of %02X %s\n", side->needs_all ? "all" : "any",
                        (uint8_t)~side->mask, side->active_high ? "high" : "low");
    } else {
        text_format(text, "   out %02X, in %02X, RDY %d, /STB %d\n", side->output, side->input,
                    side->ready, side->strobe);
    }
    if (side->next != Z80PIO_COMMAND)
        text_format(text, "   next byte: %s\n", side->next == Z80PIO_MASK ? "mask" : "directions");
    if (side->interrupt.enabled || side->interrupt.pending || side->interrupt.in_service)
        text_format(text, "   int %s, vector %02X\n", daisy_state_name(&side->interrupt),
                    side->interrupt.vector);
}

void z80pio_describe(const Z80Pio *pio, Text *text)
{
    for (unsigned port = 0; port < Z80PIO_PORTS; port++)
        describe_port(pio, port, text);
}
