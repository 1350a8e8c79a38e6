/* The NEBULO-2 as the rest of the program sees it: keys, options, symbols and help. */
#include "base/alloc.h"
#include "boards/nebulo2/wiring.h"
#include "formats/tape_format.h"

extern const Firmware firmware_nebulo2;

static const BoardOption options[] = {
    [NEBULO2_OPTION_RAM] = {"ram", OPTION_CHOICE, "1|2|3|4", "4", "KB of RAM, ending at 1FFF"},
    [NEBULO2_OPTION_XRAM] = {"xram", OPTION_CHOICE, "0|32", "0",
                             "KB of RAM on the bus connector, at 8000"},
};

/* The hex keys form a square, with 0 at its bottom left. */
/* clang-format off */
#define HEX_KEY(value, name_, second, hint_, ...) \
    {.name = (name_), .second_legend = (second), .hint = (hint_), .host = {__VA_ARGS__}, \
     .row = 4 - (value) / 4, .column = 2 + (value) % 4}
#define COMMAND_KEY(name_, legend_, second, row_, column_, hint_, ...) \
    {.name = (name_), .legend = (legend_), .second_legend = (second), .hint = (hint_), \
     .host = {__VA_ARGS__}, .row = (row_), .column = (column_)}
/* clang-format on */

/* In the order of the matrix. */
static const BoardKey keys[] = {
    HEX_KEY(0x0, "0", "AF", "digit 0; after ER, the registers A and F", '0'),
    HEX_KEY(0x1, "1", "BC", "digit 1; after ER, the registers B and C", '1'),
    HEX_KEY(0x2, "2", "DE", "digit 2; after ER, the registers D and E", '2'),
    HEX_KEY(0x3, "3", "HL", "digit 3; after ER, the registers H and L", '3'),
    HEX_KEY(0x4, "4", "AF'", "digit 4; after ER, the registers A' and F'", '4'),
    HEX_KEY(0x5, "5", "BC'", "digit 5; after ER, the registers B' and C'", '5'),
    HEX_KEY(0x6, "6", "DE'", "digit 6; after ER, the registers D' and E'", '6'),
    HEX_KEY(0x7, "7", "HL'", "digit 7; after ER, the registers H' and L'", '7'),
    HEX_KEY(0x8, "8", "IX", "digit 8; after ER, the register IX", '8'),
    HEX_KEY(0x9, "9", "IY", "digit 9; after ER, the register IY", '9'),
    HEX_KEY(0xA, "A", "SP", "digit A; after ER, the stack pointer", 'a', 'A'),
    HEX_KEY(0xB, "B", "PC", "digit B; after ER, the program counter", 'b', 'B'),
    HEX_KEY(0xC, "C", "IF", "digit C; after ER, I and the interrupt enable", 'c', 'C'),
    HEX_KEY(0xD, "D", NULL, "digit D", 'd', 'D'),
    HEX_KEY(0xE, "E", NULL, "digit E", 'e', 'E'),
    HEX_KEY(0xF, "F", NULL, "digit F", 'f', 'F'),
    COMMAND_KEY("NEXT", "->", "+", 4, 1, "ends a number and goes on; under GS, runs one step", '+',
                ' '),
    COMMAND_KEY("PREV", "<-", "-", 4, 0, "ends a number and goes back; in HA, minus", '-',
                HOST_BACKSPACE),
    COMMAND_KEY("DOT", ".", "=", 3, 1, "ends a command; after GO, starts the program", '.',
                HOST_ENTER, '='),
    COMMAND_KEY("F2", NULL, "HA", 3, 0, "second function of the next key; twice: hex arithmetic",
                't', 'T'),
    COMMAND_KEY("EM", NULL, "DP", 2, 1, "examine and change memory; after F2, dump to tape", 'm',
                'M'),
    COMMAND_KEY("ER", NULL, "LD", 2, 0, "examine and change registers; after F2, load from tape",
                'r'),
    COMMAND_KEY("GS", NULL, "GB", 1, 1, "single steps; after F2, run to a breakpoint", 's', 'S'),
    COMMAND_KEY("GO", NULL, "CP", 1, 0, "run a program; after F2, copy memory", 'g', 'G'),
    [NEBULO2_KEY_RESET] = {.name = "RESET",
                           .legend = "RES",
                           .hint = "back to the monitor's prompt; the program in RAM stays",
                           .host = {'R', HOST_CTRL_X},
                           .unscanned = true},
};

static const BoardSymbol symbols[] = {
    {"GETHEX", 0x02BD, "reads a number into HEXBUF of page D, shown as B says"},
    {"GETOPS", 0x0340, "reads C operands and leaves them on the stack"},
    {"GETPC", 0x0385, "shows and edits the address stored at HL"},
    {"HEXOUT", 0x041F, "shows HEXBUF of page D as B says"},
    {"HEXSSD", 0x044D, "turns the digit in A into its pattern"},
    {"PTEXT", 0x0459, "copies B patterns from HL to page D, from digit E leftwards"},
    {"DPOUT", 0x0468, "sets the points of page D from DPADD"},
    {"BLOUT", 0x0487, "darkens the digits of page D that BLADD names"},
    {"INQ", 0x04A3, "scans the keys once; carry if none is down"},
    {"WAIT", 0x04B6, "waits 50.8 ms"},
    {"WAITV", 0x04B9, "waits BC times 12.4 us"},
    {"INPUT", 0x04BF, "waits for a key and beeps; its code in A"},
    {"TAPOUT", 0x05BA, "writes HL to BC to tape with the label E"},
    {"TAPIN", 0x06A1, "loads or verifies the file with the label E; carry on an error"},
    {"SAVREG", 0x1FB6, "the saved registers, 13 words in the order of the keys 0-C"},
    {"RST10", 0x1FD6, "room for a jump to the handler of RST 10"},
    {"RST18", 0x1FD9, "room for a jump to the handler of RST 18"},
    {"RST20", 0x1FDC, "room for a jump to the handler of RST 20"},
    {"RST28", 0x1FDF, "room for a jump to the handler of RST 28"},
    {"RST30", 0x1FE2, "room for a jump to the handler of RST 30"},
    {"RST38", 0x1FE5, "room for a jump to the handler of RST 38 and mode 1 interrupts"},
    {"HEXBUF", 0x1FE8, "page 1F: a number of four bytes, the lowest first"},
    {"DPADD", 0x1FEC, "page 1F: bit n = 0 lights the point of digit n"},
    {"BLADD", 0x1FED, "page 1F: bit n = 1 darkens digit n"},
    {"ERADDR", 0x1FEE, "page 1F: where GETHEX and GETOPS go on a wrong key"},
    {"DISBUF", 0x1FF0, "page 1F: the display, two bytes a digit from the right"},
};

static const BoardPins pins[] = {CTC_PIO_PIN_ROWS};

static void start_commands(uint16_t entry, Text *script)
{
    text_format(script, "press GO %04X DOT\n", entry);
}

const Board nebulo2_board = {
    .name = "nebulo2",
    .title = "NEBULO-2",
    .summary = "Hungarian Z80 trainer whose display runs on the CPU's refresh cycles",
    .first_steps = "The ? is the monitor's prompt. Type the keys in the middle column.\n"
                   "\n"
                   "  EM 1C00 ->         m1c00+            open the memory at 1C00\n"
                   "  3E -> 12 ->        3e+12+            LD A,12H\n"
                   "  C6 -> 30 ->        c6+30+            ADD A,30H\n"
                   "  CF .               cf.               RST 8, back to the monitor\n"
                   "  GO 1C00 .          g1c00.            run it; the ? comes back\n"
                   "  ER ->              r+                AF 42.00: the sum is in A\n"
                   "  .                  .                 back to the prompt\n"
                   "  GS 1C00 -> ->      s1c00++           run it step by step\n"
                   "\n"
                   "After an error just begin the command again. RES (R) stops any\n"
                   "program and keeps it in memory.\n",
    .cpu = CPU_Z80,
    .clock_hz = 2500000,
    .firmware = {&firmware_nebulo2},
    .tape = &tape_format_nebulo2,
    .options = options,
    .option_count = COUNT_OF(options),
    .keys = keys,
    .key_count = COUNT_OF(keys),
    .symbols = symbols,
    .symbol_count = COUNT_OF(symbols),
    .pins = pins,
    .pin_count = COUNT_OF(pins),
    .digit_count = NEBULO2_DIGITS,
    .gap_after = 1 << 3,
    .has_points = true,
    .key_down_ms = 1,
    .key_up_ms = 8,
    .program_address = 0x1C00,
    .stack_top = 0x1F80,
    .boot_commands = "wait 60ms\n",
    .reset_commands = "press RESET\n",
    .start_commands = start_commands,
    .state_size = sizeof(Nebulo2),
    .state_fields = nebulo2_fields,
    .power_on = nebulo2_power_on,
    .in = nebulo2_in,
    .out = nebulo2_out,
    .update = nebulo2_update,
    .key_changed = nebulo2_key_changed,
    .acknowledge = nebulo2_acknowledge,
    .reti = nebulo2_reti,
    .i_changing = nebulo2_i_changing,
    .writing = nebulo2_writing,
    .describe_chips = nebulo2_describe_chips,
    .look_pins = nebulo2_look_pins,
    .drive_pins = nebulo2_drive_pins,
};
