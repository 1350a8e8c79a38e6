/* The flag bits, which lie alike in both CPUs, and tables of those that follow from a result. */
#ifndef CPU_FLAGS_H
#define CPU_FLAGS_H

#include <stdint.h>

enum {
    FLAG_C = 0x01,
    FLAG_N = 0x02,  /* on the 8080 always set */
    FLAG_PV = 0x04, /* on the 8080 always parity */
    FLAG_X = 0x08,  /* undocumented, mostly bit 3 of the result; on the 8080 always clear */
    FLAG_H = 0x10,
    FLAG_Y = 0x20, /* likewise, bit 5 */
    FLAG_Z = 0x40,
    FLAG_S = 0x80,
    FLAGS_XY = FLAG_X | FLAG_Y,
    FLAGS_SZP = FLAG_S | FLAG_Z | FLAG_PV,
};

/* A sum or a difference has nine bits, the ninth being the carry or the borrow. */
enum { NINE_BITS = 0x1FF };

typedef struct FlagTables {
    uint8_t logic[0x100];     /* Z80, by result: S Z Y X and parity */
    uint8_t increment[0x100]; /* Z80, by result: all but C */
    uint8_t decrement[0x100];
    uint8_t sum[0x200];             /* Z80, by result: S Z Y X C */
    uint8_t carries[0x200];         /* Z80, by operand ^ operand ^ result: H and overflow */
    uint8_t i8080[0x200];           /* by result: all but H */
    uint8_t i8080_increment[0x100]; /* by result: all but C */
    uint8_t i8080_decrement[0x100];
} FlagTables;

extern const FlagTables flag_tables;

#endif
