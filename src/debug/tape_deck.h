/*
 * A session's cassette deck. The screen looks at it here, and works it with the `tape` command:
 *
 *     tape insert FILE    tape play [FILE]    tape record [FILE]    tape stop    tape eject
 *     tape rewind         tape seek [+|-]M:SS tape realtime on|off  tape save FILE    tape
 */
#ifndef DEBUG_TAPE_DECK_H
#define DEBUG_TAPE_DECK_H

#include "debug/session.h"

typedef enum TapeDeckState {
    TAPE_DECK_ABSENT, /* no board, or one without cassette sockets */
    TAPE_DECK_EMPTY,
    TAPE_DECK_STOPPED,
    TAPE_DECK_PLAYING,
    TAPE_DECK_AT_END,
    TAPE_DECK_RECORDING,
} TapeDeckState;

typedef struct TapeDeckView {
    TapeDeckState state;
    char name[256];          /* of the file, without its folder; safe to print */
    double position, length; /* in seconds */
    double level;            /* for a meter: 0 to 1 */
    bool moving;             /* playing or recording, and not held by the board's motor relay */
    bool real_time;          /* the user wants loading and saving to take their true time */
    bool unsaved;            /* a recording is not yet in its file */
} TapeDeckView;

TapeDeckView tape_deck_view(const Session *session);

/*
 * Whether the board is loading or saving, so that it should run at full host speed. It is not
 * while the tape merely turns and the board waits for keys. Ask after every slice of running, of
 * at most about 100 emulated ms.
 */
bool tape_deck_hurries(Session *session);

/* Brings the file of a recording up to date without ending it. */
bool tape_deck_flush(Session *session, Error *error);

/*
 * For a snapshot, whose Deck has the mode and the position: the path of the tape's file, or NULL.
 * Flush first. When that machine has been adopted, tape_deck_resume puts the file back in; a
 * recording goes on at its end. On failure the deck is empty.
 */
const char *tape_deck_path(const Session *session);
bool tape_deck_resume(Session *session, const char *path, Error *error);

/* ---- For the session ---- */

typedef struct TapeDeck TapeDeck;

TapeDeck *tape_deck_create(void);
void tape_deck_destroy(TapeDeck *deck);
/* Forgets all tapes, and serves this machine from now on. */
void tape_deck_connect(TapeDeck *deck, Machine *machine);
/* Completes the files of all recordings. One that fails is kept, to be tried again. */
bool tape_deck_complete(Session *session, Error *error);

/* ---- For the command. Paths have been resolved; NULL means the tape that is in. ---- */

bool tape_deck_insert(Session *session, const char *path, Error *error);
bool tape_deck_play(Session *session, const char *path, Error *error);
bool tape_deck_record(Session *session, const char *path, Error *error);
bool tape_deck_stop(Session *session, Error *error);
bool tape_deck_eject(Session *session, Error *error);
/* A tape that was playing goes on playing. */
bool tape_deck_seek(Session *session, TapeTime position, Error *error);
/* Ends the last recording and adds it to another file. */
bool tape_deck_save(Session *session, const char *path, Error *error);
/* Ends recording, and gives up what has not been written. */
void tape_deck_discard(Session *session);
void tape_deck_set_real_time(Session *session, bool real_time);

#endif
