#include "support/edasm_rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "boards/ht1080z/wiring.h"
#include "debug/command.h"
#include "support/kit_rig.h"
#include "support/unit.h"

enum { ROM_END = 0x3800, LINE_INPUT = 0x0040, SCREEN = 0x033A, EPROM = 0x8000 };
enum { KEY_DOWN_US = 11000, SLICE_US = 1000, LONGEST_JOB_US = 200000000 };
enum { SPOILS_B = 1, SPOILS_C = 2, SPOILS_DE = 4, SPOILS_NO_A = 8, JUNK = 0xA55A };

typedef struct EntryPoint {
    uint16_t address;
    unsigned spoils;
} EntryPoint;

/* Those that the editor has a use for. All are in doc/ht1080z.md, and the same in the original. */
static const EntryPoint entry_points[] = {
    {0x003B, SPOILS_DE},   {LINE_INPUT, SPOILS_C | SPOILS_DE},
    {0x0060, 0},           {0x01C9, 0},
    {0x01F8, 0},           {0x0212, 0},
    {0x022C, 0},           {0x0235, SPOILS_NO_A},
    {0x0264, SPOILS_NO_A}, {0x0287, SPOILS_B},
    {0x0296, 0},           {SCREEN, SPOILS_NO_A},
    {0x0358, SPOILS_NO_A},
};

static const EntryPoint *find_entry(uint16_t address)
{
    for (size_t i = 0; i < COUNT_OF(entry_points); i++)
        if (entry_points[i].address == address)
            return &entry_points[i];
    return NULL;
}

bool edasm_may_call(uint16_t address)
{
    return find_entry(address) != NULL;
}

/* Only the line input gives a result in the flags, and only the tape output keeps them. */
static void spoil_registers(Z80 *cpu, const EntryPoint *entry)
{
    if ((entry->spoils & SPOILS_B) != 0)
        cpu->bc ^= JUNK & 0xFF00;
    if ((entry->spoils & SPOILS_C) != 0)
        cpu->bc ^= JUNK & 0xFF;
    if ((entry->spoils & SPOILS_DE) != 0)
        cpu->de ^= JUNK;
    if ((entry->spoils & SPOILS_NO_A) == 0)
        cpu->af ^= JUNK & 0xFF00;
    if (entry->address != LINE_INPUT && entry->address != 0x0264)
        cpu->af ^= 0xFF;
}

static void ignore_access(void *context, Access access, uint16_t address, uint8_t value)
{
    (void)context, (void)access, (void)address, (void)value;
}

static void stop_at(Edasm *edasm, const uint8_t *stops)
{
    edasm->watch.notice = ignore_access;
    edasm->watch.stops = stops;
    machine_watch(edasm->machine, &edasm->watch);
}

static bool is_asking(const Edasm *edasm)
{
    return edasm->watch.stops == edasm->in_editor && edasm->entry == LINE_INPUT;
}

/* Runs for that long, but no further than to the next question. Returns whether one has begun. */
static bool run(Edasm *edasm, uint64_t microseconds)
{
    Machine *machine = edasm->machine;
    Z80 *cpu = &machine->state.z80;
    const uint64_t end = machine_now(machine) + machine_cycles_in_us(machine, microseconds);
    while (machine_now(machine) < end) {
        machine_run(machine, end);
        if (edasm->watch.stops[cpu->pc] == 0)
            continue;
        if (cpu->pc >= ROM_END) {
            spoil_registers(cpu, find_entry(edasm->entry));
            stop_at(edasm, edasm->in_rom);
            continue;
        }
        if (!edasm_may_call(cpu->pc))
            fail_msg("the editor has called %04X", cpu->pc);
        edasm->entry = cpu->pc;
        stop_at(edasm, edasm->in_editor);
        const char character = (char)(cpu->af >> 8);
        if (cpu->pc == SCREEN)
            text_add_char(&edasm->shown, (char)(character == '\r' ? '\n' : character));
        if (cpu->pc == LINE_INPUT)
            return true;
    }
    return false;
}

static void jump_to(Edasm *edasm, uint16_t address)
{
    edasm->machine->state.z80.pc = address;
    stop_at(edasm, edasm->in_rom);
    assert_true(run(edasm, LONGEST_JOB_US));
}

int edasm_start(void **state)
{
    Edasm *edasm = alloc_zeroed(1, sizeof *edasm);
    edasm->session = kit_open("ht1080z", "edasm=on");
    edasm->machine = edasm->session->machine;
    memset(edasm->in_rom, 1, ROM_END);
    memset(edasm->in_editor + EDASM_START, 1, BUS_MEMORY_SIZE - EDASM_START);
    jump_to(edasm, EPROM);
    *state = edasm;
    return 0;
}

int edasm_stop(void **state)
{
    Edasm *edasm = *state;
    Error error;
    const bool finished = session_finish(edasm->session, &error);
    session_destroy(edasm->session);
    text_free(&edasm->shown);
    free(edasm);
    return finished ? 0 : -1;
}

uint16_t edasm_symbol(const Edasm *edasm, const char *name)
{
    const SourceMap *map = &edasm->machine->board->firmware[1]->map;
    size_t i = 0;
    while (i < map->symbol_count && strcmp(map->symbols[i].name, name) != 0)
        i++;
    assert_true(i < map->symbol_count);
    return map->symbols[i].value;
}

static bool holds(const char *characters, char character)
{
    return characters != NULL && strchr(characters, character) != NULL;
}

static void set_keys(Machine *machine, char character, bool down)
{
    for (size_t key = 0; key < HT1080Z_KEY_COUNT; key++) {
        const bool shifted = holds(machine->board->keys[key].types_shifted, character);
        if (shifted || holds(machine->board->keys[key].types, character)) {
            machine_set_key(machine, key, down);
            machine_set_key(machine, HT1080Z_KEY_SHIFT, down && shifted);
            return;
        }
    }
    fail_msg("no key types %c", character);
}

static void type_character(Edasm *edasm, char character)
{
    Machine *machine = edasm->machine;
    assert_true(is_asking(edasm));
    text_truncate(&edasm->shown, 0);
    const uint64_t start = machine_now(machine);
    set_keys(machine, character, true);
    const bool asks_again = run(edasm, KEY_DOWN_US);
    set_keys(machine, character, false);
    if (character == '\n' && !asks_again)
        assert_true(run(edasm, LONGEST_JOB_US));
    edasm->busy_ms = (machine_now(machine) - start) / machine_cycles_in_us(machine, 1000);
    for (const uint32_t reads = machine->state.key_reads; machine->state.key_reads - reads < 16;)
        run(edasm, SLICE_US);
}

const char *edasm_type(Edasm *edasm, const char *format, ...)
{
    char keys[256];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(keys, sizeof keys, format, arguments);
    va_end(arguments);
    assert_in_range(length, 1, sizeof keys - 1);
    for (const char *key = keys; *key != '\0'; key++)
        type_character(edasm, *key);
    return text_string(&edasm->shown);
}

void edasm_command(Edasm *edasm, const char *line)
{
    Error error;
    if (command_execute(edasm->session, line, &error) != COMMAND_DONE)
        fail_msg("%s: %s", line, error.message);
    stop_at(edasm, edasm->watch.stops);
}

size_t edasm_source_room(const Edasm *edasm)
{
    return (size_t)(edasm_symbol(edasm, "SRC_LIMIT") - edasm_symbol(edasm, "src_text"));
}

void edasm_put_source(Edasm *edasm, const char *lines)
{
    uint16_t address = edasm_symbol(edasm, "src_text");
    assert_true(strlen(lines) <= edasm_source_room(edasm));
    for (; *lines != '\0'; lines++)
        machine_poke(edasm->machine, address++, *lines == '\n' ? '\r' : (uint8_t)*lines);
    kit_poke_word(edasm->machine, edasm_symbol(edasm, "src_end"), address);
    jump_to(edasm, EDASM_START);
}

void edasm_expect_source(const Edasm *edasm, const char *lines)
{
    Text source = {0};
    const uint16_t end = machine_peek_word(edasm->machine, edasm_symbol(edasm, "src_end"));
    for (uint16_t address = edasm_symbol(edasm, "src_text"); address < end; address++) {
        const uint8_t byte = machine_peek(edasm->machine, address);
        text_add_char(&source, (char)(byte == '\r' ? '\n' : byte));
    }
    assert_string_equal(text_string(&source), lines);
    text_free(&source);
}
