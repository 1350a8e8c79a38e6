#include "core/memory_map.h"

#include <string.h>

enum { ALL_HOOKS = BUS_HOOK_FETCH | BUS_HOOK_READ | BUS_HOOK_WRITE, EMPTY_BYTE = 0xFF };

static const MemoryPage *page_of(const Machine *machine, uint16_t address)
{
    return &machine->state.map[address / BUS_PAGE_SIZE];
}

static uint8_t hooks_for(const Machine *machine, unsigned number)
{
    const MemoryPage *page = &machine->state.map[number];
    if (page->target != number || page->kind == MEMORY_DEVICE ||
        (page->kind == MEMORY_EMPTY && machine->board->open_bus))
        return ALL_HOOKS;
    const uint8_t watched = machine->watch != NULL ? machine->watch->page[number] : 0;
    return page->kind != MEMORY_RAM || page->spied ? watched | BUS_HOOK_WRITE : watched;
}

void memory_map_apply(Machine *machine)
{
    for (unsigned page = 0; page < BUS_PAGE_COUNT; page++)
        machine->state.bus.page[page] = hooks_for(machine, page);
}

void machine_map(Machine *machine, uint16_t first, uint16_t last, MemoryKind kind)
{
    for (unsigned page = first / BUS_PAGE_SIZE; page <= last / BUS_PAGE_SIZE; page++) {
        machine->state.map[page] = (MemoryPage){.kind = (uint8_t)kind, .target = (uint8_t)page};
        machine->state.bus.page[page] = hooks_for(machine, page);
        memset(&machine->state.bus.memory[page * BUS_PAGE_SIZE],
               kind == MEMORY_RAM ? 0 : EMPTY_BYTE, BUS_PAGE_SIZE);
    }
}

void machine_map_rom(Machine *machine, uint16_t first, uint16_t last, const uint8_t *bytes,
                     size_t size)
{
    const size_t room = (size_t)(last - first) + 1;
    machine_map(machine, first, last, MEMORY_ROM);
    if (size > 0)
        memcpy(&machine->state.bus.memory[first], bytes, size < room ? size : room);
}

void machine_map_mirror(Machine *machine, uint16_t first, uint16_t last, uint16_t original)
{
    uint8_t target = (uint8_t)(original / BUS_PAGE_SIZE);
    for (unsigned page = first / BUS_PAGE_SIZE; page <= last / BUS_PAGE_SIZE; page++, target++) {
        machine->state.map[page] = machine->state.map[target];
        machine->state.bus.page[page] = hooks_for(machine, page);
    }
}

void machine_spy_writes(Machine *machine, uint8_t page, bool spied)
{
    machine->state.map[page].spied = spied;
    machine->state.bus.page[page] = hooks_for(machine, page);
}

MemoryKind machine_memory_kind(const Machine *machine, uint16_t address)
{
    return (MemoryKind)page_of(machine, address)->kind;
}

uint16_t machine_unmirrored(const Machine *machine, uint16_t address)
{
    return (uint16_t)(page_of(machine, address)->target * BUS_PAGE_SIZE + address % BUS_PAGE_SIZE);
}

uint8_t machine_peek(const Machine *machine, uint16_t address)
{
    address = machine_unmirrored(machine, address);
    if (page_of(machine, address)->kind == MEMORY_DEVICE && machine->board->peek_device != NULL)
        return machine->board->peek_device(machine, address);
    return machine->state.bus.memory[address];
}

uint16_t machine_peek_word(const Machine *machine, uint16_t address)
{
    return (uint16_t)(machine_peek(machine, address) |
                      machine_peek(machine, (uint16_t)(address + 1)) << 8);
}

void machine_poke(Machine *machine, uint16_t address, uint8_t value)
{
    address = machine_unmirrored(machine, address);
    const MemoryPage *page = page_of(machine, address);
    if (page->spied && machine->board->writing != NULL)
        machine->board->writing(machine, address);
    if (page->kind == MEMORY_RAM)
        machine->state.bus.memory[address] = value;
}

static void report(const Machine *machine, Access access, uint16_t address, uint8_t value)
{
    const MachineWatch *watch = machine->watch;
    const uint8_t hook = access == ACCESS_READ ? BUS_HOOK_READ : BUS_HOOK_WRITE;
    if (watch != NULL && (watch->page[page_of(machine, address)->target] & hook) != 0)
        watch->notice(watch->context, access, machine_unmirrored(machine, address), value);
}

uint8_t memory_map_fetch(void *context, uint16_t address)
{
    Machine *machine = context;
    const MemoryKind kind = machine_memory_kind(machine, address);
    if (kind == MEMORY_DEVICE && machine->board->read_device != NULL)
        return machine->board->read_device(machine, machine_unmirrored(machine, address));
    if (kind == MEMORY_EMPTY && machine->board->open_bus)
        return machine->state.bus.data;
    return machine_peek(machine, address);
}

uint8_t memory_map_read(void *context, uint16_t address)
{
    const uint8_t value = memory_map_fetch(context, address);
    report(context, ACCESS_READ, address, value);
    return value;
}

void memory_map_write(void *context, uint16_t address, uint8_t value)
{
    report(context, ACCESS_WRITE, address, value);
    machine_poke(context, address, value);
}
