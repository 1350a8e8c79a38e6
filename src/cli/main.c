#include "config.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "cli/cli.h"

typedef struct Subcommand {
    const char *name;
    ExitStatus (*run)(int argc, char **argv);
} Subcommand;

/* clang-format off */
static const Subcommand subcommands[] = {
    {"asm", cli_asm},
    {"dis", cli_dis},
    {"run", cli_run},
    {"tape", cli_tape},
    {"grade", cli_grade},
    {"boards", cli_boards},
    {NULL, NULL},
};
/* clang-format on */

static ExitStatus dispatch(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "--version") == 0) {
        puts(PACKAGE_STRING);
        return EXIT_FINE;
    }
    for (const Subcommand *subcommand = subcommands; subcommand->name != NULL; subcommand++)
        if (argc > 1 && strcmp(argv[1], subcommand->name) == 0)
            return subcommand->run(argc - 1, argv + 1);
    return cli_screen(argc, argv);
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file size limit is then an error like a full disk */
    const ExitStatus status = dispatch(argc, argv);
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == EXIT_FINE) {
        fprintf(stderr, "trainerkit: cannot write the output: %s\n", strerror(errno));
        return EXIT_USAGE;
    }
    return (int)status;
}
