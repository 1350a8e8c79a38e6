#include "debug/inspect.h"

#include <string.h>

#include "core/registers.h"
#include "debug/glyphs.h"
#include "debug/symbols.h"

enum { STACK_SEARCH_BYTES = 512, RUN_UP_BYTES = 24, BYTES_A_ROW = 16, OPCODE_LOAD_SP = 0x31 };

static Instruction decode(const Machine *machine, uint16_t address, const AddressNames *names)
{
    uint8_t bytes[INSTRUCTION_MAX_SIZE];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = machine_peek(machine, (uint16_t)(address + i));
    return disassemble(machine->state.cpu, address, bytes, names);
}

Instruction inspect_instruction(const Session *session, uint16_t address)
{
    return decode(session->machine, address, &(AddressNames){symbols_name_at, session->symbols});
}

/* Decoding falls into step after a few instructions, so the longest run-up that fits is best. */
uint16_t inspect_previous_instruction(const Session *session, uint16_t address)
{
    SourcePlace place;
    const bool known = symbols_source_at(session->symbols, (uint16_t)(address - 1), &place) &&
                       place.span->is_code && address - place.span->address <= RUN_UP_BYTES;
    for (int run_up = known ? address - place.span->address : RUN_UP_BYTES; run_up > 0; run_up--) {
        int before = run_up;
        int size = 0;
        for (; before > 0; before -= size)
            size = decode(session->machine, (uint16_t)(address - before), NULL).size;
        if (before == 0)
            return (uint16_t)(address - size);
    }
    return (uint16_t)(address - 1);
}

void inspect_code_line(const Session *session, uint16_t address, Text *text)
{
    const Instruction instruction = inspect_instruction(session, address);
    text_format(text, "%04X ", address);
    for (uint8_t i = 0; i < instruction.size; i++)
        text_format(text, " %02X", machine_peek(session->machine, (uint16_t)(address + i)));
    text_format(text, "%*s", 3 * (INSTRUCTION_MAX_SIZE - instruction.size) + 2, "");
    const char *label = symbols_name_at(session->symbols, address);
    if (label != NULL)
        text_format(text, "%s: ", label);
    text_add(text, instruction.text);
}

bool inspect_call_before(const Session *session, uint16_t return_address, StackFrame *frame)
{
    static const uint8_t call_sizes[] = {3, 1};
    for (size_t i = 0; i < sizeof call_sizes; i++) {
        const uint16_t site = (uint16_t)(return_address - call_sizes[i]);
        const Instruction call = decode(session->machine, site, NULL);
        SourcePlace place;
        /* FF is also what empty memory and padding hold, so RST 38 needs a source to vouch. */
        const bool plausible = symbols_source_at(session->symbols, site, &place)
                                   ? place.span->is_code
                                   : machine_peek(session->machine, site) != 0xFF;
        if (call.flow == FLOW_CALL && call.size == call_sizes[i] && plausible) {
            frame->call_site = site;
            frame->routine = call.target;
            return true;
        }
    }
    return false;
}

static uint32_t nearer_top(uint32_t top, uint16_t sp, uint16_t candidate)
{
    return candidate >= sp && candidate < top ? candidate : top;
}

/* What lies above the place where the monitor or the program started the stack is not on it. */
uint32_t inspect_stack_top(const Session *session)
{
    const uint16_t sp = machine_sp(session->machine);
    uint32_t top = nearer_top(sp + STACK_SEARCH_BYTES, sp, session->machine->board->stack_top);
    size_t count = 0;
    Assembly *const *programs = symbols_programs(session->symbols, &count);
    for (size_t i = 0; i < count; i++) {
        const SourceMap *map = &programs[i]->map;
        for (size_t line = 0; line < map->span_count; line++) {
            const uint16_t at = map->spans[line].address;
            if (map->spans[line].is_code && machine_peek(session->machine, at) == OPCODE_LOAD_SP)
                top = nearer_top(top, sp, machine_peek_word(session->machine, (uint16_t)(at + 1)));
        }
    }
    return top;
}

size_t inspect_backtrace(const Session *session, StackFrame *frames, size_t limit)
{
    const Machine *machine = session->machine;
    size_t count = 0;
    for (uint32_t slot = machine_sp(machine), end = inspect_stack_top(session);
         count < limit && slot < end && slot < UINT16_MAX; slot += 2) {
        if (machine_memory_kind(machine, (uint16_t)slot) != MEMORY_RAM)
            break;
        frames[count].slot = (uint16_t)slot;
        if (inspect_call_before(session, machine_peek_word(machine, (uint16_t)slot),
                                &frames[count]))
            count++;
    }
    return count;
}

void inspect_registers(const Machine *machine, Text *text)
{
    const char *separator = "";
    for (const Register *reg = registers_of(machine); reg->name != NULL; reg++) {
        if (reg->is_part)
            continue;
        text_format(text, "%s%s=%0*X", strcmp(reg->name, "AF'") == 0 ? "\n" : separator, reg->name,
                    (reg->bits + 3) / 4, register_get(&machine->state, reg));
        separator = " ";
    }
    text_add(text, "\nflags");
    for (unsigned bit = 8; bit-- > 0;)
        if (flag_name(machine, bit) != NULL)
            text_format(text, " %s=%d", flag_name(machine, bit),
                        flags_get(&machine->state) >> bit & 1);
    text_add(text, machine_halted(machine) ? " halted\n" : "\n");
}

void inspect_memory(const Machine *machine, uint16_t first, uint32_t count, Text *text)
{
    for (uint32_t i = 0; i < count; i++) {
        const uint16_t address = (uint16_t)(first + i);
        if (i % BYTES_A_ROW == 0)
            text_format(text, "%04X:", address);
        text_format(text, " %02X", machine_peek(machine, address));
        if (i % BYTES_A_ROW == BYTES_A_ROW - 1 || i == count - 1)
            text_add_char(text, '\n');
    }
}

void inspect_pins(const Machine *machine, Text *text)
{
    const Board *board = machine->board;
    for (size_t group = 0; group < board->pin_count; group++) {
        const BoardPins *pins = &board->pins[group];
        const PinLevels state = board->look_pins(machine, group);
        if (!state.fitted)
            continue;
        text_format(text, "%-6s %02X  %*s", pins->name, state.levels & ((1U << pins->width) - 1),
                    8 - pins->width, "");
        for (unsigned bit = pins->width; bit-- > 0;)
            text_add_char(text, (state.levels >> bit & 1) != 0 ? '1' : '0');
        text_format(text, "  %*s", 8 - pins->width, "");
        for (unsigned bit = pins->width; bit-- > 0;)
            text_add_char(text, (state.outputs >> bit & 1) != 0 ? 'o' : 'i');
        text_format(text, "  %s\n", pins->summary);
    }
}

void inspect_video_row(const VideoFrame *frame, unsigned row, char block, Text *text)
{
    const uint8_t *cells = frame->cell[row];
    unsigned length = frame->columns;
    while (length > 0 && (cells[length - 1] == ' ' || cells[length - 1] == VIDEO_BLOCKS))
        length--;
    for (unsigned column = 0; column < length; column++) {
        if (cells[column] == VIDEO_BLOCKS)
            text_add_char(text, ' ');
        else if (cells[column] > '~')
            text_add_char(text, block);
        else
            text_add_char(text, (char)cells[column]);
    }
}

void inspect_video(const Machine *machine, Text *text)
{
    VideoFrame frame;
    machine->board->look_video(machine, &frame);
    for (unsigned row = 0; row < frame.rows; row++) {
        inspect_video_row(&frame, row, '#', text);
        text_add_char(text, '\n');
    }
}

void inspect_printer(const Machine *machine, Text *text)
{
    const char *paper = text_string(&machine->printer);
    const size_t printed = machine->state.printed;
    for (size_t i = 0; i < printed && i < machine->printer.length; i++) {
        if (paper[i] == '\r')
            text_add_char(text, '\n');
        else if (paper[i] != '\0' && (paper[i] != '\n' || i == 0 || paper[i - 1] != '\r'))
            text_add_char(text, paper[i]);
    }
}

void inspect_display(const Machine *machine, Text *text)
{
    const Picture picture = machine_picture(machine);
    for (unsigned digit = 0; digit < machine->board->digit_count; digit++) {
        const char character = glyph_character(picture.digit[digit]);
        text_format(text, "%c%s", character != '\0' ? character : '*',
                    (picture.digit[digit] & GLYPH_POINT) != 0 ? "." : "");
    }
}
