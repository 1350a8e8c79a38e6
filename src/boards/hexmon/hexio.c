#include "boards/hexmon/hexio.h"

enum { PROBE_BIT = 0x80, ROW_BITS = 0x0F, NONE_SELECTED = 0xFF };

static const Field probe_fields[] = {FIELD(Probe, period), FIELD(Probe, low), FIELDS_END};

const Field hexio_fields[] = {
    FIELD_STRUCT(Hexio, probe, probe_fields),
    FIELD_ARRAY(Hexio, latch),
    FIELD_ARRAY(Hexio, switches),
    FIELDS_END,
};

void hexio_power_on(Hexio *hexio, Probe probe)
{
    *hexio = (Hexio){.probe = probe, .latch = {0xFF, 0xFF}, .switches = {0xFF, 0xFF}};
}

void hexio_write(Hexio *hexio, Machine *machine, HexioRegister which, uint8_t value)
{
    hexio->latch[which] = value;
    eye_drive(&machine->state.eye, machine_now(machine), (uint8_t)~hexio->latch[HEXIO_SELECT],
              (uint8_t)~hexio->latch[HEXIO_SEGMENTS]);
}

static unsigned pressed_rows(const Hexio *hexio, uint64_t keys)
{
    unsigned rows = 0;
    keys &= (UINT64_C(1) << HEXIO_KEYS) - 1;
    for (unsigned column = 0; keys != 0; column++, keys >>= HEXIO_ROWS)
        if ((hexio->latch[HEXIO_SELECT] >> column & 1) == 0)
            rows |= keys & ROW_BITS;
    return rows;
}

uint8_t hexio_inputs(const Hexio *hexio, const Machine *machine, HexioRegister which)
{
    const Probe *probe = &hexio->probe;
    unsigned low = which == HEXIO_SELECT ? pressed_rows(hexio, machine->state.keys) : 0;
    if (probe->period != 0 && machine_now(machine) * 3 % probe->period < probe->low)
        low |= PROBE_BIT;
    return (uint8_t)(hexio->switches[which] & ~low);
}

uint8_t hexio_read(const Hexio *hexio, Machine *machine, HexioRegister which)
{
    if (which == HEXIO_SELECT && hexio->latch[HEXIO_SELECT] != NONE_SELECTED)
        machine_find_key(machine, pressed_rows(hexio, machine_read_keys(machine)) != 0);
    return hexio_inputs(hexio, machine, which);
}

void hexio_describe(const Hexio *hexio, const Machine *machine, Text *text)
{
    text_format(text, "IOE  00 select %02X, in %02X\n", hexio->latch[HEXIO_SELECT],
                hexio_inputs(hexio, machine, HEXIO_SELECT));
    text_format(text, "     01 segments %02X, in %02X\n", hexio->latch[HEXIO_SEGMENTS],
                hexio_inputs(hexio, machine, HEXIO_SEGMENTS));
}
