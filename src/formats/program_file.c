#include "formats/program_file.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "base/file.h"
#include "formats/hex_lines.h"
#include "formats/text_file.h"

enum { ROM_ALIGNMENT = 0x400, LARGEST_CHIP = 0x1000, ROM_FILLER = 0xFF };

static const char *const intel_extensions[] = {".hex", ".ihx", ".ihex", NULL};

static bool has_any_extension(const char *name, const char *const *extensions)
{
    for (; *extensions != NULL; extensions++)
        if (file_has_extension(name, *extensions))
            return true;
    return false;
}

static bool is_letter(char c)
{
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

/* Machine code may lack a 0 byte, but is short of words, has control codes or is not ASCII. */
static bool reads_as_text(const Text *text)
{
    size_t blanks = 0;
    size_t foreign = 0;
    bool in_remark = false;
    bool has_word = false;
    for (size_t i = 0; i < text->length; i++) {
        const uint8_t c = (uint8_t)text->data[i];
        const bool is_space = c != 0 && strchr(" \t\f\r\n", c) != NULL;
        if (c < ' ' && !is_space)
            return false;
        in_remark = c != '\n' && (in_remark || c == ';' || c == '"' || c == '\'');
        blanks += is_space;
        has_word |= is_letter(text->data[i]) && is_letter(text->data[i + 1]);
        foreign += c > '~' && !in_remark;
    }
    return blanks > 0 && has_word && foreign * 16 <= text->length;
}

static ProgramFormat format_of_text(const Text *text)
{
    HexLines lines = {.rest = text_string(text)};
    if (hex_lines_next(&lines)) {
        if (intel_hex_begins(&lines))
            return PROGRAM_INTEL_HEX;
        if (s_records_begin(&lines))
            return PROGRAM_S_RECORDS;
        if (hex_listing_begins(&lines))
            return PROGRAM_HEX_LISTING;
    }
    return reads_as_text(text) ? PROGRAM_ASSEMBLY : PROGRAM_BINARY;
}

ProgramFormat program_file_format(const char *name, const Text *raw)
{
    static const char *const assembly[] = {".asm", ".z80", ".s", ".a80", ".mac", ".inc", NULL};
    static const char *const binary[] = {".bin", ".com", NULL};

    static const char *const motorola[] = {".s19", ".s28", ".s37", ".srec", ".mot", NULL};
    if (has_any_extension(name, assembly))
        return PROGRAM_ASSEMBLY;
    if (has_any_extension(name, binary))
        return PROGRAM_BINARY;

    Text text = {0};
    Error ignored;
    const ProgramFormat format =
        text_file_decode(name, raw, &text, &ignored) ? format_of_text(&text) : PROGRAM_BINARY;
    text_free(&text);
    /* All three hex formats go by .hex. A damaged one must get its error, not load as a binary. */
    if (format != PROGRAM_BINARY && format != PROGRAM_ASSEMBLY)
        return format;
    if (has_any_extension(name, intel_extensions))
        return PROGRAM_INTEL_HEX;
    return has_any_extension(name, motorola) ? PROGRAM_S_RECORDS : format;
}

static bool parse_binary(const char *name, const Text *raw, uint16_t address, Image *image,
                         Error *error)
{
    if (address + raw->length > IMAGE_SIZE)
        return error_set(error, "%s: its %zu bytes do not fit between %04X and FFFF", name,
                         raw->length, address);
    for (size_t i = 0; i < raw->length; i++)
        image_put(image, (uint16_t)(address + i), (uint8_t)raw->data[i]);
    return true;
}

static bool parse_text(ProgramFormat format, const char *name, const Text *raw, Image *image,
                       Error *error)
{
    Text text = {0};
    if (!text_file_decode(name, raw, &text, error))
        return false;
    HexLines lines = {.name = name, .rest = text_string(&text), .image = image, .error = error};
    const bool done = text.length == 0 ? error_set(error, "%s: the file is empty", name)
                      : format == PROGRAM_INTEL_HEX ? intel_hex_parse(&lines)
                      : format == PROGRAM_S_RECORDS ? s_records_parse(&lines)
                                                    : hex_listing_parse(&lines);
    text_free(&text);
    return done;
}

bool program_file_parse(ProgramFormat format, const char *name, const Text *raw, uint16_t address,
                        Image *image, Error *error)
{
    if (raw->length == 0)
        return error_set(error, "%s: the file is empty", name);
    if (format == PROGRAM_ASSEMBLY)
        return error_set(error, "%s: this is assembly source, which must be assembled first", name);
    return format == PROGRAM_BINARY ? parse_binary(name, raw, address, image, error)
                                    : parse_text(format, name, raw, image, error);
}

/* From `first` to the last used byte. */
static void add_raw(Text *bytes, const Image *image, uint32_t first, uint8_t filler)
{
    uint32_t end = IMAGE_SIZE;
    while (end > first && !image->used[end - 1])
        end--;
    for (uint32_t address = first; address < end; address++)
        text_add_char(bytes, (char)(image->used[address] ? image->bytes[address] : filler));
}

static uint32_t lowest_address(const Image *image)
{
    uint32_t first = 0;
    uint32_t end;
    image_next_run(image, &first, &end);
    return first;
}

bool program_file_is_written_as_hex(const char *path)
{
    return has_any_extension(path, intel_extensions);
}

bool program_file_write(const char *path, const Image *image, Error *error)
{
    Text contents = {0};
    if (program_file_is_written_as_hex(path))
        intel_hex_write(image, &contents);
    else
        add_raw(&contents, image, lowest_address(image), 0);
    const bool done = file_write(path, text_string(&contents), contents.length, error);
    text_free(&contents);
    return done;
}

bool program_file_read_rom(const char *path, Text *bytes, Error *error)
{
    Text raw = {0};
    if (!file_read(path, FILE_SIZE_LIMIT, &raw, error))
        return false;
    const ProgramFormat format = program_file_format(path, &raw);
    bool done = true;
    if (format == PROGRAM_BINARY) {
        text_add_bytes(bytes, raw.data, raw.length);
    } else {
        Image *image = alloc_zeroed(1, sizeof *image);
        done = program_file_parse(format, path, &raw, 0, image, error);
        if (done)
            add_raw(bytes, image, lowest_address(image) / ROM_ALIGNMENT * ROM_ALIGNMENT,
                    ROM_FILLER);
        /* Hex files leave out the empty end of a chip. */
        while (done && bytes->length > 0 && bytes->length < LARGEST_CHIP &&
               (bytes->length % ROM_ALIGNMENT != 0 || bytes->length == 3 * (size_t)ROM_ALIGNMENT))
            text_add_char(bytes, (char)ROM_FILLER);
        free(image);
    }
    text_free(&raw);
    return done;
}
