/* The 8080's run loop, which i8080.c compiles twice as LOOP_NAME: with and without LOOP_WATCHES. */
RUN_LOOP static void LOOP_NAME(I8080 *i8080, Bus *bus, const BusHooks *hooks)
{
    static const void *const handlers[0x100] = {
#define ENTRY TABLE_ENTRY
#define HANDLER(...)
#include "cpu/i8080_opcodes.inc"
#undef ENTRY
#undef HANDLER
    };
    Slice slice = {.bus = bus, .hooks = *hooks, .keeps_data = true};
    Datapath datapath = {.bus = bus, .slice = &slice, .keeps_data = true, .watching = LOOP_WATCHES};
    Datapath *const cpu = &datapath;

    LOAD_DATAPATH(cpu, i8080);
    set_psw(cpu, i8080->af); /* a debugger may have put anything there */
    while (bus->cycles < bus->deadline) {
        bool asked = bus->int_line && i8080->inte;
        bool accepted = asked && !i8080->after_ei;
        i8080->after_ei = false;
        cpu->clock = slice_begin(&slice, asked);

        if (accepted) {
            i8080->inte = i8080->halted = false;
            goto *handlers[on_data_bus(cpu, slice.hooks.acknowledge(slice.hooks.context))];
        }
        if (!i8080->halted)
            goto fetch_opcode;
        /* A halt has no machine cycles: it can end at any T-state. */
        bus->cycles = asked ? bus->cycles + 1 : bus->deadline;
        continue;

    between_slices:
        bus->cycles = slice_now(&slice, cpu->clock);
        if (at_stop(cpu) && !i8080->halted)
            break;
    }
    SAVE_DATAPATH(cpu, i8080);
    return;

next_instruction:
    GO_TO_NEXT_INSTRUCTION;

fetch_opcode:
    goto *handlers[fetch(cpu)];

#define ENTRY(...)
#define HANDLER THREADED_HANDLER
#include "cpu/i8080_opcodes.inc"
#undef ENTRY
#undef HANDLER
}

#undef LOOP_NAME
#undef LOOP_WATCHES
