/* Tapes from files: audio, or .cas where the format has it. */
#ifndef FORMATS_TAPE_READER_H
#define FORMATS_TAPE_READER_H

#include "base/error.h"
#include "formats/tape.h"
#include "formats/tape_format.h"

/* Streams the file's edges into the sink, in constant memory, until that is full. */
bool tape_stream(const char *path, const TapeFormat *format, unsigned minute_limit, EdgeSink *sink,
                 TapeTime *length, Error *error);

/* Fills an empty tape, which stays empty on failure. */
bool tape_load(const char *path, const TapeFormat *format, Tape *tape, Error *error);

/* Fails if audio with `rate` samples a second cannot hold the format's signal. */
bool tape_check_rate(const char *path, const TapeFormat *format, unsigned rate, Error *error);

#endif
