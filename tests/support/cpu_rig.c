#include "support/cpu_rig.h"

#include "base/alloc.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>

static uint8_t note(CpuRig *rig, HookKind kind, uint16_t address, uint8_t value)
{
    HookCall call = {kind, address, value, rig->bus.data, rig->bus.cycles, rig->z80.m1_count, 0};
    for (size_t i = 0; i < BUS_REFRESH_SLOTS; i++)
        call.refresh_time += rig->bus.refresh_time[i];
    if (rig->call_count < RIG_LOG_SIZE)
        rig->log[rig->call_count] = call;
    rig->call_count++;
    if (rig->react)
        rig->react(rig, &call);
    return value;
}

static uint8_t on_fetch(void *context, uint16_t address)
{
    CpuRig *rig = context;
    return note(rig, HOOK_FETCH, address, rig->bus.memory[address]);
}

static uint8_t on_read(void *context, uint16_t address)
{
    CpuRig *rig = context;
    return note(rig, HOOK_READ, address, rig->bus.memory[address]);
}

static void on_write(void *context, uint16_t address, uint8_t value)
{
    CpuRig *rig = context;
    rig->bus.memory[address] = note(rig, HOOK_WRITE, address, value);
}

static uint8_t on_in(void *context, uint16_t port)
{
    CpuRig *rig = context;
    return note(rig, HOOK_IN, port, rig->answer);
}

static void on_out(void *context, uint16_t port, uint8_t value)
{
    note(context, HOOK_OUT, port, value);
}

static uint8_t on_acknowledge(void *context)
{
    CpuRig *rig = context;
    return note(rig, HOOK_ACKNOWLEDGE, 0, rig->answer);
}

static void on_reti(void *context)
{
    note(context, HOOK_RETI, 0, 0);
}

static void on_halt_pin(void *context, bool halted)
{
    note(context, HOOK_HALT_PIN, 0, halted);
}

static void on_i_changing(void *context, uint8_t value)
{
    note(context, HOOK_I_CHANGING, 0, value);
}

CpuRig *rig_create(CpuKind kind)
{
    CpuRig *rig = alloc_zeroed(1, sizeof *rig);
    rig->kind = kind;
    z80_power_on(&rig->z80);
    i8080_power_on(&rig->i8080);
    rig->z80.sp = rig->i8080.sp = RIG_STACK;
    rig->hooks = (BusHooks){
        .context = rig,
        .fetch = on_fetch,
        .read = on_read,
        .write = on_write,
        .in = on_in,
        .out = on_out,
        .acknowledge = on_acknowledge,
        .reti = on_reti,
        .halt_pin = on_halt_pin,
    };
    return rig;
}

void rig_want_refresh(CpuRig *rig)
{
    rig->hooks.i_changing = on_i_changing;
}

void rig_randomize(CpuRig *rig, Random *random)
{
    for (size_t i = 0; i < BUS_MEMORY_SIZE; i += sizeof(uint32_t))
        memcpy(&rig->bus.memory[i], &(uint32_t){random_next(random)}, sizeof(uint32_t));
    rig->z80.af = rig->i8080.af = (uint16_t)((random_next(random) & 0xFFD7) | 0x0002);
    rig->z80.bc = rig->i8080.bc = (uint16_t)random_next(random);
    rig->z80.de = rig->i8080.de = (uint16_t)random_next(random);
    rig->z80.hl = rig->i8080.hl = (uint16_t)random_next(random);
    rig->z80.sp = rig->i8080.sp = (uint16_t)random_next(random);
    rig->z80.pc = rig->i8080.pc = (uint16_t)random_next(random);
}

void rig_put(CpuRig *rig, uint16_t address, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        rig->bus.memory[address++] = bytes[i];
}

uint16_t rig_word(const CpuRig *rig, uint16_t address)
{
    return (uint16_t)(rig->bus.memory[(uint16_t)(address + 1)] << 8 | rig->bus.memory[address]);
}

uint64_t rig_run(CpuRig *rig, uint64_t t_states)
{
    uint64_t start = rig->bus.cycles;
    rig->bus.deadline = start + t_states;
    if (rig->kind == CPU_Z80)
        z80_run(&rig->z80, &rig->bus, &rig->hooks);
    else
        i8080_run(&rig->i8080, &rig->bus, &rig->hooks);
    return rig->bus.cycles - start;
}

uint64_t rig_step(CpuRig *rig)
{
    return rig_run(rig, 1);
}

static void assert_same_fields(const Field *field, const void *one, const void *other)
{
    for (; field->name; field++)
        if (memcmp((const char *)one + field->offset, (const char *)other + field->offset,
                   field->size) != 0)
            fail_msg("%s differs", field->name);
}

void rig_assert_same(const CpuRig *one, const CpuRig *other)
{
    assert_int_equal(one->bus.cycles, other->bus.cycles);
    assert_same_fields(z80_fields, &one->z80, &other->z80);
    assert_same_fields(i8080_fields, &one->i8080, &other->i8080);
    assert_int_equal(one->bus.int_line, other->bus.int_line);
    assert_int_equal(one->bus.nmi_pending, other->bus.nmi_pending);
    assert_int_equal(one->bus.data, other->bus.data);
    assert_memory_equal(one->bus.refresh_time, other->bus.refresh_time,
                        sizeof one->bus.refresh_time);
    assert_true(memcmp(one->bus.memory, other->bus.memory, BUS_MEMORY_SIZE) == 0);
    assert_int_equal(one->digest, other->digest);
}

int rig_set_up_z80(void **state)
{
    *state = rig_create(CPU_Z80);
    return 0;
}

int rig_set_up_8080(void **state)
{
    *state = rig_create(CPU_8080);
    return 0;
}

int rig_tear_down(void **state)
{
    free(*state);
    return 0;
}
