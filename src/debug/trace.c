#include "debug/trace.h"

#include <inttypes.h>
#include <stdlib.h>

#include "asm/disassembler.h"
#include "base/alloc.h"
#include "base/file.h"
#include "core/registers.h"
#include "debug/symbols.h"

enum { BUFFER_SIZE = 1 << 16 };

struct Trace {
    FileDraft file;
    Text pending;
    size_t written;
    bool failed;
    Error error;
};

Trace *trace_open(const char *path, Error *error)
{
    Trace *trace = alloc_zeroed(1, sizeof *trace);
    if (file_draft_open(&trace->file, path, error))
        return trace;
    free(trace);
    return NULL;
}

static void write_pending(Trace *trace)
{
    if (!trace->failed)
        trace->failed = !file_draft_write(&trace->file, trace->pending.data, trace->pending.length,
                                          &trace->error);
    trace->written += trace->pending.length;
    text_truncate(&trace->pending, 0);
}

static void add_line(Text *text, const Session *session, const Step *step)
{
    const Machine *machine = session->machine;
    const AddressNames names = {symbols_name_at, session->symbols};
    const Instruction instruction = disassemble(machine->state.cpu, step->pc, step->bytes, &names);
    text_format(text, "%10" PRIu64 "  %04X  %-22s", step->cycle, step->pc,
                step->kind == STEP_INTERRUPT ? "(interrupt)" : instruction.text);
    for (const Register *reg = registers_of(machine); reg->name != NULL; reg++)
        if (reg->bits == 16 && !reg->is_part && reg->name[2] == '\0' && reg->name[0] != 'P')
            text_format(text, " %s=%04X", reg->name, register_get(&machine->state, reg));
    text_add_char(text, '\n');
}

void trace_step(Trace *trace, Session *session, const Step *step)
{
    if (step->kind == STEP_IDLE || trace->failed || trace->written >= TRACE_BYTE_LIMIT)
        return;
    add_line(&trace->pending, session, step);
    if (trace->pending.length < BUFFER_SIZE)
        return;
    write_pending(trace);
    if (trace->failed)
        session_remark(session, "the trace has ended: %s\n", trace->error.message);
    else if (trace->written >= TRACE_BYTE_LIMIT)
        session_remark(session, "the trace has ended at its limit of %d MB\n",
                       TRACE_BYTE_LIMIT >> 20);
}

bool trace_close(Trace *trace, Error *error)
{
    if (trace == NULL)
        return true;
    write_pending(trace);
    if (trace->failed) {
        *error = trace->error;
        file_draft_discard(&trace->file);
    }
    const bool whole = !trace->failed && file_draft_commit(&trace->file, error);
    text_free(&trace->pending);
    free(trace);
    return whole;
}
