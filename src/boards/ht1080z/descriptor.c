/* The HT-1080Z as the rest of the program sees it: keys, options, symbols and help. */
#include "base/alloc.h"
#include "boards/ht1080z/wiring.h"
#include "formats/tape_format.h"

extern const Firmware firmware_ht1080z;
extern const Firmware firmware_ht1080z_edasm;

static const BoardOption options[] = {
    [HT1080Z_OPTION_RAM] = {"ram", OPTION_CHOICE, "16|48", "16",
                            "KB of RAM; 48 leaves no room for edasm"},
    [HT1080Z_OPTION_EDASM] = {"edasm", OPTION_CHOICE, "on|off", "on",
                              "the editor/assembler EPROM at 8000"},
    [HT1080Z_OPTION_PRINTER] = {"printer", OPTION_CHOICE, "on|off", "on",
                                "a printer that is always ready"},
};

static const BoardLed leds[] = {[HT1080Z_LED_MOTOR] = {"MOTOR", false}};

/* clang-format off */
#define TYPING(plain, shifted, at_row, at_column) \
    {.name = (plain), .hint = "types its character", .row = (at_row), .column = (at_column), \
     .types = (plain), .types_shifted = (shifted)}
#define SIGN(plain, shifted, at_row, at_column) \
    {.name = (plain), .second_legend = (shifted), .hint = "types its character", \
     .row = (at_row), .column = (at_column), .types = (plain), .types_shifted = (shifted)}

static const BoardKey keys[HT1080Z_KEY_COUNT] = {
    TYPING("@", "`", 2, 11), TYPING("A", "a", 3, 1), TYPING("B", "b", 4, 5), TYPING("C", "c", 4, 3),
    TYPING("D", "d", 3, 3), TYPING("E", "e", 2, 3), TYPING("F", "f", 3, 4), TYPING("G", "g", 3, 5),
    TYPING("H", "h", 3, 6), TYPING("I", "i", 2, 8), TYPING("J", "j", 3, 7), TYPING("K", "k", 3, 8),
    TYPING("L", "l", 3, 9), TYPING("M", "m", 4, 7), TYPING("N", "n", 4, 6), TYPING("O", "o", 2, 9),
    TYPING("P", "p", 2, 10), TYPING("Q", "q", 2, 1), TYPING("R", "r", 2, 4), TYPING("S", "s", 3, 2),
    TYPING("T", "t", 2, 5), TYPING("U", "u", 2, 7), TYPING("V", "v", 4, 4), TYPING("W", "w", 2, 2),
    TYPING("X", "x", 4, 2), TYPING("Y", "y", 2, 6), TYPING("Z", "z", 4, 1),

    [HT1080Z_KEY_SHIFT] = {.name = "SHIFT", .hint = "small letters and the upper signs", .row = 4},
    [HT1080Z_KEY_RESET] = {.name = "RESET", .hint = "back to READY, keeping the program",
                           .host = {HOST_CTRL_X}, .unscanned = true},
    [HT1080Z_KEY_CUT] = {.name = "CUT", .hint = "switch: show 32 wide columns",
                         .host = {HOST_CTRL_W}, .column = 1, .unscanned = true},
    [HT1080Z_KEY_PAGE] = {.name = "PAGE", .hint = "switch: with CUT, show the right half",
                          .host = {HOST_CTRL_V}, .column = 12, .unscanned = true},
    [HT1080Z_KEY_F1] = {.name = "F1", .hint = "switch: run the tape motor",
                        .host = {HOST_CTRL_Y}, .column = 13, .unscanned = true},

    SIGN("0", NULL, 1, 9), SIGN("1", "!", 1, 0), SIGN("2", "\"", 1, 1), SIGN("3", "#", 1, 2),
    SIGN("4", "$", 1, 3), SIGN("5", "%", 1, 4), SIGN("6", "&", 1, 5), SIGN("7", "'", 1, 6),
    SIGN("8", "(", 1, 7), SIGN("9", ")", 1, 8), SIGN(":", "*", 1, 10), SIGN(";", "+", 3, 10),
    SIGN(",", "<", 4, 8), SIGN("-", "=", 1, 11), SIGN(".", ">", 4, 9), SIGN("/", "?", 4, 10),

    {.name = "NEWLINE", .legend = "NEW LINE", .hint = "enters the line",
     .host = {HOST_ENTER}, .row = 3, .column = 11, .types = "\n"},
    {.name = "CLEAR", .hint = "clears the screen and the line",
     .host = {HOST_CTRL_K}, .row = 1, .column = 13},
    {.name = "BREAK", .hint = "stops the program",
     .host = {HOST_CTRL_C}, .row = 1, .column = 12},
    {.name = "UP", .hint = "types [, the power sign; with SHIFT, ends EDIT's inserting",
     .host = {HOST_UP}, .row = 2, .types = "[^"},
    {.name = "DOWN", .hint = "a new row within the line",
     .host = {HOST_DOWN}, .row = 3},
    {.name = "LEFT", .hint = "rubs out a character; with SHIFT, the line",
     .host = {HOST_BACKSPACE, HOST_LEFT}, .row = 2, .column = 12},
    {.name = "RIGHT", .hint = "to the next column that 8 divides",
     .host = {HOST_RIGHT}, .row = 2, .column = 13},
    {.name = "SPACE", .hint = "types a blank", .row = 5, .column = 5, .types = " "},
};
/* clang-format on */

static const BoardSymbol symbols[] = {
    {"INCH1", 0x002B, "A = a new key, or 00"},
    {"OUTCH", 0x0033, "A to the screen"},
    {"LPTCH", 0x003B, "A to the printer"},
    {"INLINE", 0x0040, "reads a line of at most B characters to (HL)"},
    {"INCH2", 0x0049, "waits for a key; A = its code"},
    {"DELAY", 0x0060, "waits BC times 14.66 microseconds"},
    {"CLS", 0x01C9, "clears the screen"},
    {"TAPEOFF", 0x01F8, "stops the motor"},
    {"TAPEON", 0x0212, "starts the motor; A = 00 for the built-in recorder"},
    {"RDBYTE", 0x0235, "A = a byte from the tape"},
    {"WRBYTE", 0x0264, "A to the tape"},
    {"WRSYNC", 0x0287, "writes a leader and the sync byte"},
    {"RDSYNC", 0x0296, "finds the sync byte"},
    {"READY", 0x06CC, "jump here to return to BASIC"},
    {"SUBSP", 0x0713, "SA = RA - SA"},
    {"ADDSP", 0x0716, "SA = RA + SA"},
    {"LOG", 0x0809, "SA = LOG(SA)"},
    {"MLTSP", 0x0847, "SA = RA * SA"},
    {"DIVSP", 0x08A2, "SA = RA / SA"},
    {"LDSAHL", 0x09B1, "SA = the single at HL"},
    {"LDSARA", 0x09B4, "SA = RA"},
    {"LDRASA", 0x09BF, "RA = SA"},
    {"LDRAHL", 0x09C2, "RA = the single at HL"},
    {"LDHLSA", 0x09CB, "stores the single in SA at HL"},
    {"LDDEHL", 0x09D2, "copies a value of SA's type from (HL) to (DE)"},
    {"CPSP", 0x0A0C, "compares SA with RA"},
    {"FLAGSP", 0x0AEF, "marks SA as a single"},
    {"MLTINT", 0x0BF2, "HL = SA = DE * HL"},
    {"DCBNFL", 0x0E65, "SA = the number written at HL"},
    {"DECOUT", 0x0FAF, "prints HL in decimal"},
    {"CSAASC", 0x0FBD, "SA as text at 4130; HL = its start"},
    {"SQR", 0x13E7, "SA = SQR(SA)"},
    {"EXP", 0x1439, "SA = EXP(SA)"},
    {"VAL", 0x1E5A, "DE = the digits at HL"},
    {"DIVINT", 0x2490, "SA = DE / HL"},
    {"OUTSTR", 0x28A7, "prints the text at HL, up to 00 or a quote"},
    {"MONITOR", 0x31A6, "the monitor, /12710"},
    {"MONEXP", 0x3347, "call it to stop in the monitor"},
    {"INHX4", 0x3392, "HL = four hex keys"},
    {"INHX2", 0x339B, "B = two hex keys"},
    {"OUTSEL", 0x409C, "where OUTSTR writes: 00 screen, 01 printer, FF tape"},
    {"SA", 0x4121, "the software accumulator"},
};

static void start_commands(uint16_t entry, Text *script)
{
    text_format(script, "type \"SYSTEM\\n/%u\\n\"\n", entry);
}

const Board ht1080z_board = {
    .name = "ht1080z",
    .title = "HT-1080Z",
    .summary = "Hungarian school computer of 1983: Z80, screen, BASIC, monitor",
    .first_steps = "Answer READY ? with NEW LINE. BASIC then prompts with >. Try:\n"
                   "\n"
                   "    10 FOR X=0 TO 127:SET(X,24+20*SIN(X/10)):NEXT\n"
                   "    RUN\n"
                   "\n"
                   "Letters are capitals. BREAK stops a program and CLEAR clears the\n"
                   "screen; RESET gets you out of anything and keeps the program.\n"
                   "\n"
                   "For the machine code monitor, type SYSTEM and then /12710.\n"
                   "There D7000 shows memory, M7000 changes it (X ends), G7000 and\n"
                   "NEW LINE runs it, and B returns to BASIC.\n"
                   "\n"
                   "For the editor/assembler, type SYSTEM and then /32768. There E\n"
                   "enters lines (a point ends), A assembles them and G runs the code.\n",
    .cpu = CPU_Z80,
    .clock_hz = HT1080Z_CLOCK_HZ,
    .firmware = {&firmware_ht1080z, &firmware_ht1080z_edasm},
    .tape = &tape_format_ht1080z,
    .options = options,
    .option_count = COUNT_OF(options),
    .keys = keys,
    .key_count = HT1080Z_KEY_COUNT,
    .shift_key = &keys[HT1080Z_KEY_SHIFT],
    .leds = leds,
    .led_count = COUNT_OF(leds),
    .symbols = symbols,
    .symbol_count = COUNT_OF(symbols),
    .video_rows = HT1080Z_ROWS,
    .video_columns = HT1080Z_COLUMNS,
    .has_printer = true,
    .key_down_ms = 20,
    .key_up_ms = 10,
    .program_address = 0x7000,
    .boot_commands = "until screen \"READY ?\" within 5s\n"
                     "press NEWLINE\n"
                     "until row 15 \">_\" within 5s\n",
    .reset_commands = "press RESET NEWLINE\n"
                      "until screen \">_\" within 5s\n",
    .start_commands = start_commands,
    .state_size = sizeof(Ht1080z),
    .state_fields = ht1080z_fields,
    .power_on = ht1080z_power_on,
    .in = ht1080z_in,
    .out = ht1080z_out,
    .update = ht1080z_latch_pulses,
    .key_changed = ht1080z_key_changed,
    .peek_device = ht1080z_peek_keyboard,
    .read_device = ht1080z_read_keyboard,
    .look_video = ht1080z_look_video,
    .look_leds = ht1080z_look_leds,
    .look_tone = ht1080z_look_tone,
    .make_sound = ht1080z_make_sound,
    .describe_chips = ht1080z_describe_chips,
    .load_file = ht1080z_load_file,
};
