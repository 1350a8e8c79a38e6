#include "core/machine.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "core/memory_map.h"

enum { RESET_TICK = 4, NMI_ADDRESS = 0x66 };

static void report(const Machine *machine, Access access, uint16_t address, uint8_t value)
{
    if (machine->watch != NULL)
        machine->watch->notice(machine->watch->context, access, address, value);
}

/* ---- The CPU's hooks ---- */

static uint8_t port_in(void *context, uint16_t port)
{
    Machine *machine = context;
    return machine->board->in(machine, port);
}

static void port_out(void *context, uint16_t port, uint8_t value)
{
    Machine *machine = context;
    machine->board->out(machine, port, value);
}

/* An NMI has no hook, so machine_run must see it coming. */
static void return_for_nmi(Machine *machine)
{
    if (machine->state.bus.nmi_pending)
        machine->state.bus.deadline = 0;
}

static uint8_t watched_in(void *context, uint16_t port)
{
    const uint8_t value = port_in(context, port);
    report(context, ACCESS_IN, port, value);
    return_for_nmi(context);
    return value;
}

static void watched_out(void *context, uint16_t port, uint8_t value)
{
    report(context, ACCESS_OUT, port, value);
    port_out(context, port, value);
    return_for_nmi(context);
}

static uint8_t acknowledge(void *context)
{
    Machine *machine = context;
    const Board *board = machine->board;
    const uint8_t vector = board->acknowledge != NULL ? board->acknowledge(machine) : 0xFF;
    report(machine, ACCESS_INT, 0, vector);
    return vector;
}

static void reti(void *context)
{
    Machine *machine = context;
    if (machine->board->reti != NULL)
        machine->board->reti(machine);
}

static void halt_pin(void *context, bool halted)
{
    Machine *machine = context;
    if (machine->board->halt_pin != NULL)
        machine->board->halt_pin(machine, halted);
}

static void i_changing(void *context, uint8_t value)
{
    Machine *machine = context;
    machine->board->i_changing(machine, value);
}

void machine_watch(Machine *machine, const MachineWatch *watch)
{
    machine->watch = watch;
    machine->hooks = (BusHooks){
        .context = machine,
        .fetch = memory_map_fetch,
        .read = memory_map_read,
        .write = memory_map_write,
        .in = watch != NULL ? watched_in : port_in,
        .out = watch != NULL ? watched_out : port_out,
        .acknowledge = acknowledge,
        .reti = reti,
        .halt_pin = halt_pin,
        .i_changing = machine->board->i_changing != NULL ? i_changing : NULL,
        .stops = watch != NULL ? watch->stops : NULL,
    };
    memory_map_apply(machine);
}

/* ---- Life ---- */

void machine_choose_cpu(Machine *machine, CpuKind cpu, uint32_t clock_hz)
{
    machine->state.cpu = cpu;
    machine->state.clock_hz = clock_hz;
    eye_open(&machine->state.eye, clock_hz);
}

Machine *machine_create(const Board *board, const BoardSetup *setup, Error *error)
{
    Machine *machine = alloc_zeroed(1, sizeof *machine);
    machine->board = board;
    machine->state.next_update = MACHINE_NEVER;
    z80_power_on(&machine->state.z80);
    i8080_power_on(&machine->state.i8080);
    machine_choose_cpu(machine, board->cpu, board->clock_hz);
    machine_map(machine, 0x0000, 0xFFFF, MEMORY_EMPTY);
    machine_watch(machine, NULL);
    if (setup == NULL)
        return machine;
    if (!board->power_on(machine, setup, error)) {
        machine_destroy(machine);
        return NULL;
    }
    machine_update(machine);
    return machine;
}

void machine_destroy(Machine *machine)
{
    if (machine != NULL)
        text_free(&machine->printer);
    free(machine);
}

size_t machine_state_size(const Machine *machine)
{
    return offsetof(MachineState, board) + machine->board->state_size;
}

void machine_save(const Machine *machine, MachineState *copy)
{
    memcpy(copy, &machine->state, machine_state_size(machine));
    copy->bus.deadline = 0;
    memset(copy->bus.page, 0, sizeof copy->bus.page);
}

void machine_restore(Machine *machine, const MachineState *copy)
{
    memcpy(&machine->state, copy, machine_state_size(machine));
    memory_map_apply(machine);
}

/* ---- Time ---- */

void machine_schedule(Machine *machine, uint64_t cycle)
{
    machine->state.next_update = cycle;
    if (cycle < machine->state.bus.deadline)
        machine->state.bus.deadline = cycle;
}

void machine_update(Machine *machine)
{
    machine->state.next_update = MACHINE_NEVER;
    if (machine->board->update != NULL)
        machine->board->update(machine);
}

void machine_end_run(Machine *machine)
{
    machine->ending_run = true;
    machine->state.bus.deadline = 0;
}

static void run_cpu(Machine *machine, uint64_t deadline)
{
    MachineState *state = &machine->state;
    Bus *bus = &state->bus;
    const bool nmi_watched = machine->watch != NULL && bus->nmi_pending && !state->in_reset;
    bus->deadline = deadline <= bus->cycles || nmi_watched ? bus->cycles + 1 : deadline;
    if (state->in_reset)
        bus->cycles += (bus->deadline - bus->cycles + RESET_TICK - 1) / RESET_TICK * RESET_TICK;
    else if (state->cpu == CPU_Z80)
        z80_run(&state->z80, bus, &machine->hooks);
    else
        i8080_run(&state->i8080, bus, &machine->hooks);
    if (nmi_watched && !bus->nmi_pending)
        report(machine, ACCESS_NMI, NMI_ADDRESS, 0);
}

static bool at_a_stop(const Machine *machine)
{
    return machine->hooks.stops != NULL && machine->hooks.stops[machine_pc(machine)] != 0 &&
           !machine_is_idle(machine);
}

void machine_run(Machine *machine, uint64_t until)
{
    MachineState *state = &machine->state;
    machine->ending_run = false;
    while (state->bus.cycles < until) {
        run_cpu(machine, state->next_update < until ? state->next_update : until);
        if (state->bus.cycles >= state->next_update)
            machine_update(machine);
        if (machine->ending_run || at_a_stop(machine))
            return;
    }
}

void machine_hold_reset(Machine *machine, bool held)
{
    MachineState *state = &machine->state;
    if (!held && !state->in_reset)
        return;
    if (state->z80.halted)
        halt_pin(machine, false);
    state->in_reset = held;
    state->bus.nmi_pending = false;
    z80_reset(&state->z80);
    i8080_reset(&state->i8080);
}

/* ---- The front panel ---- */

void machine_set_key(Machine *machine, size_t key, bool down)
{
    if (machine_key_is_down(machine, key) == down)
        return;
    machine_update(machine);
    machine->state.keys ^= UINT64_C(1) << key;
    if (machine->board->key_changed != NULL)
        machine->board->key_changed(machine, key, down);
    machine_update(machine);
}

void machine_drive_pins(Machine *machine, size_t group, uint8_t levels)
{
    machine_update(machine);
    machine->board->drive_pins(machine, group, levels);
    machine_update(machine);
}

void machine_speaker(Machine *machine, uint64_t cycle, int8_t level)
{
    Speaker *speaker = &machine->state.speaker;
    if (level == speaker->level)
        return;
    if (machine->sound != NULL)
        machine->sound->step(machine->sound, cycle, (float)(level - speaker->level) / 2);
    speaker_move(speaker, cycle, level);
}

/* The paper outlasts a step back, since running forward again must find it unchanged. */
void machine_print(Machine *machine, uint8_t byte)
{
    const size_t position = machine->state.printed;
    if (position >= PRINTER_LIMIT)
        return;
    while (machine->printer.length <= position)
        text_add_char(&machine->printer, ' ');
    machine->printer.data[position] = (char)byte;
    machine->state.printed++;
}

Picture machine_picture(const Machine *machine)
{
    Picture picture = eye_look(&machine->state.eye, machine_now(machine));
    if (machine->board->look_leds != NULL)
        picture.leds = machine->board->look_leds(machine);
    return picture;
}

double machine_tone(const Machine *machine)
{
    const double chip = machine->board->look_tone != NULL ? machine->board->look_tone(machine) : 0;
    return chip > 0 ? chip
                    : speaker_pitch(&machine->state.speaker, machine_now(machine),
                                    machine->state.clock_hz);
}
