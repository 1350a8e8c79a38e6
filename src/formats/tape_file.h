/* One file on a tape. It is large: allocate it. */
#ifndef FORMATS_TAPE_FILE_H
#define FORMATS_TAPE_FILE_H

#include "base/error.h"
#include "formats/image.h"
#include "formats/tape_signal.h"

/* All kinds but the first have their bytes at the start of the image. */
typedef enum TapeFileKind {
    TAPE_FILE_MEMORY, /* bytes with their addresses */
    TAPE_FILE_PAGE,   /* the end of a 256-byte page, which the user chooses when loading */
    TAPE_FILE_BASIC,  /* a stored program, with its closing 00 00 */
    TAPE_FILE_SOURCE, /* an editor's text */
    TAPE_FILE_DATA,   /* a line that a program printed */
} TapeFileKind;

typedef enum TapeCheck {
    TAPE_CHECK_NONE, /* complete, but without a checksum */
    TAPE_CHECK_GOOD,
    TAPE_CHECK_BAD,
    TAPE_CHECK_CUT_SHORT,
} TapeCheck;

enum {
    TAPE_NAME_SIZE = 8,
    TAPE_BAS_MARK = 0xFF, /* before the program in a .bas file */
};

typedef struct TapeFile {
    TapeFileKind kind;
    TapeCheck check;
    char name[TAPE_NAME_SIZE]; /* printable ASCII; a number is in hexadecimal */
    TapeTime start, end;       /* from the start of its leader */
    Image image;
} TapeFile;

/* The first used address and the one behind the last; both are 0 without any. */
void tape_file_extent(const TapeFile *file, uint32_t *first, uint32_t *end);

/* The number that a file's name stands for; 1 if it has none. */
bool tape_file_number(const TapeFile *file, unsigned lowest, unsigned highest, unsigned *number,
                      Error *error);

#endif
