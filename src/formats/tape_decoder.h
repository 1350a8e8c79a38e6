/* Finds the files in a stream of edges, by the rules of a format. */
#ifndef FORMATS_TAPE_DECODER_H
#define FORMATS_TAPE_DECODER_H

#include "base/text.h"
#include "formats/tape_file.h"
#include "formats/tape_format.h"

/* Returns whether more files are wanted. */
typedef bool TapeFileHandler(void *context, const TapeFile *file);

struct TapeDecoder {
    EdgeSink sink; /* where the edges go in */
    const TapeFormat *format;
    TapeFileHandler *handle; /* or NULL */
    void *context;
    Text *cas;    /* if not NULL, it gets the bytes of a .cas file */
    void *state;  /* the format's own, zeroed at first */
    TapeTime now; /* of the edge being decoded */
    TapeTime before;
    bool in_file;
    TapeFile file;
};

TapeDecoder *tape_decoder_create(const TapeFormat *format, TapeFileHandler *handle, void *context);
/* Takes the tape to be silent from here on, and frees the decoder. */
void tape_decoder_finish(TapeDecoder *decoder);

/* ---- For the formats ---- */

/* A file that is still open is cut short. */
void tape_decoder_open(TapeDecoder *decoder, TapeFileKind kind, TapeTime start);
/* Hands the file over, if one is open. */
void tape_decoder_close(TapeDecoder *decoder, TapeCheck check);
/* Closes it as good or bad. */
void tape_decoder_judge(TapeDecoder *decoder, bool sum_agrees);

#endif
