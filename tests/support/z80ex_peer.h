/* libz80ex on 64 KB of RAM, for the test and the benchmark that compare our Z80 with it. */
#ifndef TESTS_Z80EX_PEER_H
#define TESTS_Z80EX_PEER_H

#include <stddef.h>
#include <stdint.h>
#include <z80ex/z80ex.h>

enum { PEER_PORT_BYTE = 0x9C }; /* what every port reads as */

static inline Z80EX_BYTE peer_read(Z80EX_CONTEXT *peer, Z80EX_WORD address, int m1, void *memory)
{
    (void)peer, (void)m1;
    return ((uint8_t *)memory)[address];
}

static inline void peer_write(Z80EX_CONTEXT *peer, Z80EX_WORD address, Z80EX_BYTE value,
                              void *memory)
{
    (void)peer;
    ((uint8_t *)memory)[address] = value;
}

static inline Z80EX_BYTE peer_in(Z80EX_CONTEXT *peer, Z80EX_WORD port, void *unused)
{
    (void)peer, (void)port, (void)unused;
    return PEER_PORT_BYTE;
}

static inline void peer_out(Z80EX_CONTEXT *peer, Z80EX_WORD port, Z80EX_BYTE value, void *unused)
{
    (void)peer, (void)port, (void)value, (void)unused;
}

/* Release with z80ex_destroy(). */
static inline Z80EX_CONTEXT *peer_create(uint8_t *memory)
{
    return z80ex_create(peer_read, memory, peer_write, memory, peer_in, NULL, peer_out, NULL, NULL,
                        NULL);
}

/* Runs whole instructions for at least `t_states`, and returns how many went by. */
static inline uint64_t peer_run(Z80EX_CONTEXT *peer, uint64_t t_states)
{
    uint64_t spent = 0;
    while (spent < t_states || z80ex_last_op_type(peer) != 0)
        spent += (uint64_t)z80ex_step(peer);
    return spent;
}

#endif
