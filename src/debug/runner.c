#include "debug/runner.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "core/registers.h"
#include "debug/history.h"
#include "debug/inspect.h"
#include "debug/profile.h"
#include "debug/sound_output.h"
#include "debug/symbols.h"
#include "debug/trace.h"
#include "debug/warnings.h"

enum { PACE_US = 10000 };

Runner *runner_create(void)
{
    Runner *runner = alloc_zeroed(1, sizeof *runner);
    runner->stepped_since = MACHINE_NEVER;
    runner->warnings = warnings_create();
    return runner;
}

void runner_destroy(Runner *runner)
{
    if (runner == NULL)
        return;
    Error ignored; /* session_finish has had its chance to report it */
    trace_close(runner->trace, &ignored);
    free(runner->profile);
    free(runner->warnings);
    free(runner);
}

void runner_aim(Session *session, Goal goal)
{
    session->runner->goal = goal;
}

bool session_in_past(const Session *session)
{
    return session->history != NULL &&
           machine_now(session->machine) < history_end(session->history);
}

bool session_execution_count(const Session *session, uint16_t address, uint32_t *count)
{
    const Profile *profile = session->runner->profile;
    *count = profile != NULL ? profile->runs[address] : 0;
    return profile != NULL;
}

/* ---- Saying why it stopped ---- */

static void add_place(const Session *session, uint16_t address, Text *text)
{
    Text name = {0};
    symbols_describe(session->symbols, address, &name);
    text_format(text, name.length > 0 ? "%04X (%s)" : "%04X%s", address, text_string(&name));
    text_format(text, ": %s", inspect_instruction(session, address).text);
    text_free(&name);
}

static void set_stop_reason(Session *session, Text *text)
{
    snprintf(session->stop_reason, sizeof session->stop_reason, "%s", text_string(text));
    text_make_safe(session->stop_reason);
    text_free(text);
}

static const char *what_halt_waits_for(const Machine *machine)
{
    if (interrupts_enabled(machine))
        return "an interrupt";
    return machine->state.cpu == CPU_Z80 ? "an NMI or a reset, as interrupts are disabled"
                                         : "a reset, as interrupts are disabled";
}

void runner_explain_place(Session *session, const char *opening)
{
    const Machine *machine = session->machine;
    Text text = {0};
    if (machine->state.in_reset) {
        text_add(&text, "held in reset: the CPU waits for the key to be let go");
    } else if (machine_halted(machine)) {
        text_format(&text, "halted at %04X: waits for %s", (uint16_t)(machine_pc(machine) - 1),
                    what_halt_waits_for(machine));
    } else {
        text_format(&text, "%s ", opening);
        add_place(session, machine_pc(machine), &text);
    }
    set_stop_reason(session, &text);
}

static void add_access(const BusAccess *access, Text *text)
{
    if (access->event == BREAK_WRITE)
        text_format(text, "%04X written, %02X -> %02X", access->address, access->old_value,
                    access->value);
    else if (access->event == BREAK_READ)
        text_format(text, "%04X read, %02X", access->address, access->value);
    else
        text_format(text, "port %02X %s, %02X", access->address,
                    access->event == BREAK_IN ? "read" : "written", access->value);
}

void runner_explain_hit(Session *session, const Hit *hit, const RecentStep *culprit)
{
    Text text = {0};
    if (hit->event == BREAK_EXECUTE) {
        text_format(&text, "breakpoint %" PRIu32 " at ", hit->breakpoint->number);
        add_place(session, machine_pc(session->machine), &text);
    } else if (hit->event == BREAK_INT || hit->event == BREAK_NMI) {
        text_format(&text, "catch %" PRIu32 ": %s, at ", hit->breakpoint->number,
                    hit->event == BREAK_INT ? "interrupt" : "NMI");
        add_place(session, machine_pc(session->machine), &text);
    } else {
        text_format(&text, "watchpoint %" PRIu32 ": ", hit->breakpoint->number);
        add_access(&hit->access, &text);
        if (culprit != NULL) {
            text_add(&text, culprit->interrupted ? ", by an interrupt at " : ", by ");
            add_place(session, culprit->address, &text);
        }
    }
    set_stop_reason(session, &text);
}

static void stop_for_hit(Session *session, const Hit *hit)
{
    RecentStep last;
    const bool known = hit->event != BREAK_EXECUTE && session_recent(session, &last, 1) == 1;
    runner_explain_hit(session, hit, known ? &last : NULL);
    session->runner->goal_reached = false;
    if (hit->breakpoint->once)
        breakpoints_remove(&session->breakpoints, hit->breakpoint);
}

/* ---- Running ---- */

static void advance(Session *session, uint64_t until)
{
    tripwires_forget(&session->runner->tripwires);
    if (session->history != NULL)
        history_run(session->history, until);
    else
        machine_run(session->machine, until);
}

static void make_step(Session *session, Step *step)
{
    const Machine *machine = session->machine;
    const Tripwires *tripwires = &session->runner->tripwires;
    *step = (Step){
        .kind = machine_is_idle(machine) ? STEP_IDLE : STEP_INSTRUCTION,
        .cycle = machine_now(machine),
        .pc = machine_pc(machine),
        .sp = machine_sp(machine),
    };
    for (size_t i = 0; i < sizeof step->bytes; i++)
        step->bytes[i] = machine_peek(machine, (uint16_t)(step->pc + i));
    advance(session, step->cycle + 1);
    step->accesses = tripwires->accesses;
    step->access_count = tripwires->access_count;
    for (size_t i = 0; i < step->access_count; i++)
        if (step->accesses[i].event == BREAK_INT || step->accesses[i].event == BREAK_NMI)
            step->kind = STEP_INTERRUPT;
}

/* Returns whether a warning stops the machine. */
static bool observe(Session *session, const Step *step)
{
    Runner *runner = session->runner;
    if (runner->trace != NULL)
        trace_step(runner->trace, session, step);
    if (runner->profile != NULL)
        profile_step(runner->profile, session->machine, step);
    return warnings_judge(runner->warnings, session, step);
}

/* Returns whether the run must be made step by step. */
static bool prepare(Session *session)
{
    Runner *runner = session->runner;
    Tripwires *tripwires = &runner->tripwires;
    const Goal *goal = &runner->goal;
    const bool stepping = goal_needs_steps(goal) || runner->trace != NULL ||
                          runner->profile != NULL ||
                          warnings_level(runner->warnings) != WARNINGS_OFF;
    const bool has_address = goal->kind == GOAL_ADDRESS || goal->kind == GOAL_RETURN_TO;
    if (tripwires->session != NULL && !session->breakpoints.changed &&
        stepping == tripwires->log_everything && has_address == tripwires->has_goal_address &&
        goal->address == tripwires->goal_address)
        return stepping;
    session->breakpoints.changed = false;
    tripwires->log_everything = stepping;
    tripwires->has_goal_address = has_address;
    tripwires->goal_address = goal->address;
    machine_watch(session->machine, tripwires_lay(tripwires, session, &session->breakpoints));
    return stepping;
}

static bool run_until_stop(Session *session, uint64_t until)
{
    Runner *runner = session->runner;
    const bool stepping = prepare(session);
    runner->goal_reached = false;
    if (runner->goal.kind != GOAL_STEPS)
        runner->stepped_since = MACHINE_NEVER;
    else if (runner->stepped_since > machine_now(session->machine))
        runner->stepped_since = machine_now(session->machine);
    while (machine_now(session->machine) < until) {
        Step step = {0};
        if (stepping)
            make_step(session, &step);
        else
            advance(session, until);
        const bool warned = stepping && observe(session, &step);
        runner->goal_reached = goal_is_reached(&runner->goal, session, &step);
        Hit hit;
        if (tripwires_count_hits(&runner->tripwires, &hit))
            stop_for_hit(session, &hit);
        else if (warned)
            runner->goal_reached = false;
        else if (runner->goal_reached)
            runner_explain_place(session, step.kind == STEP_INTERRUPT ? "interrupted, at" : "at");
        else
            continue;
        return true;
    }
    return false;
}

static void come_to_rest(Session *session)
{
    session->running = false;
    session->runner->goal = (Goal){0};
}

bool session_run(Session *session, uint64_t until)
{
    const uint64_t start = machine_now(session->machine);
    bool stopped;
    do {
        stopped = run_until_stop(session, sound_output_listen(session, until));
        sound_output_catch_up(session);
    } while (!stopped && machine_now(session->machine) < until);
    session->submission_cycles += machine_now(session->machine) - start;
    if (stopped)
        come_to_rest(session);
    return !stopped;
}

bool runner_stop_here(Session *session)
{
    Tripwires *tripwires = &session->runner->tripwires;
    Hit hit;
    prepare(session);
    tripwires_forget(tripwires);
    if (!tripwires_count_hits(tripwires, &hit))
        return false;
    stop_for_hit(session, &hit);
    come_to_rest(session);
    return true;
}

Passing runner_pass_until(Session *session, uint64_t until, Error *error)
{
    const SessionHost *host = &session->host;
    const uint64_t slice = machine_cycles_in_us(session->machine, PACE_US);
    for (uint64_t now; (now = machine_now(session->machine)) < until;) {
        if (!session_run(session, host->pace != NULL && until - now > slice ? now + slice : until))
            return PASSING_STOPPED;
        if (host->pace != NULL && !host->pace(host->context)) {
            error_format(error, "interrupted");
            return PASSING_ABORTED;
        }
    }
    return PASSING_COMPLETE;
}

Passing runner_pass(Session *session, uint64_t microseconds, Error *error)
{
    const Machine *machine = session->machine;
    return runner_pass_until(
        session, machine_now(machine) + machine_cycles_in_us(machine, microseconds), error);
}
