#include "debug/goal.h"

#include "core/registers.h"
#include "debug/inspect.h"

/* A routine may drop a few return addresses; SP further away than this is another stack. */
enum { SAME_STACK_BYTES = 64, MOST_SKIPPED_BYTES = 256 };

Goal goal_over(const Session *session, uint64_t times)
{
    const Machine *machine = session->machine;
    const uint16_t pc = machine_pc(machine);
    const Instruction instruction = inspect_instruction(session, pc);
    if (machine_halted(machine) && interrupts_enabled(machine))
        return (Goal){.kind = GOAL_OVER, .steps = times, .waits = true};
    if (machine_is_idle(machine))
        return (Goal){.kind = GOAL_STEPS, .steps = 1};
    return (Goal){
        .kind = GOAL_OVER,
        .steps = times,
        .has_loop = instruction.flow == FLOW_LOOP,
        .loop_first = instruction.has_target && instruction.target < pc ? instruction.target : pc,
        .loop_last = pc,
    };
}

Goal goal_out(const Machine *machine)
{
    return (Goal){.kind = GOAL_OUT, .address = machine_pc(machine), .sp = machine_sp(machine)};
}

bool goal_needs_steps(const Goal *goal)
{
    return goal->kind == GOAL_STEPS || goal->kind == GOAL_OVER || goal->kind == GOAL_OUT;
}

static bool lies_just_above(uint16_t sp, uint16_t slot)
{
    return (uint16_t)(sp - slot) < SAME_STACK_BYTES;
}

/* What a step did to the nesting of routines. */
typedef enum Passage { PASSAGE_NONE, PASSAGE_CALL, PASSAGE_RETURN, PASSAGE_INDIRECT_JUMP } Passage;

static Passage passage_of(const Machine *machine, const Step *step)
{
    if (step->kind != STEP_INSTRUCTION)
        return step->kind == STEP_INTERRUPT ? PASSAGE_CALL : PASSAGE_NONE;
    const uint16_t moved = (uint16_t)(machine_pc(machine) - step->pc);
    if (machine_sp(machine) == step->sp && moved >= 1 && moved <= INSTRUCTION_MAX_SIZE)
        return PASSAGE_NONE; /* the common case, without the cost of decoding */
    const Instruction instruction = disassemble(machine->state.cpu, step->pc, step->bytes, NULL);
    if (instruction.flow == FLOW_JUMP && !instruction.has_target)
        return PASSAGE_INDIRECT_JUMP;
    if (machine_sp(machine) == step->sp)
        return PASSAGE_NONE;
    if (instruction.flow == FLOW_CALL)
        return PASSAGE_CALL;
    return instruction.flow == FLOW_RETURN ? PASSAGE_RETURN : PASSAGE_NONE;
}

/* Some routines pop their return address and jump, to skip data that follows the call. */
static bool leaves_call(const Goal *goal, const Machine *machine, Passage passage)
{
    return lies_just_above(machine_sp(machine), (uint16_t)(goal->return_slot + 2)) &&
           (passage == PASSAGE_RETURN || passage == PASSAGE_INDIRECT_JUMP ||
            machine_pc(machine) == goal->return_address);
}

/* The word just popped must come from a call of this routine, not from one that this has made. */
static bool returned_by_jump(const Goal *goal, const Session *session)
{
    const Machine *machine = session->machine;
    const uint16_t slot = (uint16_t)(machine_sp(machine) - 2);
    const uint16_t popped = machine_peek_word(machine, slot);
    StackFrame frame;
    return lies_just_above(machine_sp(machine), goal->sp) &&
           (uint16_t)(machine_pc(machine) - popped) < MOST_SKIPPED_BYTES &&
           inspect_call_before(session, popped, &frame) &&
           (machine_sp(machine) != goal->sp ||
            ((uint16_t)(goal->address - frame.routine) < MOST_SKIPPED_BYTES &&
             slot != goal->return_slot));
}

static bool follow_calls(Goal *goal, const Session *session, const Step *step)
{
    const Machine *machine = session->machine;
    const Passage passage = passage_of(machine, step);
    const uint16_t pc = machine_pc(machine);
    const bool own_step = !goal->inside_call;
    if (own_step && (step->kind == STEP_INSTRUCTION || (goal->waits && passage == PASSAGE_CALL)))
        goal->begun = true;
    if (own_step && passage == PASSAGE_CALL) {
        goal->inside_call = true;
        goal->return_slot = machine_sp(machine);
        goal->return_address = machine_peek_word(machine, goal->return_slot);
    } else if (!own_step && leaves_call(goal, machine, passage)) {
        goal->inside_call = false;
    }
    if (goal->inside_call)
        return false;
    if (goal->kind == GOAL_OVER)
        return goal->begun && !(goal->has_loop && pc >= goal->loop_first && pc <= goal->loop_last);
    if (own_step && passage == PASSAGE_INDIRECT_JUMP)
        return returned_by_jump(goal, session);
    const bool own_return =
        passage == PASSAGE_RETURN && (own_step || step->sp != goal->return_slot);
    return own_return && (uint16_t)(step->sp - goal->sp) < 0x8000;
}

bool goal_is_reached(Goal *goal, const Session *session, const Step *step)
{
    const Machine *machine = session->machine;
    const bool at_address = machine_pc(machine) == goal->address && !machine_halted(machine);
    switch (goal->kind) {
    case GOAL_NONE:
        return false;
    case GOAL_STEPS:
        return --goal->steps == 0;
    case GOAL_ADDRESS:
        return at_address;
    case GOAL_RETURN_TO:
        return at_address && machine_sp(machine) == goal->sp;
    case GOAL_OVER:
        if (!follow_calls(goal, session, step))
            return false;
        if (goal->steps == 1 || machine_halted(machine))
            return true;
        *goal = goal_over(session, goal->steps - 1);
        return false;
    case GOAL_OUT:
        return follow_calls(goal, session, step);
    }
    return false;
}
