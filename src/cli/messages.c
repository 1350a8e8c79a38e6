#include "cli/cli.h"

#include <getopt.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

ExitStatus cli_report(const Error *error)
{
    fflush(stdout);
    fprintf(stderr, "%s\n", error->message);
    return EXIT_USAGE;
}

ExitStatus cli_misuse(const char *subcommand, const char *format, ...)
{
    Error error;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error.message, sizeof error.message, format, arguments);
    va_end(arguments);
    error_format(&error, "trainerkit: %s (see 'trainerkit %s%s--help')", error.message, subcommand,
                 subcommand[0] != '\0' ? " " : "");
    return cli_report(&error);
}

ExitStatus cli_bad_option(const char *subcommand, int answer, char **argv)
{
    const char *word = argv[optind - 1];
    if (answer == ':')
        return cli_misuse(subcommand, "%s needs a value", word);
    if (optopt > ' ' && optopt < 0x7F && strncmp(word, "--", 2) != 0)
        return cli_misuse(subcommand, "unknown option -%c", optopt);
    return cli_misuse(subcommand, "unknown option %s", word);
}
