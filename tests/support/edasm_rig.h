/*
 * The HT-1080Z's editor/assembler, worked through the keyboard.
 *
 * The rig stands between the editor and the BASIC ROM. It fails the test at any call that is no
 * known entry point, and after each call spoils the registers that the original ROM may spoil.
 * edasm_start and edasm_stop serve as cmocka's set-up and tear-down; the state is the Edasm.
 */
#ifndef TESTS_EDASM_RIG_H
#define TESTS_EDASM_RIG_H

#include "debug/session.h"

enum { EDASM_START = 0x4300, EDASM_USER_RAM = 0x7000 };

typedef struct Edasm {
    Session *session;
    Machine *machine;
    MachineWatch watch;
    uint8_t in_rom[BUS_MEMORY_SIZE], in_editor[BUS_MEMORY_SIZE]; /* as stops */
    uint16_t entry;                                              /* of the last call of the ROM */
    uint64_t busy_ms; /* from the last NEW LINE to the next question */
    Text shown;       /* what it printed in that time, with \n for CR */
} Edasm;

int edasm_start(void **state);
int edasm_stop(void **state);
#define EDASM_TEST(name) cmocka_unit_test_setup_teardown(name, edasm_start, edasm_stop)

bool edasm_may_call(uint16_t address);
uint16_t edasm_symbol(const Edasm *edasm, const char *name);

/* Types the lines, each when it is asked for. Returns `shown`, which ends with the next prompt. */
PRINTF_LIKE(2, 3) const char *edasm_type(Edasm *edasm, const char *format, ...);
/* A command of the debugger's, which must succeed. */
void edasm_command(Edasm *edasm, const char *line);

/* Stands for typing in a long source, and starts the editor again. */
void edasm_put_source(Edasm *edasm, const char *lines);
void edasm_expect_source(const Edasm *edasm, const char *lines);
size_t edasm_source_room(const Edasm *edasm);

#endif
