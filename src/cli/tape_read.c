/* `trainerkit tape list` and `extract`. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/alloc.h"
#include "base/file.h"
#include "cli/tape.h"
#include "formats/audio_file.h"
#include "formats/program_file.h"
#include "formats/tape_cas.h"
#include "formats/tape_decoder.h"
#include "formats/tape_reader.h"
#include "formats/tape_writer.h"

enum { STREAM_MINUTE_LIMIT = 24 * 60, PAGE_SIZE = 256 };

static const char *const check_names[] = {
    [TAPE_CHECK_NONE] = "none",
    [TAPE_CHECK_GOOD] = "ok",
    [TAPE_CHECK_BAD] = "bad",
    [TAPE_CHECK_CUT_SHORT] = "cut short",
};

static const struct {
    const char *name, *extension;
} kinds[] = {
    [TAPE_FILE_MEMORY] = {"memory", "hex"}, [TAPE_FILE_PAGE] = {"block", "hex"},
    [TAPE_FILE_BASIC] = {"BASIC", "bas"},   [TAPE_FILE_SOURCE] = {"source", "txt"},
    [TAPE_FILE_DATA] = {"data", "txt"},
};

typedef struct Scan {
    const TapeRequest *request;
    const char *tape;
    unsigned seen, matches;
    ExitStatus status;
    TapeFile *kept; /* for one output file: the best match */
} Scan;

static void worsen(Scan *scan, ExitStatus status)
{
    if (scan->status < status)
        scan->status = status;
}

static bool is_damaged(const TapeFile *file)
{
    return file->check == TAPE_CHECK_BAD || file->check == TAPE_CHECK_CUT_SHORT;
}

/* Counts the file, and tells whether the user has asked for it. */
static bool take_if_wanted(Scan *scan, const TapeFile *file)
{
    const TapeRequest *request = scan->request;
    const char *wanted = request->name;
    scan->seen++;
    if (request->number != 0 && request->number != scan->seen)
        return false;
    if (wanted != NULL && /* as many names are numbers, leading zeros do not count */
        strcasecmp(wanted + strspn(wanted, "0"), file->name + strspn(file->name, "0")) != 0)
        return false;
    scan->matches++;
    return true;
}

static void blame_rate(const Scan *scan)
{
    Error error;
    AudioReader *reader = audio_reader_open(scan->tape, &error);
    if (reader != NULL && !tape_check_rate(scan->tape, scan->request->board->tape,
                                           audio_reader_shape(reader).rate, &error))
        cli_report(&error);
    audio_reader_close(reader);
}

static void scan_tape(Scan *scan, TapeFileHandler *handle)
{
    const Board *board = scan->request->board;
    TapeDecoder *decoder = tape_decoder_create(board->tape, handle, scan);
    TapeTime length;
    Error error;
    const bool read =
        tape_stream(scan->tape, board->tape, STREAM_MINUTE_LIMIT, &decoder->sink, &length, &error);
    tape_decoder_finish(decoder);
    if (!read) {
        worsen(scan, cli_report(&error));
    } else if (scan->matches == 0) {
        char clock[TAPE_CLOCK_SIZE];
        if (scan->seen == 0)
            error_format(&error, "%s: no file of %s found in %s of tape", scan->tape, board->name,
                         tape_clock(length, clock));
        else
            error_format(&error, "%s: no such file among the %u on it", scan->tape, scan->seen);
        cli_report(&error);
        if (scan->seen == 0 && !tape_is_cas(scan->tape))
            blame_rate(scan);
        worsen(scan, EXIT_FAILED);
    }
}

/* ---- Listing ---- */

static bool list_file(void *context, const TapeFile *file)
{
    Scan *scan = context;
    if (!take_if_wanted(scan, file))
        return true;
    if (scan->matches == 1)
        printf("  #  position    length  name    kind    addresses  bytes  entry  checksum\n");
    uint32_t first, end;
    char addresses[32] = "-", entry[8] = "-", position[TAPE_CLOCK_SIZE], length[TAPE_CLOCK_SIZE];
    tape_file_extent(file, &first, &end);
    if (file->kind == TAPE_FILE_MEMORY && end != 0)
        snprintf(addresses, sizeof addresses, "%04X-%04X", first, end - 1);
    else if (file->kind == TAPE_FILE_PAGE)
        snprintf(addresses, sizeof addresses, "xx%02X-xxFF", PAGE_SIZE - end);
    if (file->image.has_entry)
        snprintf(entry, sizeof entry, "%04X", file->image.entry);
    printf("%3u  %8s  %8s  %-6s  %-6s  %-9s  %5u  %-5s  %s\n", scan->seen,
           tape_clock(file->start, position), tape_clock(file->end - file->start, length),
           file->name[0] != '\0' ? file->name : "-", kinds[file->kind].name, addresses,
           file->image.count, entry, check_names[file->check]);
    worsen(scan, is_damaged(file) ? EXIT_FAILED : EXIT_FINE);
    return true;
}

static void print_safely(const char *text, const char *ending)
{
    char *copy = alloc_string(text);
    text_make_safe(copy);
    printf("%s%s", copy, ending);
    free(copy);
}

ExitStatus cli_tape_list(const TapeRequest *request)
{
    Scan scan = {0};
    for (size_t i = 0; i < request->operand_count; i++) {
        scan = (Scan){.request = request, .tape = request->operands[i], .status = scan.status};
        if (request->operand_count > 1)
            print_safely(scan.tape, ":\n");
        scan_tape(&scan, list_file);
    }
    return scan.status;
}

/* ---- Extracting ---- */

/* The bytes as the output file has them. */
static void arrange(const TapeRequest *request, const TapeFile *file, Image *image)
{
    if (file->kind == TAPE_FILE_MEMORY) {
        *image = file->image;
        return;
    }
    uint32_t first, end;
    tape_file_extent(file, &first, &end);
    uint32_t address = request->has_origin ? request->origin : 0;
    if (file->kind == TAPE_FILE_PAGE && !request->has_origin)
        address = (request->board->program_address | (PAGE_SIZE - 1U)) + 1 - end;
    if (file->kind == TAPE_FILE_BASIC)
        image_put(image, (uint16_t)address++, TAPE_BAS_MARK);
    const bool is_text = file->kind == TAPE_FILE_SOURCE || file->kind == TAPE_FILE_DATA;
    for (uint32_t i = first; i < end && address < IMAGE_SIZE; i++) {
        const uint8_t byte = file->image.bytes[i];
        image_put(image, (uint16_t)address++, is_text && byte == '\r' ? '\n' : byte);
    }
}

static void write_file(Scan *scan, const TapeFile *file, const char *path)
{
    Error error;
    Image *image = alloc_zeroed(1, sizeof *image);
    arrange(scan->request, file, image);
    if (!program_file_write(path, image, &error)) {
        worsen(scan, cli_report(&error));
    } else {
        print_safely(path, ": ");
        printf("%u bytes%s\n", file->image.count,
               file->check == TAPE_CHECK_BAD         ? ", damaged: the checksum is bad"
               : file->check == TAPE_CHECK_CUT_SHORT ? ", damaged: it is cut short"
                                                     : "");
        worsen(scan, is_damaged(file) ? EXIT_FAILED : EXIT_FINE);
    }
    free(image);
}

/* As TAPE-N-NAME.hex, with only the letters and digits of the name. */
static bool extract_to_folder(void *context, const TapeFile *file)
{
    Scan *scan = context;
    if (!take_if_wanted(scan, file))
        return true;
    Text path = {0};
    Error error;
    const char *tape = file_base_name(scan->tape), *dot = strrchr(tape, '.');
    if (scan->request->output != NULL)
        text_format(&path, "%s/", scan->request->output);
    text_add_bytes(&path, tape, dot != NULL ? (size_t)(dot - tape) : strlen(tape));
    text_format(&path, "-%u%s", scan->seen, file->name[0] != '\0' ? "-" : "");
    for (const char *letter = file->name; *letter != '\0'; letter++)
        text_add_char(&path, (char)(isalnum((unsigned char)*letter) ? *letter : '_'));
    text_format(&path, ".%s", kinds[file->kind].extension);
    if (!scan->request->force && file_exists(path.data)) {
        error_format(&error, "%s: exists already; --force overwrites it", path.data);
        worsen(scan, cli_report(&error));
    } else {
        write_file(scan, file, path.data);
    }
    text_free(&path);
    return true;
}

/* People saved twice to be safe: of the files with one name, the first whole one is taken. */
static bool keep_best(void *context, const TapeFile *file)
{
    Scan *scan = context;
    if (take_if_wanted(scan, file) &&
        (scan->matches == 1 || (is_damaged(scan->kept) && !is_damaged(file))))
        *scan->kept = *file;
    return scan->seen != scan->request->number;
}

static void extract_to_file(Scan *scan)
{
    const TapeRequest *request = scan->request;
    const FileStamp tape = file_stamp(scan->tape);
    if (tape.size != 0 && file_stamp_equal(tape, file_stamp(request->output))) {
        worsen(scan, cli_misuse("tape", "the output would overwrite the tape"));
        return;
    }
    scan->kept = alloc_zeroed(1, sizeof *scan->kept);
    scan_tape(scan, keep_best);
    if (scan->matches > 1 && request->name == NULL)
        worsen(scan, cli_misuse("tape",
                                "the tape holds %u files: choose one with --file or --name, or "
                                "give -o a folder",
                                scan->matches));
    else if (scan->matches > 0)
        write_file(scan, scan->kept, request->output);
    free(scan->kept);
}

ExitStatus cli_tape_extract(const TapeRequest *request)
{
    Scan scan = {.request = request, .tape = request->operands[0]};
    struct stat status;
    if (request->output == NULL || (stat(request->output, &status) == 0 && S_ISDIR(status.st_mode)))
        scan_tape(&scan, extract_to_folder);
    else
        extract_to_file(&scan);
    return scan.status;
}
