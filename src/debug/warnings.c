#include "debug/warnings.h"

#include <stdio.h>
#include <string.h>

#include "asm/disassembler.h"
#include "base/alloc.h"
#include "debug/history.h"
#include "debug/rewind.h"
#include "debug/symbols.h"

/* What is known of a byte. Each mistake is named once for the instruction that makes it. */
typedef enum Mark {
    MARK_WRITTEN = 1,
    MARK_EXECUTED = 2,
    MARK_NAMED_LOST_WRITE = 4,
    MARK_NAMED_BLANK_READ = 8,
    MARK_NAMED_RUNAWAY = 16,
    MARK_NAMED_STACK = 32,
} Mark;

/* So many blank bytes in a row are empty memory. Fewer may be NOPs that needed no keying in. */
enum { EMPTY_BYTES = 3, EMPTY_BYTES_IF_UNSURE = 16 };

struct Warnings {
    WarningLevel level;
    bool astray; /* the program has run away, and all else that it does follows from that */
    bool unknown_writes;
    /* A memory test flips each byte in turn and puts it back, which leaves it as good as unwritten.
     */
    bool flipped; /* the last write made a blank byte FF, at `flipped_address` */
    uint16_t flipped_address, tested_address;
    uint8_t marks[BUS_MEMORY_SIZE];
};

/* The step being judged. */
typedef struct Case {
    Warnings *warnings;
    Session *session;
    const Step *step;
    bool warned;
} Case;

Warnings *warnings_create(void)
{
    return alloc_zeroed(1, sizeof(Warnings));
}

WarningLevel warnings_level(const Warnings *warnings)
{
    return warnings->level;
}

void warnings_note_written(Warnings *warnings, const Machine *machine, uint16_t address)
{
    warnings->marks[machine_unmirrored(machine, address)] = MARK_WRITTEN;
    warnings->astray = false;
}

void warnings_note_unknown_writes(Warnings *warnings)
{
    warnings->unknown_writes = true;
}

static void note_write(Warnings *warnings, uint16_t address, uint8_t value)
{
    uint8_t *marks = &warnings->marks[address];
    const bool put_back = warnings->flipped && address == warnings->flipped_address && value == 0;
    const bool tested = put_back && address == warnings->tested_address + 1;
    if (put_back)
        warnings->tested_address = address;
    warnings->flipped = value == 0xFF && (*marks & MARK_WRITTEN) == 0;
    warnings->flipped_address = address;
    *marks = (uint8_t)(tested ? *marks & ~MARK_WRITTEN : (*marks | MARK_WRITTEN) & ~MARK_EXECUTED);
}

static void note_past_write(void *context, Access access, uint16_t address, uint8_t value)
{
    if (access == ACCESS_WRITE)
        note_write(context, address, value);
}

void warnings_set_level(Warnings *warnings, Session *session, WarningLevel level)
{
    if (warnings->level == WARNINGS_OFF && level != WARNINGS_OFF) {
        MachineWatch watch = {.notice = note_past_write, .context = warnings};
        memset(watch.page, BUS_HOOK_WRITE, sizeof watch.page);
        rewind_review(session, &watch);
        warnings->unknown_writes |= session->history != NULL && history_start(session->history) > 0;
    }
    warnings->level = level;
}

/* RAM starts as 00, so any other value was written. */
static bool is_blank_ram(const Case *judged, uint16_t address, uint8_t value)
{
    const Machine *machine = judged->session->machine;
    return machine_memory_kind(machine, address) == MEMORY_RAM && value == 0 &&
           (judged->warnings->marks[machine_unmirrored(machine, address)] & MARK_WRITTEN) == 0;
}

static bool is_void(const Case *judged, uint16_t address)
{
    const Machine *machine = judged->session->machine;
    const unsigned needed = judged->warnings->unknown_writes ? EMPTY_BYTES_IF_UNSURE : EMPTY_BYTES;
    for (unsigned i = 0; i < needed && machine_memory_kind(machine, address) != MEMORY_EMPTY;
         i++, address++)
        if (!is_blank_ram(judged, address, machine_peek(machine, address)))
            return false;
    return true;
}

static bool is_code(const Case *judged, const BusAccess *write)
{
    if ((judged->warnings->marks[write->address] & MARK_EXECUTED) != 0)
        return true;
    size_t count = 0;
    Assembly *const *programs = symbols_programs(judged->session->symbols, &count);
    for (size_t i = 0; i < count; i++) {
        const Assembly *program = programs[i];
        const SourceSpan *span = source_span_at(&program->map, write->address);
        if (span != NULL && span->is_code &&
            (span->address != write->address ||
             program->image.bytes[write->address] == write->old_value))
            return true;
    }
    return false;
}

static void warn(Case *judged, Mark mistake, const char *what, uint16_t address)
{
    Session *session = judged->session;
    const Step *step = judged->step;
    uint8_t *marks = &judged->warnings->marks[step->pc];
    if ((*marks & mistake) != 0)
        return;
    *marks |= (uint8_t)mistake;
    judged->warned = true;
    const AddressNames names = {symbols_name_at, session->symbols};
    const Instruction culprit =
        disassemble(session->machine->state.cpu, step->pc, step->bytes, &names);
    snprintf(session->stop_reason, sizeof session->stop_reason, "warning: %04X (%s) %s %04X",
             step->pc, step->kind == STEP_INTERRUPT ? "interrupted" : culprit.text, what, address);
    text_make_safe(session->stop_reason);
    if (judged->warnings->level == WARNINGS_SAY)
        session_remark(session, "%s\n", session->stop_reason);
}

static void judge_access(Case *judged, const BusAccess *access, bool trusted)
{
    const Machine *machine = judged->session->machine;
    if (access->event == BREAK_READ && !trusted && !judged->warnings->unknown_writes &&
        is_blank_ram(judged, access->address, access->value))
        warn(judged, MARK_NAMED_BLANK_READ, "reads RAM that was never written, at",
             access->address);
    if (access->event != BREAK_WRITE)
        return;

    const MemoryKind kind = machine_memory_kind(machine, access->address);
    const uint16_t top = machine_unmirrored(machine, machine_sp(machine));
    const bool pushed = (uint16_t)(judged->step->sp - machine_sp(machine)) == 2 &&
                        (uint16_t)(access->address - top) < 2;
    if (kind == MEMORY_ROM && !trusted)
        warn(judged, MARK_NAMED_LOST_WRITE, "writes to ROM, at", access->address);
    else if (kind == MEMORY_EMPTY && !trusted)
        warn(judged, MARK_NAMED_LOST_WRITE, "writes where there is no memory, at", access->address);
    else if (kind == MEMORY_RAM && pushed && !judged->warnings->astray && is_code(judged, access))
        warn(judged, MARK_NAMED_STACK, "runs the stack into code, at", access->address);
    note_write(judged->warnings, access->address, access->value);
}

static void note_executed(const Case *judged)
{
    const Machine *machine = judged->session->machine;
    const Step *step = judged->step;
    uint8_t *marks = judged->warnings->marks;
    if ((marks[machine_unmirrored(machine, step->pc)] & MARK_EXECUTED) != 0)
        return;
    const uint8_t size = disassemble(machine->state.cpu, step->pc, step->bytes, NULL).size;
    for (uint8_t i = 0; i < size; i++)
        marks[machine_unmirrored(machine, (uint16_t)(step->pc + i))] |= MARK_EXECUTED;
}

bool warnings_judge(Warnings *warnings, Session *session, const Step *step)
{
    if (warnings->level == WARNINGS_OFF || step->kind == STEP_IDLE)
        return false;
    const Machine *machine = session->machine;
    Case judged = {warnings, session, step, false};
    const bool in_rom = machine_memory_kind(machine, step->pc) == MEMORY_ROM;
    if (in_rom || (warnings->marks[machine_unmirrored(machine, step->pc)] & MARK_EXECUTED) != 0)
        warnings->astray = false;
    const bool trusted = warnings->astray || in_rom;
    if (step->kind == STEP_INSTRUCTION && !trusted)
        note_executed(&judged);
    for (size_t i = 0; i < step->access_count; i++)
        judge_access(&judged, &step->accesses[i], trusted);
    if (!warnings->astray && !machine_halted(machine) && is_void(&judged, machine_pc(machine))) {
        warn(&judged, MARK_NAMED_RUNAWAY, "runs into empty memory, at", machine_pc(machine));
        warnings->astray = true;
    }
    return judged.warned && warnings->level == WARNINGS_STOP;
}
