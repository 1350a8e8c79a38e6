/* What the three text formats of programs share: a reader of lines, and of the hex in them. */
#ifndef FORMATS_HEX_LINES_H
#define FORMATS_HEX_LINES_H

#include "base/error.h"
#include "base/text.h"
#include "formats/image.h"

enum { RECORD_SIZE_LIMIT = 260 };

typedef struct HexLines {
    const char *name;
    const char *rest;     /* of the decoded text */
    const char *at, *end; /* the current line, without the blanks around it */
    size_t number;
    Image *image;
    Error *error;
} HexLines;

typedef struct HexRecord {
    uint8_t bytes[RECORD_SIZE_LIMIT];
    size_t size;
    uint8_t sum;
} HexRecord;

/* Moves to the next line that is neither blank nor a comment. */
bool hex_lines_next(HexLines *lines);

/* Sets the error, with the file and the line before it, and is false. */
#define hex_lines_fail(lines, ...)                                                                 \
    (error_format((lines)->error, __VA_ARGS__),                                                    \
     error_prefix((lines)->error, "%s:%zu: ", (lines)->name, (lines)->number))

/* Reads the rest of the line as pairs of digits. */
bool hex_lines_record(HexLines *lines, HexRecord *record);
bool hex_lines_put(HexLines *lines, uint64_t address, const uint8_t *bytes, size_t count);
bool hex_lines_set_entry(HexLines *lines, uint32_t address);

size_t hex_count_digits(const char *text);
uint32_t hex_value(const char *digits, size_t count);
uint32_t hex_big_endian(const uint8_t *bytes, size_t count);

/* The formats. Each `_begins` judges the current line. */
bool intel_hex_begins(const HexLines *lines);
bool intel_hex_parse(HexLines *lines);
void intel_hex_write(const Image *image, Text *text);
bool s_records_begin(const HexLines *lines);
bool s_records_parse(HexLines *lines);
bool hex_listing_begins(const HexLines *lines);
bool hex_listing_parse(HexLines *lines);

#endif
