/* A board for testing the CPUs: 64 KB of RAM, and hooks that note what they see. */
#ifndef TESTS_CPU_RIG_H
#define TESTS_CPU_RIG_H

#include "base/cpu_kind.h"
#include "cpu/i8080.h"
#include "cpu/z80.h"
#include "support/random.h"

enum {
    RIG_STACK = 0x8000,
    RIG_ALL_HOOKS = BUS_HOOK_FETCH | BUS_HOOK_READ | BUS_HOOK_WRITE,
    RIG_LOG_SIZE = 16,
};

typedef enum HookKind {
    HOOK_FETCH,
    HOOK_READ,
    HOOK_WRITE,
    HOOK_IN,
    HOOK_OUT,
    HOOK_ACKNOWLEDGE,
    HOOK_RETI,
    HOOK_HALT_PIN,
    HOOK_I_CHANGING,
} HookKind;

typedef struct HookCall {
    HookKind kind;
    uint16_t address;
    uint8_t value;
    uint8_t data; /* Bus.data when the hook was called */
    uint64_t cycles;
    uint32_t m1_count;
    uint32_t refresh_time; /* of all slots */
} HookCall;

typedef struct CpuRig {
    CpuKind kind;
    Z80 z80;
    I8080 i8080;
    Bus bus;
    BusHooks hooks;
    uint8_t stops[BUS_MEMORY_SIZE];
    uint8_t answer; /* to port reads and to the acknowledge */
    /* Optional: what the board does inside a hook. */
    void (*react)(struct CpuRig *rig, const HookCall *call);
    uint64_t digest;            /* for `react` to use */
    HookCall log[RIG_LOG_SIZE]; /* the first calls */
    size_t call_count;
} CpuRig;

/* The CPU is reset, with SP at RIG_STACK. Release with free(). */
CpuRig *rig_create(CpuKind kind);
void rig_want_refresh(CpuRig *rig);
/* Fills the memory and the main registers. */
void rig_randomize(CpuRig *rig, Random *random);

void rig_put(CpuRig *rig, uint16_t address, const uint8_t *bytes, size_t count);
#define RIG_PUT(rig, address, ...)                                                                 \
    rig_put(rig, address, (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})
uint16_t rig_word(const CpuRig *rig, uint16_t address);

/* Both return the T-states that went by. */
uint64_t rig_run(CpuRig *rig, uint64_t t_states);
uint64_t rig_step(CpuRig *rig);

/* Fails the test unless CPU and bus are the same, the deadline and the page table aside. */
void rig_assert_same(const CpuRig *one, const CpuRig *other);

/* For the list of tests: these get a fresh rig as their state. */
#define Z80_TEST(test) cmocka_unit_test_setup_teardown(test, rig_set_up_z80, rig_tear_down)
#define I8080_TEST(test) cmocka_unit_test_setup_teardown(test, rig_set_up_8080, rig_tear_down)
int rig_set_up_z80(void **state);
int rig_set_up_8080(void **state);
int rig_tear_down(void **state);

#endif
