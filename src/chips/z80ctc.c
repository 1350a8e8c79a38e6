#include "chips/z80ctc.h"

/* T-states until the prescaler begins: after the write of a constant, and after a trigger. */
enum { START_DELAY = 1, TRIGGER_DELAY = 2 };
enum { VECTOR_BITS = 0xF8, ALL_CHANNELS = (1 << Z80CTC_CHANNELS) - 1 };

static const Field channel_fields[] = {
    FIELD(Z80CtcChannel, origin),
    FIELD_STRUCT(Z80CtcChannel, interrupt, daisy_source_fields),
    FIELD(Z80CtcChannel, control),
    FIELD(Z80CtcChannel, constant),
    FIELD(Z80CtcChannel, counter),
    FIELD_RANGE(Z80CtcChannel, phase, Z80CTC_STOPPED, Z80CTC_RUNNING),
    FIELD(Z80CtcChannel, constant_follows),
    FIELDS_END,
};

const Field z80ctc_fields[] = {
    FIELD(Z80Ctc, now),
    FIELD_STRUCTS(Z80Ctc, channel, channel_fields),
    FIELD_RANGE(Z80Ctc, triggers, 0, ALL_CHANNELS),
    FIELD_RANGE(Z80Ctc, pulses, 0, ALL_CHANNELS),
    FIELDS_END,
};

static unsigned count_of(uint8_t byte)
{
    return byte == 0 ? 256U : byte;
}

static bool is_timing(const Z80CtcChannel *channel)
{
    return channel->phase == Z80CTC_RUNNING && (channel->control & Z80CTC_COUNTER) == 0;
}

static unsigned prescaler_bits(const Z80CtcChannel *channel)
{
    return (channel->control & Z80CTC_PRESCALE_256) != 0 ? 8 : 4;
}

static uint64_t prescaler_ticks(const Z80CtcChannel *channel, uint64_t cycle)
{
    return cycle > channel->origin ? (cycle - channel->origin) >> prescaler_bits(channel) : 0;
}

static void count_down(Z80Ctc *ctc, unsigned number, uint64_t ticks)
{
    Z80CtcChannel *channel = &ctc->channel[number];
    if (ticks < count_of(channel->counter)) {
        channel->counter = (uint8_t)(channel->counter - ticks);
        return;
    }
    ticks -= count_of(channel->counter);
    channel->counter = (uint8_t)(channel->constant - ticks % count_of(channel->constant));
    channel->interrupt.pending |= channel->interrupt.enabled;
    ctc->pulses |= (uint8_t)(1U << number);
}

void z80ctc_advance(Z80Ctc *ctc, uint64_t now)
{
    if (now <= ctc->now)
        return;
    for (unsigned number = 0; number < Z80CTC_CHANNELS; number++) {
        const Z80CtcChannel *channel = &ctc->channel[number];
        if (is_timing(channel))
            count_down(ctc, number,
                       prescaler_ticks(channel, now) - prescaler_ticks(channel, ctc->now));
    }
    ctc->now = now;
}

uint64_t z80ctc_next_zero(const Z80Ctc *ctc, unsigned channel)
{
    const Z80CtcChannel *timer = &ctc->channel[channel];
    if (!is_timing(timer))
        return Z80CTC_NEVER;
    const uint64_t ticks = prescaler_ticks(timer, ctc->now) + count_of(timer->counter);
    return timer->origin + (ticks << prescaler_bits(timer));
}

void z80ctc_reset(Z80Ctc *ctc)
{
    for (unsigned number = 0; number < Z80CTC_CHANNELS; number++) {
        Z80CtcChannel *channel = &ctc->channel[number];
        channel->phase = Z80CTC_STOPPED;
        channel->control &= (uint8_t)~Z80CTC_INTERRUPT;
        channel->constant_follows = false;
        channel->interrupt = (DaisySource){.vector = channel->interrupt.vector};
    }
}

static void active_edge(Z80Ctc *ctc, unsigned number)
{
    Z80CtcChannel *channel = &ctc->channel[number];
    if (channel->phase == Z80CTC_WAITING) {
        channel->phase = Z80CTC_RUNNING;
        channel->origin = ctc->now + TRIGGER_DELAY;
    }
    if (channel->phase == Z80CTC_RUNNING && (channel->control & Z80CTC_COUNTER) != 0)
        count_down(ctc, number, 1);
}

static void write_constant(Z80CtcChannel *channel, uint64_t now, uint8_t value)
{
    channel->constant_follows = false;
    channel->constant = value;
    if (channel->phase == Z80CTC_RUNNING)
        return; /* the present count ends first */
    const bool waits = (channel->control & (Z80CTC_COUNTER | Z80CTC_TRIGGERED)) == Z80CTC_TRIGGERED;
    channel->phase = waits ? Z80CTC_WAITING : Z80CTC_RUNNING;
    channel->counter = value;
    channel->origin = now + START_DELAY;
}

static void write_control(Z80Ctc *ctc, unsigned number, uint8_t value)
{
    Z80CtcChannel *channel = &ctc->channel[number];
    const bool edge_changes = ((channel->control ^ value) & Z80CTC_RISING_EDGE) != 0;
    channel->control = value;
    channel->constant_follows = (value & Z80CTC_CONSTANT_FOLLOWS) != 0;
    channel->interrupt.enabled = (value & Z80CTC_INTERRUPT) != 0;
    channel->interrupt.pending &= channel->interrupt.enabled;
    if ((value & Z80CTC_RESET) != 0)
        channel->phase = Z80CTC_STOPPED;
    else if (edge_changes)
        active_edge(ctc, number);
}

/* Until a vector is written, the channels answer with 00 + 2n as well. */
static void number_vectors(Z80Ctc *ctc, uint8_t base)
{
    for (unsigned number = 0; number < Z80CTC_CHANNELS; number++)
        ctc->channel[number].interrupt.vector = (uint8_t)((base & VECTOR_BITS) + 2 * number);
}

void z80ctc_write(Z80Ctc *ctc, unsigned channel, uint8_t value)
{
    uint8_t vector = ctc->channel[0].interrupt.vector;
    if (ctc->channel[channel].constant_follows)
        write_constant(&ctc->channel[channel], ctc->now, value);
    else if ((value & Z80CTC_CONTROL_WORD) != 0)
        write_control(ctc, channel, value);
    else if (channel == 0)
        vector = value;
    number_vectors(ctc, vector);
}

uint8_t z80ctc_read(const Z80Ctc *ctc, unsigned channel)
{
    return ctc->channel[channel].counter;
}

void z80ctc_set_triggers(Z80Ctc *ctc, uint8_t levels)
{
    const unsigned changed = ctc->triggers ^ levels;
    ctc->triggers = levels & ALL_CHANNELS;
    for (unsigned number = 0; number < Z80CTC_CHANNELS; number++) {
        const bool rose = (levels >> number & 1) != 0;
        const bool wants_rise = (ctc->channel[number].control & Z80CTC_RISING_EDGE) != 0;
        if ((changed >> number & 1) != 0 && rose == wants_rise)
            active_edge(ctc, number);
    }
}

uint8_t z80ctc_take_pulses(Z80Ctc *ctc)
{
    const uint8_t pulses = ctc->pulses;
    ctc->pulses = 0;
    return pulses;
}

static void describe_channel(const Z80CtcChannel *channel, unsigned number, Text *text)
{
    const char *edge = (channel->control & Z80CTC_RISING_EDGE) != 0 ? "rising" : "falling";
    text_format(text, " %u ", number);
    if (channel->phase == Z80CTC_STOPPED)
        text_add(text, "stopped");
    else if ((channel->control & Z80CTC_COUNTER) != 0)
        text_format(text, "counts %s edges", edge);
    else if (channel->phase == Z80CTC_WAITING)
        text_format(text, "awaits %s edge", edge);
    else
        text_format(text, "timer /%u", 1U << prescaler_bits(channel));
    if (channel->phase != Z80CTC_STOPPED)
        text_format(text, ", %02X of %02X", channel->counter, channel->constant);
    text_add_char(text, '\n');
    if (channel->constant_follows)
        text_add(text, "   next byte: time constant\n");
    if (channel->interrupt.enabled || channel->interrupt.in_service)
        text_format(text, "   int %s, vector %02X\n", daisy_state_name(&channel->interrupt),
                    channel->interrupt.vector);
}

void z80ctc_describe(const Z80Ctc *ctc, Text *text)
{
    text_format(text, "CTC  vector %02X\n", ctc->channel[0].interrupt.vector);
    for (unsigned number = 0; number < Z80CTC_CHANNELS; number++)
        describe_channel(&ctc->channel[number], number, text);
}
