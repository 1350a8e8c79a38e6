/* Intel HEX. A record is a colon, then count, address (2), type, data and checksum in hex. */
#include "formats/hex_lines.h"

typedef enum RecordType {
    RECORD_DATA,
    RECORD_END,
    RECORD_SEGMENT,
    RECORD_SEGMENT_START,
    RECORD_LINEAR,
    RECORD_LINEAR_START,
} RecordType;

enum { HEAD_SIZE = 4, FRAME_SIZE = HEAD_SIZE + 1, WRITTEN_PER_RECORD = 16 };

bool intel_hex_begins(const HexLines *lines)
{
    return *lines->at == ':' && hex_count_digits(lines->at + 1) >= 2 * HEAD_SIZE;
}

static bool read_record(HexLines *lines, HexRecord *record)
{
    if (*lines->at++ != ':')
        return hex_lines_fail(lines, "an Intel HEX record starts with ':'");
    if (!hex_lines_record(lines, record))
        return false;
    if (record->size == FRAME_SIZE && record->bytes[0] == 0 && record->bytes[3] == RECORD_END)
        return record->sum == 0 || hex_lines_fail(lines, "wrong checksum in the end record");
    if (record->size < FRAME_SIZE)
        return hex_lines_fail(lines, "the record is cut short");
    if (record->size != record->bytes[0] + (size_t)FRAME_SIZE)
        return hex_lines_fail(lines, "the record has %zu data bytes, but its count says %u",
                              record->size - FRAME_SIZE, record->bytes[0]);
    const uint8_t checksum = record->bytes[record->size - 1];
    return record->sum == 0 || hex_lines_fail(lines, "wrong checksum %02X: the record needs %02X",
                                              checksum, (uint8_t)(checksum - record->sum));
}

static bool apply_address_record(HexLines *lines, const HexRecord *record, uint64_t *base)
{
    const uint8_t type = record->bytes[3];
    const size_t size = type == RECORD_SEGMENT || type == RECORD_LINEAR ? 2 : 4;
    if (type > RECORD_LINEAR_START)
        return hex_lines_fail(lines, "unknown record type %02X", type);
    if (record->bytes[0] != size)
        return hex_lines_fail(lines, "a record of type %02X has %zu data bytes", type, size);
    const uint32_t value = hex_big_endian(record->bytes + HEAD_SIZE, size);
    if (type == RECORD_SEGMENT_START)
        return hex_lines_set_entry(lines, (value >> 16) * 16 + (value & 0xFFFF));
    if (type == RECORD_LINEAR_START)
        return hex_lines_set_entry(lines, value);
    *base = (uint64_t)value << (type == RECORD_SEGMENT ? 4 : 16);
    return true;
}

bool intel_hex_parse(HexLines *lines)
{
    uint64_t base = 0;
    bool may_end = false;
    while (hex_lines_next(lines)) {
        HexRecord record;
        if (!read_record(lines, &record))
            return false;
        const uint32_t address = hex_big_endian(record.bytes + 1, 2);
        const uint8_t type = record.bytes[3];
        /* CP/M's tools end with an empty data record. Either kind may carry the start address. */
        may_end = type == RECORD_END || (type == RECORD_DATA && record.bytes[0] == 0);
        bool done;
        if (may_end)
            done = address == 0 || hex_lines_set_entry(lines, address);
        else if (type == RECORD_DATA)
            done = hex_lines_put(lines, base + address, record.bytes + HEAD_SIZE, record.bytes[0]);
        else
            done = apply_address_record(lines, &record, &base);
        if (!done)
            return false;
    }
    return may_end ||
           hex_lines_fail(lines, "the end record :00000001FF is missing; is the file cut short?");
}

static void write_record(Text *text, RecordType type, uint32_t address, const uint8_t *bytes,
                         uint32_t count)
{
    uint32_t sum = count + (address >> 8) + address + type;
    text_format(text, ":%02X%04X%02X", count, address, type);
    for (uint32_t i = 0; i < count; i++) {
        text_format(text, "%02X", bytes[i]);
        sum += bytes[i];
    }
    text_format(text, "%02X\n", -sum & 0xFF);
}

void intel_hex_write(const Image *image, Text *text)
{
    for (uint32_t first = 0, end; image_next_run(image, &first, &end);) {
        while (first < end) {
            const uint32_t count =
                end - first < WRITTEN_PER_RECORD ? end - first : WRITTEN_PER_RECORD;
            write_record(text, RECORD_DATA, first, image->bytes + first, count);
            first += count;
        }
    }
    const uint8_t start[] = {0, 0, (uint8_t)(image->entry >> 8), (uint8_t)image->entry};
    if (image->has_entry)
        write_record(text, RECORD_SEGMENT_START, 0, start, sizeof start);
    write_record(text, RECORD_END, 0, NULL, 0);
}
