/*
 * A running board: its CPU, memory map, clock and front panel.
 *
 * All that decides its future is in MachineState, which is plain data: a copy is a checkpoint.
 * The same state and the same changes from outside give the same run, however it is cut up.
 */
#ifndef CORE_MACHINE_H
#define CORE_MACHINE_H

#include "core/board.h"
#include "core/deck.h"
#include "core/eye.h"
#include "core/speaker.h"
#include "cpu/i8080.h"
#include "cpu/z80.h"

#define MACHINE_NEVER UINT64_MAX

enum { BOARD_STATE_LIMIT = 10240, PRINTER_LIMIT = 4 << 20 };

typedef enum MemoryKind { MEMORY_EMPTY, MEMORY_RAM, MEMORY_ROM, MEMORY_DEVICE } MemoryKind;

typedef struct MemoryPage {
    uint8_t kind;   /* MemoryKind */
    uint8_t target; /* the page that this one mirrors, or itself */
    bool spied;
} MemoryPage;

typedef struct MachineState {
    Bus bus;
    MemoryPage map[BUS_PAGE_COUNT];
    CpuKind cpu;
    Z80 z80;
    I8080 i8080;
    uint32_t clock_hz;
    bool in_reset;
    uint64_t next_update;
    uint64_t keys;      /* bit n: key n is down */
    uint32_t key_reads; /* how often the program has looked at the keys, wrapping */
    uint32_t printed;   /* bytes of Machine.printer that count */
    Eye eye;
    Speaker speaker;
    Deck deck;
    uint64_t board[BOARD_STATE_LIMIT / sizeof(uint64_t)];
} MachineState;

typedef enum Access {
    ACCESS_READ,
    ACCESS_WRITE,
    ACCESS_IN,
    ACCESS_OUT,
    ACCESS_INT,
    ACCESS_NMI
} Access;

/* A debugger's view of the bus. Without one, nothing is paid for it. */
typedef struct MachineWatch {
    /* A write is reported before it happens. `value` is the vector for ACCESS_INT. */
    void (*notice)(void *context, Access access, uint16_t address, uint8_t value);
    void *context;
    uint8_t
        page[BUS_PAGE_COUNT]; /* BUS_HOOK_READ and BUS_HOOK_WRITE, for pages that are no mirror */
    const uint8_t *stops;     /* see BusHooks */
} MachineWatch;

struct Machine {
    const Board *board;
    BusHooks hooks;
    const MachineWatch *watch;
    bool ending_run;
    SoundSink *sound; /* or NULL */
    Shelf *shelf;     /* or NULL; whoever sets it owns it */
    Text printer;
    uint32_t key_finds; /* see machine_find_key; only its changes mean anything */
    MachineState state;
};

extern const Field machine_fields[]; /* of MachineState, all but `board` */

/* ---- For the machine's owner ---- */

/* Without a setup the board is not powered on, for machine_restore to fill in. */
Machine *machine_create(const Board *board, const BoardSetup *setup, Error *error);
void machine_destroy(Machine *machine);

/* Runs to the first instruction boundary from `until` on, or to a stop or machine_end_run. */
void machine_run(Machine *machine, uint64_t until);
void machine_end_run(Machine *machine);

/* Call it again when the watch's pages or stops have changed. NULL removes it. */
void machine_watch(Machine *machine, const MachineWatch *watch);

/* The number of bytes at the start of MachineState that this board uses. */
size_t machine_state_size(const Machine *machine);
/* The copy is free of all traces of a debugger, so copies can be compared as bytes. */
void machine_save(const Machine *machine, MachineState *copy);
void machine_restore(Machine *machine, const MachineState *copy);

/* Lets the board catch up: before and after a change from outside that it would notice. */
void machine_update(Machine *machine);
void machine_set_key(Machine *machine, size_t key, bool down);
void machine_drive_pins(Machine *machine, size_t group, uint8_t levels);

/* As the CPU would, but unseen by a watch. */
void machine_poke(Machine *machine, uint16_t address, uint8_t value);

/* ---- Looking, which changes nothing ---- */

uint8_t machine_peek(const Machine *machine, uint16_t address);
uint16_t machine_peek_word(const Machine *machine, uint16_t address);
MemoryKind machine_memory_kind(const Machine *machine, uint16_t address);
/* The address of which this one is a mirror, or itself. */
uint16_t machine_unmirrored(const Machine *machine, uint16_t address);
Picture machine_picture(const Machine *machine);
double machine_tone(const Machine *machine); /* in hertz; 0 for silence */

static inline uint64_t machine_now(const Machine *machine)
{
    return machine->state.bus.cycles;
}

static inline uint64_t machine_cycles_in_us(const Machine *machine, uint64_t microseconds)
{
    const uint64_t hz = machine->state.clock_hz;
    return microseconds / 1000000 * hz + microseconds % 1000000 * hz / 1000000;
}

static inline uint16_t machine_pc(const Machine *machine)
{
    return machine->state.cpu == CPU_Z80 ? machine->state.z80.pc : machine->state.i8080.pc;
}

static inline uint16_t machine_sp(const Machine *machine)
{
    return machine->state.cpu == CPU_Z80 ? machine->state.z80.sp : machine->state.i8080.sp;
}

static inline bool machine_halted(const Machine *machine)
{
    return machine->state.cpu == CPU_Z80 ? machine->state.z80.halted : machine->state.i8080.halted;
}

/* Time passes without instructions: the CPU is halted, or held in reset. */
static inline bool machine_is_idle(const Machine *machine)
{
    return machine_halted(machine) || machine->state.in_reset;
}

static inline bool machine_key_is_down(const Machine *machine, size_t key)
{
    return (machine->state.keys >> key & 1) != 0;
}

/* ---- For boards ---- */

static inline void *machine_board_state(Machine *machine)
{
    return machine->state.board;
}

static inline const void *machine_board_view(const Machine *machine)
{
    return machine->state.board;
}

/* The keys that are down, for a read of the key matrix. Typing is paced by these reads. */
static inline uint64_t machine_read_keys(Machine *machine)
{
    machine->state.key_reads++;
    return machine->state.keys;
}

/* Tells whether that read has found a key down, rather than passed it by in another column. */
static inline void machine_find_key(Machine *machine, bool found)
{
    machine->key_finds += found;
}

/* In power_on only, and before anything is driven. */
void machine_choose_cpu(Machine *machine, CpuKind cpu, uint32_t clock_hz);

/* Ranges are whole pages of 256 bytes. RAM starts as 00; a ROM is padded with FF. */
void machine_map(Machine *machine, uint16_t first, uint16_t last, MemoryKind kind);
void machine_map_rom(Machine *machine, uint16_t first, uint16_t last, const uint8_t *bytes,
                     size_t size);
/* Map the original first. */
void machine_map_mirror(Machine *machine, uint16_t first, uint16_t last, uint16_t original);
void machine_spy_writes(Machine *machine, uint8_t page, bool spied);

/* Asks for `update` at the first instruction boundary from `cycle` on, instead of the last wish. */
void machine_schedule(Machine *machine, uint64_t cycle);
/* While it is held, the CPU is reset and time passes without it. */
void machine_hold_reset(Machine *machine, bool held);

/* The level is -1, 0 or 1; a speaker with two positions uses -1 and 1. */
void machine_speaker(Machine *machine, uint64_t cycle, int8_t level);
void machine_print(Machine *machine, uint8_t byte);

#endif
