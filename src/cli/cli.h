/* The subcommands. Each gets its own name as argv[0], answers --help, and returns the status. */
#ifndef CLI_CLI_H
#define CLI_CLI_H

#include "base/error.h"

typedef enum ExitStatus {
    EXIT_FINE = 0,
    EXIT_FAILED = 1, /* a check failed or the source has errors */
    EXIT_USAGE = 2,  /* bad usage or an unreadable file */
} ExitStatus;

ExitStatus cli_screen(int argc, char **argv); /* no subcommand: argv is main's */
ExitStatus cli_run(int argc, char **argv);
ExitStatus cli_asm(int argc, char **argv);
ExitStatus cli_dis(int argc, char **argv);
ExitStatus cli_tape(int argc, char **argv);
ExitStatus cli_grade(int argc, char **argv);
ExitStatus cli_boards(int argc, char **argv);

/* These print one message on standard error and return EXIT_USAGE. */
ExitStatus cli_report(const Error *error);
PRINTF_LIKE(2, 3) ExitStatus cli_misuse(const char *subcommand, const char *format, ...);
/* For getopt_long's '?' and ':', with an option string that starts with ':'. */
ExitStatus cli_bad_option(const char *subcommand, int answer, char **argv);

#endif
