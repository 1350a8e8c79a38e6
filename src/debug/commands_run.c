/* Commands that run the machine to some goal, forwards or backwards. */
#include <stdio.h>

#include "debug/command_table.h"
#include "debug/history.h"
#include "debug/loader.h"
#include "debug/rewind.h"

enum { PATIENCE_S = 60, LOOK_EVERY_US = 10000 };

static bool take_count(Words *words, uint64_t *count, Error *error)
{
    *count = 1;
    return (words_left(words) == 0 || take_decimal(words, "N", 1, UINT32_MAX, count, error)) &&
           words_end(words, error);
}

/* A script does not want to hear of every step, unless it is at a HALT. */
static CommandStatus after_goal(Session *session, Passing passing)
{
    if (passing != PASSING_STOPPED || !session->runner->goal_reached)
        return command_after_passing(session, passing);
    if (session->host.interactive || machine_halted(session->machine))
        session_print(session, "%s\n", session->stop_reason);
    return COMMAND_DONE;
}

static CommandStatus give_up(Session *session, const char *what, Error *error)
{
    runner_explain_place(session, "at");
    error_format(error, "%s within %d s; it is %s", what, PATIENCE_S, session->stop_reason);
    return COMMAND_FAILED;
}

static CommandStatus pursue(Session *session, Goal goal, const char *failure, Error *error)
{
    runner_aim(session, goal);
    if (session->host.interactive) {
        /* Most goals are near; the front end pursues the others at the board's own speed. */
        const uint64_t glance = machine_cycles_in_us(session->machine, LOOK_EVERY_US);
        session->running = session_run(session, machine_now(session->machine) + glance);
        return after_goal(session, session->running ? PASSING_COMPLETE : PASSING_STOPPED);
    }
    const Passing passing = runner_pass(session, PATIENCE_S * UINT64_C(1000000), error);
    runner_aim(session, (Goal){0});
    if (passing == PASSING_COMPLETE && goal.waits && machine_halted(session->machine))
        return COMMAND_DONE;
    return passing == PASSING_COMPLETE ? give_up(session, failure, error)
                                       : after_goal(session, passing);
}

CommandStatus command_step(Session *session, Words *words, Error *error)
{
    Goal goal = {.kind = GOAL_STEPS};
    if (!take_count(words, &goal.steps, error))
        return COMMAND_BAD;
    runner_aim(session, goal);
    const Passing passing = runner_pass_until(session, MACHINE_NEVER, error);
    runner_aim(session, (Goal){0});
    return after_goal(session, passing);
}

CommandStatus command_next(Session *session, Words *words, Error *error)
{
    uint64_t count = 0;
    if (!take_count(words, &count, error))
        return COMMAND_BAD;
    const Goal goal = goal_over(session, count);
    if (goal.waits) {
        runner_explain_place(session, "at");
        session_print(session, "%s\n", session->stop_reason);
    }
    return pursue(session, goal, "the CPU did not come back", error);
}

CommandStatus command_finish(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    return pursue(session, goal_out(session->machine), "the CPU did not return", error);
}

CommandStatus command_advance(Session *session, Words *words, Error *error)
{
    Goal goal = {.kind = GOAL_ADDRESS};
    if (!take_place(session, words, &goal.address, error) || !words_end(words, error))
        return COMMAND_BAD;
    return pursue(session, goal, "the CPU did not get there", error);
}

static bool is_halted_for_good(const Session *session)
{
    const Machine *machine = session->machine;
    return machine_halted(machine) && !interrupts_enabled(machine) &&
           !machine->state.bus.nmi_pending &&
           (session->history == NULL || !history_has_changes_ahead(session->history));
}

CommandStatus command_continue(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    runner_aim(session, (Goal){0});
    if (session->host.interactive) {
        session->running = true;
        return COMMAND_DONE;
    }
    for (uint64_t waited = 0; waited < PATIENCE_S * UINT64_C(1000000); waited += LOOK_EVERY_US) {
        const Passing passing = runner_pass(session, LOOK_EVERY_US, error);
        if (passing != PASSING_COMPLETE)
            return command_after_passing(session, passing);
        if (is_halted_for_good(session)) {
            runner_explain_place(session, "at");
            return command_after_passing(session, PASSING_STOPPED);
        }
    }
    return give_up(session, "the CPU did not stop", error);
}

CommandStatus command_pause(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error))
        return COMMAND_BAD;
    session->running = false;
    runner_aim(session, (Goal){0});
    runner_explain_place(session, "paused at");
    return COMMAND_DONE;
}

static void push_return_address(Session *session)
{
    Machine *machine = session_change(session);
    const uint16_t pc = machine_pc(machine);
    const uint16_t sp = (uint16_t)(machine_sp(machine) - 2);
    loader_put(session, (uint16_t)(sp + 1), (uint8_t)(pc >> 8));
    loader_put(session, sp, (uint8_t)pc);
    register_set(machine, register_find(machine, "SP"), sp);
}

CommandStatus command_call(Session *session, Words *words, Error *error)
{
    Machine *machine = session->machine;
    uint16_t address = 0;
    if (!take_address(session, words, &address, error) || !words_end(words, error))
        return COMMAND_BAD;
    if (machine_memory_kind(machine, (uint16_t)(machine_sp(machine) - 2)) != MEMORY_RAM) {
        error_format(error,
                     "SP is %04X, where there is no RAM for the return address; set it, or let "
                     "the monitor start first",
                     machine_sp(machine));
        return COMMAND_FAILED;
    }
    const uint64_t start = machine_now(machine);
    const bool was_running = session->running;
    const Goal back = {
        .kind = GOAL_RETURN_TO, .address = machine_pc(machine), .sp = machine_sp(machine)};
    runner_aim(session, back);
    push_return_address(session);
    register_set(machine, register_find(machine, "PC"), address);
    session->call_cycles = 0;
    const Passing passing = runner_stop_here(session)
                                ? PASSING_STOPPED
                                : runner_pass(session, PATIENCE_S * UINT64_C(1000000), error);
    runner_aim(session, (Goal){0});
    if (passing == PASSING_COMPLETE)
        return give_up(session, "the routine did not return", error);
    if (machine_pc(machine) == back.address && machine_sp(machine) == back.sp)
        session->call_cycles = machine_now(machine) - start;
    if (passing != PASSING_STOPPED || !session->runner->goal_reached)
        return command_after_passing(session, passing);
    session->running = was_running;
    return COMMAND_DONE;
}

static bool prepare_to_go_back(Session *session, Error *error)
{
    session->running = false;
    runner_aim(session, (Goal){0});
    return session->history != NULL || error_set(error, "no history is kept here");
}

static CommandStatus after_going_back(Session *session, bool all_the_way)
{
    runner_explain_place(session, all_the_way ? "back at" : "history begins at");
    if (session->host.interactive || !all_the_way)
        session_print(session, "%s\n", session->stop_reason);
    return COMMAND_DONE;
}

CommandStatus command_back(Session *session, Words *words, Error *error)
{
    uint64_t count = 0;
    if (!take_count(words, &count, error) || !prepare_to_go_back(session, error))
        return COMMAND_BAD;
    return after_going_back(session, rewind_steps(session, count));
}

CommandStatus command_rnext(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error) || !prepare_to_go_back(session, error))
        return COMMAND_BAD;
    return after_going_back(session, rewind_over(session));
}

CommandStatus command_rcontinue(Session *session, Words *words, Error *error)
{
    if (!words_end(words, error) || !prepare_to_go_back(session, error))
        return COMMAND_BAD;
    if (!rewind_to_hit(session))
        runner_explain_place(session, "no earlier hit; history begins at");
    return command_after_passing(session, PASSING_STOPPED);
}

CommandStatus command_who(Session *session, Words *words, Error *error)
{
    uint16_t address = 0;
    if (!take_address(session, words, &address, error) || !words_end(words, error) ||
        !prepare_to_go_back(session, error))
        return COMMAND_BAD;
    char opening[32];
    if (!rewind_to_write(session, address)) {
        session_print(session, "no instruction has written %04X, as far as history reaches\n",
                      address);
        return COMMAND_DONE;
    }
    snprintf(opening, sizeof opening, "%04X was last written by", address);
    runner_explain_place(session, opening);
    session_print(session, "%s\n", session->stop_reason);
    return COMMAND_DONE;
}
