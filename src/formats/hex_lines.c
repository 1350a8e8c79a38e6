#include "formats/hex_lines.h"

#include <string.h>

static const char blanks[] = " \t\f";

bool hex_lines_next(HexLines *lines)
{
    while (*lines->rest != '\0') {
        lines->at = lines->rest + strspn(lines->rest, blanks);
        lines->end = lines->at + strcspn(lines->at, ";#\n");
        lines->rest = lines->end + strcspn(lines->end, "\n");
        lines->rest += *lines->rest == '\n';
        lines->number++;
        while (lines->end > lines->at && strchr(blanks, lines->end[-1]) != NULL)
            lines->end--;
        if (lines->end > lines->at)
            return true;
    }
    return false;
}

size_t hex_count_digits(const char *text)
{
    return strspn(text, "0123456789ABCDEFabcdef");
}

uint32_t hex_value(const char *digits, size_t count)
{
    uint32_t value = 0;
    for (size_t i = 0; i < count; i++)
        value = value << 4 | (uint32_t)((digits[i] & 0x0F) + (digits[i] > '9' ? 9 : 0));
    return value;
}

uint32_t hex_big_endian(const uint8_t *bytes, size_t count)
{
    uint32_t value = 0;
    for (size_t i = 0; i < count; i++)
        value = value << 8 | bytes[i];
    return value;
}

bool hex_lines_record(HexLines *lines, HexRecord *record)
{
    const size_t digits = hex_count_digits(lines->at);
    if (lines->at + digits < lines->end)
        return hex_lines_fail(lines, "'%c' is not a hex digit", lines->at[digits]);
    if (digits % 2 != 0)
        return hex_lines_fail(lines, "the record has an odd number of digits");
    if (digits / 2 > RECORD_SIZE_LIMIT)
        return hex_lines_fail(lines, "the record is longer than its format allows");
    *record = (HexRecord){.size = digits / 2};
    for (size_t i = 0; i < record->size; i++) {
        record->bytes[i] = (uint8_t)hex_value(lines->at + 2 * i, 2);
        record->sum = (uint8_t)(record->sum + record->bytes[i]);
    }
    return true;
}

bool hex_lines_put(HexLines *lines, uint64_t address, const uint8_t *bytes, size_t count)
{
    if (count > 0 && address + count > IMAGE_SIZE)
        return hex_lines_fail(lines, "address %llX lies beyond FFFF",
                              (unsigned long long)(address < IMAGE_SIZE ? IMAGE_SIZE : address));
    for (size_t i = 0; i < count; i++)
        image_put(lines->image, (uint16_t)(address + i), bytes[i]);
    return true;
}

bool hex_lines_set_entry(HexLines *lines, uint32_t address)
{
    if (address >= IMAGE_SIZE)
        return hex_lines_fail(lines, "the start address %X lies beyond FFFF", address);
    lines->image->has_entry = true;
    lines->image->entry = (uint16_t)address;
    return true;
}
