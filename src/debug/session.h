/*
 * One user's work with a board: the machine, its history, breakpoints and symbols. Scripts, the
 * prompt and the screen all act through a session, and many can live in one process.
 *
 * Whoever changes the machine gets it from session_change(), so that history learns of it.
 */
#ifndef DEBUG_SESSION_H
#define DEBUG_SESSION_H

#include "base/scope.h"
#include "core/machine.h"
#include "debug/breakpoints.h"
#include "debug/load_list.h"

typedef struct Session Session;

/* How a front end takes part. All is optional. */
typedef struct SessionHost {
    void *context;
    /* Whole lines, safe for a terminal: what was asked for, and remarks such as why it stopped. */
    void (*print)(void *context, const char *text);
    void (*remark)(void *context, const char *text);
    /*
     * Called about every 10 emulated ms while a command lets time pass, so that the front end can
     * draw, sleep or read keys. Returning false interrupts the command.
     */
    bool (*pace)(void *context);
    /* A command line that was carried out. */
    void (*performed)(void *context, const char *line);
    /*
     * The front end keeps the machine going with session_run() while `running` is set, so that
     * continue, next and finish return at once. Otherwise they run until the machine stops.
     */
    bool interactive;
    bool without_history;
} SessionHost;

struct Session {
    SessionHost host;
    Scope scope;
    Text examples;         /* a folder for each board, whose programs load even in a jail */
    Text rom;              /* from --rom, for every board that is powered on */
    char *submission;      /* what $submission stands for, or NULL; the session frees it */
    Machine *machine;      /* NULL until a board is powered on */
    unsigned generation;   /* grows whenever `machine` is another one */
    Text board_line;       /* what follows `board` to get this machine */
    bool running;          /* rather than paused */
    bool quit;             /* the user has asked to leave */
    char stop_reason[160]; /* why it last stopped by itself */
    uint64_t call_cycles;  /* of the last `call` */
    uint64_t stopwatch_start;
    unsigned command_depth; /* a command may run a script of the board's */
    unsigned checks_passed;
    bool touched;     /* the user has changed this machine */
    bool load_failed; /* the last program could not be loaded or started */
    uint32_t submission_bytes;
    uint64_t submission_cycles; /* run since it was loaded, the board's own scripts apart */
    Breakpoints breakpoints;
    struct History *history;
    struct Symbols *symbols;
    struct Runner *runner;
    struct KeptFile *kept_file;
    struct TapeDeck *tape_deck;
    struct SoundOutput *sound; /* or NULL; the front end owns it */
    struct SavedWork *saved_work;
    LoadList loads;
};

Session *session_create(const SessionHost *host);
/* Brings the files of a recording and an EPROM up to date. */
bool session_flush(Session *session, Error *error);
/* Completes the files being written (tape, EPROM, trace). Call it before session_destroy. */
bool session_finish(Session *session, Error *error);
void session_destroy(Session *session);

bool session_use_rom(Session *session, const char *name, Error *error);

/* `settings` are words of the form OPTION=VALUE. On failure the old machine stays. */
bool session_power_on(Session *session, const char *board, const char *const *settings,
                      size_t setting_count, Error *error);
/* Puts this machine, which the session then owns, in the place of the old one. */
bool session_adopt(Session *session, Machine *machine, const char *board_line, Error *error);

/* For a change from outside. In the past, it drops the future. */
Machine *session_change(Session *session);

PRINTF_LIKE(2, 3) void session_print(Session *session, const char *format, ...);
PRINTF_LIKE(2, 3) void session_remark(Session *session, const char *format, ...);

#endif
