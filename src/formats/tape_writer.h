/*
 * Adds a recording to a tape's file: audio, or .cas where the format has it. What the file holds
 * stays, and a failure leaves it as it was.
 *
 * A writer may save several times as its recording grows. Each save takes the place of the one
 * before, unless somebody else has changed the file meanwhile: then it is added to that.
 */
#ifndef FORMATS_TAPE_WRITER_H
#define FORMATS_TAPE_WRITER_H

#include "base/error.h"
#include "formats/tape.h"
#include "formats/tape_format.h"

/* Tells one state of a file from another. All zeros: nothing there to keep. */
typedef struct FileStamp {
    uint64_t device, inode, size, seconds, nanoseconds;
} FileStamp;

FileStamp file_stamp(const char *path);
bool file_stamp_equal(FileStamp a, FileStamp b);

typedef struct TapeWriter TapeWriter;

/* Fails if the file cannot be written, or holds something other than a tape to add to. */
TapeWriter *tape_writer_open(const char *path, const TapeFormat *format, Error *error);
/* The same, but what the file holds is not kept. */
TapeWriter *tape_writer_replace(const char *path, const TapeFormat *format, Error *error);
/* Where on the tape the recording begins; 0 on a new one. */
TapeTime tape_writer_start(const TapeWriter *writer);
bool tape_writer_save(TapeWriter *writer, const Tape *recording, Error *error);
void tape_writer_close(TapeWriter *writer);

#endif
