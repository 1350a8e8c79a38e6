#include "debug/rewind.h"

#include "debug/history.h"
#include "debug/runner.h"
#include "debug/tripwires.h"

/* No step takes longer, so the last n steps began within n times as many cycles. */
enum { LONGEST_STEP = 32 };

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

static void replay_step(Session *session)
{
    history_run(session->history, machine_now(session->machine) + 1);
}

/* Goes at least `count` steps back, if there are as many, and returns how many it went. */
static uint64_t go_well_before(Session *session, uint64_t count)
{
    const uint64_t now = machine_now(session->machine);
    go_to(session, count < now / LONGEST_STEP ? now - count * LONGEST_STEP : 0);
    Bookmark *start = history_mark(session->history);
    uint64_t steps = 0;
    for (; machine_now(session->machine) < now; steps++)
        replay_step(session);
    history_return_to_mark(session->history, start);
    return steps;
}

static uint64_t undo_steps(Session *session, uint64_t count)
{
    uint64_t undone = go_well_before(session, count);
    for (; undone > count; undone--)
        replay_step(session);
    return undone;
}

uint64_t rewind_steps(Session *session, uint64_t count)
{
    const Listeners listeners = swap_listeners(session->machine, (Listeners){0});
    const uint64_t undone = undo_steps(session, count);
    swap_listeners(session->machine, listeners);
    return undone;
}

size_t session_recent(Session *session, uint16_t *addresses, size_t limit)
{
    if (session->history == NULL || limit == 0)
        return 0;
    Machine *machine = session->machine;
    const Listeners listeners = swap_listeners(machine, (Listeners){0});
    Bookmark *present = history_mark(session->history);
    const size_t count = (size_t)undo_steps(session, limit);
    for (size_t i = count; i-- > 0; replay_step(session))
        addresses[i] = (uint16_t)(machine_pc(machine) - machine_halted(machine));
    history_return_to_mark(session->history, present);
    swap_listeners(machine, listeners);
    return count;
}

typedef struct Sighting {
    uint64_t cycle;
    Hit hit; /* without a breakpoint while there is none */
} Sighting;

/* Replays from where the machine is to `end`, and keeps the last hit that is not at `origin`. */
static Sighting last_hit_until(Session *session, uint64_t end, uint64_t origin)
{
    Tripwires *tripwires = runner_tripwires(session);
    Sighting last = {0};
    for (;;) {
        const uint64_t now = machine_now(session->machine);
        Hit hit;
        if ((now < origin && tripwires_find_breakpoint(session, tripwires, &hit)) ||
            tripwires_find_access(session, tripwires, &hit))
            last = (Sighting){now, hit};
        tripwires_forget(tripwires);
        if (now >= end)
            return last;
        history_run(session->history, end);
    }
}

bool rewind_to_hit(Session *session)
{
    Machine *machine = session->machine;
    const MachineWatch *watch = tripwires_arm(session, runner_tripwires(session));
    const Listeners listeners = swap_listeners(machine, (Listeners){.watch = watch});
    const uint64_t origin = machine_now(machine);
    Sighting found = {0};
    tripwires_forget(runner_tripwires(session));
    for (uint64_t end = origin;
         found.hit.breakpoint == NULL && watch != NULL && end > history_start(session->history);) {
        history_return_to(session->history, end - 1);
        const uint64_t start = machine_now(machine);
        found = last_hit_until(session, end, origin);
        end = start;
    }
    machine_watch(machine, NULL);
    go_to(session, found.cycle);
    if (found.hit.breakpoint != NULL && found.hit.event != BREAK_EXECUTE)
        undo_steps(session, 1);
    swap_listeners(machine, listeners);
    if (found.hit.breakpoint != NULL)
        runner_explain_hit(session, &found.hit, machine_pc(machine));
    return found.hit.breakpoint != NULL;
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
