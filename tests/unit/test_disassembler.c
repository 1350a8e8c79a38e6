/* The disassembler against the assembler, and the tables' sizes and T-states against the CPUs. */
#include "asm/assembler.h"
#include "asm/disassembler.h"
#include "asm/source_writer.h"
#include "base/alloc.h"
#include "support/cpu_rig.h"
#include "support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { PAGE_COUNT = 7, CODE_ADDRESS = 0x4000 };

static void make_opcode(int page, int opcode, Random *random, uint8_t bytes[INSTRUCTION_MAX_SIZE])
{
    static const uint8_t prefixes[PAGE_COUNT] = {0, 0xCB, 0xED, 0xDD, 0xFD, 0xDD, 0xFD};
    for (size_t i = 0; i < INSTRUCTION_MAX_SIZE; i++)
        bytes[i] = (uint8_t)random_next(random);
    bytes[0] = prefixes[page];
    if (page >= 5)
        bytes[1] = 0xCB;
    bytes[page == 0 ? 0 : page < 5 ? 1 : 3] = (uint8_t)opcode;
}

static void check_reassembly(CpuKind cpu, const uint8_t *bytes)
{
    const Instruction instruction = disassemble(cpu, 0, bytes, NULL);
    Assembly *assembly = assembly_create("t", instruction.text, &(AssemblyOptions){.cpu = cpu});
    if (assembly->error_count > 0 || assembly->image.count != instruction.size ||
        memcmp(assembly->image.bytes, bytes, instruction.size) != 0)
        fail_msg("%s does not give %02X %02X again", instruction.text, bytes[0], bytes[1]);
    assembly_destroy(assembly);
}

static void check_execution(CpuRig *rig, const uint8_t *bytes, Random *random)
{
    const Instruction instruction = disassemble(rig->kind, CODE_ADDRESS, bytes, NULL);
    const uint16_t flags = (uint16_t)random_next(random);
    const uint16_t count = (const uint16_t[]){0x0001, 0x0100, 0x0202}[random_below(random, 3)];
    rig->z80 = (Z80){.af = flags, .bc = count, .sp = RIG_STACK, .pc = CODE_ADDRESS};
    rig->i8080 = (I8080){.af = flags, .sp = RIG_STACK, .pc = CODE_ADDRESS};
    rig_put(rig, CODE_ADDRESS, bytes, INSTRUCTION_MAX_SIZE);
    const uint64_t cycles = rig_step(rig);
    const uint16_t pc = rig->kind == CPU_Z80 ? rig->z80.pc : rig->i8080.pc;

    const bool went_on = pc == CODE_ADDRESS + instruction.size && cycles == instruction.cycles;
    const bool branched = instruction.flow != FLOW_ON && cycles == instruction.cycles_taken &&
                          (!instruction.has_target || pc == instruction.target);
    if (!went_on && !branched)
        fail_msg("%s took %d T-states to %04X", instruction.text, (int)cycles, pc);
}

static void every_opcode_reassembles_and_runs_as_told(void **state)
{
    CpuRig *rig = *state;
    Random random = {1};
    for (int page = 0; page < (rig->kind == CPU_Z80 ? PAGE_COUNT : 1); page++) {
        for (int opcode = 0; opcode < 256; opcode++) {
            uint8_t bytes[INSTRUCTION_MAX_SIZE];
            make_opcode(page, opcode, &random, bytes);
            check_reassembly(rig->kind, bytes);
            for (int round = 0; round < 12; round++)
                check_execution(rig, bytes, &random);
        }
    }
}

static void any_image_reassembles(void **state)
{
    (void)state;
    static const uint8_t prefixes[] = {0xCB, 0xDD, 0xED, 0xFD};
    Random random = {2};
    for (int round = 0; round < 60; round++) {
        const CpuKind cpu = round % 3 == 0 ? CPU_8080 : CPU_Z80;
        Image *image = alloc_zeroed(1, sizeof *image);
        /* Short runs around address 0, so that instructions are cut off and jumps wrap. */
        for (int offset = -600; offset < 600; offset += 1 + (random_below(&random, 40) == 0))
            image_put(image, (uint16_t)offset,
                      random_below(&random, 4) == 0 ? prefixes[random_below(&random, 4)]
                                                    : (uint8_t)random_next(&random));
        Text source = {0};
        source_write(cpu, image, &source);
        Assembly *assembly = assembly_create("t", source.data, &(AssemblyOptions){.cpu = cpu});
        assert_string_equal(text_string(&assembly->errors), "");
        assert_memory_equal(assembly->image.used, image->used, sizeof image->used);
        assert_memory_equal(assembly->image.bytes, image->bytes, sizeof image->bytes);
        assembly_destroy(assembly);
        text_free(&source);
        free(image);
    }
}

static const char *name_of(const void *context, uint16_t address)
{
    return address == 0x05FE ? context : NULL;
}

static void text_has_names_and_explains_duplicates(void **state)
{
    (void)state;
    static const struct {
        CpuKind cpu;
        uint8_t bytes[INSTRUCTION_MAX_SIZE];
        const char *text;
        InstructionFlow flow;
    } cases[] = {
        {CPU_Z80, {0xCD, 0xFE, 0x05}, "call SCAN", FLOW_CALL},
        {CPU_Z80, {0xFD, 0x36, 0x80, 0xAB}, "ld (iy-80h),0abh", FLOW_ON},
        {CPU_Z80, {0xED, 0xB0}, "ldir", FLOW_LOOP},
        {CPU_Z80, {0xED, 0x55}, "db 0edh,55h ; retn", FLOW_RETURN},
        {CPU_Z80, {0xDD, 0x76}, "db 0ddh,76h ; halt", FLOW_HALT},
        {CPU_Z80, {0xDD, 0xFD}, "db 0ddh ; idle prefix", FLOW_ON},
        {CPU_8080, {0xF2, 0x00, 0xC0}, "jp 0c000h", FLOW_JUMP},
        {CPU_8080, {0xD9}, "db 0d9h ; ret", FLOW_RETURN},
    };
    const AddressNames names = {name_of, "SCAN"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Instruction instruction = disassemble(cases[i].cpu, 0, cases[i].bytes, &names);
        assert_string_equal(instruction.text, cases[i].text);
        assert_int_equal(instruction.flow, cases[i].flow);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        Z80_TEST(every_opcode_reassembles_and_runs_as_told),
        I8080_TEST(every_opcode_reassembles_and_runs_as_told),
        cmocka_unit_test(any_image_reassembles),
        cmocka_unit_test(text_has_names_and_explains_duplicates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
