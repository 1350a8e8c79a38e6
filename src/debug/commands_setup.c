/* Commands that power a board on and change it by hand. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "core/registers.h"
#include "debug/command_table.h"
#include "debug/loader.h"
#include "debug/symbols.h"
#include "formats/program_file.h"

CommandStatus command_board(Session *session, Words *words, Error *error)
{
    const Word *name = take_word(words, "the board's name", error);
    if (name == NULL)
        return COMMAND_BAD;
    const size_t count = words_left(words);
    const char **settings = alloc_zeroed(count, sizeof *settings);
    for (size_t i = 0; i < count; i++)
        settings[i] = words_take(words)->text;
    const bool on = session_power_on(session, name->text, settings, count, error);
    free(settings);
    return done_or_bad(on);
}

static bool take_bytes(const Session *session, Words *words, Text *bytes, Error *error)
{
    do {
        uint16_t value = 0;
        if (words_left(words) > 0 && words_peek(words)->quoted)
            text_add(bytes, words_take(words)->text);
        else if (take_value(session, words, "a byte", 8, &value, error))
            text_add_char(bytes, (char)value);
        else
            return false;
    } while (words_left(words) > 0);
    return true;
}

CommandStatus command_poke(Session *session, Words *words, Error *error)
{
    uint16_t address = 0;
    Text bytes = {0};
    const bool taken =
        take_address(session, words, &address, error) && take_bytes(session, words, &bytes, error);
    for (size_t i = 0; taken && i < bytes.length; i++)
        loader_put(session, (uint16_t)(address + i), (uint8_t)bytes.data[i]);
    if (taken && session->host.interactive && session->command_depth == 1 &&
        machine_memory_kind(session->machine, address) != MEMORY_RAM)
        session_remark(session, "there is no RAM at %04X\n", address);
    text_free(&bytes);
    return done_or_bad(taken);
}

static bool set_flag(Session *session, int bit, Words *words, Error *error)
{
    uint16_t value = 0;
    if (!take_value(session, words, "a flag", 1, &value, error) || !words_end(words, error))
        return false;
    Machine *machine = session_change(session);
    const unsigned others = flags_get(&machine->state) & ~(1U << bit);
    register_set(machine, register_find(machine, "F"), (uint16_t)(others | (unsigned)value << bit));
    return true;
}

CommandStatus command_set(Session *session, Words *words, Error *error)
{
    const int flag = words_left(words) > 0 ? flag_find_in_expression(words_peek(words)->text) : -1;
    if (flag >= 0 && words_take(words) != NULL)
        return done_or_bad(set_flag(session, flag, words, error));
    const Register *reg = take_register(session, words, error);
    uint16_t value = 0;
    if (reg == NULL || !take_register_value(session, words, reg, &value, error) ||
        !words_end(words, error))
        return COMMAND_BAD;
    register_set(session_change(session), reg, value);
    return COMMAND_DONE;
}

CommandStatus command_save(Session *session, Words *words, Error *error)
{
    char path[PATH_MAX];
    uint16_t first = 0;
    uint16_t last = 0;
    if (!take_path(session, words, path, error) || !take_address(session, words, &first, error) ||
        !take_address(session, words, &last, error) || !words_end(words, error) ||
        !check_range(first, last, error))
        return COMMAND_BAD;
    Image *image = alloc_zeroed(1, sizeof *image);
    for (uint32_t address = first; address <= last; address++)
        image_put(image, (uint16_t)address, machine_peek(session->machine, (uint16_t)address));
    const bool written = program_file_write(path, image, error);
    free(image);
    return done_or_bad(written);
}

CommandStatus command_asm(Session *session, Words *words, Error *error)
{
    uint16_t address = 0;
    if (!take_place(session, words, &address, error))
        return COMMAND_BAD;
    const char *instruction = words_take_rest(words);
    if (instruction == NULL)
        return done_or_bad(error_set(error, "the instruction is missing"));
    return loader_assemble_in_place(session, address, instruction, error);
}

static bool is_identifier(const char *name)
{
    for (const char *at = name; *at != '\0'; at++)
        if (!isalnum((unsigned char)*at) && *at != '_')
            return false;
    return *name != '\0' && !isdigit((unsigned char)*name);
}

CommandStatus command_symbol(Session *session, Words *words, Error *error)
{
    const Word *name = take_word(words, "the name", error);
    uint16_t address = 0;
    if (name == NULL || !take_place(session, words, &address, error) || !words_end(words, error))
        return COMMAND_BAD;
    if (!is_identifier(name->text) || register_find(session->machine, name->text) != NULL)
        return done_or_bad(error_set(error, "'%.40s' cannot be a symbol's name", name->text));
    symbols_define(session->symbols, name->text, address, true);
    uint16_t value = address;
    symbols_find(session->symbols, SYMBOLS_OF_USER, name->text, &value);
    if (value != address)
        session_remark(session, "the program's own %s, %04X, comes first\n", name->text, value);
    return COMMAND_DONE;
}

CommandStatus command_pin(Session *session, Words *words, Error *error)
{
    PinChoice pins;
    uint16_t value = 0;
    if (!take_pins(session, words, &pins, error) ||
        !take_value(session, words, "the value", pins.width, &value, error) ||
        !words_end(words, error))
        return COMMAND_BAD;
    Machine *machine = session_change(session);
    const unsigned mask = ((1U << pins.width) - 1) << pins.shift;
    const unsigned others = machine->board->look_pins(machine, pins.group).applied & ~mask;
    machine_drive_pins(machine, pins.group, (uint8_t)(others | (unsigned)value << pins.shift));
    return COMMAND_DONE;
}
