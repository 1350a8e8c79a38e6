/* The one place where users' text files are decoded, however their editor saved them. */
#ifndef FORMATS_TEXT_FILE_H
#define FORMATS_TEXT_FILE_H

#include "base/error.h"
#include "base/text.h"

/*
 * Adds the text to `text` with lines ending in \n, without a byte-order mark, a final Ctrl-Z or any
 * 0 byte. UTF-16 becomes UTF-8; bytes of a legacy code page stay as they are. `name` is for errors.
 */
bool text_file_decode(const char *name, const Text *raw, Text *text, Error *error);
bool text_file_read(const char *path, Text *text, Error *error);

#endif
