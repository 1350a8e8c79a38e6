/* Programs in files: Intel HEX, S-records, plain hex listings and raw binaries. */
#ifndef FORMATS_PROGRAM_FILE_H
#define FORMATS_PROGRAM_FILE_H

#include "base/error.h"
#include "base/text.h"
#include "formats/image.h"

typedef enum ProgramFormat {
    PROGRAM_BINARY,
    PROGRAM_INTEL_HEX,
    PROGRAM_S_RECORDS,
    PROGRAM_HEX_LISTING,
    PROGRAM_ASSEMBLY,
} ProgramFormat;

/* By the name where that is clear, else by the content. */
ProgramFormat program_file_format(const char *name, const Text *raw);

/* Fills a zeroed image from any format but assembly. Only a binary uses `address`. */
bool program_file_parse(ProgramFormat format, const char *name, const Text *raw, uint16_t address,
                        Image *image, Error *error);

/* Intel HEX if the name ends in .hex, else raw from the first used byte to the last. */
bool program_file_write(const char *path, const Image *image, Error *error);
bool program_file_is_written_as_hex(const char *path);

/* A ROM's bytes: a raw file as it is, or HEX or S-records from their first 1 KB boundary on. */
bool program_file_read_rom(const char *path, Text *bytes, Error *error);

#endif
