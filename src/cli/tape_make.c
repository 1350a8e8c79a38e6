/* `trainerkit tape make`. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "asm/assembler.h"
#include "base/alloc.h"
#include "base/file.h"
#include "boards/ht1080z/basic.h"
#include "cli/tape.h"
#include "formats/program_file.h"
#include "formats/tape_cas.h"
#include "formats/tape_writer.h"
#include "formats/text_file.h"

static const TapeTime PAUSE = TAPE_SECOND; /* before and after each file */

static ExitStatus assemble(const Board *board, const char *path, const Text *raw, uint16_t origin,
                           Image *image)
{
    Text source = {0};
    Error error;
    if (!text_file_decode(path, raw, &source, &error))
        return cli_report(&error);
    SourceSymbol *symbols = alloc_zeroed(board->symbol_count, sizeof *symbols);
    for (size_t i = 0; i < board->symbol_count; i++)
        symbols[i] = (SourceSymbol){board->symbols[i].name, board->symbols[i].address, true};
    const AssemblyOptions options = {.cpu = board->cpu,
                                     .origin = origin,
                                     .predefined = symbols,
                                     .predefined_count = board->symbol_count};
    Assembly *assembly = assembly_create(path, text_string(&source), &options);
    fprintf(stderr, "%s%s", text_string(&assembly->warnings), text_string(&assembly->errors));
    const ExitStatus status = assembly->error_count == 0 ? EXIT_FINE : EXIT_FAILED;
    *image = assembly->image;
    assembly_destroy(assembly);
    free(symbols);
    text_free(&source);
    return status;
}

static bool take_basic(const char *path, const Text *raw, TapeFile *file, Error *error)
{
    Text program = {0};
    bool done = ht1080z_basic_from_file(path, raw, HT1080Z_USUAL_PROGRAM_START, &program, error);
    if (done && program.length > IMAGE_SIZE)
        done = error_set(error, "%s: the program is larger than any memory", path);
    file->kind = TAPE_FILE_BASIC;
    for (size_t i = 0; done && i < program.length; i++)
        image_put(&file->image, (uint16_t)i, (uint8_t)program.data[i]);
    text_free(&program);
    return done;
}

static ExitStatus parse_program(const TapeRequest *request, const char *path, const Text *raw,
                                TapeFile *file)
{
    const Board *board = request->board;
    const uint16_t origin = request->has_origin ? request->origin : board->program_address;
    const ProgramFormat format = program_file_format(path, raw);
    Error error;
    if (file_has_extension(path, ".bas"))
        return take_basic(path, raw, file, &error) ? EXIT_FINE : cli_report(&error);
    if (format == PROGRAM_ASSEMBLY)
        return assemble(board, path, raw, origin, &file->image);
    return program_file_parse(format, path, raw, origin, &file->image, &error) ? EXIT_FINE
                                                                               : cli_report(&error);
}

/* Names are numbers that count on, or else come from the program's file. */
static void choose_name(const TapeRequest *request, const char *path, size_t index, TapeFile *file)
{
    const size_t room = file->kind == TAPE_FILE_BASIC ? 1 : request->board->tape->name_letters;
    if (request->name != NULL) {
        snprintf(file->name, sizeof file->name, "%s", request->name);
    } else if (request->board->tape->has_numbers) {
        snprintf(file->name, sizeof file->name, "%X", (uint16_t)(index + 1));
    } else {
        const char *base = file_base_name(path);
        for (size_t length = 0; length < room && *base != '\0' && *base != '.'; base++)
            if (isalnum((unsigned char)*base))
                file->name[length++] = *base;
    }
}

static ExitStatus encode_program(const TapeRequest *request, size_t index, const Text *raw,
                                 TapeFile *file, TapePen *pen)
{
    const TapeFormat *format = request->board->tape;
    const char *path = request->operands[index];
    Error error;
    const ExitStatus status = parse_program(request, path, raw, file);
    if (status != EXIT_FINE)
        return status;
    if (request->has_entry)
        file->image.entry = request->entry;
    choose_name(request, path, index, file);
    if (file->image.count == 0)
        error_format(&error, "there are no bytes in it");
    else if (file->kind == TAPE_FILE_BASIC && !format->has_basic)
        error_format(&error, "%s has no BASIC", format->name);
    else if (format->encode(pen, file, &error))
        return EXIT_FINE;
    error_format_prefix(&error, "%s: ", path);
    return cli_report(&error);
}

static ExitStatus add_operand(const TapeRequest *request, size_t index, TapePen *pen)
{
    const TapeFormat *format = request->board->tape;
    const char *path = request->operands[index];
    const bool is_cas = tape_is_cas(path);
    Text raw = {0};
    Error error;
    if (!(is_cas ? tape_cas_read(path, format, &raw, &error)
                 : file_read(path, FILE_SIZE_LIMIT, &raw, &error)))
        return cli_report(&error);
    ExitStatus status = EXIT_FINE;
    if (is_cas) {
        format->play_cas(pen, (const uint8_t *)text_string(&raw), raw.length);
    } else {
        TapeFile *file = alloc_zeroed(1, sizeof *file);
        status = encode_program(request, index, &raw, file, pen);
        free(file);
    }
    text_free(&raw);
    return status;
}

static bool save(const TapeRequest *request, const Tape *tape, Error *error)
{
    TapeWriter *writer = (request->force ? tape_writer_replace : tape_writer_open)(
        request->output, request->board->tape, error);
    const bool done = writer != NULL && tape_writer_save(writer, tape, error);
    char start[TAPE_CLOCK_SIZE];
    if (done && tape_writer_start(writer) != 0) {
        error_format(error, "%s: added after what was on it, from %s", request->output,
                     tape_clock(tape_writer_start(writer), start));
        puts(error->message);
    }
    tape_writer_close(writer);
    return done;
}

ExitStatus cli_tape_make(const TapeRequest *request)
{
    if (request->name != NULL && request->operand_count > 1)
        return cli_misuse("tape", "--name is for one program; make adds to a tape, so repeat it");
    if (request->name != NULL && strlen(request->name) >= TAPE_NAME_SIZE)
        return cli_misuse("tape", "that name is too long for any tape");
    Tape tape = {0};
    TapeFiller filler = tape_filler(&tape);
    TapePen pen = {.sink = &filler.sink};
    ExitStatus status = EXIT_FINE;
    for (size_t i = 0; i < request->operand_count && status == EXIT_FINE; i++) {
        tape_pen_hold(&pen, 0, PAUSE);
        status = add_operand(request, i, &pen);
        tape_pen_hold(&pen, 0, PAUSE);
    }
    tape.length = pen.time;
    Error error;
    if (status == EXIT_FINE && filler.sink.full) {
        error_format(&error, "%s: longer than the limit of %d minutes or %d million edges",
                     request->output, TAPE_MINUTE_LIMIT, TAPE_EDGE_LIMIT >> 20);
        status = cli_report(&error);
    } else if (status == EXIT_FINE && !save(request, &tape, &error)) {
        status = cli_report(&error);
    }
    tape_free(&tape);
    return status;
}
