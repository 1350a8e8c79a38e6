#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "asm/assembler.h"
#include "base/file.h"
#include "cli/cli.h"
#include "cli/code_options.h"
#include "formats/program_file.h"
#include "formats/text_file.h"

static const char usage[] =
    "Usage: trainerkit asm [--cpu z80|8080] [--org ADDR] [-o OUT] [-l LISTING] SOURCE\n"
    "Assembles a source in Zilog or Intel mnemonics.\n"
    "\n"
    "  --cpu z80|8080      the processor that will run it (default z80)\n"
    "  --org ADDR          the hex address of a source without ORG (default 0)\n"
    "  -o, --output OUT    Intel HEX if named .hex, else raw bytes (default SOURCE as .bin)\n"
    "  -l, --listing FILE  write a listing with bytes and T-states; - is standard output\n";

typedef struct Request {
    AssemblyOptions options;
    const char *source;
    const char *output;
    const char *listing;
} Request;

static bool same_file(const char *one, const char *other)
{
    struct stat first, second;
    return stat(one, &first) == 0 && stat(other, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool spares_sources(const char *path, const SourceMap *map, Error *error)
{
    for (size_t i = 0; i < map->file_count; i++)
        if (same_file(path, map->files[i].name))
            return error_set(error, "%s: is a source of this program, so it is not overwritten",
                             path);
    return true;
}

static bool write_listing(const char *path, const Assembly *assembly, Error *error)
{
    if (strcmp(path, "-") == 0) {
        fputs(text_string(&assembly->listing), stdout);
        return true;
    }
    return spares_sources(path, &assembly->map, error) &&
           file_write(path, assembly->listing.data, assembly->listing.length, error);
}

/* Sources pad a binary to its size with DS, which a load or a HEX file leaves out. */
static bool write_program(const char *path, Assembly *assembly, Error *error)
{
    Image *image = &assembly->image;
    if (!program_file_is_written_as_hex(path))
        for (uint32_t address = assembly->first; address < assembly->end; address++)
            image_put(image, (uint16_t)address, image->bytes[address]);
    return spares_sources(path, &assembly->map, error) && program_file_write(path, image, error);
}

static ExitStatus deliver(const Request *request, Assembly *assembly)
{
    Error error;
    fprintf(stderr, "%s%s", text_string(&assembly->warnings), text_string(&assembly->errors));
    if (request->listing != NULL && !write_listing(request->listing, assembly, &error))
        return cli_report(&error);
    if (assembly->error_count > 0)
        return EXIT_FAILED;
    return write_program(request->output, assembly, &error) ? EXIT_FINE : cli_report(&error);
}

static ExitStatus assemble(Request request)
{
    Text source = {0};
    Text output = {0};
    Error error;
    if (!text_file_read(request.source, &source, &error))
        return cli_report(&error);
    if (request.output == NULL) {
        const char *dot = strrchr(file_base_name(request.source), '.');
        text_add_bytes(&output, request.source,
                       dot != NULL ? (size_t)(dot - request.source) : strlen(request.source));
        text_add(&output, ".bin");
        request.output = output.data;
    }
    request.options.listing = request.listing != NULL;
    Assembly *assembly = assembly_create(request.source, text_string(&source), &request.options);
    const ExitStatus status = deliver(&request, assembly);
    assembly_destroy(assembly);
    text_free(&output);
    text_free(&source);
    return status;
}

ExitStatus cli_asm(int argc, char **argv)
{
    static const struct option options[] = {{"cpu", required_argument, NULL, OPTION_CPU},
                                            {"org", required_argument, NULL, OPTION_ORG},
                                            {"output", required_argument, NULL, 'o'},
                                            {"listing", required_argument, NULL, 'l'},
                                            {"help", no_argument, NULL, 'h'},
                                            {0}};
    Request request = {0};
    for (int option; (option = getopt_long(argc, argv, ":o:l:h", options, NULL)) != -1;) {
        if (option == 'h') {
            fputs(usage, stdout);
            return EXIT_FINE;
        }
        if (option == 'o')
            request.output = optarg;
        else if (option == 'l')
            request.listing = optarg;
        else if (!code_option(option, argv, &request.options.cpu, &request.options.origin))
            return EXIT_USAGE;
    }
    if (optind != argc - 1)
        return cli_misuse("asm", "asm takes one source file");
    request.source = argv[optind];
    return assemble(request);
}
