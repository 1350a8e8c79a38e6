/*
 * The descriptor of a board: all that core, debug and ui know of it.
 *
 * A board keeps its state in one plain structure (machine_board_state) that holds no pointers and
 * includes whatever it needs of its options, so that a copy of it is the whole board. It works
 * lazily: chips catch up in a port access or in `update`, never because a run happened to end.
 * Functions that take a const Machine are for looking, and must work on copies.
 */
#ifndef CORE_BOARD_H
#define CORE_BOARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "asm/source_map.h"
#include "base/cpu_kind.h"
#include "base/error.h"
#include "base/fields.h"
#include "base/text.h"

typedef struct Machine Machine;
struct TapeFormat;
struct SoundSink;

enum { BOARD_MAX_KEYS = 64, BOARD_MAX_OPTIONS = 8, BOARD_MAX_FIRMWARE = 2 };

/*
 * A host key is a printable character (upper and lower case differ) or one of these. On a keypad
 * board '?', ':' and 'q' belong to the interface, as do all control keys that are not listed here.
 */
typedef enum HostKey {
    HOST_NONE = 0,
    HOST_CTRL_C = 0x03,
    HOST_BACKSPACE = 0x08,
    HOST_CTRL_K = 0x0B,
    HOST_ENTER = 0x0D,
    HOST_CTRL_V = 0x16,
    HOST_CTRL_W = 0x17,
    HOST_CTRL_X = 0x18,
    HOST_CTRL_Y = 0x19,
    HOST_UP = 0x80,
    HOST_DOWN,
    HOST_LEFT,
    HOST_RIGHT,
} HostKey;

typedef struct BoardKey {
    const char *name;          /* in scripts */
    const char *alias;         /* a second script name, or NULL */
    const char *legend;        /* on the cap, at most 4 characters on a keypad; NULL = the name */
    const char *second_legend; /* or NULL */
    const char *hint;          /* what it does, in at most 60 characters */
    uint8_t host[3];           /* HostKey; the first one is shown */
    uint8_t row, column;       /* where it lies, counted in keys from the top left */
    const char *types;         /* typewriter: the characters that it stands for, or NULL */
    const char *types_shifted; /* the same with the shift key */
    bool unscanned; /* wired outside the matrix, so typing does not wait for it to be read */
} BoardKey;

typedef struct BoardLed {
    const char *name;
    bool green;
} BoardLed;

typedef enum OptionKind {
    OPTION_CHOICE,    /* `values` lists them: "none|ram" */
    OPTION_TEXT,      /* the board parses it */
    OPTION_ROM_FILE,  /* its bytes are handed over */
    OPTION_KEPT_FILE, /* the same, but it may be absent, and `kept_file` is written back to it */
} OptionKind;

typedef struct BoardOption {
    const char *name;
    OptionKind kind;
    const char *values;
    const char *fallback; /* NULL for a file */
    const char *summary;
} BoardOption;

typedef struct BoardSetting {
    const char *text;     /* the value or the fallback; NULL for a file that was not named */
    size_t choice;        /* its place among the values */
    const uint8_t *bytes; /* of a file; NULL if none was named or a kept file is absent */
    size_t size;
} BoardSetting;

typedef struct BoardSetup {
    BoardSetting option[BOARD_MAX_OPTIONS]; /* in the order of Board.options */
    const uint8_t *rom;                     /* --rom, or else our first firmware */
    size_t rom_size;
} BoardSetup;

/* A documented routine or RAM address: a symbol that programs and the debugger know. */
typedef struct BoardSymbol {
    const char *name;
    uint16_t address;
    const char *summary;
} BoardSymbol;

/* Up to eight pins of the user's connector. */
typedef struct BoardPins {
    const char *name; /* one word, such as PIOA, ASTB or TRG */
    uint8_t width;
    const char *summary;
} BoardPins;

typedef struct PinLevels {
    bool fitted;     /* false when an option leaves the chip out */
    uint8_t levels;  /* on the pins */
    uint8_t outputs; /* the pins that the board drives */
    uint8_t applied; /* what the user's switches are set to */
} PinLevels;

enum { VIDEO_MAX_ROWS = 16, VIDEO_MAX_COLUMNS = 64, VIDEO_BLOCKS = 0x80 };

/* A cell is ASCII 20-7F, or VIDEO_BLOCKS + six bits: left then right, from the top. */
typedef struct VideoFrame {
    uint8_t rows, columns; /* with fewer than the board's columns, cells are twice as wide */
    uint8_t cell[VIDEO_MAX_ROWS][VIDEO_MAX_COLUMNS];
} VideoFrame;

typedef enum LoadOutcome { LOAD_NOT_MINE, LOAD_DONE, LOAD_FAILED } LoadOutcome;

typedef struct BoardLoad {
    Text report;                /* what went where, in whole lines */
    const char *start_commands; /* a script that starts it; NULL if `entry` does */
    uint16_t entry;
} BoardLoad;

typedef struct Board {
    const char *name;  /* on the command line */
    const char *title; /* at most 28 characters */
    const char *summary;
    const char *first_steps; /* a card for newcomers: at most 14 lines of 70 columns */
    CpuKind cpu;             /* power_on may choose another CPU and clock */
    uint32_t clock_hz;
    const Firmware *firmware[BOARD_MAX_FIRMWARE];
    const struct TapeFormat *tape; /* or NULL */

    const BoardOption *options;
    size_t option_count;
    const BoardKey *keys; /* a key's number is its place here */
    size_t key_count;
    const BoardKey *shift_key; /* among the keys of a typewriter keyboard, else NULL */
    const BoardLed *leds;
    size_t led_count;
    const BoardSymbol *symbols;
    size_t symbol_count;
    const BoardPins *pins;
    size_t pin_count;
    uint8_t digit_count;
    uint16_t gap_after; /* bit n: a gap follows digit n, counted from the left */
    bool has_points;
    uint8_t video_rows, video_columns;
    bool has_printer;
    bool open_bus; /* empty memory reads as the last byte on the data bus, not FF */

    /* The shortest press, and pause after it, that the firmware is sure to notice. */
    uint16_t key_down_ms, key_up_ms;
    uint16_t program_address;   /* where a program goes that does not say */
    uint16_t stack_top;         /* the SP that a program starts with, if other data lie above it */
    const char *boot_commands;  /* a script from power-on to the monitor's prompt, or NULL */
    const char *reset_commands; /* the same from any later state, keeping memory */
    /* Adds the script that starts a program from that prompt, as a user would. */
    void (*start_commands)(uint16_t entry, Text *script);

    size_t state_size;
    const Field *state_fields;

    /* The state starts as zeros, and memory as empty. Fails on a bad option or ROM size. */
    bool (*power_on)(Machine *machine, const BoardSetup *setup, Error *error);
    uint8_t (*in)(Machine *machine, uint16_t port);
    void (*out)(Machine *machine, uint16_t port, uint8_t value);

    /* All from here on are optional. */

    /*
     * Brings the chips up to now and calls machine_schedule if it wants to be called again. Runs at
     * the time scheduled, after power_on, and before and after every change from outside.
     */
    void (*update)(Machine *machine);
    /* MachineState.keys already shows it. */
    void (*key_changed)(Machine *machine, size_t key, bool down);
    uint8_t (*acknowledge)(Machine *machine); /* FF without it */
    void (*reti)(Machine *machine);
    void (*halt_pin)(Machine *machine, bool halted);
    void (*i_changing)(Machine *machine, uint8_t value); /* see BusHooks */
    /* For MEMORY_DEVICE pages; without read_device, a read is a peek. */
    uint8_t (*peek_device)(const Machine *machine, uint16_t address);
    uint8_t (*read_device)(Machine *machine, uint16_t address);
    /* Before a write to a page named in machine_spy_writes. */
    void (*writing)(Machine *machine, uint16_t address);

    void (*look_video)(const Machine *machine, VideoFrame *frame);
    /* For LEDs that show a state at once, rather than glow as the eye sees them. */
    uint8_t (*look_leds)(const Machine *machine);
    /* The pitch of a sound chip, or 0 to leave the answer to the speaker. */
    double (*look_tone)(const Machine *machine);
    /* Sends a sound chip's output up to now. The board calls it too, before it changes the chip. */
    void (*make_sound)(const Machine *machine, struct SoundSink *sink);
    /* The chips' registers decoded, in lines of at most 38 columns. */
    void (*describe_chips)(const Machine *machine, Text *text);
    PinLevels (*look_pins)(const Machine *machine, size_t group);
    void (*drive_pins)(Machine *machine, size_t group, uint8_t levels);
    /* The bytes that belong in the OPTION_KEPT_FILE now. */
    const uint8_t *(*kept_file)(const Machine *machine, size_t *size);
    /* Offered every file first. Unless it answers LOAD_DONE it changes nothing. */
    LoadOutcome (*load_file)(Machine *machine, const char *name, const Text *raw, BoardLoad *load,
                             Error *error);
} Board;

/* These give the key's number, or -1. */
int board_find_key(const Board *board, const char *name);
int board_key_for_character(const Board *board, char character, bool *shifted);

#endif
