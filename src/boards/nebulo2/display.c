#include "boards/nebulo2/display.h"

enum { FIRST_PAGE = 0x1C, BUFFERS = 4, BUFFER_OFFSET = 0xF0 };

const Field nebulo2_display_fields[] = {
    FIELD(Nebulo2Display, due),
    FIELD_RANGE(Nebulo2Display, buffer, 0, BUFFERS - 1),
    FIELDS_END,
};

static unsigned buffer_address(const Nebulo2Display *display)
{
    return (FIRST_PAGE + display->buffer) * (unsigned)BUS_PAGE_SIZE + BUFFER_OFFSET;
}

static uint8_t pattern_of(const Nebulo2Display *display, const Machine *machine, unsigned slot)
{
    return (uint8_t)~machine->state.bus.memory[buffer_address(display) + slot];
}

/* The eye counts from the left. */
static unsigned digit_of(unsigned slot)
{
    return NEBULO2_DIGITS - 1 - slot / 2;
}

static void show_time(const Nebulo2Display *display, Machine *machine)
{
    uint32_t *time = machine->state.bus.refresh_time;
    for (unsigned slot = 0; slot < BUS_REFRESH_SLOTS; slot++) {
        const uint8_t pattern = pattern_of(display, machine, slot);
        if (pattern != 0 && time[slot] != 0)
            eye_credit(&machine->state.eye, machine_now(machine), digit_of(slot), pattern,
                       time[slot]);
        time[slot] = 0;
    }
}

void nebulo2_display_power_on(Machine *machine)
{
    machine_spy_writes(machine, FIRST_PAGE, true);
}

void nebulo2_display_select(Nebulo2Display *display, Machine *machine, uint8_t i)
{
    if (i % BUFFERS == display->buffer)
        return;
    show_time(display, machine);
    machine_spy_writes(machine, FIRST_PAGE + display->buffer, false);
    display->buffer = i % BUFFERS;
    machine_spy_writes(machine, FIRST_PAGE + display->buffer, true);
}

void nebulo2_display_update(Nebulo2Display *display, Machine *machine)
{
    const uint64_t now = machine_now(machine);
    nebulo2_display_select(display, machine, machine->state.z80.i);
    if (now < display->due)
        return;
    const uint32_t millisecond = machine->state.clock_hz / 1000;
    show_time(display, machine);
    display->due = now - now % millisecond + millisecond;
}

void nebulo2_display_writing(const Nebulo2Display *display, Machine *machine, uint16_t address)
{
    if (address % BUS_PAGE_SIZE >= BUFFER_OFFSET)
        show_time(display, machine);
}

void nebulo2_display_stall(const Nebulo2Display *display, Machine *machine, bool stalled)
{
    const unsigned slot = (machine->state.z80.r - 1U) % BUS_REFRESH_SLOTS;
    const unsigned digits = stalled ? 1U << digit_of(slot) : 0;
    eye_drive(&machine->state.eye, machine_now(machine), (uint16_t)digits,
              pattern_of(display, machine, slot));
}

void nebulo2_display_describe(const Nebulo2Display *display, Text *text)
{
    text_format(text, "Display  buffer %04X, chosen by I\n", buffer_address(display));
}
