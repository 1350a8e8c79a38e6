/*
 * A description of a plain structure, member by member, so that a snapshot does not depend on the
 * host's layout. The names are stored in users' snapshots: never rename a member that is listed.
 *
 *     const Field ctc_fields[] = {FIELD(Ctc, vector), FIELD_STRUCTS(Ctc, channel, channel_fields),
 *                                 FIELDS_END};
 *
 * Members are integers, enums or bools. A snapshot may hold any value, so a member that serves as
 * an index or a divisor is listed with FIELD_RANGE, or is masked where it is used.
 */
#ifndef BASE_FIELDS_H
#define BASE_FIELDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Field {
    const char *name;
    size_t offset;
    size_t size;                 /* of one element */
    size_t count;                /* of elements */
    uint64_t lowest, highest;    /* of each element, read as unsigned */
    const struct Field *members; /* if the elements are structures */
} Field;

/* clang-format off */
#define FIELD_OF(type, member) (((type *)0)->member)
#define FIELD_HIGHEST(value) _Generic((value), bool: 1U, default: UINT64_MAX)
#define FIELD_COUNT(type, member) (sizeof FIELD_OF(type, member) / sizeof FIELD_OF(type, member)[0])

#define FIELD_RANGE(type, member, lowest, highest) \
    {#member, offsetof(type, member), sizeof FIELD_OF(type, member), 1, lowest, highest, NULL}
#define FIELD(type, member) FIELD_RANGE(type, member, 0, FIELD_HIGHEST(FIELD_OF(type, member)))
#define FIELD_ARRAY(type, member) \
    {#member, offsetof(type, member), sizeof FIELD_OF(type, member)[0], FIELD_COUNT(type, member), \
     0, FIELD_HIGHEST(FIELD_OF(type, member)[0]), NULL}
#define FIELD_STRUCT(type, member, fields) \
    {#member, offsetof(type, member), sizeof FIELD_OF(type, member), 1, 0, 0, fields}
#define FIELD_STRUCTS(type, member, fields) \
    {#member, offsetof(type, member), sizeof FIELD_OF(type, member)[0], FIELD_COUNT(type, member), \
     0, 0, fields}
#define FIELDS_END {NULL, 0, 0, 0, 0, 0, NULL}
/* clang-format on */

#endif
