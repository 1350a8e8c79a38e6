#include "boards/hexmon/cas.h"

/* At 4 MHz three half cells are a whole number of T-states. */
enum { THREE_HALF_CELLS = 5000 };
/* The card's monoflop lasts 3/4 of a cell; after twice that the signal has gone. */
enum { MONOFLOP_CYCLES = 2500, SILENCE_CYCLES = 5000 };
/* A start bit and eight data bits. */
enum { MOST_ZEROS = 9 };
/* A busy card is updated every few milliseconds; only a damaged snapshot leaves it this late. */
enum { LONGEST_ARREARS = 4096 };

const Field cas_fields[] = {
    FIELD_STRUCT(Cas, acia, mc6850_fields),
    FIELD(Cas, half_cells),
    FIELD(Cas, last_crossing),
    FIELD(Cas, sent_bit),
    FIELD(Cas, received_low),
    FIELD(Cas, in_mid_cell),
    FIELD(Cas, zeros),
    FIELDS_END,
};

static void transmit(Cas *cas, Machine *machine)
{
    const uint64_t begun = machine_now(machine) * 3 / THREE_HALF_CELLS + 1;
    const bool recording = deck_is_recording(machine);
    /* Of an idle tone that nobody records only the present cell matters. */
    const uint64_t arrears = recording || mc6850_is_sending(&cas->acia) ? LONGEST_ARREARS : 2;
    if (begun > arrears && cas->half_cells < begun - arrears)
        cas->half_cells = begun - arrears;
    for (; cas->half_cells < begun; cas->half_cells++) {
        const bool first_half = cas->half_cells % 2 == 0;
        if (first_half) {
            mc6850_clock_transmitter(&cas->acia);
            cas->sent_bit = mc6850_transmit_line(&cas->acia);
        }
        const uint64_t cycle = cas->half_cells * THREE_HALF_CELLS / 3;
        deck_output(machine, cycle, first_half == cas->sent_bit ? 1 : -1);
    }
}

/* Too many zeros for a frame show that the polarity was guessed wrongly. */
static void deliver_bit(Cas *cas)
{
    if (cas->zeros >= MOST_ZEROS)
        cas->received_low = false;
    cas->zeros = cas->received_low ? cas->zeros + 1 : 0;
    cas->in_mid_cell = false;
    mc6850_clock_receiver(&cas->acia, !cas->received_low);
}

static void cross_zero(Cas *cas, uint64_t cycle)
{
    const uint64_t gap = cycle - cas->last_crossing;
    cas->last_crossing = cycle;
    if (gap > SILENCE_CYCLES) {
        cas->received_low = cas->in_mid_cell = false;
        cas->zeros = 0;
    } else if (gap >= MONOFLOP_CYCLES) {
        cas->received_low = !cas->received_low;
        deliver_bit(cas);
    } else if (cas->in_mid_cell) {
        deliver_bit(cas);
    } else {
        cas->in_mid_cell = true;
    }
}

void cas_update(Cas *cas, Machine *machine)
{
    transmit(cas, machine);
    DeckEdge edge;
    while (deck_take_edge(machine, &edge))
        if (edge.level != 0)
            cross_zero(cas, edge.cycle);
}

uint8_t cas_read(Cas *cas, Machine *machine, bool data_register)
{
    cas_update(cas, machine);
    return data_register ? mc6850_read_data(&cas->acia) : mc6850_read_status(&cas->acia);
}

void cas_write(Cas *cas, Machine *machine, bool data_register, uint8_t value)
{
    cas_update(cas, machine);
    if (data_register)
        mc6850_write_data(&cas->acia, value);
    else
        mc6850_write_control(&cas->acia, value);
}

bool cas_is_busy(const Cas *cas, const Machine *machine)
{
    return mc6850_is_sending(&cas->acia) || deck_is_recording(machine) || deck_is_playing(machine);
}
