/* One step of the CPU, as those see it who follow a run step by step. */
#ifndef DEBUG_STEP_H
#define DEBUG_STEP_H

#include "debug/tripwires.h"

typedef enum StepKind {
    STEP_INSTRUCTION,
    STEP_INTERRUPT, /* INT or NMI was accepted */
    STEP_IDLE,      /* halted, or held in reset */
} StepKind;

typedef struct Step {
    StepKind kind;
    uint64_t cycle; /* these four are from before the step */
    uint16_t pc, sp;
    uint8_t bytes[4];
    const BusAccess *accesses;
    size_t access_count;
} Step;

#endif
