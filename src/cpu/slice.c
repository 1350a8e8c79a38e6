#include "cpu/slice.h"

Loaded slice_load(Slice *slice, Clock clock, uint16_t address, BusPageFlag kind)
{
    Bus *bus = slice->bus;
    const BusHooks *hooks = &slice->hooks;
    uint8_t value = bus->memory[address];
    if (bus->page[address / BUS_PAGE_SIZE] & kind) {
        slice_before_hook(slice, clock);
        value = (kind == BUS_HOOK_FETCH ? hooks->fetch : hooks->read)(hooks->context, address);
        clock = slice_after_hook(slice, clock);
    }
    if (slice->keeps_data)
        bus->data = value;
    return (Loaded){clock, value};
}

Loaded slice_load_word(Slice *slice, Clock clock, uint16_t address, BusPageFlag kind)
{
    Loaded low = slice_load(slice, clock, address, kind);
    Loaded high = slice_load(slice, low.clock, (uint16_t)(address + 1), kind);
    return (Loaded){high.clock, (uint16_t)(high.value << 8 | low.value)};
}

Clock slice_store(Slice *slice, Clock clock, uint16_t address, uint8_t value)
{
    Bus *bus = slice->bus;
    if (slice->keeps_data)
        bus->data = value;
    if (!(bus->page[address / BUS_PAGE_SIZE] & BUS_HOOK_WRITE)) {
        bus->memory[address] = value;
        return clock;
    }
    slice_before_hook(slice, clock);
    slice->hooks.write(slice->hooks.context, address, value);
    return slice_after_hook(slice, clock);
}

Clock slice_store_word(Slice *slice, Clock clock, uint16_t address, uint16_t value, ByteOrder order)
{
    if (order == LOW_BYTE_FIRST)
        clock = slice_store(slice, clock, address, (uint8_t)value);
    clock = slice_store(slice, clock, (uint16_t)(address + 1), (uint8_t)(value >> 8));
    if (order == HIGH_BYTE_FIRST)
        clock = slice_store(slice, clock, address, (uint8_t)value);
    return clock;
}
