#include "chips/mc6850.h"

/* Parts of the control word. */
enum { DIVIDER_BITS = 0x03, MASTER_RESET = 0x03, RECEIVE_INTERRUPT = 0x80 };
enum { OUTPUT_BITS = 0x60, TRANSMIT_INTERRUPT = 0x20, RTS_HIGH = 0x40, SEND_BREAK = 0x60 };
enum { LONGEST_FRAME = 11 };

typedef struct WordFormat {
    uint8_t data_bits;
    char parity; /* Even, Odd or None */
    uint8_t stop_bits;
} WordFormat;

static const Field transmitter_fields[] = {
    FIELD(Mc6850Transmitter, frame),
    FIELD_RANGE(Mc6850Transmitter, bits_left, 0, LONGEST_FRAME),
    FIELD(Mc6850Transmitter, ticks),
    FIELD(Mc6850Transmitter, data),
    FIELD(Mc6850Transmitter, full),
    FIELD(Mc6850Transmitter, line_low),
    FIELDS_END,
};

static const Field receiver_fields[] = {
    FIELD(Mc6850Receiver, frame),        FIELD_RANGE(Mc6850Receiver, bits, 0, LONGEST_FRAME),
    FIELD(Mc6850Receiver, ticks),        FIELD(Mc6850Receiver, data),
    FIELD(Mc6850Receiver, status),       FIELD(Mc6850Receiver, lost),
    FIELD(Mc6850Receiver, dcd_was_read), FIELDS_END,
};

const Field mc6850_fields[] = {
    FIELD_STRUCT(Mc6850, transmitter, transmitter_fields),
    FIELD_STRUCT(Mc6850, receiver, receiver_fields),
    FIELD(Mc6850, control),
    FIELD_RANGE(Mc6850, stage, MC6850_POWERED, MC6850_WORKING),
    FIELD(Mc6850, cts_high),
    FIELD(Mc6850, dcd_high),
    FIELDS_END,
};

static WordFormat format_of(const Mc6850 *acia)
{
    static const WordFormat formats[] = {
        {7, 'E', 2}, {7, 'O', 2}, {7, 'E', 1}, {7, 'O', 1},
        {8, 'N', 2}, {8, 'N', 1}, {8, 'E', 1}, {8, 'O', 1},
    };
    return formats[acia->control >> 2 & 7];
}

static unsigned ticks_a_bit(const Mc6850 *acia)
{
    static const uint8_t dividers[] = {1, 16, 64, 1};
    return dividers[acia->control & DIVIDER_BITS];
}

static uint8_t data_of(WordFormat format, unsigned bits)
{
    return (uint8_t)(bits & ((1U << format.data_bits) - 1));
}

static unsigned parity_bit(WordFormat format, uint8_t data)
{
    return (unsigned)__builtin_parity(data) ^ (format.parity == 'O');
}

/* Data and parity: what lies between the start bit and the stop bits. */
static unsigned payload_bits(WordFormat format)
{
    return format.data_bits + (format.parity != 'N' ? 1U : 0U);
}

void mc6850_write_control(Mc6850 *acia, uint8_t value)
{
    acia->control = value;
    if ((value & DIVIDER_BITS) == MASTER_RESET) {
        acia->stage = acia->stage <= MC6850_FIRST_RESET ? MC6850_FIRST_RESET : MC6850_RESET;
        acia->transmitter = (Mc6850Transmitter){0};
        acia->receiver = (Mc6850Receiver){.data = acia->receiver.data};
    } else if (acia->stage != MC6850_POWERED) {
        acia->stage = MC6850_WORKING;
    }
}

uint8_t mc6850_status(const Mc6850 *acia)
{
    unsigned status = acia->receiver.status;
    if (acia->dcd_high)
        status &= ~(unsigned)MC6850_RDRF;
    if (acia->stage == MC6850_WORKING && !acia->transmitter.full && !acia->cts_high)
        status |= MC6850_TDRE;
    if (((acia->control & OUTPUT_BITS) == TRANSMIT_INTERRUPT && (status & MC6850_TDRE) != 0) ||
        ((acia->control & RECEIVE_INTERRUPT) != 0 &&
         (status & (MC6850_RDRF | MC6850_OVRN | MC6850_DCD)) != 0))
        status |= MC6850_IRQ;
    return (uint8_t)(status | (acia->dcd_high ? MC6850_DCD : 0) |
                     (acia->cts_high ? MC6850_CTS : 0));
}

uint8_t mc6850_read_status(Mc6850 *acia)
{
    acia->receiver.dcd_was_read = (acia->receiver.status & MC6850_DCD) != 0;
    return mc6850_status(acia);
}

void mc6850_set_modem_lines(Mc6850 *acia, bool cts_high, bool dcd_high)
{
    if (dcd_high && !acia->dcd_high && acia->stage == MC6850_WORKING) {
        acia->receiver.status |= MC6850_DCD;
        acia->receiver.bits = acia->receiver.ticks = 0;
    }
    acia->cts_high = cts_high;
    acia->dcd_high = dcd_high;
}

bool mc6850_rts_high(const Mc6850 *acia)
{
    return acia->stage <= MC6850_FIRST_RESET || (acia->control & OUTPUT_BITS) == RTS_HIGH;
}

/* ---- Sending ---- */

void mc6850_write_data(Mc6850 *acia, uint8_t value)
{
    acia->transmitter.data = value;
    acia->transmitter.full = acia->stage == MC6850_WORKING;
}

static void begin_frame(Mc6850Transmitter *transmitter, WordFormat format)
{
    const uint8_t data = data_of(format, transmitter->data);
    const unsigned stop_bits = (unsigned)UINT16_MAX << payload_bits(format);
    const unsigned payload = data | parity_bit(format, data) << format.data_bits;
    transmitter->frame = (uint16_t)((stop_bits | payload) << 1);
    transmitter->bits_left = (uint8_t)(1 + payload_bits(format) + format.stop_bits);
    transmitter->full = false;
}

void mc6850_clock_transmitter(Mc6850 *acia)
{
    Mc6850Transmitter *transmitter = &acia->transmitter;
    if (!mc6850_is_sending(acia) || ++transmitter->ticks < ticks_a_bit(acia))
        return;
    transmitter->ticks = 0;
    if (transmitter->bits_left > 0)
        transmitter->bits_left--;
    if (transmitter->bits_left == 0 && transmitter->full)
        begin_frame(transmitter, format_of(acia));
    transmitter->line_low = transmitter->bits_left > 0 && (transmitter->frame & 1) == 0;
    transmitter->frame >>= 1;
}

bool mc6850_is_sending(const Mc6850 *acia)
{
    return acia->transmitter.full || acia->transmitter.bits_left > 0;
}

bool mc6850_transmit_line(const Mc6850 *acia)
{
    if (acia->stage != MC6850_WORKING)
        return true;
    return !acia->transmitter.line_low && (acia->control & OUTPUT_BITS) != SEND_BREAK;
}

/* ---- Receiving ---- */

static void end_frame(Mc6850Receiver *receiver, WordFormat format, bool stop_bit)
{
    receiver->bits = 0;
    if ((receiver->status & MC6850_RDRF) != 0) {
        receiver->lost = (receiver->status & MC6850_OVRN) == 0;
        return;
    }
    receiver->data = data_of(format, receiver->frame);
    const bool bad_parity = format.parity != 'N' && ((unsigned)receiver->frame >> format.data_bits &
                                                     1U) != parity_bit(format, receiver->data);
    receiver->status = (uint8_t)((receiver->status & MC6850_DCD) | MC6850_RDRF |
                                 (stop_bit ? 0 : MC6850_FE) | (bad_parity ? MC6850_PE : 0));
}

/* A start bit must last half a bit, which puts all later samples in the middle of theirs. */
static void await_start_bit(Mc6850Receiver *receiver, unsigned bit_ticks, bool line)
{
    receiver->ticks = line ? 0 : receiver->ticks + 1;
    if (!line && receiver->ticks >= bit_ticks / 2) {
        receiver->ticks = 0;
        receiver->frame = 0;
        receiver->bits = 1;
    }
}

void mc6850_clock_receiver(Mc6850 *acia, bool line)
{
    Mc6850Receiver *receiver = &acia->receiver;
    if (acia->stage != MC6850_WORKING || acia->dcd_high)
        return;
    if (receiver->bits == 0) {
        await_start_bit(receiver, ticks_a_bit(acia), line);
    } else if (++receiver->ticks >= ticks_a_bit(acia)) {
        receiver->ticks = 0;
        if (receiver->bits > payload_bits(format_of(acia)))
            end_frame(receiver, format_of(acia), line);
        else
            receiver->frame |= (uint16_t)((line ? 1U : 0U) << (receiver->bits++ - 1));
    }
}

uint8_t mc6850_read_data(Mc6850 *acia)
{
    Mc6850Receiver *receiver = &acia->receiver;
    if (receiver->lost)
        receiver->status |= MC6850_OVRN;
    else
        receiver->status &= (uint8_t) ~(MC6850_RDRF | MC6850_OVRN);
    if (receiver->dcd_was_read)
        receiver->status &= (uint8_t)~MC6850_DCD;
    receiver->lost = receiver->dcd_was_read = false;
    return receiver->data;
}

void mc6850_describe(const Mc6850 *acia, Text *text)
{
    static const char *const flags[] = {"RDRF", "TDRE", "DCD", "CTS", "FE", "OVRN", "PE", "IRQ"};
    const WordFormat format = format_of(acia);
    const uint8_t status = mc6850_status(acia);
    text_format(text, "ACIA  control %02X: ", acia->control);
    if (acia->stage == MC6850_WORKING)
        text_format(text, "%u%c%u, clock /%u\n", format.data_bits, format.parity, format.stop_bits,
                    ticks_a_bit(acia));
    else
        text_add(text, "in reset\n");
    text_format(text, " %02X", status);
    for (unsigned bit = 0; bit < 8; bit++)
        if ((status >> bit & 1) != 0)
            text_format(text, " %s", flags[bit]);
    text_format(text, "\n received %02X, %s %02X\n", acia->receiver.data,
                mc6850_is_sending(acia) ? "sending" : "sent", acia->transmitter.data);
}
