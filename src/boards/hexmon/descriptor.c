/* The NDR-Klein-Computer with HEXMON as the rest of the program sees it. */
#include "base/alloc.h"
#include "boards/hexmon/wiring.h"
#include "formats/tape_format.h"

extern const Firmware firmware_hexmon;

static const BoardOption options[] = {
    [HEXMON_OPTION_RAM] = {"ram", OPTION_CHOICE, "2|4|8|32", "4", "KB of RAM from 8000"},
    [HEXMON_OPTION_ROM2] = {"rom2", OPTION_ROM_FILE, "FILE", NULL,
                            "an image for the second ROM socket, at 1000"},
    [HEXMON_OPTION_CHIP] = {"chip", OPTION_CHOICE, "2716|2732|2764|none", "2732",
                            "the EPROM in the programmer's socket"},
    [HEXMON_OPTION_EPROM] = {"eprom", OPTION_KEPT_FILE, "FILE", NULL,
                             "that chip's image, written back when it has changed"},
    [HEXMON_OPTION_PULSE] = {"pulse", OPTION_TEXT, "10..80", "50",
                             "the programming pulse in milliseconds"},
    [HEXMON_OPTION_PROBE] = {"probe", OPTION_TEXT, "off|cas|PERIOD/LOW", "off",
                             "a test signal on input bit 7, in microseconds"},
};

/* A key lies where it is wired, with row bit 0 at the bottom. */
/* clang-format off */
#define MATRIX_KEY(column_, row_bit, name_, alias_, legend_, second, hint_, ...) \
    [HEXIO_ROWS * (column_) + (row_bit)] = { \
        .name = (name_), .alias = (alias_), .legend = (legend_), .second_legend = (second), \
        .hint = (hint_), .host = {__VA_ARGS__}, .row = 3 - (row_bit), .column = (column_)}
#define HEX_KEY(value, name_, alias_, second, hint_, ...) \
    MATRIX_KEY((value) % 4, (value) / 4, name_, alias_, NULL, second, hint_, __VA_ARGS__)
#define COMMAND_KEY(column_, row_bit, name_, legend_, hint_, ...) \
    MATRIX_KEY(column_, row_bit, name_, NULL, legend_, NULL, hint_, __VA_ARGS__)
#define BUS_KEY(row_, name_, legend_, hint_, ...) \
    {.name = (name_), .legend = (legend_), .hint = (hint_), .host = {__VA_ARGS__}, \
     .row = (row_), .column = 6, .unscanned = true}
/* clang-format on */

static const BoardKey keys[] = {
    HEX_KEY(0x0, "0", "MVE", "mve", "digit 0; as a command, move memory", '0'),
    HEX_KEY(0x1, "1", "BRK", "brk", "digit 1; as a command, set three breakpoints", '1'),
    HEX_KEY(0x2, "2", "FUL", "ful", "digit 2; as a command, fill memory", '2'),
    HEX_KEY(0x3, "3", "VGL", "vgl", "digit 3; as a command, compare memory", '3'),
    HEX_KEY(0x4, "4", "REG", "reg", "digit 4; as a command, show and change registers", '4'),
    HEX_KEY(0x5, "5", "PRF", "prf", "digit 5; as a command, verify a tape", '5'),
    HEX_KEY(0x6, "6", "SPE", "spe", "digit 6; as a command, save to tape", '6'),
    HEX_KEY(0x7, "7", "LAD", "lad", "digit 7; as a command, load from tape", '7'),
    HEX_KEY(0x8, "8", "IOS", "ios", "digit 8; as a command, write to a port", '8'),
    HEX_KEY(0x9, "9", "IOL", "iol", "digit 9; as a command, read a port", '9'),
    HEX_KEY(0xA, "A", "PRP", "prp", "digit A; as a command, program the EPROM", 'a', 'A'),
    HEX_KEY(0xB, "B", "PRL", "prl", "digit B; as a command, read the EPROM", 'b', 'B'),
    HEX_KEY(0xC, "C", "PRM", "prm", "digit C; as a command, measure the programming pulse", 'c',
            'C'),
    HEX_KEY(0xD, "D", "PER", "per", "digit D; as a command, measure the probe's period", 'd', 'D'),
    HEX_KEY(0xE, "E", "PUL", "pul", "digit E; as a command, measure the probe's low time", 'e',
            'E'),
    HEX_KEY(0xF, "F", "UMW", "umw", "digit F; as a command, convert hex and decimal", 'f', 'F'),
    COMMAND_KEY(4, 0, "CR", NULL, "accepts the number shown", HOST_ENTER, '.'),
    COMMAND_KEY(4, 1, "OPT", NULL, "switches hex and binary in iol, hex and decimal in umw", 'o',
                'O'),
    COMMAND_KEY(4, 2, "START", "STRT", "runs a program from an address", 'g', 'G'),
    COMMAND_KEY(4, 3, "BEF", NULL, "ends a command and awaits the next", 'h', 'H', HOST_BACKSPACE),
    COMMAND_KEY(5, 0, "+", NULL, "stores, and goes on to the next byte or register", '+', ' ', '='),
    COMMAND_KEY(5, 1, "-", NULL, "stores, and goes back; ends a negative decimal number", '-'),
    COMMAND_KEY(5, 2, "STEP", NULL, "runs one instruction", 's', 'S'),
    COMMAND_KEY(5, 3, "SPEICH", "SPCH", "shows and changes memory", 'm', 'M'),
    [HEXMON_KEY_RESET] = BUS_KEY(0, "RESET", "RES", "back to the monitor; the program in RAM stays",
                                 'R', HOST_CTRL_X),
    [HEXMON_KEY_INT] = BUS_KEY(2, "INT", NULL, "holds the interrupt line low", 'i', 'I'),
    [HEXMON_KEY_NMI] = BUS_KEY(3, "NMI", NULL, "gives one non-maskable interrupt", 'n', 'N'),
};

static const BoardLed leds[] = {{"PROG", false}};

static const BoardSymbol symbols[] = {
    {"RI", 0x0003, "waits for a byte from tape, in A"},
    {"POO", 0x0006, "sends C to tape"},
    {"ANZEIGE", 0x0009, "shows ANZFELD for 1 ms; a key's code in A, or FF"},
    {"HOLETASTE", 0x000C, "shows ANZFELD until a key is pressed; its code in A"},
    {"TONUM", 0x000F, "turns the key code in A into a digit; carry if it is none"},
    {"TOSEG", 0x0012, "turns the digit in A into its pattern"},
    {"PRINT", 0x0015, "copies eight patterns from HL to ANZFELD"},
    {"PRTAC", 0x0018, "writes A as two hex digits at IX"},
    {"PRTHL", 0x001B, "writes HL as four hex digits at IX"},
    {"PRTBIN", 0x001E, "writes A as eight binary digits at IX"},
    {"PRTDEZ", 0x0021, "writes HL as a signed decimal number that ends at IX"},
    {"GETC", 0x0024, "edits C as two hex digits at IX"},
    {"GETHL", 0x0027, "edits HL as four hex digits at IX"},
    {"GETDEZ", 0x002A, "edits HL as a decimal number at IX"},
    {"STEP", 0x002D, "runs the instruction at HL with the saved registers"},
    {"BREAK", 0x0030, "RST 30H: saves the registers and returns to the monitor"},
    {"CLEAR", 0x0033, "darkens ANZFELD"},
    {"INTLOC", 0x0038, "mode 1 interrupts come here and go on to INTVEC"},
    {"LENGTH", 0x003B, "the length of the instruction at HL, in B"},
    {"LASTMEM", 0x003E, "the last address of RAM, in HL"},
    {"SUCHL", 0x0041, "the end of the first RAM from HL on, in HL"},
    {"GETRI", 0x0044, "as RI, and shows the byte in the points"},
    {"NMILOC", 0x0066, "an NMI comes here and goes on to NMIVEC"},
    {"ANZFELD", 0x8000, "the display's eight patterns from the left, 0 = lit"},
    {"INTVEC", 0x8008, "room for a jump to the interrupt handler"},
    {"NMIVEC", 0x800B, "room for a jump to the NMI handler"},
    {"SAVREG", 0x801D, "the saved registers, in the order of the reg command"},
    {"SAVPC", 0x8035, "the saved program counter"},
};

static const BoardPins pins[] = {
    [HEXMON_PINS_IN0] = {"IN0", 8, "IOE input 00: key rows in bits 0-3, the probe in bit 7"},
    [HEXMON_PINS_IN1] = {"IN1", 8, "IOE input 01: free, but for the probe in bit 7"},
    [HEXMON_PINS_OUT0] = {"OUT0", 8, "IOE output 00: digits and key columns"},
    [HEXMON_PINS_OUT1] = {"OUT1", 8, "IOE output 01: segments"},
};

static void start_commands(uint16_t entry, Text *script)
{
    text_format(script, "press BEF START %04X CR\n", entry);
}

const Board hexmon_board = {
    .name = "hexmon",
    .title = "NDR-Klein-Computer, HEXMON",
    .summary = "German modular Z80 computer with cassette and EPROM programmer",
    .first_steps = "bEF is the monitor's prompt. Type the keys in the middle column.\n"
                   "\n"
                   "  SPCH 8100 CR       m8100.            open the memory at 8100\n"
                   "  3E + 12 +          3e+12+            LD A,12H\n"
                   "  C6 + 30 +          c6+30+            ADD A,30H\n"
                   "  F7 + BEF           f7+h              RST 30H, back to the monitor\n"
                   "  STRT 8100 CR       g8100.            run it; it ends at brE 8104\n"
                   "  reg                4                 AF 4200: the sum is in A\n"
                   "  BEF                h                 back to the prompt\n"
                   "  STEP 8100 CR CR    s8100..           run it step by step\n"
                   "\n"
                   "CR is . or Enter. At the prompt each digit is the command written\n"
                   "under it. RES (R) stops any program and keeps it in memory.\n",
    .cpu = CPU_Z80,
    .clock_hz = 4000000,
    .firmware = {&firmware_hexmon},
    .tape = &tape_format_hexmon,
    .options = options,
    .option_count = COUNT_OF(options),
    .keys = keys,
    .key_count = COUNT_OF(keys),
    .leds = leds,
    .led_count = COUNT_OF(leds),
    .symbols = symbols,
    .symbol_count = COUNT_OF(symbols),
    .pins = pins,
    .pin_count = COUNT_OF(pins),
    .digit_count = HEXIO_DIGITS,
    .has_points = true,
    .key_down_ms = 6,
    .key_up_ms = 3,
    .program_address = 0x8100,
    .boot_commands = "wait 600ms\n",
    .reset_commands = "press RESET\nwait 400ms\n",
    .start_commands = start_commands,
    .state_size = sizeof(Hexmon),
    .state_fields = hexmon_fields,
    .power_on = hexmon_power_on,
    .in = hexmon_in,
    .out = hexmon_out,
    .update = hexmon_update,
    .key_changed = hexmon_key_changed,
    .describe_chips = hexmon_describe_chips,
    .look_pins = hexmon_look_pins,
    .drive_pins = hexmon_drive_pins,
    .kept_file = hexmon_kept_file,
};
