/* .cas files: a tape as the bytes on it, with no header. */
#ifndef FORMATS_TAPE_CAS_H
#define FORMATS_TAPE_CAS_H

#include "base/error.h"
#include "formats/tape.h"
#include "formats/tape_file.h"
#include "formats/tape_format.h"

enum { TAPE_CAS_LIMIT = 1 << 20 };

bool tape_is_cas(const char *path);
/* Fails if the format has no such files. */
bool tape_cas_check(const char *path, const TapeFormat *format, Error *error);
bool tape_cas_read(const char *path, const TapeFormat *format, Text *bytes, Error *error);

/* Sends the signal of those bytes, and returns its length. */
TapeTime tape_cas_play(const TapeFormat *format, const Text *bytes, EdgeSink *sink);
/* Adds the bytes that the tape's signal spells. */
void tape_cas_collect(const TapeFormat *format, const Tape *tape, Text *bytes);

/* False if the bytes hold no file. */
bool tape_cas_first_file(const TapeFormat *format, const Text *bytes, TapeFile *file);

#endif
