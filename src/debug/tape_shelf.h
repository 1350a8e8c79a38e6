/* The tapes that a session has used since its board was powered on, and their files. */
#ifndef DEBUG_TAPE_SHELF_H
#define DEBUG_TAPE_SHELF_H

#include "core/deck.h"
#include "formats/tape_writer.h"

/* What is known of a cassette beside its signal. */
typedef struct Label {
    char *path;
    FileStamp stamp;     /* of the file that was loaded */
    TapeWriter *writer;  /* while a recording's file is not complete */
    TapeTime start;      /* where in its file a recording begins */
    TapeTime written_to; /* the end of the signal that the writer has saved */
} Label;

typedef struct TapeShelf {
    Shelf shelf;
    Label *labels; /* one for each cassette */
    size_t label_capacity;
    const TapeFormat *format;
} TapeShelf;

void tape_shelf_clear(TapeShelf *tapes);

/* These give the cassette's number, or 0 on failure. A file is loaded again only if it changed. */
uint32_t tape_shelf_load(TapeShelf *tapes, const char *path, Error *error);
uint32_t tape_shelf_add_recording(TapeShelf *tapes, const char *path, Error *error);
/* A tape whose file does not exist yet. */
uint32_t tape_shelf_add_blank(TapeShelf *tapes, const char *path);

/* The time of the last edge before `index` that is signal, looking back to `earliest`; else 0. */
TapeTime tape_shelf_last_signal(const TapeShelf *tapes, const Tape *tape, size_t index,
                                TapeTime earliest);

bool tape_shelf_is_pending(const TapeShelf *tapes, uint32_t number);
/* Writes a pending recording, if it has gained any signal. */
bool tape_shelf_flush(TapeShelf *tapes, uint32_t number, Error *error);
/* Writes a pending recording for the last time. `remarks` gets what the user should know. */
bool tape_shelf_complete(TapeShelf *tapes, uint32_t number, Text *remarks, Error *error);
/* Adds a recording to another file, after which it is no longer pending. */
bool tape_shelf_save_as(TapeShelf *tapes, uint32_t number, const char *path, Error *error);
void tape_shelf_give_up(TapeShelf *tapes, uint32_t number);

#endif
