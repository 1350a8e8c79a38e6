#include "chips/ay38910.h"

enum {
    NOISE_PERIOD = 6,
    MIXER = 7,
    VOLUME_A = 8,
    ENVELOPE_PERIOD = 11,
    ENVELOPE_SHAPE = 13,
    PORT_A = 14,
};
enum { MIXER_TONE_OFF = 0x01, MIXER_NOISE_OFF = 0x08, MIXER_PORT_OUTPUT = 0x40 };
enum { SHAPE_HOLD = 1, SHAPE_ALTERNATE = 2, SHAPE_RISE = 4, SHAPE_CONTINUE = 8 };
enum { LOUDEST = 15, USE_ENVELOPE = 0x10, RAMP_STEPS = 16, UNDRIVEN = 0xFF };
/* A period counts in units of 16 clocks; a square wave turns over twice in that time. */
enum { PERIOD_CLOCKS = 16, TICK_CLOCKS = PERIOD_CLOCKS / 2 };

static const uint8_t register_bits[AY_REGISTERS] = {
    0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF, 0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF,
};

/* 3 dB a step. */
static const float amplitude[LOUDEST + 1] = {
    0.0F,    0.0078F, 0.0110F, 0.0156F, 0.0221F, 0.0313F, 0.0442F, 0.0625F,
    0.0884F, 0.1250F, 0.1768F, 0.2500F, 0.3536F, 0.5000F, 0.7071F, 1.0F,
};

const Field ay38910_fields[] = {
    FIELD(Ay38910, selected),
    FIELD_ARRAY(Ay38910, registers),
    FIELD(Ay38910, envelope_time),
    FIELD(Ay38910, envelope_step),
    FIELDS_END,
};

static unsigned at_least_one(unsigned period)
{
    return period > 0 ? period : 1;
}

static unsigned period_in_pair(const Ay38910 *ay, unsigned low)
{
    return at_least_one(ay->registers[low] | (unsigned)ay->registers[low + 1] << 8);
}

static unsigned tone_period(const Ay38910 *ay, unsigned channel)
{
    return period_in_pair(ay, 2 * channel);
}

static unsigned noise_period(const Ay38910 *ay)
{
    return at_least_one(ay->registers[NOISE_PERIOD]);
}

static uint64_t envelope_step_clocks(const Ay38910 *ay)
{
    return (uint64_t)PERIOD_CLOCKS * period_in_pair(ay, ENVELOPE_PERIOD);
}

static bool mixer_has(const Ay38910 *ay, unsigned first_bit, unsigned which)
{
    return (ay->registers[MIXER] & first_bit << which) != 0;
}

static uint64_t envelope_steps_since(const Ay38910 *ay, uint64_t now)
{
    return now > ay->envelope_time ? (now - ay->envelope_time) / envelope_step_clocks(ay) : 0;
}

static unsigned envelope_level(const Ay38910 *ay, uint64_t now)
{
    const unsigned shape = ay->registers[ENVELOPE_SHAPE];
    const uint64_t step = ay->envelope_step + envelope_steps_since(ay, now);
    const uint64_t ramp = step / RAMP_STEPS;
    const bool alternates = (shape & SHAPE_ALTERNATE) != 0;
    bool rising = (shape & SHAPE_RISE) != 0;

    if (ramp > 0 && (shape & SHAPE_CONTINUE) == 0)
        return 0;
    if (ramp > 0 && (shape & SHAPE_HOLD) != 0)
        return rising != alternates ? LOUDEST : 0;
    if (alternates && ramp % 2 == 1)
        rising = !rising;
    const unsigned place = (unsigned)(step % RAMP_STEPS);
    return rising ? place : LOUDEST - place;
}

void ay38910_select(Ay38910 *ay, uint8_t number)
{
    ay->selected = number;
}

/* Books the steps made at the old period, so that a new one does not make the envelope jump. */
static void change_envelope_period(Ay38910 *ay, uint64_t now, uint8_t value)
{
    const uint64_t steps = envelope_steps_since(ay, now);
    ay->envelope_step += steps;
    ay->envelope_time += steps * envelope_step_clocks(ay);
    ay->registers[ay->selected] = value;
    if (envelope_steps_since(ay, now) > 0) {
        ay->envelope_step++;
        ay->envelope_time = now;
    }
}

void ay38910_write(Ay38910 *ay, uint64_t now, uint8_t value)
{
    if (ay->selected >= AY_REGISTERS)
        return;
    if (ay->selected == ENVELOPE_PERIOD || ay->selected == ENVELOPE_PERIOD + 1) {
        change_envelope_period(ay, now, value);
        return;
    }
    ay->registers[ay->selected] = value & register_bits[ay->selected];
    if (ay->selected == ENVELOPE_SHAPE) {
        ay->envelope_time = now;
        ay->envelope_step = 0;
    }
}

uint8_t ay38910_read(const Ay38910 *ay)
{
    if (ay->selected >= AY_REGISTERS)
        return UNDRIVEN;
    if (ay->selected >= PORT_A &&
        !mixer_has(ay, MIXER_PORT_OUTPUT, ay->selected - (unsigned)PORT_A))
        return UNDRIVEN;
    return ay->registers[ay->selected];
}

unsigned ay38910_volume(const Ay38910 *ay, unsigned channel, uint64_t now)
{
    const unsigned volume = ay->registers[VOLUME_A + channel];
    return (volume & USE_ENVELOPE) != 0 ? envelope_level(ay, now) : volume & LOUDEST;
}

static double channel_pitch(const Ay38910 *ay, unsigned channel, uint32_t clock_hz)
{
    return (double)clock_hz / PERIOD_CLOCKS / tone_period(ay, channel);
}

double ay38910_pitch(const Ay38910 *ay, uint64_t now, uint32_t clock_hz)
{
    unsigned loudest = 0;
    double pitch = 0;
    for (unsigned channel = 0; channel < AY_CHANNELS; channel++) {
        const unsigned volume = ay38910_volume(ay, channel, now);
        if (volume > loudest && !mixer_has(ay, MIXER_TONE_OFF, channel)) {
            loudest = volume;
            pitch = channel_pitch(ay, channel, clock_hz);
        }
    }
    return pitch;
}

void ay38910_describe(const Ay38910 *ay, uint64_t now, uint32_t clock_hz, Text *text)
{
    text_format(text, "AY-3-8910  register %02X  mixer %02X\n", ay->selected, ay->registers[MIXER]);
    for (unsigned channel = 0; channel < AY_CHANNELS; channel++)
        text_format(text, " %c %6.0f Hz  vol %2u%c %-4s %s\n", 'A' + (int)channel,
                    channel_pitch(ay, channel, clock_hz), ay38910_volume(ay, channel, now),
                    (ay->registers[VOLUME_A + channel] & USE_ENVELOPE) != 0 ? 'e' : ' ',
                    mixer_has(ay, MIXER_TONE_OFF, channel) ? "-" : "tone",
                    mixer_has(ay, MIXER_NOISE_OFF, channel) ? "-" : "noise");
    text_format(text, " noise period %02X  ports %02X %02X\n", ay->registers[NOISE_PERIOD],
                ay->registers[PORT_A], ay->registers[PORT_A + 1]);
    text_format(text, " envelope shape %X, %.0f ms a ramp\n", ay->registers[ENVELOPE_SHAPE],
                1000.0 * RAMP_STEPS * (double)envelope_step_clocks(ay) / clock_hz);
}

static void tick(const Ay38910 *ay, AyVoice *voice)
{
    for (unsigned channel = 0; channel < AY_CHANNELS; channel++) {
        if (++voice->tone_count[channel] >= tone_period(ay, channel)) {
            voice->tone_count[channel] = 0;
            voice->tone_high[channel] = !voice->tone_high[channel];
        }
    }
    if (++voice->noise_count >= 2 * noise_period(ay)) {
        const uint32_t bits = voice->noise_bits;
        voice->noise_count = 0;
        voice->noise_bits = bits >> 1 | ((bits ^ bits >> 3) & 1) << 16;
    }
}

static float output_of(const Ay38910 *ay, const AyVoice *voice)
{
    float sum = 0;
    for (unsigned channel = 0; channel < AY_CHANNELS; channel++) {
        const bool tone = voice->tone_high[channel] || mixer_has(ay, MIXER_TONE_OFF, channel);
        const bool noise = (voice->noise_bits & 1) != 0 || mixer_has(ay, MIXER_NOISE_OFF, channel);
        if (tone && noise)
            sum += amplitude[ay38910_volume(ay, channel, voice->time)];
    }
    return sum;
}

static bool is_muted(const Ay38910 *ay)
{
    return (ay->registers[VOLUME_A] | ay->registers[VOLUME_A + 1] | ay->registers[VOLUME_A + 2]) ==
           0;
}

void ay38910_play(const Ay38910 *ay, AyVoice *voice, uint64_t until, AyListener *listener,
                  void *context)
{
    if (voice->noise_bits == 0) {
        voice->noise_bits = 1;
        voice->time = until;
    }
    while (voice->time < until) {
        const float output = output_of(ay, voice);
        if (output != voice->output)
            listener(context, voice->time, output - voice->output);
        voice->output = output;
        if (is_muted(ay)) {
            voice->time = until;
        } else {
            tick(ay, voice);
            voice->time += TICK_CLOCKS;
        }
    }
}
