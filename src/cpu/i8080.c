#include "cpu/i8080.h"

#include "cpu/dispatch.h"
#include "cpu/i8080_instructions.h"

const Field i8080_fields[] = {
    FIELD(I8080, af),       FIELD(I8080, bc), FIELD(I8080, de),   FIELD(I8080, hl),
    FIELD(I8080, sp),       FIELD(I8080, pc), FIELD(I8080, inte), FIELD(I8080, halted),
    FIELD(I8080, after_ei), FIELDS_END,
};

#define HANDLER_INDEX(code) (code)

#define LOOP_NAME run_plain
#define LOOP_WATCHES false
#include "cpu/i8080_loop.inc"

#define LOOP_NAME run_watching
#define LOOP_WATCHES true
#include "cpu/i8080_loop.inc"

void i8080_power_on(I8080 *cpu)
{
    *cpu = (I8080){.af = FLAG_N};
}

void i8080_reset(I8080 *cpu)
{
    cpu->pc = 0;
    cpu->inte = cpu->halted = cpu->after_ei = false;
}

void i8080_run(I8080 *cpu, Bus *bus, const BusHooks *hooks)
{
    if (hooks->stops)
        run_watching(cpu, bus, hooks);
    else
        run_plain(cpu, bus, hooks);
}
