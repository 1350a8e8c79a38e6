/* The assembler's and the HEX reader's time and memory, at a usual size and at ten times that. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "asm/assembler.h"
#include "base/alloc.h"
#include "bench/timing.h"
#include "formats/hex_lines.h"
#include "formats/program_file.h"

enum { ROUNDS = 7, LINES_PER_ROUTINE = 10, USUAL_LINES = 10000, USUAL_HEX_BYTES = 6500 };
enum { SMALL_LINES = 50, LINEAR_LIMIT = 15 };

static Text make_source(int lines)
{
    Text source = {0};
    text_add(&source, "wait macro n\n local again\n ld b,n\nagain: djnz again\n endm\n");
    const int routines = lines / LINES_PER_ROUTINE;
    for (int i = 0; i < routines; i++)
        text_format(&source,
                    "\n; Waits a little, for as long as the next routine's constant says.\n"
                    "routine_%d:\n        wait low(delay_%d)\n.test:  or a ; is it zero?\n"
                    "        if delay_%d > 0\n        ret\n        endif\n"
                    "size_%d equ $ - .test\ndelay_%d equ %d*3+1\n",
                    i, (i + 1) % routines, i, i, i, i % 1000);
    return source;
}

static Text make_hex(uint32_t count)
{
    Image *image = alloc_zeroed(1, sizeof *image);
    Text hex = {0};
    for (uint32_t address = 0; address < count; address++)
        image_put(image, (uint16_t)address, (uint8_t)(address * 7));
    intel_hex_write(image, &hex);
    free(image);
    return hex;
}

static void assemble(void *context)
{
    Assembly *assembly = assembly_create("bench.asm", text_string(context), &(AssemblyOptions){0});
    if (assembly->error_count > 0) {
        fputs(assembly->errors.data, stderr);
        exit(EXIT_FAILURE);
    }
    assembly_destroy(assembly);
}

static void read_hex(void *context)
{
    Image *image = alloc_zeroed(1, sizeof *image);
    Error error;
    if (!program_file_parse(program_file_format("bench", context), "bench", context, 0, image,
                            &error))
        exit(EXIT_FAILURE);
    free(image);
}

/* The peak of a process that makes and assembles a source of that size. */
static double peak_megabytes(int lines)
{
    const pid_t child = fork();
    if (child == 0) {
        Text source = make_source(lines);
        assemble(&source);
        _exit(EXIT_SUCCESS);
    }
    struct rusage usage;
    int status;
    if (wait4(child, &status, 0, &usage) != child || status != 0)
        exit(EXIT_FAILURE);
    return (double)usage.ru_maxrss / 1024;
}

int main(void)
{
    const double idle = peak_megabytes(SMALL_LINES);
    const double usual = peak_megabytes(USUAL_LINES) - idle;
    const double tenfold = peak_megabytes(10 * USUAL_LINES) - idle;
    Text texts[] = {make_source(SMALL_LINES), make_source(USUAL_LINES),
                    make_source(10 * USUAL_LINES), make_hex(USUAL_HEX_BYTES),
                    make_hex(10 * USUAL_HEX_BYTES)};
    Contender runs[] = {{assemble, &texts[0], 0},
                        {assemble, &texts[1], 0},
                        {assemble, &texts[2], 0},
                        {read_hex, &texts[3], 0},
                        {read_hex, &texts[4], 0}};
    timing_race(runs, COUNT_OF(runs), ROUNDS);

    timing_report("assembling 50 lines", runs[0].seconds * 1e6, "us");
    timing_report("assembling 10,000 lines", runs[1].seconds * 1e3, "ms");
    bool met = timing_report_at_most("ten times the lines: time", runs[2].seconds / runs[1].seconds,
                                     "x", LINEAR_LIMIT);
    timing_report("memory for 10,000 lines", usual, "MB");
    met &= timing_report_at_most("ten times the lines: memory", tenfold / usual, "x", LINEAR_LIMIT);
    timing_report("reading 6,500 bytes as Intel HEX", runs[3].seconds * 1e6, "us");
    met &= timing_report_at_most("ten times the bytes: time", runs[4].seconds / runs[3].seconds,
                                 "x", LINEAR_LIMIT);
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_free(&texts[i]);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
