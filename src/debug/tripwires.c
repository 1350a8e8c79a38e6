#include "debug/tripwires.h"

#include <string.h>

#include "debug/evaluator.h"

enum { MEMORY_EVENTS = BREAK_EXECUTE | BREAK_READ | BREAK_WRITE };

/* The bus reports an access to a mirror under the original's address, which `address` is. */
static bool covers(const Machine *machine, const Breakpoint *breakpoint, BreakEvent event,
                   uint16_t address)
{
    if (!breakpoint->enabled || (breakpoint->events & event) == 0)
        return false;
    if ((event & MEMORY_EVENTS) == 0)
        return address >= breakpoint->first && address <= breakpoint->last;
    for (uint32_t alias = breakpoint->first + (uint8_t)(address - breakpoint->first);
         alias <= breakpoint->last; alias += BUS_PAGE_SIZE)
        if (machine_unmirrored(machine, (uint16_t)alias) == address)
            return true;
    return false;
}

/* Registers are not current inside an instruction, so conditions wait until the run has ended. */
static void notice(void *context, Access access, uint16_t address, uint8_t value)
{
    static const BreakEvent event_of[] = {
        [ACCESS_READ] = BREAK_READ, [ACCESS_WRITE] = BREAK_WRITE, [ACCESS_IN] = BREAK_IN,
        [ACCESS_OUT] = BREAK_OUT,   [ACCESS_INT] = BREAK_INT,     [ACCESS_NMI] = BREAK_NMI,
    };
    Tripwires *tripwires = context;
    Machine *machine = tripwires->session->machine;
    if (access == ACCESS_IN || access == ACCESS_OUT)
        address &= 0xFF;
    if (!tripwires->log_everything && (tripwires->wanted[address] & event_of[access]) == 0)
        return;
    if (tripwires->access_count < TRIPWIRES_ACCESS_LIMIT)
        tripwires->accesses[tripwires->access_count++] =
            (BusAccess){event_of[access], address, value, machine_peek(machine, address)};
    machine_end_run(machine);
}

static void lay(Tripwires *tripwires, const Breakpoint *breakpoint)
{
    const Machine *machine = tripwires->session->machine;
    const unsigned events = breakpoint->events;
    const unsigned hooks = ((events & BREAK_READ) != 0 ? BUS_HOOK_READ : 0U) |
                           ((events & BREAK_WRITE) != 0 ? BUS_HOOK_WRITE : 0U);
    tripwires->events |= breakpoint->events;
    for (uint32_t address = breakpoint->first; address <= breakpoint->last; address++) {
        const uint16_t original = (events & MEMORY_EVENTS) != 0
                                      ? machine_unmirrored(machine, (uint16_t)address)
                                      : (uint16_t)address;
        tripwires->wanted[original] |= breakpoint->events;
        tripwires->stops[original] |= events & BREAK_EXECUTE;
        tripwires->watch.page[original / BUS_PAGE_SIZE] |= (uint8_t)hooks;
    }
}

static void mirror_stops(Tripwires *tripwires)
{
    for (uint32_t page = 0; page < BUS_MEMORY_SIZE; page += BUS_PAGE_SIZE) {
        const uint16_t original = machine_unmirrored(tripwires->session->machine, (uint16_t)page);
        if (original != page)
            memcpy(&tripwires->stops[page], &tripwires->stops[original], BUS_PAGE_SIZE);
    }
}

const MachineWatch *tripwires_lay(Tripwires *tripwires, const Session *session,
                                  const Breakpoints *list)
{
    if (tripwires->watch.stops != NULL)
        memset(tripwires->stops, 0, sizeof tripwires->stops);
    if (tripwires->events != 0)
        memset(tripwires->wanted, 0, sizeof tripwires->wanted);
    tripwires->session = session;
    tripwires->list = list;
    tripwires->events = 0;
    tripwires->watch = (MachineWatch){.notice = notice, .context = tripwires};
    if (tripwires->log_everything)
        memset(tripwires->watch.page, BUS_HOOK_READ | BUS_HOOK_WRITE, BUS_PAGE_COUNT);
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].enabled)
            lay(tripwires, &list->items[i]);
    if ((tripwires->events & BREAK_EXECUTE) != 0)
        mirror_stops(tripwires);
    if (tripwires->has_goal_address)
        tripwires->stops[tripwires->goal_address] = 1;
    if (tripwires->has_goal_address || (tripwires->events & BREAK_EXECUTE) != 0)
        tripwires->watch.stops = tripwires->stops;
    return tripwires->events != 0 || tripwires->has_goal_address || tripwires->log_everything
               ? &tripwires->watch
               : NULL;
}

void tripwires_forget(Tripwires *tripwires)
{
    tripwires->access_count = 0;
}

/* A condition that cannot be worked out stops the machine, so that the user gets to see it. */
static bool condition_holds(const Session *session, const Breakpoint *breakpoint)
{
    int64_t value = 0;
    Error error;
    return breakpoint->condition == NULL ||
           !evaluator_value(session, breakpoint->condition, &value, &error) || value != 0;
}

static bool may_be_at_breakpoint(const Tripwires *tripwires)
{
    const Machine *machine = tripwires->session->machine;
    return tripwires->stops[machine_pc(machine)] != 0 && !machine_is_idle(machine);
}

static bool may_be_tripped(const Tripwires *tripwires)
{
    for (size_t i = 0; i < tripwires->access_count; i++)
        if ((tripwires->wanted[tripwires->accesses[i].address] & tripwires->accesses[i].event) != 0)
            return true;
    return false;
}

static bool is_reached(const Tripwires *tripwires, Breakpoint *breakpoint, uint16_t pc, Hit *hit)
{
    if (!covers(tripwires->session->machine, breakpoint, BREAK_EXECUTE, pc))
        return false;
    *hit = (Hit){.breakpoint = breakpoint, .event = BREAK_EXECUTE};
    return condition_holds(tripwires->session, breakpoint);
}

static bool is_tripped(const Tripwires *tripwires, Breakpoint *breakpoint, Hit *hit)
{
    for (size_t i = 0; i < tripwires->access_count; i++) {
        const BusAccess *access = &tripwires->accesses[i];
        if (covers(tripwires->session->machine, breakpoint, access->event, access->address)) {
            *hit = (Hit){breakpoint, access->event, *access};
            return condition_holds(tripwires->session, breakpoint);
        }
    }
    return false;
}

static uint16_t unmirrored_pc(const Tripwires *tripwires)
{
    const Machine *machine = tripwires->session->machine;
    return machine_unmirrored(machine, machine_pc(machine));
}

bool tripwires_find_breakpoint(const Tripwires *tripwires, Hit *hit)
{
    const size_t count = may_be_at_breakpoint(tripwires) ? tripwires->list->count : 0;
    const uint16_t pc = unmirrored_pc(tripwires);
    for (size_t i = 0; i < count; i++)
        if (is_reached(tripwires, &tripwires->list->items[i], pc, hit))
            return true;
    return false;
}

bool tripwires_find_access(const Tripwires *tripwires, Hit *hit)
{
    const size_t count = may_be_tripped(tripwires) ? tripwires->list->count : 0;
    for (size_t i = 0; i < count; i++)
        if (is_tripped(tripwires, &tripwires->list->items[i], hit))
            return true;
    return false;
}

bool tripwires_count_hits(const Tripwires *tripwires, Hit *hit)
{
    const bool at_stop = may_be_at_breakpoint(tripwires);
    const bool tripped = may_be_tripped(tripwires);
    if (!at_stop && !tripped)
        return false;
    const uint16_t pc = unmirrored_pc(tripwires);
    bool stopping = false;
    for (size_t i = 0; i < tripwires->list->count; i++) {
        Breakpoint *breakpoint = &tripwires->list->items[i];
        Hit found;
        if (!(at_stop && is_reached(tripwires, breakpoint, pc, &found)) &&
            !(tripped && is_tripped(tripwires, breakpoint, &found)))
            continue;
        breakpoint->hits++;
        if (breakpoint->ignore > 0) {
            breakpoint->ignore--;
        } else if (!stopping) {
            stopping = true;
            *hit = found;
        }
    }
    return stopping;
}
