/* Loading .cas, .cmd and .bas files straight into memory, as if BASIC had read them from tape. */
#include <stdlib.h>

#include "base/alloc.h"
#include "base/file.h"
#include "boards/ht1080z/basic.h"
#include "boards/ht1080z/wiring.h"
#include "formats/tape_cas.h"

/* BASIC's variables, which every ROM for this machine keeps in the same places. */
enum {
    SYSTEM_RAM = 0x4000,
    STACK_TOP = 0x40A0,
    PROGRAM_START = 0x40A4,
    SYSTEM_ENTRY = 0x40DF,
    VARIABLES_START = 0x40F9,
    ARRAYS_START = 0x40FB,
    FREE_START = 0x40FD,
    SYSTEM_RAM_END = 0x42E9,
};
enum { STACK_ROOM = 64 };
enum { CMD_BYTES = 0x01, CMD_ENTRY = 0x02, CMD_HEADER = 2 };

static void poke_word(Machine *machine, uint16_t address, size_t value)
{
    machine_poke(machine, address, (uint8_t)value);
    machine_poke(machine, (uint16_t)(address + 1), (uint8_t)(value >> 8));
}

/* ---- BASIC ---- */

static bool install_basic(Machine *machine, const char *name, const Text *program, BoardLoad *load,
                          Error *error)
{
    const size_t start = machine_peek_word(machine, PROGRAM_START);
    const size_t top = machine_peek_word(machine, STACK_TOP);
    const size_t end = start + program->length;
    if (start < SYSTEM_RAM || top < start + STACK_ROOM)
        return error_set(error, "%s: BASIC is not at its prompt; answer READY ? first", name);
    if (end + STACK_ROOM > top)
        return error_set(error, "%s: the program takes %zu bytes, but BASIC has room for %zu%s",
                         name, program->length, top - start - STACK_ROOM,
                         top < 0x8000 ? " (the option ram=48 gives more)" : "");

    for (size_t i = 0; i < program->length; i++)
        machine_poke(machine, (uint16_t)(start + i), (uint8_t)program->data[i]);
    poke_word(machine, VARIABLES_START, end);
    poke_word(machine, ARRAYS_START, end);
    poke_word(machine, FREE_START, end);
    text_format(&load->report, "loaded a BASIC program at %04zX-%04zX\n", start, end - 1);
    load->start_commands = "type \"RUN\\n\"\n";
    return true;
}

static bool load_stored_basic(Machine *machine, const char *name, const uint8_t *bytes, size_t size,
                              BoardLoad *load, Error *error)
{
    Text program = {0};
    const bool loaded =
        ht1080z_basic_relink(name, bytes, size, machine_peek_word(machine, PROGRAM_START), &program,
                             error) &&
        install_basic(machine, name, &program, load, error);
    text_free(&program);
    return loaded;
}

static bool load_bas(Machine *machine, const char *name, const Text *raw, BoardLoad *load,
                     Error *error)
{
    Text program = {0};
    const bool loaded =
        ht1080z_basic_from_file(name, raw, machine_peek_word(machine, PROGRAM_START), &program,
                                error) &&
        install_basic(machine, name, &program, load, error);
    text_free(&program);
    return loaded;
}

/* ---- Machine code ---- */

/*
 * What SYSTEM does after a tape, in its own stack: with the cursor off, CALL 41E2 (through which a
 * tape may start itself), LD HL,(40DF) and JP (HL).
 */
static const char start_without_basic[] = "poke 4022 00\n"
                                          "poke 4278 CD E2 41 2A DF 40 E9\n"
                                          "set SP 4288\n"
                                          "set PC 4278\n";

static bool uses_any(const Image *image, uint32_t first, uint32_t end)
{
    uint32_t run_end;
    return image_next_run(image, &first, &run_end) && first < end;
}

/* A tape may overwrite what BASIC needs at its prompt, since SYSTEM has moved out of the way. */
static bool disturbs_basic(const Machine *machine, const Image *image)
{
    const uint32_t top = machine_peek_word(machine, STACK_TOP);
    return uses_any(image, SYSTEM_RAM, SYSTEM_RAM_END) ||
           (top >= STACK_ROOM && uses_any(image, top - STACK_ROOM, top + 1));
}

static bool install_code(Machine *machine, const char *name, const Image *image, BoardLoad *load,
                         Error *error)
{
    if (image->count == 0)
        return error_set(error, "%s: there are no bytes to load", name);
    for (uint32_t address = 0; address < IMAGE_SIZE; address++)
        if (image->used[address] && machine_memory_kind(machine, (uint16_t)address) != MEMORY_RAM)
            return error_set(error, "%s: there is no RAM at %04X%s", name, address,
                             address >= 0x8000 ? " (the option ram=48 puts some there)" : "");

    const bool disturbs = disturbs_basic(machine, image);
    for (uint32_t first = 0, end; image_next_run(image, &first, &end); first = end) {
        for (uint32_t address = first; address < end; address++)
            machine_poke(machine, (uint16_t)address, image->bytes[address]);
        text_format(&load->report, "loaded %04X-%04X\n", first, end - 1);
    }
    poke_word(machine, SYSTEM_ENTRY, image->entry);
    load->entry = image->entry;
    if (disturbs) {
        text_format(&load->report,
                    "it lies on BASIC's own memory: 'start' with this file runs it from %04X\n",
                    image->entry);
        load->start_commands = start_without_basic;
    } else {
        text_format(&load->report, "SYSTEM and / start it at %04X\n", image->entry);
        load->start_commands = "type \"SYSTEM\\n/\\n\"\n";
    }
    return true;
}

/* A .cmd file is records of a type, a length and data. */
static bool parse_cmd(const char *name, const Text *raw, Image *image, Error *error)
{
    const uint8_t *bytes = (const uint8_t *)text_string(raw);
    for (size_t at = 0; at < raw->length;) {
        const uint8_t type = bytes[at];
        size_t length = bytes[at + 1];
        if (type == CMD_ENTRY)
            length = 2;
        else if (type == CMD_BYTES ? length <= 2 : length == 0)
            length += 256;
        if (raw->length - at < CMD_HEADER + length)
            return error_set(error, "%s: the record at byte %zu is cut short", name, at);

        const uint8_t *data = &bytes[at + CMD_HEADER];
        const uint16_t address = (uint16_t)(data[0] | data[1] << 8);
        if (type == CMD_ENTRY) {
            image->has_entry = true;
            image->entry = address;
            break;
        }
        for (size_t i = 2; type == CMD_BYTES && i < length; i++)
            image_put(image, (uint16_t)(address + i - 2), data[i]);
        at += CMD_HEADER + length;
    }
    return true;
}

static bool load_cmd(Machine *machine, const char *name, const Text *raw, BoardLoad *load,
                     Error *error)
{
    Image *image = alloc_zeroed(1, sizeof *image);
    const bool loaded =
        parse_cmd(name, raw, image, error) && install_code(machine, name, image, load, error);
    free(image);
    return loaded;
}

/* ---- Tape images ---- */

static bool load_record(Machine *machine, const char *name, const TapeFile *file, BoardLoad *load,
                        Error *error)
{
    if (file->kind != TAPE_FILE_MEMORY && file->kind != TAPE_FILE_BASIC)
        return error_set(error, "%s: its first record is no program; 'tape play' plays it", name);
    if (file->check == TAPE_CHECK_CUT_SHORT)
        return error_set(error, "%s: its first record is cut short", name);
    if (file->check == TAPE_CHECK_BAD)
        text_add(&load->report, "a block has a bad checksum, so the program may be damaged\n");
    if (file->kind == TAPE_FILE_BASIC)
        return load_stored_basic(machine, name, file->image.bytes, file->image.count, load, error);
    return install_code(machine, name, &file->image, load, error);
}

static bool load_cas(Machine *machine, const char *name, const Text *raw, BoardLoad *load,
                     Error *error)
{
    TapeFile *file = alloc_zeroed(1, sizeof *file);
    const bool loaded = tape_cas_first_file(&tape_format_ht1080z, raw, file)
                            ? load_record(machine, name, file, load, error)
                            : error_set(error, "%s: there is no record on this tape", name);
    free(file);
    return loaded;
}

LoadOutcome ht1080z_load_file(Machine *machine, const char *name, const Text *raw, BoardLoad *load,
                              Error *error)
{
    bool loaded;
    if (file_has_extension(name, ".bas"))
        loaded = load_bas(machine, name, raw, load, error);
    else if (file_has_extension(name, ".cmd"))
        loaded = load_cmd(machine, name, raw, load, error);
    else if (file_has_extension(name, ".cas"))
        loaded = load_cas(machine, name, raw, load, error);
    else
        return LOAD_NOT_MINE;
    return loaded ? LOAD_DONE : LOAD_FAILED;
}
