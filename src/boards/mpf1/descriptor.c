/* The MPF-I as the rest of the program sees it: keys, options, symbols and help. */
#include "base/alloc.h"
#include "boards/mpf1/wiring.h"
#include "formats/tape_format.h"

extern const Firmware firmware_mpf1;

static const BoardOption options[] = {
    [MPF1_OPTION_U7] = {"u7", OPTION_CHOICE, "none|ram", "none",
                        "2 KB of RAM in socket U7, at 2000"},
    [MPF1_OPTION_U7ROM] = {"u7rom", OPTION_ROM_FILE, NULL, NULL,
                           "a ROM of up to 4 KB in socket U7"},
    [MPF1_OPTION_BASIC] = {"basic", OPTION_ROM_FILE, NULL, NULL,
                           "Tiny BASIC at 0800: a 2 KB image, or a 4 KB dump of U6"},
    [MPF1_OPTION_CTC] = {"ctc", OPTION_CHOICE, "on|off", "on", "the Z80 CTC at port 40"},
    [MPF1_OPTION_PIO] = {"pio", OPTION_CHOICE, "on|off", "on", "the Z80 PIO at port 80"},
};

static const BoardLed leds[] = {{"TONE", true}, {"HALT", false}};
static const BoardPins pins[] = {CTC_PIO_PIN_ROWS};

/* clang-format off */
#define DIGIT(digit, pair, ...) \
    [0x##digit] = {.name = #digit, .second_legend = (pair), \
                   .hint = "hex digit " #digit "; after REG, shows " pair, \
                   .host = {__VA_ARGS__}, .row = 3 - 0x##digit / 4, .column = 5 + 0x##digit % 4}
#define CAPPED(key, script_name, cap, at_row, at_column, does, ...) \
    [MPF1_KEY_##key] = {.name = (script_name), .legend = (cap), .hint = (does), \
                        .host = {__VA_ARGS__}, .row = (at_row), .column = (at_column)}
#define COMMAND(key, ...) CAPPED(key, #key, NULL, __VA_ARGS__)
#define WIRED(key, at_row, does, ...) \
    [MPF1_KEY_##key] = {.name = #key, .hint = (does), .host = {__VA_ARGS__}, .row = (at_row), \
                        .unscanned = true}

static const BoardKey keys[MPF1_KEY_COUNT] = {
    DIGIT(0, "AF", '0'), DIGIT(1, "BC", '1'), DIGIT(2, "DE", '2'), DIGIT(3, "HL", '3'),
    DIGIT(4, "AF'", '4'), DIGIT(5, "BC'", '5'), DIGIT(6, "DE'", '6'), DIGIT(7, "HL'", '7'),
    DIGIT(8, "IX", '8'), DIGIT(9, "IY", '9'), DIGIT(A, "SP", 'a', 'A'), DIGIT(B, "I.IF", 'b', 'B'),
    DIGIT(C, "SZ.H", 'c', 'C'), DIGIT(D, ".PNC", 'd', 'D'),
    DIGIT(E, "SZ.H'", 'e', 'E'), DIGIT(F, ".PNC'", 'f', 'F'),

    COMMAND(ADDR, 3, 4, "the digits that follow make a memory address", 'm', '@'),
    COMMAND(DATA, 2, 4, "the digits that follow change the byte shown", '=', '.'),
    CAPPED(PLUS, "+", NULL, 3, 3, "the next address, register byte or parameter", '+', ' ',
           HOST_DOWN),
    CAPPED(MINUS, "-", NULL, 2, 3, "the previous address, register byte or parameter", '-', HOST_UP),
    COMMAND(PC, 0, 4, "shows the address at which the program goes on", 'p'),
    COMMAND(REG, 1, 4, "shows registers: a digit chooses one, DATA changes it", 'r'),
    COMMAND(GO, 3, 2, "runs from the address shown, or carries out a command", 'g', HOST_ENTER),
    COMMAND(STEP, 2, 2, "runs the one instruction at the address shown", 's'),
    COMMAND(SBR, 0, 3, "sets the breakpoint at the address shown", 'k'),
    COMMAND(CBR, 1, 3, "clears the breakpoint", 'K'),
    COMMAND(INS, 0, 2, "inserts a 00 after the address shown", 'i'),
    COMMAND(DEL, 1, 2, "deletes the byte shown and closes the gap", 'x'),
    COMMAND(MOVE, 0, 1, "copies a block: start + end + destination GO", 'v'),
    COMMAND(RELA, 1, 1, "stores a relative jump's offset: jump + target GO", 'j'),
    CAPPED(TAPEWR, "TAPEWR", "WR", 2, 1, "writes a file to tape: name + start + end GO", 'w'),
    CAPPED(TAPERD, "TAPERD", "RD", 3, 1, "loads a file from tape: name GO", 'l'),

    WIRED(RS, 0, "resets the board; memory is kept", 'R', HOST_CTRL_X),
    WIRED(MONI, 1, "stops the program and keeps its registers (NMI)", 'M'),
    WIRED(INTR, 2, "asks for an interrupt (INT) while it is down", 'I'),
    COMMAND(USER, 3, 0, "free for programs: bit 6 of port 00", 'u'),
};
/* clang-format on */

static const BoardSymbol symbols[] = {
    {"TAPEWR", 0x0324, "writes the file that PARAMS describes to tape"},
    {"TAPERD", 0x035A, "loads the file named at PARAMS; IX = DISPBF"},
    {"TONE1K", 0x05DE, "sounds HL periods of 1 kHz"},
    {"TONE2K", 0x05E2, "sounds HL periods of 2 kHz"},
    {"TONE", 0x05E4, "sounds HL periods of 88 + 26 * C T-states"},
    {"RAMCHK", 0x05F6, "sets Z if there is RAM at HL"},
    {"SCAN", 0x05FE, "shows the six patterns at IX until a key is pressed; A = its code"},
    {"SCAN1", 0x0624, "shows them for 10 ms; carry if no key is down, else A = its position"},
    {"ADDRDP", 0x0665, "draws DE on the four left digits of DISPBF"},
    {"DATADP", 0x0671, "draws A on the two right digits of DISPBF"},
    {"HEX7SG", 0x0678, "stores the patterns of A's two digits at HL, the low one first"},
    {"HEX7", 0x0689, "turns the low digit of A into its pattern"},
    {"BLANK", 0x07A5, "six dark digits, for SCAN and SCAN1"},
    {"USERSTK", 0x1F9F, "the top of a program's stack"},
    {"PARAMS", 0x1FAF, "a tape file's name, start and end (words), and its checksum"},
    {"DISPBF", 0x1FB6, "the display buffer: six patterns, rightmost digit first"},
    {"REGBF", 0x1FBC, "the saved AF BC DE HL, the same primed, IX IY SP, IFF and I"},
    {"USERPC", 0x1FDC, "the saved PC"},
    {"INTVEC", 0x1FEE, "the address that RST 38h and INTR lead to"},
    {"BEEPON", 0x1FF0, "keys beep while this is 55"},
    {"BEEPPITCH", 0x1FF1, "the key beep's C for TONE"},
    {"BEEPLEN", 0x1FF2, "the key beep's HL for TONE"},
};

static const char first_steps[] =
    "This program sounds a tone and returns to the monitor:\n"
    "    21 00 04  LD HL,0400h     CD DE 05  CALL TONE1K     F7  RST 30h\n"
    "\n"
    "  on the board               you type\n"
    "  ADDR 1 8 0 0               m1800        go to address 1800\n"
    "  DATA 2 1 + 0 0 + 0 4 +     =21+00+04+   enter bytes; + moves on\n"
    "  C D + D E + 0 5 + F 7      cd+de+05+f7\n"
    "  ADDR 1 8 0 0 GO            m1800g       run it\n"
    "\n"
    "TONE lights for a second, then the display shows 1807, the address\n"
    "behind the program. STEP (s) instead of GO runs one instruction.\n"
    "REG (r) and a digit show a register. MONI (M) stops a program, and\n"
    "RS (R) resets the board and keeps the memory.\n";

static void start_commands(uint16_t entry, Text *script)
{
    text_format(script, "press ADDR %04X GO\n", entry);
}

const Board mpf1_board = {
    .name = "mpf1",
    .title = "MPF-I Micro-Professor",
    .summary = "Multitech's Z80 trainer of 1981, with six digits and 36 keys",
    .first_steps = first_steps,
    .cpu = CPU_Z80,
    .clock_hz = MPF1_CLOCK_HZ,
    .firmware = {&firmware_mpf1},
    .tape = &tape_format_mpf1,
    .options = options,
    .option_count = COUNT_OF(options),
    .keys = keys,
    .key_count = MPF1_KEY_COUNT,
    .leds = leds,
    .led_count = COUNT_OF(leds),
    .symbols = symbols,
    .symbol_count = COUNT_OF(symbols),
    .pins = pins,
    .pin_count = COUNT_OF(pins),
    .digit_count = MPF1_DIGITS,
    .gap_after = 1U << 3,
    .has_points = true,
    .key_down_ms = 11, /* one scan */
    .key_up_ms = 68,   /* the rest of that scan, a share of the beep, and four scans more */
    .program_address = 0x1800,
    .stack_top = 0x1F9F,
    .boot_commands = "wait 1200ms\n",
    .reset_commands = "press RS\nwait 1s\n",
    .start_commands = start_commands,
    .state_size = sizeof(Mpf1),
    .state_fields = mpf1_fields,
    .power_on = mpf1_power_on,
    .in = mpf1_in,
    .out = mpf1_out,
    .update = mpf1_update,
    .key_changed = mpf1_key_changed,
    .acknowledge = mpf1_acknowledge,
    .reti = mpf1_reti,
    .halt_pin = mpf1_halt_pin,
    .describe_chips = mpf1_describe_chips,
    .look_pins = mpf1_look_pins,
    .drive_pins = mpf1_drive_pins,
};
