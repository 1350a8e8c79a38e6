/* Puts a few bytes through tapes: by each board's firmware, and by our own encoders and decoders.
 */
#ifndef TESTS_TAPE_RIG_H
#define TESTS_TAPE_RIG_H

#include "debug/command.h"
#include "formats/tape.h"
#include "formats/tape_format.h"
#include "support/random.h"

enum { TAPE_RIG_BOARDS = 5, TAPE_RIG_BYTES = 32 };

/* The scripts start at the board's prompt, and are about TAPE_RIG_BYTES bytes at `address`. */
typedef struct TapeBoard {
    const char *name;
    const TapeFormat *format;
    const char *file_name;
    uint16_t address;
    const char *load, *loaded; /* keys that start loading; a check that holds after success */
    const char *save;          /* up to the end of saving */
} TapeBoard;

extern const TapeBoard tape_boards[TAPE_RIG_BOARDS];

typedef struct TapeRig {
    const TapeBoard *board;
    Session *session;
    char path[PATH_MAX]; /* of the tape, which scripts call tmp:tape.wav */
    uint8_t bytes[TAPE_RIG_BYTES];
    Tape tape; /* the signal of those bytes, with half a second of silence around it */
    Error error;
} TapeRig;

/* The bytes are random, with runs of 00 and FF among them. */
TapeRig *tape_rig_create(const TapeBoard *board, Random *random);
void tape_rig_destroy(TapeRig *rig);

bool tape_rig_run(TapeRig *rig, const char *script);
/* Powers the board on and waits for its prompt. */
bool tape_rig_boot(TapeRig *rig);
bool tape_rig_holds_bytes(const TapeRig *rig);

/* Whether the file at `path` gives the bytes, and to the decoder nothing else. */
bool tape_rig_firmware_reads(TapeRig *rig);
bool tape_rig_decoder_reads(TapeRig *rig);
/* Saves the bytes on a fresh board, and leaves the deck recording. */
bool tape_rig_firmware_writes(TapeRig *rig);

#endif
