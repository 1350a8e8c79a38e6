/* --cpu and --org, which asm and dis share. */
#ifndef CLI_CODE_OPTIONS_H
#define CLI_CODE_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

#include "base/cpu_kind.h"

enum { OPTION_CPU = 0x100, OPTION_ORG };

/* Takes an answer of getopt_long. Reports any other option, or a bad value, and is then false. */
bool code_option(int option, char **argv, CpuKind *cpu, uint16_t *origin);

#endif
