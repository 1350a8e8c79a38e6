/* The CPU's registers and flags by name, so that nothing above needs to know which CPU it is. */
#ifndef CORE_REGISTERS_H
#define CORE_REGISTERS_H

#include "core/machine.h"

typedef struct Register {
    const char *name;
    uint8_t bits;  /* 16, 8, or fewer for the interrupt state */
    bool is_part;  /* half of a pair or a second name, which a listing leaves out */
    uint8_t shift; /* within its member */
    uint8_t member_size;
    size_t offset; /* of that member in MachineState */
} Register;

/* The registers in the order of a listing; the last has no name. */
const Register *registers_of(const Machine *machine);
const Register *register_find(const Machine *machine, const char *name);

uint16_t register_get(const MachineState *state, const Register *reg);
/* Setting PC ends a halt. */
void register_set(Machine *machine, const Register *reg, uint16_t value);

/* The name of bit `bit` of F, or NULL if it has none. */
const char *flag_name(const Machine *machine, unsigned bit);
/* The flag's bit in F, or -1. Either CPU also answers to the other's names. */
int flag_find(const char *name);
/* The same for its letter and an F, such as CF, since C alone is a register. */
int flag_find_in_expression(const char *name);
uint8_t flags_get(const MachineState *state);

bool interrupts_enabled(const Machine *machine);

#endif
