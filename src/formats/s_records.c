/* Motorola S-records. A record is S, its type, then count, address, data and checksum in hex. */
#include "formats/hex_lines.h"

enum { SHORTEST_RECORD_DIGITS = 8, FIRST_COUNT_TYPE = 5, FIRST_END_TYPE = 7 };

static bool has_type(const HexLines *lines)
{
    const char *at = lines->at;
    return (at[0] == 'S' || at[0] == 's') && at[1] >= '0' && at[1] <= '9';
}

bool s_records_begin(const HexLines *lines)
{
    return has_type(lines) && hex_count_digits(lines->at + 2) >= SHORTEST_RECORD_DIGITS;
}

static bool read_record(HexLines *lines, int *type, HexRecord *record)
{
    if (!has_type(lines))
        return hex_lines_fail(lines, "an S-record starts with S and a digit");
    *type = lines->at[1] - '0';
    lines->at += 2;
    if (!hex_lines_record(lines, record))
        return false;
    if (record->size == 0 || record->size != record->bytes[0] + 1U)
        return hex_lines_fail(lines, "the record's length differs from its count");
    const uint8_t checksum = record->bytes[record->size - 1];
    return record->sum == 0xFF ||
           hex_lines_fail(lines, "wrong checksum %02X: the record needs %02X", checksum,
                          (uint8_t)(checksum - record->sum - 1));
}

bool s_records_parse(HexLines *lines)
{
    static const uint8_t address_sizes[] = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};
    uint32_t data_records = 0;
    while (hex_lines_next(lines)) {
        HexRecord record;
        int type;
        if (!read_record(lines, &type, &record))
            return false;
        const size_t head = 1U + address_sizes[type];
        if (address_sizes[type] == 0)
            return hex_lines_fail(lines, "unknown record type S%d", type);
        if (record.size <= head)
            return hex_lines_fail(lines, "the record is too short for its address");
        const uint32_t address = hex_big_endian(record.bytes + 1, address_sizes[type]);
        if (type >= FIRST_END_TYPE) {
            if (address != 0 && !hex_lines_set_entry(lines, address))
                return false;
            data_records = 0;
        } else if (type >= FIRST_COUNT_TYPE) {
            if (address != data_records)
                return hex_lines_fail(lines, "the file should have %u data records, but has %u",
                                      address, data_records);
        } else if (type > 0) {
            if (!hex_lines_put(lines, address, record.bytes + head, record.size - head - 1))
                return false;
            data_records++;
        }
    }
    return true;
}
