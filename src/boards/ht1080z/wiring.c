#include "boards/ht1080z/wiring.h"

#include <assert.h>
#include <string.h>

enum { KEYBOARD = 0x3800, VIDEO = 0x3C00, RAM = 0x4000, EPROM = 0x8000 };
enum { PORT_AY_DATA = 0x1E, PORT_AY = 0x1F, PORT_PRINTER = 0xFD, PORT_TAPE = 0xFF };
enum { TAPE_LEVEL = 0x03, TAPE_RELAY = 0x04, TAPE_NO_PULSE = 0x7F };
enum { PRINTER_READY = 0x3F, UNDRIVEN = 0xFF };
enum { RAM_48K = 1, SWITCHED_ON = 0 };

const Field ht1080z_fields[] = {
    FIELD_STRUCT(Ht1080z, ay, ay38910_fields),
    FIELD(Ht1080z, tape_port),
    FIELD(Ht1080z, tape_latch),
    FIELD(Ht1080z, cut),
    FIELD(Ht1080z, page),
    FIELD(Ht1080z, f1),
    FIELD(Ht1080z, has_printer),
    FIELDS_END,
};

extern const Firmware firmware_ht1080z_edasm;

/* ---- Tape and speaker ---- */

static bool relay_is_closed(const Ht1080z *ht)
{
    return (ht->tape_port & TAPE_RELAY) != 0;
}

/* The input is rectified, so a pulse of either polarity sets the latch. */
void ht1080z_latch_pulses(Machine *machine)
{
    Ht1080z *ht = machine_board_state(machine);
    for (DeckEdge edge; deck_take_edge(machine, &edge);)
        if (edge.level != 0)
            ht->tape_latch = true;
}

static void drive_motor(Machine *machine)
{
    const Ht1080z *ht = machine_board_view(machine);
    deck_motor(machine, relay_is_closed(ht) || ht->f1);
}

/* The relay also switches the output from the speaker to the recorder. */
static void write_tape_port(Machine *machine, uint8_t value)
{
    static const int8_t levels[] = {0, 1, -1, 0};
    const int8_t level = levels[value & TAPE_LEVEL];
    const int8_t none = 0;
    const uint64_t now = machine_now(machine);
    Ht1080z *ht = machine_board_state(machine);

    ht1080z_latch_pulses(machine);
    ht->tape_latch = false;
    const bool relay_moves = ((ht->tape_port ^ value) & TAPE_RELAY) != 0;
    ht->tape_port = value;
    const bool closed = relay_is_closed(ht);
    if (relay_moves)
        drive_motor(machine);
    deck_output(machine, now, (int8_t)(closed ? level : none));
    machine_speaker(machine, now, (int8_t)(closed ? none : level));
}

/* ---- The sound chip ---- */

static void pass_to_sink(void *context, uint64_t time, float change)
{
    SoundSink *sink = context;
    sink->step(sink, time, change);
}

void ht1080z_make_sound(const Machine *machine, SoundSink *sink)
{
    const Ht1080z *ht = machine_board_view(machine);
    AyVoice voice;
    static_assert(sizeof voice <= sizeof sink->generator, "the sink must hold the voice");
    memcpy(&voice, sink->generator, sizeof voice);
    ay38910_play(&ht->ay, &voice, machine_now(machine), pass_to_sink, sink);
    memcpy(sink->generator, &voice, sizeof voice);
}

double ht1080z_look_tone(const Machine *machine)
{
    const Ht1080z *ht = machine_board_view(machine);
    return ay38910_pitch(&ht->ay, machine_now(machine), HT1080Z_CLOCK_HZ);
}

/* ---- Ports ---- */

uint8_t ht1080z_in(Machine *machine, uint16_t port)
{
    const Ht1080z *ht = machine_board_view(machine);
    switch (port & 0xFF) {
    case PORT_AY:
        return ay38910_read(&ht->ay);
    case PORT_PRINTER:
        return ht->has_printer ? PRINTER_READY : UNDRIVEN;
    case PORT_TAPE:
        ht1080z_latch_pulses(machine);
        return ht->tape_latch ? UNDRIVEN : TAPE_NO_PULSE;
    default:
        return UNDRIVEN;
    }
}

void ht1080z_out(Machine *machine, uint16_t port, uint8_t value)
{
    Ht1080z *ht = machine_board_state(machine);
    switch (port & 0xFF) {
    case PORT_AY_DATA:
        if (machine->sound != NULL)
            ht1080z_make_sound(machine, machine->sound);
        ay38910_write(&ht->ay, machine_now(machine), value);
        break;
    case PORT_AY:
        ay38910_select(&ht->ay, value);
        break;
    case PORT_PRINTER:
        if (ht->has_printer)
            machine_print(machine, value);
        break;
    case PORT_TAPE:
        write_tape_port(machine, value);
        break;
    default:
        break;
    }
}

/* ---- Keys ---- */

/* Each of the low eight address bits selects a row. */
static uint8_t selected_rows(uint64_t keys, uint16_t address)
{
    const uint64_t off_their_place = (uint64_t)0x1F << HT1080Z_KEY_SHIFT;
    uint64_t matrix = (keys & ~off_their_place) | (keys >> HT1080Z_KEY_SHIFT & 1) << (7 * 8);
    uint8_t value = 0;
    for (unsigned rows = address & 0xFFU; rows != 0 && matrix != 0; rows >>= 1, matrix >>= 8)
        if ((rows & 1) != 0)
            value |= (uint8_t)matrix;
    return value;
}

uint8_t ht1080z_peek_keyboard(const Machine *machine, uint16_t address)
{
    return selected_rows(machine->state.keys, address);
}

uint8_t ht1080z_read_keyboard(Machine *machine, uint16_t address)
{
    const uint8_t value = selected_rows(machine_read_keys(machine), address);
    machine_find_key(machine, value != 0);
    return value;
}

void ht1080z_key_changed(Machine *machine, size_t key, bool down)
{
    Ht1080z *ht = machine_board_state(machine);
    if (!down)
        return;
    if (key == HT1080Z_KEY_RESET) {
        machine->state.bus.nmi_pending = true;
    } else if (key == HT1080Z_KEY_CUT) {
        ht->cut = !ht->cut;
    } else if (key == HT1080Z_KEY_PAGE) {
        ht->page = !ht->page;
    } else if (key == HT1080Z_KEY_F1) {
        ht->f1 = !ht->f1;
        drive_motor(machine);
    }
}

/* ---- Looking ---- */

static uint8_t cell_for(uint8_t code)
{
    if (code >= VIDEO_BLOCKS)
        return VIDEO_BLOCKS | (code & 0x3F);
    return code < ' ' ? code + '@' : code;
}

void ht1080z_look_video(const Machine *machine, VideoFrame *frame)
{
    const Ht1080z *ht = machine_board_view(machine);
    const unsigned first = ht->cut && ht->page ? HT1080Z_COLUMNS / 2 : 0;
    frame->rows = HT1080Z_ROWS;
    frame->columns = ht->cut ? HT1080Z_COLUMNS / 2 : HT1080Z_COLUMNS;
    for (unsigned row = 0; row < HT1080Z_ROWS; row++)
        for (unsigned column = 0; column < frame->columns; column++)
            frame->cell[row][column] =
                cell_for(machine->state.bus.memory[VIDEO + row * HT1080Z_COLUMNS + first + column]);
}

uint8_t ht1080z_look_leds(const Machine *machine)
{
    return relay_is_closed(machine_board_view(machine)) ? 1U << HT1080Z_LED_MOTOR : 0;
}

static const char *on_or_off(bool on)
{
    return on ? "on" : "off";
}

void ht1080z_describe_chips(const Machine *machine, Text *text)
{
    static const char *const levels[] = {"middle", "high", "low", "middle"};
    const Ht1080z *ht = machine_board_view(machine);
    ay38910_describe(&ht->ay, machine_now(machine), HT1080Z_CLOCK_HZ, text);
    text_format(text, "Port FF  %02X: level %s, relay %s\n", ht->tape_port,
                levels[ht->tape_port & TAPE_LEVEL], on_or_off(relay_is_closed(ht)));
    text_format(text, "Switches CUT %s, PAGE %s, F1 %s\n", on_or_off(ht->cut), on_or_off(ht->page),
                on_or_off(ht->f1));
}

/* ---- Power-on ---- */

bool ht1080z_power_on(Machine *machine, const BoardSetup *setup, Error *error)
{
    Ht1080z *ht = machine_board_state(machine);
    const bool all_ram = setup->option[HT1080Z_OPTION_RAM].choice == RAM_48K;
    if (setup->rom_size > KEYBOARD)
        return error_set(error, "the ROM has %zu bytes, but the HT-1080Z takes at most %d",
                         setup->rom_size, KEYBOARD);

    machine_map_rom(machine, 0, KEYBOARD - 1, setup->rom, setup->rom_size);
    machine_map(machine, KEYBOARD, VIDEO - 1, MEMORY_DEVICE);
    machine_map(machine, VIDEO, all_ram ? 0xFFFF : RAM + 0x3FFF, MEMORY_RAM);
    if (!all_ram && setup->option[HT1080Z_OPTION_EDASM].choice == SWITCHED_ON)
        machine_map_rom(machine, EPROM, EPROM + 0x1FFF, firmware_ht1080z_edasm.bytes,
                        firmware_ht1080z_edasm.size);
    ht->has_printer = setup->option[HT1080Z_OPTION_PRINTER].choice == SWITCHED_ON;
    drive_motor(machine);
    return true;
}
