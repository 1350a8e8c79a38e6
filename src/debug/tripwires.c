#include "debug/tripwires.h"

#include <string.h>

#include "debug/evaluator.h"

static bool covers(const Breakpoint *breakpoint, BreakEvent event, uint16_t address)
{
    return breakpoint->enabled && (breakpoint->events & event) != 0 &&
           address >= breakpoint->first && address <= breakpoint->last;
}

static bool is_watched(const Tripwires *tripwires, BreakEvent event, uint16_t address)
{
    const Breakpoints *list = &tripwires->session->breakpoints;
    for (size_t i = 0; i < list->count && (tripwires->events & event) != 0; i++)
        if (covers(&list->items[i], event, address))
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
    if (!tripwires->log_everything && !is_watched(tripwires, event_of[access], address))
        return;
    if (tripwires->access_count < TRIPWIRES_ACCESS_LIMIT)
        tripwires->accesses[tripwires->access_count++] =
            (BusAccess){event_of[access], address, value, machine_peek(machine, address)};
    machine_end_run(machine);
}

static void lay(Tripwires *tripwires, const Breakpoint *breakpoint)
{
    tripwires->events |= breakpoint->events;
    if ((breakpoint->events & BREAK_EXECUTE) != 0)
        tripwires->stops[breakpoint->first] = 1;
    const unsigned hooks = ((breakpoint->events & BREAK_READ) != 0 ? BUS_HOOK_READ : 0U) |
                           ((breakpoint->events & BREAK_WRITE) != 0 ? BUS_HOOK_WRITE : 0U);
    for (unsigned page = breakpoint->first / BUS_PAGE_SIZE;
         page <= breakpoint->last / BUS_PAGE_SIZE; page++)
        tripwires->watch.page[page] |= (uint8_t)hooks;
}

static void lay_all(Session *session, Tripwires *tripwires)
{
    if (tripwires->watch.stops != NULL)
        memset(tripwires->stops, 0, sizeof tripwires->stops);
    tripwires->session = session;
    tripwires->events = 0;
    tripwires->watch = (MachineWatch){.notice = notice, .context = tripwires};
    if (tripwires->log_everything)
        memset(tripwires->watch.page, BUS_HOOK_READ | BUS_HOOK_WRITE, BUS_PAGE_COUNT);
    for (size_t i = 0; i < session->breakpoints.count; i++)
        if (session->breakpoints.items[i].enabled)
            lay(tripwires, &session->breakpoints.items[i]);
    if (tripwires->has_goal_address)
        tripwires->stops[tripwires->goal_address] = 1;
    if (tripwires->has_goal_address || (tripwires->events & BREAK_EXECUTE) != 0)
        tripwires->watch.stops = tripwires->stops;
    tripwires->armed =
        tripwires->events != 0 || tripwires->has_goal_address || tripwires->log_everything;
}

const MachineWatch *tripwires_arm(Session *session, Tripwires *tripwires)
{
    if (session->breakpoints.changed) {
        session->breakpoints.changed = false;
        lay_all(session, tripwires);
        machine_watch(session->machine, tripwires->armed ? &tripwires->watch : NULL);
    }
    return session->machine->watch;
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

static bool may_be_at_breakpoint(const Session *session, const Tripwires *tripwires)
{
    const Machine *machine = session->machine;
    return tripwires->stops[machine_pc(machine)] != 0 && !machine_halted(machine) &&
           !machine->state.in_reset;
}

static bool is_reached(const Session *session, Breakpoint *breakpoint, Hit *hit)
{
    *hit = (Hit){.breakpoint = breakpoint, .event = BREAK_EXECUTE};
    return covers(breakpoint, BREAK_EXECUTE, machine_pc(session->machine)) &&
           condition_holds(session, breakpoint);
}

static bool is_tripped(const Session *session, const Tripwires *tripwires, Breakpoint *breakpoint,
                       Hit *hit)
{
    for (size_t i = 0; i < tripwires->access_count; i++) {
        const BusAccess *access = &tripwires->accesses[i];
        if (covers(breakpoint, access->event, access->address)) {
            *hit = (Hit){breakpoint, access->event, *access};
            return condition_holds(session, breakpoint);
        }
    }
    return false;
}

bool tripwires_find_breakpoint(const Session *session, const Tripwires *tripwires, Hit *hit)
{
    for (size_t i = 0; i < session->breakpoints.count && may_be_at_breakpoint(session, tripwires);
         i++)
        if (is_reached(session, &session->breakpoints.items[i], hit))
            return true;
    return false;
}

bool tripwires_find_access(const Session *session, const Tripwires *tripwires, Hit *hit)
{
    for (size_t i = 0; i < session->breakpoints.count && tripwires->access_count > 0; i++)
        if (is_tripped(session, tripwires, &session->breakpoints.items[i], hit))
            return true;
    return false;
}

bool tripwires_count_hits(Session *session, const Tripwires *tripwires, Hit *hit)
{
    const bool at_stop = may_be_at_breakpoint(session, tripwires);
    bool stopping = false;
    for (size_t i = 0; i < session->breakpoints.count && (at_stop || tripwires->access_count > 0);
         i++) {
        Breakpoint *breakpoint = &session->breakpoints.items[i];
        Hit found;
        if (!(at_stop && is_reached(session, breakpoint, &found)) &&
            !is_tripped(session, tripwires, breakpoint, &found))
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
