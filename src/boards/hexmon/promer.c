#include "boards/hexmon/promer.h"

#include <string.h>

enum { HIGH_ADDRESS = 0x1F, TRIGGER = 0x20, LED_OFF = 0x40, PROGRAM_MODE = 0x80 };
enum { BLANK = 0xFF };

const Field promer_fields[] = {
    FIELD(Promer, pulse_end),
    FIELD(Promer, pulse_cycles),
    FIELD_RANGE(Promer, chip_size, 0, PROMER_LARGEST_CHIP),
    FIELD_ARRAY(Promer, latch),
    FIELD_ARRAY(Promer, cell),
    FIELDS_END,
};

void promer_insert(Promer *promer, uint16_t chip_size, const uint8_t *image, size_t image_size)
{
    promer->chip_size = chip_size;
    memset(promer->cell, BLANK, sizeof promer->cell);
    if (image_size > 0)
        memcpy(promer->cell, image, image_size);
}

void promer_reset(Promer *promer)
{
    promer->latch[PROMER_ADDRESS] = promer->latch[PROMER_CONTROL] = 0;
}

static unsigned address_of(const Promer *promer)
{
    return (promer->latch[PROMER_CONTROL] & (unsigned)HIGH_ADDRESS) << 8 |
           promer->latch[PROMER_ADDRESS];
}

static uint8_t addressed_cell(const Promer *promer)
{
    return promer->chip_size > 0 ? promer->cell[address_of(promer) % promer->chip_size] : BLANK;
}

static bool is_programming(const Promer *promer)
{
    return (promer->latch[PROMER_CONTROL] & PROGRAM_MODE) != 0;
}

void promer_write(Promer *promer, uint64_t now, PromerRegister which, uint8_t value)
{
    const bool triggers = which == PROMER_CONTROL && (value & ~promer->latch[which] & TRIGGER) != 0;
    promer->latch[which] = value;
    if (!triggers || now < promer->pulse_end)
        return;
    promer->pulse_end = now + promer->pulse_cycles;
    if (is_programming(promer) && promer->chip_size > 0)
        promer->cell[address_of(promer) % promer->chip_size] &= promer->latch[PROMER_DATA];
}

uint8_t promer_read(const Promer *promer, uint64_t now, PromerRegister which)
{
    if (which == PROMER_DATA)
        return is_programming(promer) ? promer->latch[PROMER_DATA] : addressed_cell(promer);
    return which == PROMER_ADDRESS && now >= promer->pulse_end ? 0xFE : 0xFF;
}

bool promer_led_is_lit(const Promer *promer)
{
    return (promer->latch[PROMER_CONTROL] & LED_OFF) == 0;
}

void promer_describe(const Promer *promer, uint64_t now, Text *text)
{
    if (promer->chip_size > 0)
        text_format(text, "PROMER  27%u", promer->chip_size / 128U);
    else
        text_add(text, "PROMER  no chip");
    text_format(text, ", %s%s\n", is_programming(promer) ? "programming" : "reading",
                now < promer->pulse_end ? ", pulse" : "");
    text_format(text, " cell %04X holds %02X, latch %02X\n", address_of(promer),
                addressed_cell(promer), promer->latch[PROMER_DATA]);
}
