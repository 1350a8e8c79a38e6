/* What a snapshot stores of a machine, beside the board's own state. */
#include "core/machine.h"

enum { SLOWEST_CLOCK = 100000, FASTEST_CLOCK = 20000000 };

static const Field bus_fields[] = {
    FIELD_RANGE(Bus, cycles, 0, INT64_MAX / 2),
    FIELD(Bus, int_line),
    FIELD(Bus, nmi_pending),
    FIELD(Bus, data),
    FIELD_ARRAY(Bus, refresh_time),
    FIELD_ARRAY(Bus, memory),
    FIELDS_END,
};

static const Field page_fields[] = {
    FIELD_RANGE(MemoryPage, kind, MEMORY_EMPTY, MEMORY_DEVICE),
    FIELD(MemoryPage, target),
    FIELD(MemoryPage, spied),
    FIELDS_END,
};

const Field machine_fields[] = {
    FIELD_STRUCT(MachineState, bus, bus_fields),
    FIELD_STRUCTS(MachineState, map, page_fields),
    FIELD_RANGE(MachineState, cpu, CPU_Z80, CPU_8080),
    FIELD_STRUCT(MachineState, z80, z80_fields),
    FIELD_STRUCT(MachineState, i8080, i8080_fields),
    FIELD_RANGE(MachineState, clock_hz, SLOWEST_CLOCK, FASTEST_CLOCK),
    FIELD(MachineState, in_reset),
    FIELD(MachineState, next_update),
    FIELD(MachineState, keys),
    FIELD(MachineState, key_reads),
    FIELD_RANGE(MachineState, printed, 0, PRINTER_LIMIT),
    FIELD_STRUCT(MachineState, eye, eye_fields),
    FIELD_STRUCT(MachineState, speaker, speaker_fields),
    FIELD_STRUCT(MachineState, deck, deck_fields),
    FIELDS_END,
};
