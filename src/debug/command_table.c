#include "debug/command_table.h"

#include <string.h>
#include <strings.h>

#include "base/alloc.h"

/* clang-format off */
static const Command setting_up[] = {
    {"board", NULL, "NAME [OPTION=VALUE...]",
     "Power on a board, with RAM all 00. `trainerkit boards` lists the names and options.",
     command_board, OFFER_BOARDS, WITHOUT_BOARD},
    {"load", NULL, "FILE [ADDR]",
     "Put a program into memory; PC stays. ADDR is for a raw binary, or a source without ORG.",
     command_load, OFFER_FILES, 0},
    {"start", NULL, "FILE...",
     "Boot or reset the board, load the files, and start the last with the board's own keys. Machine "
     "code is left at its first instruction.", command_start, OFFER_FILES, 0},
    {"reload", NULL, "",
     "Load the last file again, assembling it anew. Breakpoints follow their labels and lines.",
     command_reload, OFFER_NOTHING, 0},
    {"restart", NULL, "",
     "Power off and on, load the files again and start the program. Breakpoints are kept.",
     command_restart, OFFER_NOTHING, 0},
    {"save", NULL, "FILE FIRST LAST",
     "Write that memory to a file: Intel HEX if it is named .hex, else raw.",
     command_save, OFFER_FILES, ONLY_LOOKS},
    {"tape", NULL,
     "[play|record|insert|save [FILE] | stop|eject|rewind|discard | seek [+|-]M:SS | "
     "realtime on|off]",
     "Work the cassette deck, or show its state. Playing a FILE starts at its beginning; "
     "recording adds to its end, and stop completes it. save writes the last recording to "
     "another file; discard gives it up.", command_tape, OFFER_FILES, 0},
    {"snapshot", NULL, "FILE",
     "Save the whole machine, with its breakpoints, symbols and sources. Name it .tksnap.",
     command_snapshot, OFFER_FILES, ONLY_LOOKS},
    {"restore", NULL, "FILE", "Carry on from a snapshot.", command_restore, OFFER_FILES,
     WITHOUT_BOARD},
    {"source", NULL, "FILE", "Run the lines of that script, on this machine.", command_source,
     OFFER_FILES, WITHOUT_BOARD},
    {"poke", NULL, "ADDR BYTE|\"TEXT\"...", "Write memory as the CPU would; ROM stays as it is.",
     command_poke, OFFER_NAMES, 0},
    {"asm", NULL, "ADDR INSTRUCTION", "Assemble one instruction in place.",
     command_asm, OFFER_NAMES, 0},
    {"set", NULL, "REG VALUE",
     "Set a register, or a flag such as ZF. Setting PC ends a halt.", command_set, OFFER_NAMES, 0},
    {"symbol", NULL, "NAME ADDR", "Give an address a name.", command_symbol, OFFER_NAMES, 0},
    {0},
};

static const Command acting[] = {
    {"press", NULL, "KEY...",
     "For each key: down for 100 ms, then up for 200 ms. Hex digits may be run together.",
     command_press, OFFER_KEYS, 0},
    {"hold", NULL, "KEY", "Put a key down.", command_hold, OFFER_KEYS, 0},
    {"release", NULL, "KEY", "Let a key up.", command_release, OFFER_KEYS, 0},
    {"type", NULL, "\"TEXT\"", "Press the keys of a typewriter keyboard; \\n is NEW LINE.",
     command_type, OFFER_NOTHING, 0},
    {"pin", NULL, "GROUP[.BIT] VALUE",
     "Set the switches on the user's connector: a whole group, or one pin of it.",
     command_pin, OFFER_PINS, 0},
    {"wait", NULL, "TIME|N cycles", "Run for a time such as 500us, 20ms or 3s, or for N T-states.",
     command_wait, OFFER_NOTHING, 0},
    {"until", NULL, "[not] CHECK [within TIME]",
     "Run until the check holds, looking every 10 ms. Fails after TIME (60s).",
     command_until, OFFER_CHECKS, 0},
    {"call", NULL, "ADDR", "Run the routine there until it returns. Fails after 60 s.",
     command_call, OFFER_NAMES, 0},
    {"expect", NULL, "[not] CHECK", "Fail unless the check holds now; `help checks` lists them.",
     command_expect, OFFER_CHECKS, 0},
    {0},
};

static const Command stepping[] = {
    {"step", "s", "[N]", "Run N instructions (decimal, 1). Each round of a block instruction is one.",
     command_step, OFFER_NOTHING, 0},
    {"next", "n", "[N]",
     "Step over a call, an RST, a DJNZ loop, a block instruction or the wait at a HALT; N times.",
     command_next, OFFER_NOTHING, 0},
    {"finish", NULL, "", "Run until this routine has returned.", command_finish, OFFER_NOTHING, 0},
    {"advance", NULL, "PLACE", "Run to that place.", command_advance, OFFER_NAMES, 0},
    {"continue", "c", "",
     "Run on. In a script: until a breakpoint or a final HALT, failing after 60 s.",
     command_continue, OFFER_NOTHING, 0},
    {"pause", NULL, "", "Stop running.", command_pause, OFFER_NOTHING, 0},
    {"back", NULL, "[N]", "Undo N instructions (decimal, 1).", command_back, OFFER_NOTHING, 0},
    {"rnext", "rn", "", "Undo one instruction, or a whole routine that has just returned.",
     command_rnext, OFFER_NOTHING, 0},
    {"rcontinue", "rc", "",
     "Run backwards to the last breakpoint, or to the instruction that last tripped a watchpoint.",
     command_rcontinue, OFFER_NOTHING, 0},
    {0},
};

static const Command stopping[] = {
    {"break", "b", "[PLACE] [count N] [if EXPR]",
     "Stop before the instruction there (or at PC): from the Nth time on, and only if EXPR is not "
     "0. PLACE is an expression, FILE:LINE or :LINE.", command_break, OFFER_NAMES, 0},
    {"tbreak", NULL, "[PLACE] [count N] [if EXPR]", "The same, for one stop only.",
     command_tbreak, OFFER_NAMES, 0},
    {"watch", NULL, "[port] FIRST [LAST] [count N] [if EXPR]",
     "Stop after a write to that memory or those ports.", command_watch, OFFER_NAMES, 0},
    {"rwatch", NULL, "[port] FIRST [LAST] [count N] [if EXPR]", "The same for a read.",
     command_rwatch, OFFER_NAMES, 0},
    {"awatch", NULL, "[port] FIRST [LAST] [count N] [if EXPR]", "The same for either.",
     command_awatch, OFFER_NAMES, 0},
    {"catch", NULL, "[int|nmi] [count N] [if EXPR]",
     "Stop at the start of the handler when an interrupt is accepted.",
     command_catch, OFFER_NAMES, 0},
    {"breakpoints", NULL, "", "List them all, with their numbers.",
     command_breakpoints, OFFER_NOTHING, ONLY_LOOKS},
    {"delete", NULL, "[NUMBER...]", "Remove those breakpoints, or all.",
     command_delete, OFFER_NOTHING, 0},
    {"disable", NULL, "[NUMBER...]", "Switch them off.", command_disable, OFFER_NOTHING, 0},
    {"enable", NULL, "[NUMBER...]", "Switch them on again.", command_enable, OFFER_NOTHING, 0},
    {"ignore", NULL, "NUMBER N", "Pass over the next N hits of a breakpoint.",
     command_ignore, OFFER_NOTHING, 0},
    {"condition", NULL, "NUMBER [EXPR]", "Give a breakpoint another condition, or none.",
     command_condition, OFFER_NAMES, 0},
    {"warn", NULL, "on|stop|off",
     "Name, or also stop at: a write to ROM, a read of RAM never written, running into empty "
     "memory, the stack running into code.", command_warn, OFFER_NOTHING, 0},
    {0},
};

static const Command looking[] = {
    {"print", "p",
     "segments|display|screen|printer|regs|cycles|leds|tone|chips|pins|history|mem ADDR COUNT|EXPR",
     "Show that. `cycles` is the T-states of the last call; COUNT is hex.",
     command_print, OFFER_NAMES, ONLY_LOOKS},
    {"mem", "x", "PLACE [COUNT]", "Show memory; COUNT is hex (40).",
     command_mem, OFFER_NAMES, ONLY_LOOKS},
    {"dis", NULL, "[PLACE [N]]", "Disassemble N instructions (decimal, 10) from there or from PC.",
     command_dis, OFFER_NAMES, ONLY_LOOKS},
    {"list", "l", "[PLACE]", "Show the source around that place or PC.",
     command_list, OFFER_NAMES, ONLY_LOOKS},
    {"backtrace", "bt", "", "Show the calls whose return addresses are on the stack.",
     command_backtrace, OFFER_NOTHING, ONLY_LOOKS},
    {"recent", NULL, "[N]", "Show the last N instructions (decimal, 10).",
     command_recent, OFFER_NOTHING, ONLY_LOOKS},
    {"symbols", NULL, "[PART]",
     "List your symbols and the board's routines, or all names that contain PART.",
     command_symbols, OFFER_NAMES, ONLY_LOOKS},
    {"stopwatch", NULL, "[reset]", "Show the T-states since it was reset.",
     command_stopwatch, OFFER_NOTHING, ONLY_LOOKS},
    {"profile", NULL, "[on|off|FIRST LAST]", "Count how often each line runs, or show the counts.",
     command_profile, OFFER_NAMES, 0},
    {"trace", NULL, "FILE|off", "Write every instruction and the registers after it to a file.",
     command_trace, OFFER_FILES, ONLY_LOOKS},
    {"printer", NULL, "FILE", "Write what the printer has received to a file.",
     command_printer, OFFER_FILES, ONLY_LOOKS},
    {"echo", NULL, "[TEXT...]", "Show the text, such as a heading for the checks that follow.",
     command_echo, OFFER_NOTHING, WITHOUT_BOARD | ONLY_LOOKS},
    {"help", NULL, "[COMMAND|checks|expressions|keys]", "Explain that, or list the commands.",
     command_help, OFFER_COMMANDS, WITHOUT_BOARD | ONLY_LOOKS},
    {"quit", "q", "", "Leave the program, or end the script.",
     command_quit, OFFER_NOTHING, WITHOUT_BOARD | ONLY_LOOKS},
    {0},
};

const CommandGroup command_groups[] = {
    {"Setting up", setting_up},
    {"Acting and checking", acting},
    {"Stepping", stepping},
    {"Stopping", stopping},
    {"Looking", looking},
    {0},
};

typedef struct Habit {
    const char *word, *ours;
} Habit;

/* gdb's words that mean the same here. */
static const Habit synonyms[] = {
    {"stepi", "step"}, {"si", "step"}, {"nexti", "next"}, {"ni", "next"}, {"fin", "finish"},
    {"cont", "continue"}, {"reverse-step", "back"}, {"reverse-stepi", "back"}, {"rs", "back"},
    {"rsi", "back"}, {"reverse-next", "rnext"}, {"reverse-nexti", "rnext"},
    {"reverse-continue", "rcontinue"}, {"br", "break"}, {"tb", "tbreak"}, {"d", "delete"},
    {"where", "backtrace"}, {"disas", "dis"}, {"disassemble", "dis"}, {"h", "help"},
    {"exit", "quit"},
};

/* Words for which something else is to be typed. */
static const Habit near_misses[] = {
    {"info", "'print regs', 'breakpoints' or 'symbols'"}, {"i", "'print regs' or 'breakpoints'"},
    {"regs", "'print regs'"}, {"reg", "'print regs'"}, {"registers", "'print regs'"},
    {"display", "'print display'"}, {"screen", "'print screen'"},
    {"run", "'start FILE', 'restart' or 'continue'"}, {"r", "'restart' or 'print regs'"},
    {"go", "'continue'"}, {"stop", "'pause'"}, {"file", "'load' or 'start'"},
    {"clear", "'delete NUMBER'"}, {"peek", "'mem PLACE'"}, {"dump", "'mem PLACE'"},
    {"undo", "'back'"}, {"reset", "'restart', or 'press' with the board's reset key"},
};
/* clang-format on */

static const char *look_up(const Habit *habits, size_t count, const char *word)
{
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(habits[i].word, word) == 0)
            return habits[i].ours;
    return NULL;
}

/* gdb's x/16x and p/x are taken for x and p. */
void command_advise(const char *name, Text *advice)
{
    const char *other = look_up(near_misses, COUNT_OF(near_misses), name);
    const size_t length = strcspn(name, "/");
    text_add(advice, other != NULL ? other : "");
    for (const CommandGroup *group = command_groups; group->title != NULL; group++) {
        for (const Command *command = group->commands; command->name != NULL; command++) {
            const char *known = name[length] == '/' && command->short_name != NULL
                                    ? command->short_name
                                    : command->name;
            if (other == NULL && length > 0 && strncasecmp(known, name, length) == 0 &&
                (name[length] != '/' || known[length] == '\0'))
                text_format(advice, "%s'%s'", advice->length > 0 ? " or " : "", command->name);
        }
    }
}

const Command *command_find(const char *name)
{
    const char *ours = look_up(synonyms, COUNT_OF(synonyms), name);
    if (ours != NULL)
        name = ours;
    for (const CommandGroup *group = command_groups; group->title != NULL; group++)
        for (const Command *command = group->commands; command->name != NULL; command++)
            if (strcasecmp(command->name, name) == 0 ||
                (command->short_name != NULL && strcasecmp(command->short_name, name) == 0))
                return command;
    return NULL;
}
