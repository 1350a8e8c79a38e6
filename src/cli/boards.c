/* `trainerkit boards`: the boards and their options. */
#include <stdio.h>
#include <string.h>

#include "boards/registry.h"
#include "cli/cli.h"

static const char help[] =
    "usage: trainerkit boards\n"
    "Lists the boards with their options, which are given as --set OPTION=VALUE\n"
    "or, in a script, as 'board NAME OPTION=VALUE'.\n";

static void print_board(const Board *board)
{
    printf("%-8s %s\n         %s\n", board->name, board->title, board->summary);
    for (size_t i = 0; i < board->option_count; i++) {
        const BoardOption *option = &board->options[i];
        printf("    %s=%s", option->name, option->values != NULL ? option->values : "FILE");
        if (option->fallback != NULL)
            printf(" (default %s)", option->fallback);
        printf("\n         %s\n", option->summary);
    }
}

ExitStatus cli_boards(int argc, char **argv)
{
    if (argc > 1 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0)) {
        fputs(help, stdout);
        return EXIT_FINE;
    }
    if (argc > 1)
        return cli_misuse("boards", "unexpected '%s'", argv[1]);
    for (size_t i = 0; registry_board(i) != NULL; i++) {
        fputs(i > 0 ? "\n" : "", stdout);
        print_board(registry_board(i));
    }
    return EXIT_FINE;
}
