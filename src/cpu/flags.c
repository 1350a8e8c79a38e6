#include "cpu/flags.h"

#define SIGN_ZERO(n) ((FLAG_S & (n)) | ((n) % 0x100 ? 0 : FLAG_Z))
/* Bit i of 9669h tells whether i has an even number of ones. */
#define PARITY(n) ((0x9669 >> ((n) % 16 ^ (n) / 16 % 16) & 1) * FLAG_PV)
#define CARRY(n) ((n) >> 8)

#define SUM(n) (SIGN_ZERO(n) | (FLAGS_XY & (n)) | CARRY(n))
#define LOGIC(n) (SUM(n) | PARITY(n))
#define INCREMENT(n) (SUM(n) | ((n) % 16 == 0 ? FLAG_H : 0) | ((n) == 0x80 ? FLAG_PV : 0))
#define DECREMENT(n) (SUM(n) | ((n) % 16 == 15 ? FLAG_H : 0) | ((n) == 0x7F ? FLAG_PV : 0) | FLAG_N)
/* Overflow: the carries into and out of bit 7 differ. */
#define CARRIES(n) ((FLAG_H & (n)) | (((n) >> 7 ^ (n) >> 8) & 1) * FLAG_PV)
#define I8080(n) (SIGN_ZERO(n) | PARITY(n) | CARRY(n) | FLAG_N)
#define I8080_INCREMENT(n) (I8080(n) | ((n) % 16 == 0 ? FLAG_H : 0))
#define I8080_DECREMENT(n) (I8080(n) | ((n) % 16 == 15 ? 0 : FLAG_H))

/* The entries whose index, in hexadecimal, begins with `digits`. */
#define ROW(entry, digits)                                                                         \
    entry(digits##0), entry(digits##1), entry(digits##2), entry(digits##3), entry(digits##4),      \
        entry(digits##5), entry(digits##6), entry(digits##7), entry(digits##8), entry(digits##9),  \
        entry(digits##A), entry(digits##B), entry(digits##C), entry(digits##D), entry(digits##E),  \
        entry(digits##F)
#define PAGE(entry, digits)                                                                        \
    ROW(entry, digits##0), ROW(entry, digits##1), ROW(entry, digits##2), ROW(entry, digits##3),    \
        ROW(entry, digits##4), ROW(entry, digits##5), ROW(entry, digits##6),                       \
        ROW(entry, digits##7), ROW(entry, digits##8), ROW(entry, digits##9),                       \
        ROW(entry, digits##A), ROW(entry, digits##B), ROW(entry, digits##C),                       \
        ROW(entry, digits##D), ROW(entry, digits##E), ROW(entry, digits##F)

const FlagTables flag_tables = {
    .logic = {PAGE(LOGIC, 0x0)},
    .increment = {PAGE(INCREMENT, 0x0)},
    .decrement = {PAGE(DECREMENT, 0x0)},
    .sum = {PAGE(SUM, 0x0), PAGE(SUM, 0x1)},
    .carries = {PAGE(CARRIES, 0x0), PAGE(CARRIES, 0x1)},
    .i8080 = {PAGE(I8080, 0x0), PAGE(I8080, 0x1)},
    .i8080_increment = {PAGE(I8080_INCREMENT, 0x0)},
    .i8080_decrement = {PAGE(I8080_DECREMENT, 0x0)},
};
