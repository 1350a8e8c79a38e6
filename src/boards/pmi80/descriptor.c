/* The PMI-80 as the rest of the program sees it: keys, options, symbols and help. */
#include "base/alloc.h"
#include "boards/pmi80/wiring.h"
#include "formats/tape_format.h"

extern const Firmware firmware_pmi80;

static const BoardOption options[] = {
    [PMI80_OPTION_RAM] = {"ram", OPTION_CHOICE, "1|6", "1", "KB of RAM; 6 also fills 0800-1BFF"},
    [PMI80_OPTION_ROM2] = {"rom2", OPTION_ROM_FILE, NULL, NULL, "a ROM of up to 1 KB at 0400"},
    [PMI80_OPTION_PPI2] = {"ppi2", OPTION_CHOICE, "off|on", "off", "the second 8255, at port F4"},
};

static const BoardPins pins[] = {
    [PMI80_PINS_SYSTEM_B] = {"PB", 8, "port B of the system 8255"},
    [PMI80_PINS_SECOND_A] = {"PA2", 8, "port A of the second 8255"},
    [PMI80_PINS_SECOND_B] = {"PB2", 8, "port B of the second 8255"},
    [PMI80_PINS_SECOND_C] = {"PC2", 8, "port C of the second 8255, with its handshakes"},
};

/* clang-format off */
#define HEX_KEY(digit, pair, more, ...) \
    [0x##digit] = {.name = #digit, .second_legend = (pair), .hint = "hex digit " #digit more, \
                   .host = {__VA_ARGS__}, .row = 4 - 0x##digit / 4, .column = 0x##digit % 4}
#define DIGIT(digit, ...) HEX_KEY(digit, NULL, "", __VA_ARGS__)
#define PAIR(digit, pair, ...) HEX_KEY(digit, pair, "; after R, shows " pair, __VA_ARGS__)
#define COMMAND(key, at_row, at_column, does, ...) \
    {.name = (key), .hint = (does), .host = {__VA_ARGS__}, .row = (at_row), .column = (at_column)}
#define WIRED(key, at_column, does, ...) \
    {.name = (key), .hint = (does), .host = {__VA_ARGS__}, .column = (at_column), .unscanned = true}

static const BoardKey keys[PMI80_KEY_COUNT] = {
    DIGIT(0, '0'), DIGIT(1, '1'), DIGIT(2, '2'), DIGIT(3, '3'),
    DIGIT(4, '4'), DIGIT(5, '5'), DIGIT(6, '6'), DIGIT(7, '7'),
    PAIR(8, "SP", '8'), PAIR(9, "HL", '9'), PAIR(A, "AF", 'a', 'A'), PAIR(B, "BC", 'b', 'B'),
    DIGIT(C, 'c', 'C'), PAIR(D, "DE", 'd', 'D'), DIGIT(E, 'e', 'E'), DIGIT(F, 'f', 'F'),

    [PMI80_KEY_EQUALS] = COMMAND("=", 4, 4, "accepts the number shown and goes on", '=', HOST_ENTER,
                                 ' '),
    [PMI80_KEY_EX] = COMMAND("EX", 0, 2, "runs a program: address =", 'x', 'g'),
    [PMI80_KEY_M] = COMMAND("M", 1, 4, "edits memory: address = byte = byte ...; RE ends it", 'm'),
    [PMI80_KEY_L] = COMMAND("L", 2, 4, "loads a block from tape: address = number = =", 'l'),
    [PMI80_KEY_S] = COMMAND("S", 3, 4, "saves to the end of a page: address = number = =", 's'),
    [PMI80_KEY_BR] = COMMAND("BR", 0, 4, "runs to a breakpoint: its address = start address =", 'k'),
    [PMI80_KEY_R] = COMMAND("R", 0, 3, "edits registers: A, B, D, 9 or 8 chooses the first", 'r'),
    [PMI80_KEY_RE] = WIRED("RE", 0, "resets the board; memory is kept", 'R', HOST_CTRL_X),
    [PMI80_KEY_I] = WIRED("I", 1, "asks for an interrupt (RST 7) while it is down", 'i', 'I'),
};
/* clang-format on */

static const BoardSymbol symbols[] = {
    {"ENTRY", 0x0008, "saves the registers and stops in the monitor; also RST 1"},
    {"CLEAR", 0x00AB, "blanks the text at (DISPPTR), with the code in A on the left"},
    {"OUTAD", 0x00BB, "writes CURADDR into the address field; OUTAD+3 writes it at BC"},
    {"OUTHEX", 0x00C6, "writes A as two character codes at BC"},
    {"MODAD", 0x00D7, "lets the user edit CURADDR until =; HL = the result"},
    {"OUTDA", 0x00F2, "writes CURDATA into the data field; OUTDA+3 writes it at BC"},
    {"MODDA", 0x00FB, "lets the user edit CURDATA until =; L = the result"},
    {"OUTKE", 0x0116, "shows the text until a key is pressed and let go; A = its code"},
    {"KEYUP", 0x011C, "after DISP has seen a key: waits for its release, as OUTKE does"},
    {"DISP", 0x0140, "one scan, 2.4 ms; carry if a key is down, A = its code rotated left"},
    {"GLYPHS", 0x01BE, "the values for port A of the character codes 00-23"},
    {"GREETING", 0x01E7, "the nine codes of the greeting"},
    {"TOUT", 0x02D4, "writes the byte in C to tape"},
    {"TIN", 0x0300, "reads a byte from tape into C"},
    {"USERSTK", 0x1FD9, "the top of the stack, and the saved DE BC AF HL"},
    {"INTJMP", 0x1FE6, "three bytes for a JMP to the handler of the I key"},
    {"DISPBF", 0x1FEF, "the display buffer: nine character codes, from the left"},
    {"CURADDR", 0x1FF8, "the current address"},
    {"CURDATA", 0x1FFA, "the current data"},
    {"DISPPTR", 0x1FFC, "the address of the nine codes being shown"},
};

static const char first_steps[] =
    "This program adds 2 and 3 and returns to the monitor:\n"
    "    3E 02  MVI A,2      C6 03  ADI 3      CF  RST 1\n"
    "\n"
    "  on the board               you type\n"
    "  RE =                       R=           reset; on to the prompt, ?\n"
    "  M 1 C 0 0 =                m1c00=       edit memory from 1C00\n"
    "  3 E = 0 2 = C 6 = 0 3 =    3e=02=c6=03= each = stores a byte\n"
    "  C F =                      cf=\n"
    "  RE =                       R=           leave the M command\n"
    "  EX 1 C 0 0 =               x1c00=       run it: \"br-StoP\"\n"
    "  = R A                      =ra          look at the pair AF\n"
    "\n"
    "The display shows r 0506 AF: A is 05. After a message, the next key\n"
    "only clears it. RE (R) stops any program and keeps the memory.\n";

static void start_commands(uint16_t entry, Text *script)
{
    text_format(script, "press EX %04X =\n", entry);
}

const Board pmi80_board = {
    .name = "pmi80",
    .title = "Tesla PMI-80",
    .summary = "Tesla's 8080 school computer of 1982, with nine digits and 25 keys",
    .first_steps = first_steps,
    .cpu = CPU_8080,
    .clock_hz = PMI80_CLOCK_HZ,
    .firmware = {&firmware_pmi80},
    .tape = &tape_format_pmi80,
    .options = options,
    .option_count = COUNT_OF(options),
    .keys = keys,
    .key_count = PMI80_KEY_COUNT,
    .symbols = symbols,
    .symbol_count = COUNT_OF(symbols),
    .pins = pins,
    .pin_count = COUNT_OF(pins),
    .digit_count = PMI80_DIGITS,
    .open_bus = true,
    .key_down_ms = 3, /* one scan */
    .key_up_ms = 5,   /* the rest of that scan, and one more */
    .program_address = 0x1C00,
    .stack_top = 0x1FD9,
    .boot_commands = "wait 20ms\npress =\n",
    .reset_commands = "press RE =\n",
    .start_commands = start_commands,
    .state_size = sizeof(Pmi80),
    .state_fields = pmi80_fields,
    .power_on = pmi80_power_on,
    .in = pmi80_in,
    .out = pmi80_out,
    .key_changed = pmi80_key_changed,
    .describe_chips = pmi80_describe_chips,
    .look_pins = pmi80_look_pins,
    .drive_pins = pmi80_drive_pins,
};
