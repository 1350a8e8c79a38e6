/* `trainerkit [BOARD] [FILE...]`: a board on the screen, or line by line. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/registry.h"
#include "cli/cli.h"
#include "ui/plain.h"
#include "ui/screen.h"
#include "ui/signals.h"

static const char usage[] =
    "Usage: trainerkit [BOARD] [FILE...] [OPTION...]\n"
    "       trainerkit SUBCOMMAND ...\n"
    "\n"
    "Puts a teaching computer of the 1980s on the screen, with a debugger. It loads the\n"
    "files (assembly, HEX, BASIC, ...) and starts the last. Without a board it offers\n"
    "the boards, saved work and examples. On the screen, Ctrl-G helps and Ctrl-D quits.\n"
    "\n"
    "  --rom FILE          use this firmware instead of ours\n"
    "  --set OPTION=VALUE  set an option of the board; 'trainerkit boards' lists them\n"
    "  --speed N|max       run at N times the true speed\n"
    "  --stop              start paused, at the program's first instruction\n"
    "  --resume            carry on with the work that was saved last\n"
    "  --ascii             draw with ASCII only\n"
    "  --plain             work line by line, for screen readers and dumb terminals\n"
    "  --jail DIR          confine all files, and the saved work, to this folder\n"
    "  --audio FILE        write the sound to an audio file\n"
    "  --sound             play the sound aloud, even over SSH\n"
    "  --record SCRIPT     write what you do as a script\n"
    "  --demo SCRIPT       play a script at human speed\n"
    "  --help, --version\n"
    "\n"
    "Subcommands, each with its own --help:\n"
    "  run     run scripts and commands without a terminal\n"
    "  asm     assemble a source file\n"
    "  dis     disassemble a program\n"
    "  tape    list, extract and make cassette recordings\n"
    "  grade   run one script on many submissions\n"
    "  boards  list the boards and their options\n"
    "\n"
    "Boards:";

static const struct option long_options[] = {
    {"rom", required_argument, NULL, 'r'},    {"set", required_argument, NULL, 's'},
    {"speed", required_argument, NULL, 'x'},  {"stop", no_argument, NULL, 't'},
    {"resume", no_argument, NULL, 'u'},       {"ascii", no_argument, NULL, 'a'},
    {"plain", no_argument, NULL, 'p'},        {"jail", required_argument, NULL, 'j'},
    {"audio", required_argument, NULL, 'w'},  {"sound", no_argument, NULL, 'n'},
    {"record", required_argument, NULL, 'c'}, {"demo", required_argument, NULL, 'd'},
    {"help", no_argument, NULL, 'h'},         {0},
};

typedef struct Arguments {
    Options options;
    const char **settings;
    bool plain, help;
} Arguments;

static void print_usage(void)
{
    fputs(usage, stdout);
    for (size_t i = 0; registry_board(i) != NULL; i++)
        printf(" %s", registry_board(i)->name);
    putchar('\n');
}

static bool parse_speed(const char *text, double *speed)
{
    char *end;
    *speed = strtod(text, &end);
    if (strcmp(text, "max") == 0)
        return true;
    return *end == '\0' && *speed >= 0.0001 && *speed <= 10000;
}

static ExitStatus take_option(Arguments *arguments, int letter, char **argv)
{
    Options *options = &arguments->options;
    const struct {
        int letter;
        const char **name;
        bool *flag;
    } simple[] = {
        {'r', &options->rom, NULL},     {'j', &options->jail, NULL},   {'w', &options->audio, NULL},
        {'c', &options->record, NULL},  {'d', &options->demo, NULL},   {'t', NULL, &options->stop},
        {'u', NULL, &options->resume},  {'a', NULL, &options->ascii},  {'n', NULL, &options->sound},
        {'p', NULL, &arguments->plain}, {'h', NULL, &arguments->help},
    };
    /* Words that a user adds to a ForceCommand must not move the jail. */
    if (letter == 'j' && options->jail != NULL)
        return cli_misuse("", "--jail is given twice");
    for (size_t i = 0; i < COUNT_OF(simple); i++) {
        if (simple[i].letter != letter)
            continue;
        if (simple[i].name != NULL)
            *simple[i].name = optarg;
        else
            *simple[i].flag = true;
        return EXIT_FINE;
    }
    if (letter == 's')
        arguments->settings[options->setting_count++] = optarg;
    else if (letter != 'x')
        return cli_bad_option("", letter, argv);
    else if (!parse_speed(optarg, &options->speed))
        return cli_misuse("", "--speed takes 'max' or a number from 0.0001 to 10000, not '%s'",
                          optarg);
    return EXIT_FINE;
}

static ExitStatus parse(Arguments *arguments, int argc, char **argv)
{
    Options *options = &arguments->options;
    for (int letter; (letter = getopt_long(argc, argv, ":h", long_options, NULL)) != -1;)
        if (take_option(arguments, letter, argv) != EXIT_FINE)
            return EXIT_USAGE;
    /* A name with a point or a slash is a file, for which the chooser then asks the board. */
    if (optind < argc && strpbrk(argv[optind], "./") == NULL)
        options->board = argv[optind++];
    options->files = (const char *const *)argv + optind;
    options->file_count = (size_t)(argc - optind);
    options->settings = arguments->settings;
    if (options->sound && options->jail != NULL)
        return cli_misuse("", "--sound does not go with --jail; --audio does");
    if (options->resume &&
        (options->file_count > 0 || options->setting_count > 0 || options->rom != NULL ||
         options->record != NULL || options->demo != NULL))
        return cli_misuse("", "--resume goes with no file, --set, --rom, --record or --demo");
    return EXIT_FINE;
}

static void collect(void *context, const char *text)
{
    text_add(context, text);
}

static bool files_exist(Driver *driver, Error *error)
{
    char path[PATH_MAX];
    for (size_t i = 0; i < driver->options->file_count; i++) {
        const char *name = driver->options->files[i];
        if (!scope_resolve(&driver->session->scope, name, path, error))
            return false;
        if (!file_exists(path))
            return error_set(error, "%s: No such file or directory", name);
    }
    return true;
}

/* All that can fail is tried before the terminal is touched. */
static CommandStatus start(Driver *driver, const Options *options, Text *greeting, Error *error)
{
    if (!driver_open(driver, options, error))
        return COMMAND_BAD;
    driver->front = (SessionHost){.context = greeting, .print = collect, .remark = collect};
    if (options->resume)
        return driver_resume(driver, NULL, error);
    if (options->board != NULL)
        return driver_start(driver, options->board, options->files, options->file_count, error);
    return files_exist(driver, error) ? COMMAND_DONE : COMMAND_BAD;
}

static ExitStatus run(const Arguments *arguments)
{
    Driver driver;
    Error error;
    Text remarks = {0};
    CommandStatus status = start(&driver, &arguments->options, &remarks, &error);
    if (status == COMMAND_DONE)
        status =
            (arguments->plain ? plain_run : screen_run)(&driver, text_string(&remarks), &error);
    else
        fputs(text_string(&remarks), stderr);
    if (status != COMMAND_DONE)
        cli_report(&error);

    text_truncate(&remarks, 0);
    driver.front = (SessionHost){.context = &remarks, .print = collect, .remark = collect};
    const bool closed = driver_close(&driver, &error);
    fputs(text_string(&remarks), stderr);
    text_free(&remarks);
    if (!closed)
        return cli_report(&error);
    return status == COMMAND_DONE ? EXIT_FINE : status == COMMAND_FAILED ? EXIT_FAILED : EXIT_USAGE;
}

ExitStatus cli_screen(int argc, char **argv)
{
    Arguments arguments = {.options.speed = 1,
                           .settings = alloc_zeroed((size_t)argc, sizeof(char *))};
    ExitStatus status = parse(&arguments, argc, argv);
    if (status == EXIT_FINE && arguments.help)
        print_usage();
    else if (status == EXIT_FINE)
        status = run(&arguments);
    free(arguments.settings);
    signals_finish();
    return status;
}
