#include "asm/source_writer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "asm/disassembler.h"
#include "base/alloc.h"

enum { LABEL_SIZE = sizeof "L0000" };

typedef struct Labels {
    bool starts_line[IMAGE_SIZE];
    char names[IMAGE_SIZE][LABEL_SIZE]; /* empty where nothing jumps */
} Labels;

static const char *find_label(const void *context, uint16_t address)
{
    const Labels *labels = context;
    return labels->starts_line[address] && labels->names[address][0] != '\0'
               ? labels->names[address]
               : NULL;
}

/* An instruction that the end of the run cuts off is left as a byte. */
static Instruction decode(CpuKind cpu, const Image *image, uint32_t address, uint32_t end,
                          const Labels *labels)
{
    const AddressNames names = {find_label, labels};
    uint8_t bytes[INSTRUCTION_MAX_SIZE] = {0};
    memcpy(bytes, image->bytes + address,
           end - address < sizeof bytes ? end - address : sizeof bytes);
    Instruction instruction = disassemble(cpu, (uint16_t)address, bytes, &names);
    if (instruction.size > end - address) {
        instruction = (Instruction){.size = 1};
        snprintf(instruction.text, sizeof instruction.text, "db %s%02xh",
                 bytes[0] >= 0xA0 ? "0" : "", bytes[0]);
    }
    return instruction;
}

static void find_labels(CpuKind cpu, const Image *image, Labels *labels)
{
    for (uint32_t address = 0, end; image_next_run(image, &address, &end);) {
        while (address < end) {
            const Instruction instruction = decode(cpu, image, address, end, labels);
            labels->starts_line[address] = true;
            if (instruction.has_target && instruction.size > 1)
                snprintf(labels->names[instruction.target], LABEL_SIZE, "L%04X",
                         instruction.target);
            address += instruction.size;
        }
    }
}

static void write_address(Text *source, const char *directive, uint32_t address)
{
    text_format(source, "        %s %s%04xh\n", directive, address >= 0xA000 ? "0" : "", address);
}

void source_write(CpuKind cpu, const Image *image, Text *source)
{
    Labels *labels = alloc_zeroed(1, sizeof *labels);
    find_labels(cpu, image, labels);
    if (cpu == CPU_8080)
        text_add(source, "        .8080\n");
    for (uint32_t address = 0, end; image_next_run(image, &address, &end);) {
        write_address(source, "org", address);
        while (address < end) {
            const Instruction instruction = decode(cpu, image, address, end, labels);
            const char *label = labels->names[address];
            text_format(source, "%-5s%c  %-24s; %04X ", label, *label != '\0' ? ':' : ' ',
                        instruction.text, address);
            for (size_t i = 0; i < instruction.size; i++)
                text_format(source, " %02X", image->bytes[address++]);
            text_add_char(source, '\n');
        }
    }
    if (image->has_entry)
        write_address(source, "end", image->entry);
    free(labels);
}
