/*
 * Programs count on what a monitor's routine leaves alone. Each is called with random registers,
 * and may change only the registers, the memory and the stack that its row names.
 */
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "core/registers.h"
#include "support/kit_rig.h"
#include "support/random.h"
#include "support/unit.h"

enum { ROUNDS = 6, OPCODE_HALT = 0x76, KEY_US = 70000, LONGEST_CALL_MS = 20000 };

typedef struct Contract {
    uint16_t address;
    const char *inputs;   /* as REGISTER=HEX */
    const char *changes;  /* registers; a pair stands for its halves too */
    const char *keys;     /* tapped meanwhile */
    uint16_t first, last; /* of the memory that it may write */
} Contract;

typedef struct Monitor {
    const char *board, *setting;
    uint16_t stack, stack_bytes; /* the most that a routine takes, its return address included */
    const Contract *contracts;
    size_t count;
} Monitor;

static const Contract mpf1[] = {
    {0x0624, "IX=1900", "AF AF' BC' DE' H'", "", 0, 0},
    {0x05FE, "IX=1900", "AF AF' BC' DE' H' B HL", "GO", 0, 0},
    {0x0689, "", "AF", "", 0, 0},
    {0x0678, "HL=1900", "AF HL", "", 0x1900, 0x1901},
    {0x066D, "HL=1900", "AF HL", "", 0x1900, 0x1901},
    {0x0665, "", "AF HL", "", 0x1FB8, 0x1FBB},
    {0x0671, "", "AF HL", "", 0x1FB6, 0x1FB7},
    {0x05F6, "", "AF", "", 0, 0},
    {0x05F6, "HL=1900", "AF", "", 0, 0},
    {0x05E4, "HL=3", "AF B DE HL", "", 0, 0},
    {0x05DE, "HL=3", "AF BC DE HL", "", 0, 0},
    {0x05E2, "HL=3", "AF BC DE HL", "", 0, 0},
};

static const Contract pmi80[] = {
    {0x00AB, "", "F DE HL", "", 0x1FEF, 0x1FF7},
    {0x00BB, "", "AF BC HL", "", 0x1FF1, 0x1FF4},
    {0x00BE, "BC=1D00", "AF BC HL", "", 0x1D00, 0x1D03},
    {0x00C6, "BC=1D00", "AF BC", "", 0x1D00, 0x1D01},
    {0x00D7, "", "AF BC HL", "1 A =", 0x1FF1, 0x1FF9},
    {0x00F2, "", "AF BC HL", "", 0x1FF6, 0x1FF7},
    {0x00F5, "BC=1D00", "AF BC HL", "", 0x1D00, 0x1D01},
    {0x00FB, "", "AF BC HL", "1 A =", 0x1FF6, 0x1FFB},
    {0x0116, "", "AF C", "BR", 0, 0},
    {0x011C, "", "AF C", "", 0, 0},
    {0x0140, "", "AF", "", 0, 0},
    {0x02D4, "", "AF BC DE", "", 0, 0},
};

static const Contract nebulo2[] = {
    {0x02BD, "D=1D B=05", "AF C E", "1 A DOT", 0x1DE8, 0x1DFF},
    {0x0385, "D=1D HL=1DE6", "AF BC E HL", "1 A PREV", 0x1DE6, 0x1DFF},
    {0x041F, "D=1D B=F5", "AF E", "", 0x1DF4, 0x1DFB},
    {0x044D, "A=0C", "AF", "", 0, 0},
    {0x0459, "D=1D B=3 E=2", "AF B E HL", "", 0x1DF4, 0x1DF9},
    {0x0468, "D=1D", "F", "", 0x1DF0, 0x1DFF},
    {0x0487, "D=1D", "F", "", 0x1DF0, 0x1DFF},
    {0x04A3, "", "AF BC H", "", 0, 0},
    {0x04B6, "", "AF BC", "", 0, 0},
    {0x04B9, "B=1", "AF BC", "", 0, 0},
    {0x04BF, "", "AF", "GO", 0, 0},
    {0x05BA, "D=1D HL=1000 BC=1001", "AF BC E HL AF'", "", 0x1DF8, 0x1DFF},
};

static const Contract hexmon[] = {
    {0x0006, "", "AF", "", 0, 0},
    {0x0009, "", "AF", "", 0, 0},
    {0x000C, "", "AF", "OPT", 0, 0},
    {0x000F, "", "AF", "", 0, 0},
    {0x0012, "", "AF", "", 0, 0},
    {0x0015, "", "AF", "", 0x8000, 0x8007},
    {0x0018, "IX=8002", "AF IX", "", 0x8002, 0x8003},
    {0x001B, "IX=8002", "AF IX", "", 0x8002, 0x8005},
    {0x001E, "IX=8000", "AF IX", "", 0x8000, 0x8007},
    {0x0021, "IX=8006", "AF", "", 0x8001, 0x8006},
    {0x0024, "IX=8002", "AF C", "1 A CR", 0x8002, 0x8003},
    {0x0027, "IX=8002", "AF HL", "1 A CR", 0x8002, 0x8005},
    {0x002A, "IX=8001", "AF HL", "1 A 2 -", 0x8001, 0x8006},
    {0x002D, "HL=0003", "AF HL AF' I", "", 0x801D, 0x80FF},
    {0x002D, "HL=8200", "AF HL AF' I", "", 0x801D, 0x80FF},
    {0x0033, "", "AF", "", 0x8000, 0x8007},
    {0x003B, "", "AF B", "", 0, 0},
    {0x003E, "", "AF HL", "", 0, 0},
    {0x0041, "", "AF HL", "", 0, 0},
};

/* The PMI-80's scan notes the key that it saw here. */
enum { PMI80_LAST_KEY = 0x1FFE };

static bool take_word(const char **text, char word[16])
{
    *text += strspn(*text, " =");
    const size_t length = strcspn(*text, " =");
    assert_in_range(length, 0, 15);
    memcpy(word, *text, length);
    word[length] = '\0';
    *text += length;
    return length > 0;
}

static void set(Machine *machine, const char *name, unsigned long value)
{
    register_set(machine, register_find(machine, name), (uint16_t)value);
}

static void prepare(Machine *machine, const Monitor *monitor, const Contract *contract,
                    Random *random)
{
    static const char *const pairs[] = {"AF", "BC",  "DE",  "HL",  "IX", "IY",
                                        "I",  "AF'", "BC'", "DE'", "HL'"};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (register_find(machine, pairs[i]) != NULL)
            set(machine, pairs[i], random_below(random, strlen(pairs[i]) > 1 ? 0x10000 : 0x100));
    char name[16], value[16];
    for (const char *text = contract->inputs; take_word(&text, name) && take_word(&text, value);)
        set(machine, name, strtoul(value, NULL, 16));
    for (uint16_t address = monitor->stack - 0x100; address < monitor->stack; address++)
        machine_poke(machine, address, (uint8_t)random_next(random));
    machine_poke(machine, monitor->stack, OPCODE_HALT);
    kit_poke_word(machine, monitor->stack - 2, monitor->stack);
    set(machine, "SP", monitor->stack - 2U);
    set(machine, "PC", contract->address);
}

static void run_to_return(Machine *machine, const Monitor *monitor, const Contract *contract)
{
    for (const char *keys = contract->keys; *keys != '\0'; keys += strspn(keys, " ")) {
        char key[16] = {0};
        const size_t length = strcspn(keys, " ");
        memcpy(key, keys, length);
        keys += length;
        kit_run_us(machine, KEY_US);
        kit_tap(machine, key, KEY_US, 0);
    }
    for (unsigned ms = 0; ms < LONGEST_CALL_MS && !machine_halted(machine); ms++)
        kit_run_us(machine, 1000);
    assert_int_equal(machine_pc(machine), monitor->stack + 1);
    assert_int_equal(machine_sp(machine), monitor->stack);
}

/* With all that may change put back, the registers must be as before. */
static void check_registers(Machine *machine, const MachineState *before, const Contract *contract)
{
    char name[16];
    for (const char *text = contract->changes; take_word(&text, name);) {
        const bool is_h_alt = strcmp(name, "H'") == 0; /* which has no name of its own */
        const Register *reg = register_find(machine, is_h_alt ? "HL'" : name);
        assert_non_null(reg);
        const unsigned free_bits = is_h_alt ? 0xFF00 : 0xFFFF;
        register_set(machine, reg,
                     (uint16_t)((register_get(before, reg) & free_bits) |
                                (register_get(&machine->state, reg) & ~free_bits)));
    }
    for (const Register *reg = registers_of(machine); reg->name != NULL; reg++) {
        static const char *const moving[] = {"PC", "SP", "R"};
        bool moves = reg->is_part;
        for (size_t i = 0; i < COUNT_OF(moving); i++)
            moves |= strcmp(reg->name, moving[i]) == 0;
        if (!moves && register_get(&machine->state, reg) != register_get(before, reg))
            fail_msg("%04X changes %s", contract->address, reg->name);
    }
}

static void check_memory(const Machine *machine, const MachineState *before, const Monitor *monitor,
                         const Contract *contract)
{
    for (unsigned address = 0; address < BUS_MEMORY_SIZE; address++) {
        if (machine->state.bus.memory[address] == before->bus.memory[address])
            continue;
        const uint16_t place = machine_unmirrored(machine, (uint16_t)address);
        const bool allowed =
            (place >= contract->first && place <= contract->last) ||
            (place >= monitor->stack - monitor->stack_bytes && place < monitor->stack) ||
            (machine->state.cpu == CPU_8080 && place == PMI80_LAST_KEY);
        if (!allowed)
            fail_msg("%04X writes to %04X", contract->address, place);
    }
}

static void routines_keep_what_they_promise(void **state)
{
    const Monitor *monitor = *state;
    Random random = {1984};
    MachineState *before = alloc_zeroed(1, sizeof *before);
    for (size_t round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < monitor->count; i++) {
            Session *session = kit_open(monitor->board, monitor->setting);
            Machine *machine = session->machine;
            if (machine->state.cpu == CPU_8080) /* from the greeting to the display buffer */
                kit_tap(machine, "=", KEY_US, KEY_US);
            prepare(machine, monitor, &monitor->contracts[i], &random);
            machine_save(machine, before);
            run_to_return(machine, monitor, &monitor->contracts[i]);
            check_registers(machine, before, &monitor->contracts[i]);
            check_memory(machine, before, monitor, &monitor->contracts[i]);
            session_destroy(session);
        }
    }
    free(before);
}

int main(void)
{
    Monitor monitors[] = {
        {"mpf1", "u7=none", 0x1C00, 14, mpf1, COUNT_OF(mpf1)},
        {"pmi80", "ram=1", 0x1F00, 12, pmi80, COUNT_OF(pmi80)},
        {"nebulo2", "ram=4", 0x1C00, 32, nebulo2, COUNT_OF(nebulo2)},
        {"hexmon", "ram=4", 0x8800, 32, hexmon, COUNT_OF(hexmon)},
    };
    const struct CMUnitTest tests[] = {
        {"mpf1", routines_keep_what_they_promise, NULL, NULL, &monitors[0]},
        {"pmi80", routines_keep_what_they_promise, NULL, NULL, &monitors[1]},
        {"nebulo2", routines_keep_what_they_promise, NULL, NULL, &monitors[2]},
        {"hexmon", routines_keep_what_they_promise, NULL, NULL, &monitors[3]},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
