/*
 * The CPUs as a user has them: on the bare board, in a session with history on. The argument is
 * the folder of the workloads.
 */
#include "config.h"

#include "base/alloc.h"
#include "bench/timing.h"
#include "debug/command.h"
#include "debug/runner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef HAVE_Z80EX
#include "support/z80ex_peer.h"
#endif

enum {
    ROUNDS = 60,
    ROUND_T_STATES = 8000000, /* two seconds of the Z80, so every round pays for a checkpoint */
    BREAKPOINTS = 100,
    FIRST_BREAKPOINT = 0x0180, /* behind the workloads' code */
    SAMPLE_STEPS = 1000000,
};

typedef struct Subject {
    Session *session;
    uint64_t until;
} Subject;

static void give_up(const char *message)
{
    fprintf(stderr, "bench_cpu: %s\n", message);
    exit(EXIT_FAILURE);
}

static Subject start(const char *folder, const char *cpu, unsigned breakpoints)
{
    Text script = {0};
    text_format(&script, "board bare cpu=%s\nload \"%s/mixed_%s.asm\"\n", cpu, folder, cpu);
    for (unsigned i = 0; i < breakpoints; i++)
        text_format(&script, "break 0%X\n", FIRST_BREAKPOINT + i);
    Session *session = session_create(&(SessionHost){0});
    Error error;
    if (command_run_script(session, "set-up", text_string(&script), &error) != COMMAND_DONE)
        give_up(error.message);
    text_free(&script);
    return (Subject){.session = session};
}

static void run_subject(void *context)
{
    Subject *subject = context;
    subject->until += ROUND_T_STATES;
    if (!session_run(subject->session, subject->until))
        give_up(subject->session->stop_reason);
}

/* Counted by stepping through several rounds of the workload. A prefix is not an instruction. */
static double t_states_per_instruction(const char *folder, const char *cpu)
{
    Session *session = start(folder, cpu, 0).session;
    Machine *machine = session_change(session);
    for (unsigned i = 0; i < SAMPLE_STEPS; i++)
        machine_run(machine, machine_now(machine) + 1);
    double average = (double)machine_now(machine) / SAMPLE_STEPS;
    session_destroy(session);
    return average;
}

static double million_t_states_a_second(const Contender *contender)
{
    return ROUND_T_STATES / contender->seconds / 1e6;
}

#ifdef HAVE_Z80EX

typedef struct Peer {
    Z80EX_CONTEXT *cpu;
    uint64_t cycles, until;
    uint8_t memory[BUS_MEMORY_SIZE];
} Peer;

static void run_peer(void *context)
{
    Peer *peer = context;
    peer->until += ROUND_T_STATES;
    peer->cycles += peer_run(peer->cpu, peer->until - peer->cycles);
}

static bool race_z80ex(const char *folder)
{
    Subject ours = start(folder, "z80", 0);
    const MachineState *state = &ours.session->machine->state;
    Peer *peer = alloc_zeroed(1, sizeof *peer);
    memcpy(peer->memory, state->bus.memory, sizeof peer->memory);
    peer->cpu = peer_create(peer->memory);
    z80ex_set_reg(peer->cpu, regAF, state->z80.af);

    Contender race[] = {{.run = run_subject, .context = &ours}, {.run = run_peer, .context = peer}};
    timing_race(race, COUNT_OF(race), ROUNDS);
    if (peer->cycles != state->bus.cycles || z80ex_get_reg(peer->cpu, regPC) != state->z80.pc ||
        memcmp(peer->memory, state->bus.memory, sizeof peer->memory) != 0)
        give_up("libz80ex has computed something else");
    z80ex_destroy(peer->cpu);
    free(peer);
    session_destroy(ours.session);

    timing_report("Z80, mixed workload", million_t_states_a_second(&race[0]), "M T-states/s");
    timing_report("libz80ex, with the same result", million_t_states_a_second(&race[1]),
                  "M T-states/s");
    return timing_report_at_least("Z80 against libz80ex", race[1].seconds / race[0].seconds,
                                  "times", 4);
}

#else

static bool race_z80ex(const char *folder)
{
    (void)folder;
    puts("Z80 against libz80ex: skipped; install libz80ex-dev and configure again");
    return true;
}

#endif

static bool race_our_own(const char *folder)
{
    enum { PLAIN_Z80, BREAK_Z80, PLAIN_8080, BREAK_8080, COUNT };
    Subject subjects[COUNT] = {
        [PLAIN_Z80] = start(folder, "z80", 0),
        [BREAK_Z80] = start(folder, "z80", BREAKPOINTS),
        [PLAIN_8080] = start(folder, "8080", 0),
        [BREAK_8080] = start(folder, "8080", BREAKPOINTS),
    };
    Contender race[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        race[i] = (Contender){.run = run_subject, .context = &subjects[i]};
    timing_race(race, COUNT, ROUNDS);
    for (size_t i = 0; i < COUNT; i++)
        session_destroy(subjects[i].session);

    double z80 =
        million_t_states_a_second(&race[PLAIN_Z80]) / t_states_per_instruction(folder, "z80");
    double i8080 =
        million_t_states_a_second(&race[PLAIN_8080]) / t_states_per_instruction(folder, "8080");
    timing_report("Z80, mixed workload", z80, "M instructions/s");
    timing_report("8080, mixed workload", i8080, "M instructions/s");
    bool met = timing_report_at_least("8080 against Z80", i8080 / z80, "times", 1);
    met &= timing_report_at_most("Z80 slowed by 100 breakpoints",
                                 race[BREAK_Z80].seconds / race[PLAIN_Z80].seconds, "times", 1.5);
    met &= timing_report_at_most("8080 slowed by 100 breakpoints",
                                 race[BREAK_8080].seconds / race[PLAIN_8080].seconds, "times", 1.5);
    return met;
}

int main(int argc, char **argv)
{
    if (argc != 2)
        give_up("name the folder of the workloads");
    bool met = race_z80ex(argv[1]);
    met &= race_our_own(argv[1]);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
