/*
 * The Z80's run loop, which z80.c compiles twice as LOOP_NAME: with and without LOOP_WATCHES.
 * It returns at the deadline, at a stop, or when the CPU is halted with no interrupt to end that.
 */
RUN_LOOP static void LOOP_NAME(Z80 *z80, Bus *bus, const BusHooks *hooks)
{
    static const void *const handlers[HANDLER_COUNT] = {
#define ENTRY TABLE_ENTRY
#define HANDLER(...)
#include "cpu/z80_opcodes.inc"
#undef ENTRY
#undef HANDLER
    };
    uint32_t unwanted_time[BUS_REFRESH_SLOTS] = {0};
    Slice slice = {.bus = bus, .hooks = *hooks};
    Z80Control control = {
        .state = *z80,
        .owner = z80,
        .refresh_time = hooks->i_changing ? bus->refresh_time : unwanted_time,
    };
    Datapath datapath = {
        .bus = bus,
        .slice = &slice,
        .control = &control,
        .watching = LOOP_WATCHES,
    };
    Datapath *const cpu = &datapath;
    Z80 *const state = &control.state;

    if (!hooks->stops)
        slice.hooks.stops = no_stops;
    LOAD_DATAPATH(cpu, state);

    while (bus->cycles < bus->deadline) {
        Interrupt due = interrupt_due(state, bus);
        if (state->halted && due == INTERRUPT_NONE)
            break;
        /* LD A,I and LD A,R copy IFF2 late enough for an INT to have cleared it. */
        if (due == INTERRUPT_INT && state->after_ld_a_ir)
            cpu->f &= (uint8_t)~FLAG_PV;
        open_slice(cpu, due != INTERRUPT_NONE);

        if (due == INTERRUPT_NMI) {
            accept_nmi(cpu);
        } else if (due == INTERRUPT_INT) {
            uint8_t byte = acknowledge_int(cpu);
            if (state->im == 0) {
                accept_mode_0(cpu);
                goto *handlers[byte];
            }
            if (state->im == 1)
                accept_mode_1(cpu);
            else
                accept_mode_2(cpu, byte);
        } else if (state->halted) {
            goto *handlers[OPCODE_NOP]; /* a step of the halt, for which the interrupt must wait */
        } else {
            goto fetch_opcode;
        }

    between_slices:
        close_slice(cpu);
        if (at_stop(cpu) && !state->halted)
            break;
    }
    SAVE_DATAPATH(cpu, state);
    *z80 = *state;
    return;

next_instruction:
    GO_TO_NEXT_INSTRUCTION;

fetch_opcode:
    goto *handlers[fetch(cpu)];

behind_cb:
    goto *handlers[HANDLERS_CB + fetch_second_opcode(cpu)];

behind_ed: {
    const void *handler = handlers[HANDLERS_ED + fetch_second_opcode(cpu)];
    goto *(RARELY(!handler) ? handlers[HANDLERS_ED] : handler);
}

behind_dd: {
    uint8_t opcode = fetch(cpu);
    if (handlers[HANDLERS_DD + opcode])
        goto *handlers[HANDLERS_DD + opcode];
    end_instruction(cpu);
    if (opcode != 0xDD && opcode != 0xED && opcode != 0xFD)
        goto *handlers[opcode]; /* it has no use for the prefix */
    drop_prefix(cpu);
    goto between_slices;
}

#define ENTRY(...)
#define HANDLER THREADED_HANDLER
#include "cpu/z80_opcodes.inc"
#undef ENTRY
#undef HANDLER
}

#undef LOOP_NAME
#undef LOOP_WATCHES
