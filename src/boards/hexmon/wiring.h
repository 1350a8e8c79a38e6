/* The NDR-Klein-Computer's SBC2 and the bus on which its cards sit, for its descriptor. */
#ifndef BOARDS_HEXMON_WIRING_H
#define BOARDS_HEXMON_WIRING_H

#include "boards/hexmon/cas.h"
#include "boards/hexmon/hexio.h"
#include "boards/hexmon/promer.h"

typedef enum HexmonOption {
    HEXMON_OPTION_RAM,
    HEXMON_OPTION_ROM2,
    HEXMON_OPTION_CHIP,
    HEXMON_OPTION_EPROM,
    HEXMON_OPTION_PULSE,
    HEXMON_OPTION_PROBE,
} HexmonOption;

enum { HEXMON_KEY_RESET = HEXIO_KEYS, HEXMON_KEY_INT, HEXMON_KEY_NMI };
enum { HEXMON_PINS_IN0, HEXMON_PINS_IN1, HEXMON_PINS_OUT0, HEXMON_PINS_OUT1 };

typedef struct Hexmon {
    Hexio hexio;
    Cas cas;
    Promer promer;
} Hexmon;

extern const Field hexmon_fields[];

/* In options.c. */
bool hexmon_power_on(Machine *machine, const BoardSetup *setup, Error *error);

uint8_t hexmon_in(Machine *machine, uint16_t port);
void hexmon_out(Machine *machine, uint16_t port, uint8_t value);
void hexmon_update(Machine *machine);
void hexmon_key_changed(Machine *machine, size_t key, bool down);
void hexmon_describe_chips(const Machine *machine, Text *text);
PinLevels hexmon_look_pins(const Machine *machine, size_t group);
void hexmon_drive_pins(Machine *machine, size_t group, uint8_t levels);
const uint8_t *hexmon_kept_file(const Machine *machine, size_t *size);

#endif
