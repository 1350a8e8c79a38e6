#include "core/registers.h"

#include <string.h>
#include <strings.h>

/* clang-format off */
#define IN(member) sizeof FIELD_OF(MachineState, member), offsetof(MachineState, member)
#define WHOLE(name, bits, member) {name, bits, false, 0, IN(member)}
#define HALVES(high, low, member) {high, 8, true, 8, IN(member)}, {low, 8, true, 0, IN(member)}

static const Register z80_registers[] = {
    WHOLE("AF", 16, z80.af),      WHOLE("BC", 16, z80.bc),
    WHOLE("DE", 16, z80.de),      WHOLE("HL", 16, z80.hl),
    WHOLE("SP", 16, z80.sp),      WHOLE("PC", 16, z80.pc),
    WHOLE("IX", 16, z80.ix),      WHOLE("IY", 16, z80.iy),
    WHOLE("AF'", 16, z80.af_alt), WHOLE("BC'", 16, z80.bc_alt),
    WHOLE("DE'", 16, z80.de_alt), WHOLE("HL'", 16, z80.hl_alt),
    WHOLE("I", 8, z80.i),         WHOLE("R", 8, z80.r),
    WHOLE("IM", 2, z80.im),       WHOLE("IFF1", 1, z80.iff1),   WHOLE("IFF2", 1, z80.iff2),
    HALVES("A", "F", z80.af),     HALVES("B", "C", z80.bc),
    HALVES("D", "E", z80.de),     HALVES("H", "L", z80.hl),
    HALVES("IXH", "IXL", z80.ix), HALVES("IYH", "IYL", z80.iy),
    {0},
};

static const Register i8080_registers[] = {
    WHOLE("AF", 16, i8080.af),  WHOLE("BC", 16, i8080.bc),
    WHOLE("DE", 16, i8080.de),  WHOLE("HL", 16, i8080.hl),
    WHOLE("SP", 16, i8080.sp),  WHOLE("PC", 16, i8080.pc),  WHOLE("INTE", 1, i8080.inte),
    HALVES("A", "F", i8080.af), HALVES("B", "C", i8080.bc),
    HALVES("D", "E", i8080.de), HALVES("H", "L", i8080.hl),
    {"PSW", 16, true, 0, IN(i8080.af)},
    {0},
};
/* clang-format on */

static const char *const flag_names[][8] = {
    [CPU_Z80] = {"C", "N", "P", NULL, "H", NULL, "Z", "S"},
    [CPU_8080] = {"CY", NULL, "P", NULL, "AC", NULL, "Z", "S"},
};

enum { I8080_FLAGS_ALWAYS_SET = 0x02, I8080_FLAGS_NEVER_SET = 0x28, HIGHEST_INTERRUPT_MODE = 2 };

const Register *registers_of(const Machine *machine)
{
    return machine->state.cpu == CPU_Z80 ? z80_registers : i8080_registers;
}

const Register *register_find(const Machine *machine, const char *name)
{
    for (const Register *reg = registers_of(machine); reg->name != NULL; reg++)
        if (strcasecmp(reg->name, name) == 0)
            return reg;
    return NULL;
}

static uint16_t member_of(const MachineState *state, const Register *reg)
{
    const uint8_t *member = (const uint8_t *)state + reg->offset;
    uint16_t value = *member;
    if (reg->member_size == sizeof value)
        memcpy(&value, member, sizeof value);
    return value;
}

static unsigned mask_of(const Register *reg)
{
    return ((1U << reg->bits) - 1) << reg->shift;
}

uint16_t register_get(const MachineState *state, const Register *reg)
{
    return (uint16_t)((member_of(state, reg) & mask_of(reg)) >> reg->shift);
}

static void end_halt(Machine *machine)
{
    if (machine->state.z80.halted && machine->board->halt_pin != NULL)
        machine->board->halt_pin(machine, false);
    machine->state.z80.halted = false;
    machine->state.i8080.halted = false;
}

void register_set(Machine *machine, const Register *reg, uint16_t value)
{
    MachineState *state = &machine->state;
    if (strcmp(reg->name, "PC") == 0)
        end_halt(machine);
    if (strcmp(reg->name, "I") == 0 && machine->board->i_changing != NULL)
        machine->board->i_changing(machine, (uint8_t)value);

    uint8_t *member = (uint8_t *)state + reg->offset;
    const uint16_t merged = (uint16_t)((member_of(state, reg) & ~mask_of(reg)) |
                                       ((unsigned)value << reg->shift & mask_of(reg)));
    if (reg->member_size == sizeof merged)
        memcpy(member, &merged, sizeof merged);
    else
        *member = (uint8_t)merged;

    if (state->cpu == CPU_8080)
        state->i8080.af =
            (uint16_t)((state->i8080.af & ~I8080_FLAGS_NEVER_SET) | I8080_FLAGS_ALWAYS_SET);
    if (state->z80.im > HIGHEST_INTERRUPT_MODE)
        state->z80.im = HIGHEST_INTERRUPT_MODE;
}

const char *flag_name(const Machine *machine, unsigned bit)
{
    return flag_names[machine->state.cpu][bit];
}

int flag_find(const char *name)
{
    for (int cpu = CPU_Z80; cpu <= CPU_8080; cpu++)
        for (int bit = 0; bit < 8; bit++)
            if (flag_names[cpu][bit] != NULL && strcasecmp(flag_names[cpu][bit], name) == 0)
                return bit;
    return -1;
}

int flag_find_in_expression(const char *name)
{
    if (strlen(name) != 2 || strcasecmp(name + 1, "F") != 0)
        return -1;
    return flag_find((const char[]){name[0], '\0'});
}

uint8_t flags_get(const MachineState *state)
{
    return (uint8_t)(state->cpu == CPU_Z80 ? state->z80.af : state->i8080.af);
}

bool interrupts_enabled(const Machine *machine)
{
    return machine->state.cpu == CPU_Z80 ? machine->state.z80.iff1 : machine->state.i8080.inte;
}
