#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "asm/source_writer.h"
#include "base/alloc.h"
#include "base/file.h"
#include "cli/cli.h"
#include "cli/code_options.h"
#include "formats/program_file.h"

static const char usage[] =
    "Usage: trainerkit dis [--cpu z80|8080] [--org ADDR] FILE\n"
    "Prints a binary, Intel HEX, S-records or a hex listing as source that assembles to the\n"
    "same bytes.\n"
    "\n"
    "  --cpu z80|8080  Zilog mnemonics for the Z80 (default), or Intel's for the 8080\n"
    "  --org ADDR      the hex address of a binary's first byte (default 0)\n";

static bool read_image(const char *path, uint16_t origin, Image *image, Error *error)
{
    Text raw = {0};
    if (!file_read(path, FILE_SIZE_LIMIT, &raw, error))
        return false;
    /* Nobody disassembles a source, so what looks like one is code that happens to be legible. */
    const ProgramFormat format = program_file_format(path, &raw);
    const bool done = program_file_parse(format == PROGRAM_ASSEMBLY ? PROGRAM_BINARY : format, path,
                                         &raw, origin, image, error);
    text_free(&raw);
    return done;
}

ExitStatus cli_dis(int argc, char **argv)
{
    static const struct option options[] = {{"cpu", required_argument, NULL, OPTION_CPU},
                                            {"org", required_argument, NULL, OPTION_ORG},
                                            {"help", no_argument, NULL, 'h'},
                                            {0}};
    CpuKind cpu = CPU_Z80;
    uint16_t origin = 0;
    for (int option; (option = getopt_long(argc, argv, ":h", options, NULL)) != -1;) {
        if (option == 'h') {
            fputs(usage, stdout);
            return EXIT_FINE;
        }
        if (!code_option(option, argv, &cpu, &origin))
            return EXIT_USAGE;
    }
    if (optind != argc - 1)
        return cli_misuse("dis", "dis takes one file");

    Image *image = alloc_zeroed(1, sizeof *image);
    Text source = {0};
    Error error;
    const bool done = read_image(argv[optind], origin, image, &error);
    if (done)
        source_write(cpu, image, &source);
    fputs(text_string(&source), stdout);
    text_free(&source);
    free(image);
    return done ? EXIT_FINE : cli_report(&error);
}
