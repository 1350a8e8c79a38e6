#include "boards/mpf1_panel.h"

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

const BoardKey mpf1_keys[] = {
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

const BoardSymbol mpf1_symbols[] = {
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

const char mpf1_first_steps[] =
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
