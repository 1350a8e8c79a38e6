/* `trainerkit tape`: the files on a tape, without booting a board. */
#include "cli/tape.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "asm/number.h"
#include "boards/registry.h"

static const char usage[] =
    "Usage: trainerkit tape list    --board BOARD TAPE...\n"
    "       trainerkit tape extract --board BOARD [OPTION...] TAPE [-o OUT]\n"
    "       trainerkit tape make    --board BOARD [OPTION...] PROGRAM... -o TAPE\n"
    "Reads and writes cassette tapes: audio such as .wav or .flac, and .cas where a board has it.\n"
    "\n"
    "list shows each file's position, name, addresses and checksum.\n"
    "extract writes each file to the current folder, or to OUT if that is a folder; else one file\n"
    "to OUT, as Intel HEX if it is named .hex and otherwise raw.\n"
    "make adds programs (HEX, S-records, binary, assembly, tokenised .bas) or a .cas to a tape.\n"
    "\n"
    "  -o, --output FILE  where to write\n"
    "  --name NAME        extract: only files of this name; make: the name, label or block number\n"
    "  --file N           extract: only the Nth file of the list\n"
    "  --org ADDR         the hex address of a binary, or of a file that has none on the tape\n"
    "  --entry ADDR       make: where the program starts, if the tape can say so\n"
    "  --force            extract: overwrite files in the folder; make: erase the tape first\n"
    "\n"
    "Exit status: 0 all well, 1 no file or a damaged one, 2 bad usage or an unreadable file.\n";

static bool parse_number(const char *option, unsigned base, uint32_t lowest, uint32_t *value)
{
    if (number_parse(slice_of(optarg), base, value) && *value >= lowest && *value <= UINT16_MAX)
        return true;
    cli_misuse("tape", "%s is %s, not '%.40s'", option,
               base == 16 ? "a hex address from 0 to FFFF" : "a number from 1 on", optarg);
    return false;
}

/* Reports what it does not take. */
static bool take_option(int option, char **argv, TapeRequest *request)
{
    Error error;
    uint32_t value;
    switch (option) {
    case 'b':
        request->board = registry_find(optarg, &error);
        if (request->board == NULL)
            cli_report(&error);
        return request->board != NULL;
    case 'o':
        request->output = optarg;
        return true;
    case 'n':
        request->name = optarg;
        return true;
    case 'f':
        request->force = true;
        return true;
    case 'i':
        request->number = parse_number("--file", 10, 1, &value) ? value : 0;
        return request->number != 0;
    case 'a':
        request->has_origin = parse_number("--org", 16, 0, &value);
        request->origin = request->has_origin ? (uint16_t)value : 0;
        return request->has_origin;
    case 'e':
        request->has_entry = parse_number("--entry", 16, 0, &value);
        request->entry = request->has_entry ? (uint16_t)value : 0;
        return request->has_entry;
    default:
        cli_bad_option("tape", option, argv);
        return false;
    }
}

static ExitStatus perform(const char *verb, TapeRequest *request)
{
    const bool list = strcmp(verb, "list") == 0, make = strcmp(verb, "make") == 0;
    if (!list && !make && strcmp(verb, "extract") != 0)
        return cli_misuse("tape", "'%.40s' is not list, extract or make", verb);
    if (request->board == NULL)
        return cli_misuse("tape", "say whose tape it is with --board");
    if (request->board->tape == NULL)
        return cli_misuse("tape", "%s has no cassette sockets", request->board->name);
    if (request->operand_count == 0)
        return cli_misuse("tape", "%s needs a %s", verb, make ? "program" : "tape");
    if (list)
        return cli_tape_list(request);
    if (make)
        return request->output != NULL ? cli_tape_make(request)
                                       : cli_misuse("tape", "name the tape to make with -o");
    return request->operand_count == 1 ? cli_tape_extract(request)
                                       : cli_misuse("tape", "extract takes one tape");
}

ExitStatus cli_tape(int argc, char **argv)
{
    static const struct option options[] = {
        {"board", required_argument, NULL, 'b'},
        {"output", required_argument, NULL, 'o'},
        {"name", required_argument, NULL, 'n'},
        {"file", required_argument, NULL, 'i'},
        {"org", required_argument, NULL, 'a'},
        {"entry", required_argument, NULL, 'e'},
        {"force", no_argument, NULL, 'f'},
        {"help", no_argument, NULL, 'h'},
        {0},
    };
    TapeRequest request = {0};
    for (int option; (option = getopt_long(argc, argv, ":o:h", options, NULL)) != -1;) {
        if (option == 'h') {
            fputs(usage, stdout);
            return EXIT_FINE;
        }
        if (!take_option(option, argv, &request))
            return EXIT_USAGE;
    }
    if (optind == argc)
        return cli_misuse("tape", "say list, extract or make");
    request.operands = argv + optind + 1;
    request.operand_count = (size_t)(argc - optind - 1);
    return perform(argv[optind], &request);
}
