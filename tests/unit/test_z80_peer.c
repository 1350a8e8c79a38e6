/* Random instructions on our Z80 and on libz80ex, if that is installed. */
#include "config.h"

#include "base/alloc.h"
#include "support/cpu_rig.h"
#include "support/unit.h"

#ifdef HAVE_Z80EX

#include "support/z80ex_peer.h"

#include <string.h>

enum { ROUNDS = 100, HALT = 0x76 };

/* libz80ex knows neither Q, nor WZ from outside, nor the flags of a round that repeats. */
static unsigned comparable_af_bits(const uint8_t *code, bool repeats)
{
    uint8_t opcode = code[0] == 0xDD || code[0] == 0xFD ? code[1] : code[0];
    if (repeats && code[0] == 0xED)
        return 0xFFC3;
    if (opcode == 0x37 || opcode == 0x3F || (code[0] == 0xCB && (code[1] & 0xC7) == 0x46))
        return 0xFFD7;
    return 0xFFFF;
}

/* Now and then one that ends a count. */
static uint16_t random_pair(Random *random)
{
    static const uint16_t edges[] = {0x0000, 0x0001, 0x0100, 0x7FFF, 0x8000, 0xFFFF};
    uint32_t choice = random_below(random, 4 * COUNT_OF(edges));
    return choice < COUNT_OF(edges) ? edges[choice] : (uint16_t)random_next(random);
}

static void compare_instruction(CpuRig *rig, Z80EX_CONTEXT *peer, const uint8_t *code,
                                Random *random)
{
    Z80 *cpu = &rig->z80;
    uint16_t start = cpu->pc;
    uint16_t *const pairs[] = {
        [regAF] = &cpu->af,      [regBC] = &cpu->bc,      [regDE] = &cpu->de,
        [regHL] = &cpu->hl,      [regAF_] = &cpu->af_alt, [regBC_] = &cpu->bc_alt,
        [regDE_] = &cpu->de_alt, [regHL_] = &cpu->hl_alt, [regIX] = &cpu->ix,
        [regIY] = &cpu->iy,      [regPC] = &cpu->pc,      [regSP] = &cpu->sp,
    };
    for (unsigned i = 0; i < COUNT_OF(pairs); i++) {
        if (i != regPC)
            *pairs[i] = random_pair(random);
        z80ex_set_reg(peer, (Z80_REG_T)i, *pairs[i]);
    }

    assert_int_equal(rig_step(rig), peer_run(peer, 1));

    for (unsigned i = 0; i < COUNT_OF(pairs); i++) {
        unsigned bits = i == regAF ? comparable_af_bits(code, cpu->pc == start) : 0xFFFF;
        unsigned expected = z80ex_get_reg(peer, (Z80_REG_T)i);
        if ((*pairs[i] ^ expected) & bits)
            fail_msg("%02X %02X %02X %02X: register %u is %04X, not %04X", code[0], code[1],
                     code[2], code[3], i, *pairs[i], expected);
    }
}

static void every_opcode_agrees_with_libz80ex(void **state)
{
    static const uint8_t prefixes[] = {0, 0xCB, 0xDD, 0xED, 0xFD};
    CpuRig *rig = *state;
    Random random = {80};
    uint8_t memory[BUS_MEMORY_SIZE];
    rig_randomize(rig, &random);
    rig->answer = PEER_PORT_BYTE;
    memcpy(memory, rig->bus.memory, sizeof memory);
    Z80EX_CONTEXT *peer = peer_create(memory);

    for (unsigned i = 0; i < ROUNDS * sizeof prefixes * 0x100; i++) {
        uint8_t prefix = prefixes[i / 0x100 % sizeof prefixes], opcode = (uint8_t)i;
        bool is_prefix = opcode == 0xDD || opcode == 0xED || opcode == 0xFD;
        if (prefix != 0xCB && (is_prefix || opcode == HALT))
            continue;
        uint32_t operands = random_next(&random);
        uint8_t bytes[] = {prefix, opcode, (uint8_t)operands, (uint8_t)(operands >> 8), 0};
        const uint8_t *code = prefix ? bytes : bytes + 1;
        rig->z80.pc = (uint16_t)random_below(&random, BUS_MEMORY_SIZE - 4);
        rig_put(rig, rig->z80.pc, code, 4);
        memcpy(memory + rig->z80.pc, code, 4);
        compare_instruction(rig, peer, code, &random);
        if (opcode == 0xFF)
            assert_true(memcmp(memory, rig->bus.memory, sizeof memory) == 0);
    }
    z80ex_destroy(peer);
}

#else

static void every_opcode_agrees_with_libz80ex(void **state)
{
    (void)state;
    skip();
}

#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        Z80_TEST(every_opcode_agrees_with_libz80ex),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
