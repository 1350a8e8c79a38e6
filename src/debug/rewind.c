#include "debug/rewind.h"

#include <stdlib.h>

#include "base/alloc.h"
#include "debug/history.h"
#include "debug/inspect.h"
#include "debug/runner.h"
#include "debug/tripwires.h"

/* No step takes longer, so the last n steps began within n times as many cycles. */
enum { LONGEST_STEP = 32, SHORTEST_STEP = 4, INTERRUPT_SEARCH_SECONDS = 2 };

/* What is taken off the machine during a replay. */
typedef struct Listeners {
    const MachineWatch *watch;
    SoundSink *sound;
} Listeners;

static Listeners swap_listeners(Machine *machine, Listeners listeners)
{
    const Listeners old = {machine->watch, machine->sound};
    machine->sound = listeners.sound;
    machine_watch(machine, listeners.watch);
    return old;
}

static void replay_to(Session *session, uint64_t cycle)
{
    while (machine_now(session->machine) < cycle)
        history_run(session->history, cycle);
}

static void go_to(Session *session, uint64_t cycle)
{
    history_return_to(session->history, cycle);
    replay_to(session, cycle);
}

static bool at_the_beginning(const Session *session)
{
    return machine_now(session->machine) <= history_start(session->history);
}

/* ---- Searching ---- */

typedef struct Sighting {
    uint64_t cycle;
    Hit hit; /* without a breakpoint while there is none */
} Sighting;

/* Replays from where the machine is to `end`, and keeps the last hit that is not at `origin`. */
static Sighting last_hit_until(Session *session, Tripwires *tripwires, uint64_t end,
                               uint64_t origin)
{
    Sighting last = {0};
    for (;;) {
        const uint64_t now = machine_now(session->machine);
        Hit hit;
        if ((now < origin && tripwires_find_breakpoint(tripwires, &hit)) ||
            tripwires_find_access(tripwires, &hit))
            last = (Sighting){now, hit};
        tripwires_forget(tripwires);
        if (now >= end)
            return last;
        history_run(session->history, end);
    }
}

/* The last hit, or cycle 0 if none is since about `earliest`. It leaves the machine in the past. */
static Sighting find_last_hit(Session *session, const Breakpoints *list, uint64_t earliest)
{
    Machine *machine = session->machine;
    Tripwires *tripwires = alloc_zeroed(1, sizeof *tripwires);
    machine_watch(machine, tripwires_lay(tripwires, session, list));
    const uint64_t origin = machine_now(machine);
    Sighting found = {0};
    for (uint64_t end = origin; found.hit.breakpoint == NULL && machine->watch != NULL &&
                                end > earliest && end > history_start(session->history);) {
        history_return_to(session->history, end - 1);
        const uint64_t start = machine_now(machine);
        found = last_hit_until(session, tripwires, end, origin);
        end = start;
    }
    machine_watch(machine, NULL);
    free(tripwires);
    return found;
}

static uint64_t find_last(Session *session, uint8_t events, uint16_t first, uint16_t last,
                          uint64_t earliest)
{
    Breakpoint only = {.events = events, .first = first, .last = last, .enabled = true};
    return find_last_hit(session, &(Breakpoints){.items = &only, .count = 1}, earliest).cycle;
}

/* ---- Steps ---- */

static bool was_stepped(const Session *session, uint64_t cycle)
{
    return cycle >= session->runner->stepped_since;
}

/* Returns whether it counts as a step. */
static bool replay_step(Session *session)
{
    const uint64_t cycle = machine_now(session->machine);
    const bool idle = machine_is_idle(session->machine);
    history_run(session->history, cycle + 1);
    return !idle || !machine_is_idle(session->machine) || was_stepped(session, cycle);
}

/* Where the waiting at a HALT began. It may have lasted minutes: too long to replay step by step.
 */
static uint64_t start_of_waiting(Session *session)
{
    const uint64_t now = machine_now(session->machine);
    if (!machine_halted(session->machine) || was_stepped(session, now - 1))
        return now;
    const uint16_t halt = (uint16_t)(machine_pc(session->machine) - 1);
    const uint16_t prefix = halt > 0 ? (uint16_t)(halt - 1) : halt;
    return find_last(session, BREAK_EXECUTE, prefix, halt, 0) + 1;
}

/* Goes back some steps, as a rule `count` or more, and returns how many: 0 at the beginning. */
static uint64_t go_well_before(Session *session, uint64_t count)
{
    uint64_t steps = 0;
    for (uint64_t span = count * LONGEST_STEP; steps == 0 && !at_the_beginning(session);
         span *= 2) {
        const uint64_t end = start_of_waiting(session);
        go_to(session, span < end ? end - span : 0);
        Bookmark *start = history_mark(session->history);
        while (machine_now(session->machine) < end)
            steps += replay_step(session);
        history_return_to_mark(session->history, start);
    }
    return steps;
}

static void pass_idle_time(Session *session)
{
    if (!machine_is_idle(session->machine))
        return;
    uint64_t cycle;
    do
        cycle = machine_now(session->machine);
    while (!replay_step(session));
    go_to(session, cycle);
}

static bool undo_steps(Session *session, uint64_t count)
{
    if (count > (machine_now(session->machine) - history_start(session->history)) / SHORTEST_STEP) {
        go_to(session, 0);
        return false;
    }
    uint64_t undone = 0;
    while (undone < count && !at_the_beginning(session))
        undone += go_well_before(session, count - undone);
    if (undone < count)
        return false;
    while (undone > count)
        undone -= replay_step(session);
    pass_idle_time(session);
    return true;
}

bool rewind_steps(Session *session, uint64_t count)
{
    const Listeners listeners = swap_listeners(session->machine, (Listeners){0});
    const bool undone = undo_steps(session, count);
    swap_listeners(session->machine, listeners);
    return undone;
}

/* Goes from a return to the step that pushed its address. `sp` is what the return leaves. */
static bool undo_routine(Session *session, uint16_t sp)
{
    const Machine *machine = session->machine;
    const uint16_t slot = machine_sp(machine);
    if ((uint16_t)(sp - slot) != 2 ||
        inspect_instruction(session, machine_pc(machine)).flow != FLOW_RETURN)
        return true;
    do {
        go_to(session, find_last(session, BREAK_WRITE, slot, slot, 0));
        if (!undo_steps(session, 1))
            return false;
    } while (machine_sp(machine) != sp);
    return true;
}

bool rewind_over(Session *session)
{
    const Listeners listeners = swap_listeners(session->machine, (Listeners){0});
    const uint16_t sp = machine_sp(session->machine);
    const bool undone = undo_steps(session, 1) && undo_routine(session, sp);
    swap_listeners(session->machine, listeners);
    return undone;
}

static void note_interrupt(void *context, Access access, uint16_t address, uint8_t value)
{
    RecentStep *step = context;
    (void)address;
    (void)value;
    step->interrupted |= access == ACCESS_INT || access == ACCESS_NMI;
}

/* Replays `count` steps, and keeps those whose number, counted from the last, is below `limit`. */
static void list_steps(Session *session, size_t count, RecentStep *steps, size_t limit)
{
    Machine *machine = session->machine;
    RecentStep step;
    machine_watch(machine, &(MachineWatch){.notice = note_interrupt, .context = &step});
    while (count > 0) {
        step = (RecentStep){(uint16_t)(machine_pc(machine) - machine_halted(machine)), false};
        if (replay_step(session) && --count < limit)
            steps[count] = step;
    }
    machine_watch(machine, NULL);
}

size_t session_recent(Session *session, RecentStep *steps, size_t limit)
{
    if (session->history == NULL)
        return 0;
    Machine *machine = session->machine;
    const Listeners listeners = swap_listeners(machine, (Listeners){0});
    Bookmark *present = history_mark(session->history);
    size_t count = 0;
    while (count < limit && !at_the_beginning(session)) {
        const size_t found = (size_t)go_well_before(session, limit - count);
        Bookmark *oldest = history_mark(session->history);
        list_steps(session, found, steps + count, limit - count);
        history_return_to_mark(session->history, oldest);
        count += found;
    }
    history_return_to_mark(session->history, present);
    swap_listeners(machine, listeners);
    return count < limit ? count : limit;
}

bool rewind_to_hit(Session *session)
{
    Machine *machine = session->machine;
    const Listeners listeners = swap_listeners(machine, (Listeners){0});
    const Sighting found = find_last_hit(session, &session->breakpoints, 0);
    go_to(session, found.cycle);
    RecentStep culprit = {0};
    if (found.hit.breakpoint != NULL && found.hit.event != BREAK_EXECUTE) {
        session_recent(session, &culprit, 1);
        undo_steps(session, 1);
    }
    swap_listeners(machine, listeners);
    if (found.hit.breakpoint != NULL)
        runner_explain_hit(session, &found.hit, &culprit);
    return found.hit.breakpoint != NULL;
}

bool rewind_to_write(Session *session, uint16_t address)
{
    const Listeners listeners = swap_listeners(session->machine, (Listeners){0});
    Bookmark *present = history_mark(session->history);
    const uint64_t cycle = find_last(session, BREAK_WRITE, address, address, 0);
    history_return_to_mark(session->history, present);
    if (cycle > 0) {
        go_to(session, cycle);
        undo_steps(session, 1);
    }
    swap_listeners(session->machine, listeners);
    return cycle > 0;
}

bool rewind_find_interrupt(Session *session, uint16_t *slot)
{
    if (session->history == NULL)
        return false;
    Machine *machine = session->machine;
    const Listeners listeners = swap_listeners(machine, (Listeners){0});
    Bookmark *present = history_mark(session->history);
    const uint64_t now = machine_now(machine);
    const uint64_t reach = (uint64_t)INTERRUPT_SEARCH_SECONDS * machine->state.clock_hz;
    const uint64_t cycle =
        find_last(session, BREAK_INT | BREAK_NMI, 0, UINT16_MAX, now > reach ? now - reach : 0);
    go_to(session, cycle);
    *slot = machine_sp(machine);
    const uint16_t pushed = machine_peek_word(machine, *slot);
    history_return_to_mark(session->history, present);
    swap_listeners(machine, listeners);
    return cycle > 0 && *slot >= machine_sp(machine) && *slot < inspect_stack_top(session) &&
           machine_peek_word(machine, *slot) == pushed;
}

void rewind_review(Session *session, const MachineWatch *watch)
{
    if (session->history == NULL)
        return;
    const Listeners listeners = swap_listeners(session->machine, (Listeners){.watch = watch});
    const uint64_t now = machine_now(session->machine);
    history_return_to(session->history, 0);
    replay_to(session, now);
    swap_listeners(session->machine, listeners);
}
