#include "chips/i8255.h"

#include <string.h>

#include "base/alloc.h"

/* The bits of a mode word. */
enum {
    C_LOW_INPUT = 0x01,
    B_INPUT = 0x02,
    B_MODE_1 = 0x04,
    C_HIGH_INPUT = 0x08,
    A_INPUT = 0x10,
    A_MODE_1 = 0x20,
    A_MODE_2 = 0x40,
    ALL_INPUTS = I8255_MODE_WORD | A_INPUT | C_HIGH_INPUT | B_INPUT | C_LOW_INPUT,
};

/* One direction of a port's handshake, with its pins as bits of port C. */
typedef struct Handshake {
    I8255Register port;
    bool input;
    uint8_t strobe;    /* /STB or /ACK; in the latch, the interrupt enable */
    uint8_t flag;      /* IBF or /OBF: high when it is the CPU's turn */
    uint8_t interrupt; /* INTR */
} Handshake;

static const Handshake handshakes[] = {
    {I8255_A, true, 0x10, 0x20, 0x08},
    {I8255_A, false, 0x40, 0x80, 0x08},
    {I8255_B, true, 0x04, 0x02, 0x01},
    {I8255_B, false, 0x04, 0x02, 0x01},
};

const Field i8255_fields[] = {
    FIELD(I8255, mode),          FIELD_ARRAY(I8255, output),  FIELD_ARRAY(I8255, driven),
    FIELD_ARRAY(I8255, applied), FIELD_ARRAY(I8255, strobed), FIELDS_END,
};

static unsigned mode_of(const I8255 *ppi, I8255Register port)
{
    if (port == I8255_B)
        return (ppi->mode & B_MODE_1) != 0;
    return (ppi->mode & A_MODE_2) != 0 ? 2 : (ppi->mode & A_MODE_1) != 0;
}

static bool is_input(const I8255 *ppi, I8255Register port)
{
    return (ppi->mode & (port == I8255_A ? A_INPUT : B_INPUT)) != 0;
}

static const Handshake *handshake_of(const I8255 *ppi, I8255Register port, bool input)
{
    const unsigned mode = mode_of(ppi, port);
    if (mode == 0 || (mode == 1 && is_input(ppi, port) != input))
        return NULL;
    return &handshakes[2 * port + !input];
}

/* The handshake with this number, if the mode uses it. */
static const Handshake *in_use(const I8255 *ppi, size_t number)
{
    return handshake_of(ppi, handshakes[number].port, handshakes[number].input);
}

static bool strobe_is_low(const I8255 *ppi, const Handshake *handshake)
{
    return (ppi->applied[I8255_C] & handshake->strobe) == 0;
}

static void set_bits(uint8_t *byte, uint8_t mask, bool high)
{
    *byte = (uint8_t)(high ? *byte | mask : *byte & ~mask);
}

/* Brings a port's input latch, its INTR and its mode 2 drivers in line with strobes and flags. */
static void settle(I8255 *ppi, I8255Register port)
{
    uint8_t interrupt = 0;
    bool asks = false;
    if (mode_of(ppi, port) == 2)
        ppi->driven[port] = strobe_is_low(ppi, handshake_of(ppi, port, false)) ? 0xFF : 0x00;
    for (int input = 0; input <= 1; input++) {
        const Handshake *handshake = handshake_of(ppi, port, input);
        if (handshake == NULL)
            continue;
        const uint8_t enabled_and_due = handshake->strobe | handshake->flag;
        interrupt = handshake->interrupt;
        if (!strobe_is_low(ppi, handshake))
            asks |= (ppi->output[I8255_C] & enabled_and_due) == enabled_and_due;
        else if (input)
            ppi->strobed[port] = i8255_pins(ppi, port);
    }
    set_bits(&ppi->output[I8255_C], interrupt, asks);
}

static void set_mode(I8255 *ppi, uint8_t mode)
{
    ppi->mode = mode;
    memset(ppi->output, 0, sizeof ppi->output);
    memset(ppi->strobed, 0, sizeof ppi->strobed);
    ppi->driven[I8255_A] = is_input(ppi, I8255_A) ? 0x00 : 0xFF;
    ppi->driven[I8255_B] = is_input(ppi, I8255_B) ? 0x00 : 0xFF;
    ppi->driven[I8255_C] = (mode & C_HIGH_INPUT ? 0x00 : 0xF0) | (mode & C_LOW_INPUT ? 0x00 : 0x0F);
    for (size_t i = 0; i < COUNT_OF(handshakes); i++) {
        const Handshake *handshake = in_use(ppi, i);
        if (handshake == NULL)
            continue;
        set_bits(&ppi->driven[I8255_C], handshake->flag | handshake->interrupt, true);
        set_bits(&ppi->driven[I8255_C], handshake->strobe, false);
        set_bits(&ppi->output[I8255_C], handshake->flag, !handshake->input);
        settle(ppi, handshake->port);
    }
}

void i8255_reset(I8255 *ppi)
{
    set_mode(ppi, ALL_INPUTS);
}

static void set_bit_of_c(I8255 *ppi, uint8_t command)
{
    const uint8_t bit = (uint8_t)(1U << (command >> 1 & 7));
    set_bits(&ppi->output[I8255_C], bit, (command & 1) != 0);
    for (size_t i = 0; i < COUNT_OF(handshakes); i++) {
        const Handshake *handshake = in_use(ppi, i);
        if (handshake != NULL && (bit & (handshake->strobe | handshake->flag)) != 0)
            settle(ppi, handshake->port);
    }
}

/* A plain write reaches only a group in mode 0. C3 goes with port A once that shakes hands. */
static void write_c(I8255 *ppi, uint8_t value)
{
    const unsigned closed =
        (mode_of(ppi, I8255_A) != 0 ? 0xF8U : 0) | (mode_of(ppi, I8255_B) != 0 ? 0x0FU : 0);
    ppi->output[I8255_C] = (uint8_t)((ppi->output[I8255_C] & closed) | (value & ~closed));
}

static uint8_t status_of_c(const I8255 *ppi)
{
    uint8_t status = i8255_pins(ppi, I8255_C);
    for (size_t i = 0; i < COUNT_OF(handshakes); i++) {
        const Handshake *handshake = in_use(ppi, i);
        if (handshake != NULL)
            set_bits(&status, handshake->strobe, (ppi->output[I8255_C] & handshake->strobe) != 0);
    }
    return status;
}

/* The CPU has read or written the port, so the next move is the device's. */
static void hand_over(I8255 *ppi, const Handshake *handshake)
{
    set_bits(&ppi->output[I8255_C], handshake->flag, false);
    settle(ppi, handshake->port);
}

uint8_t i8255_read_any(I8255 *ppi, I8255Register reg)
{
    if (reg == I8255_CONTROL)
        return 0xFF;
    if (reg == I8255_C)
        return status_of_c(ppi);
    const Handshake *handshake = handshake_of(ppi, reg, true);
    if (handshake == NULL)
        return i8255_pins(ppi, reg);
    hand_over(ppi, handshake);
    return ppi->strobed[reg];
}

void i8255_write_any(I8255 *ppi, I8255Register reg, uint8_t value)
{
    if (reg == I8255_CONTROL && (value & I8255_MODE_WORD) != 0) {
        set_mode(ppi, value);
    } else if (reg == I8255_CONTROL) {
        set_bit_of_c(ppi, value);
    } else if (reg == I8255_C) {
        write_c(ppi, value);
    } else {
        ppi->output[reg] = value;
        const Handshake *handshake = handshake_of(ppi, reg, false);
        if (handshake != NULL)
            hand_over(ppi, handshake);
    }
}

void i8255_apply_any(I8255 *ppi, I8255Register port, uint8_t levels)
{
    const uint8_t fallen = port == I8255_C ? (uint8_t)(ppi->applied[port] & ~levels) : 0;
    ppi->applied[port] = levels;
    for (size_t i = 0; i < COUNT_OF(handshakes); i++) {
        const Handshake *handshake = in_use(ppi, i);
        if (handshake == NULL)
            continue;
        if ((fallen & handshake->strobe) != 0)
            set_bits(&ppi->output[I8255_C], handshake->flag, true);
        settle(ppi, handshake->port);
    }
}

static void describe_port(const I8255 *ppi, I8255Register port, Text *text)
{
    const unsigned mode = mode_of(ppi, port);
    const char *direction = is_input(ppi, port) ? "input" : "output";
    text_format(text, " %c %02X  mode %u %s\n", "AB"[port], i8255_pins(ppi, port), mode,
                mode == 2 ? "both ways" : direction);
    for (int input = 1; input >= 0; input--) {
        const Handshake *handshake = handshake_of(ppi, port, input);
        if (handshake == NULL)
            continue;
        const uint8_t latch = ppi->output[I8255_C];
        text_format(text, "   %s %02X  %s %d  INTE %d  INTR %d\n", input ? "in " : "out",
                    input ? ppi->strobed[port] : ppi->output[port], input ? " IBF" : "/OBF",
                    (latch & handshake->flag) != 0, (latch & handshake->strobe) != 0,
                    (latch & handshake->interrupt) != 0);
    }
}

void i8255_describe(const I8255 *ppi, const char *title, Text *text)
{
    text_format(text, "%s  mode word %02X\n", title, ppi->mode);
    describe_port(ppi, I8255_A, text);
    describe_port(ppi, I8255_B, text);
    text_format(text, " C %02X  C7-4 %s, C3-0 %s\n", i8255_pins(ppi, I8255_C),
                ppi->mode & C_HIGH_INPUT ? "input" : "output",
                ppi->mode & C_LOW_INPUT ? "input" : "output");
}
