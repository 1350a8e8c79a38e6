#include "cli/code_options.h"

#include <getopt.h>
#include <strings.h>

#include "asm/number.h"
#include "cli/cli.h"

bool code_option(int option, char **argv, CpuKind *cpu, uint16_t *origin)
{
    uint32_t address;
    if (option == OPTION_CPU) {
        *cpu = strcasecmp(optarg, "8080") == 0 ? CPU_8080 : CPU_Z80;
        if (*cpu == CPU_8080 || strcasecmp(optarg, "z80") == 0)
            return true;
        cli_misuse(argv[0], "--cpu is z80 or 8080, not '%s'", optarg);
    } else if (option == OPTION_ORG) {
        if (number_parse(slice_of(optarg), 16, &address) && address <= UINT16_MAX) {
            *origin = (uint16_t)address;
            return true;
        }
        cli_misuse(argv[0], "--org is a hex address from 0 to FFFF, not '%s'", optarg);
    } else {
        cli_bad_option(argv[0], option, argv);
    }
    return false;
}
