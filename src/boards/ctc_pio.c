#include "boards/ctc_pio.h"

const Field ctc_pio_fields[] = {
    FIELD_STRUCT(CtcPio, ctc, z80ctc_fields),
    FIELD_STRUCT(CtcPio, pio, z80pio_fields),
    FIELD(CtcPio, has_ctc),
    FIELD(CtcPio, has_pio),
    FIELDS_END,
};

/* A chip that is left out is never written to, so it never asks. */
static DaisyChain chain_of(CtcPio *chips)
{
    DaisyChain chain = {0};
    for (unsigned channel = 0; channel < Z80CTC_CHANNELS; channel++)
        daisy_append(&chain, &chips->ctc.channel[channel].interrupt);
    for (unsigned port = 0; port < Z80PIO_PORTS; port++)
        daisy_append(&chain, &chips->pio.port[port].interrupt);
    return chain;
}

void ctc_pio_power_on(CtcPio *chips, bool has_ctc, bool has_pio, bool strobes_high)
{
    chips->has_ctc = has_ctc;
    chips->has_pio = has_pio;
    z80pio_power_on(&chips->pio, strobes_high);
}

void ctc_pio_update(CtcPio *chips, Machine *machine)
{
    z80ctc_advance(&chips->ctc, machine_now(machine));
    const DaisyChain chain = chain_of(chips);
    machine->state.bus.int_line = daisy_requests(&chain);
}

uint64_t ctc_pio_next_interrupt(const CtcPio *chips)
{
    uint64_t first = MACHINE_NEVER;
    for (unsigned channel = 0; channel < Z80CTC_CHANNELS; channel++) {
        const DaisySource *source = &chips->ctc.channel[channel].interrupt;
        if (!source->enabled || source->pending)
            continue;
        const uint64_t zero = z80ctc_next_zero(&chips->ctc, channel);
        first = zero < first ? zero : first;
    }
    return first;
}

uint8_t ctc_pio_read_ctc(CtcPio *chips, Machine *machine, unsigned channel)
{
    ctc_pio_update(chips, machine);
    return chips->has_ctc ? z80ctc_read(&chips->ctc, channel) : 0xFF;
}

void ctc_pio_write_ctc(CtcPio *chips, Machine *machine, unsigned channel, uint8_t value)
{
    z80ctc_advance(&chips->ctc, machine_now(machine));
    if (chips->has_ctc)
        z80ctc_write(&chips->ctc, channel, value);
    ctc_pio_update(chips, machine);
}

uint8_t ctc_pio_read_pio(CtcPio *chips, unsigned port, bool control)
{
    return chips->has_pio && !control ? z80pio_read_data(&chips->pio, port) : 0xFF;
}

void ctc_pio_write_pio(CtcPio *chips, Machine *machine, unsigned port, bool control, uint8_t value)
{
    if (chips->has_pio && control)
        z80pio_write_control(&chips->pio, port, value);
    else if (chips->has_pio)
        z80pio_write_data(&chips->pio, port, value);
    ctc_pio_update(chips, machine);
}

uint8_t ctc_pio_acknowledge(CtcPio *chips, Machine *machine)
{
    z80ctc_advance(&chips->ctc, machine_now(machine));
    const DaisyChain chain = chain_of(chips);
    const uint8_t vector = daisy_acknowledge(&chain);
    ctc_pio_update(chips, machine);
    return vector;
}

void ctc_pio_reti(CtcPio *chips, Machine *machine)
{
    const DaisyChain chain = chain_of(chips);
    daisy_reti(&chain);
    ctc_pio_update(chips, machine);
}

void ctc_pio_drive_pins(CtcPio *chips, Machine *machine, size_t group, uint8_t levels)
{
    z80ctc_advance(&chips->ctc, machine_now(machine));
    if (group == CTC_PIO_PINS_A || group == CTC_PIO_PINS_B)
        z80pio_apply(&chips->pio, group == CTC_PIO_PINS_B, levels);
    else if (group == CTC_PIO_PINS_ASTB || group == CTC_PIO_PINS_BSTB)
        z80pio_set_strobe(&chips->pio, group == CTC_PIO_PINS_BSTB, (levels & 1) != 0);
    else if (group == CTC_PIO_PINS_TRG)
        z80ctc_set_triggers(&chips->ctc, levels);
    ctc_pio_update(chips, machine);
}

PinLevels ctc_pio_look_pins(const CtcPio *chips, size_t group)
{
    const Z80Pio *pio = &chips->pio;
    PinLevels pins = {.fitted = group == CTC_PIO_PINS_TRG ? chips->has_ctc : chips->has_pio};
    if (group == CTC_PIO_PINS_A || group == CTC_PIO_PINS_B) {
        const unsigned port = group == CTC_PIO_PINS_B;
        pins.levels = z80pio_pins(pio, port);
        pins.outputs = z80pio_driven(pio, port);
        pins.applied = pio->port[port].applied;
    } else if (group == CTC_PIO_PINS_ASTB || group == CTC_PIO_PINS_BSTB) {
        pins.levels = pins.applied = pio->port[group == CTC_PIO_PINS_BSTB].strobe;
    } else if (group == CTC_PIO_PINS_RDY) {
        pins.levels = (uint8_t)(pio->port[Z80PIO_A].ready | pio->port[Z80PIO_B].ready << 1);
        pins.outputs = 0x03;
    } else {
        pins.levels = pins.applied = chips->ctc.triggers;
    }
    return pins;
}

void ctc_pio_describe(const CtcPio *chips, const Machine *machine, Text *text)
{
    Z80Ctc ctc = chips->ctc;
    z80ctc_advance(&ctc, machine_now(machine));
    if (chips->has_ctc)
        z80ctc_describe(&ctc, text);
    if (chips->has_pio)
        z80pio_describe(&chips->pio, text);
}
