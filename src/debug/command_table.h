/* Every command, with its help. Dispatch, `help`, completion and the reference page read this. */
#ifndef DEBUG_COMMAND_TABLE_H
#define DEBUG_COMMAND_TABLE_H

#include "debug/arguments.h"
#include "debug/command.h"
#include "debug/runner.h"

/* A handler takes all of its words before it acts, so that a bad line changes nothing. */
typedef CommandStatus CommandHandler(Session *session, Words *words, Error *error);

/* What completion offers, beside the lower-case words of the usage. */
typedef enum Offer {
    OFFER_NOTHING,
    OFFER_NAMES, /* registers and symbols */
    OFFER_FILES,
    OFFER_KEYS,
    OFFER_BOARDS,
    OFFER_CHECKS,
    OFFER_PINS,
    OFFER_COMMANDS,
} Offer;

typedef enum CommandTrait {
    WITHOUT_BOARD = 1, /* it works before any board is on */
    ONLY_LOOKS = 2,    /* a recording can leave it out */
} CommandTrait;

typedef struct Command {
    const char *name;
    const char *short_name; /* or NULL */
    const char *usage;      /* the arguments */
    const char *help;
    CommandHandler *handler;
    Offer offer;
    unsigned traits;
} Command;

typedef struct CommandGroup {
    const char *title;
    const Command *commands; /* the last has no name */
} CommandGroup;

extern const CommandGroup command_groups[]; /* the last has no title */

/* By its name, its short name or gdb's word for it. */
const Command *command_find(const char *name);
/* Adds what may have been meant by a name that is no command, if anything. */
void command_advise(const char *name, Text *advice);

static inline CommandStatus done_or_bad(bool done)
{
    return done ? COMMAND_DONE : COMMAND_BAD;
}

/* The status of a command that has let time pass. If the machine stopped, it prints why. */
CommandStatus command_after_passing(Session *session, Passing passing);

/* Prints the text and frees it. */
CommandStatus command_show(Session *session, Text *text);

/* clang-format off */
CommandHandler command_board, command_poke, command_set, command_save, command_asm, command_symbol,
    command_pin;
CommandHandler command_load, command_reload, command_start, command_restart,
    command_snapshot, command_restore;
CommandHandler command_press, command_hold, command_release, command_type, command_wait,
    command_until, command_call, command_expect;
CommandHandler command_print, command_mem, command_dis, command_list, command_backtrace,
    command_recent, command_symbols, command_printer;
CommandHandler command_step, command_next, command_finish, command_advance, command_continue,
    command_pause, command_back, command_rnext, command_rcontinue, command_who;
CommandHandler command_break, command_tbreak, command_watch, command_rwatch, command_awatch,
    command_catch, command_delete, command_enable, command_disable, command_ignore,
    command_condition, command_breakpoints;
CommandHandler command_stopwatch, command_trace, command_profile, command_warn;
CommandHandler command_tape;
CommandHandler command_echo, command_source, command_help, command_quit;
/* clang-format on */

#endif
