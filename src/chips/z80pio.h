/*
 * The Z80 PIO: two parallel ports, each with the handshake pins RDY (out) and /STB (in).
 *
 * The chip knows no time. The board tells it what the outside applies to the pins and strobes, and
 * asks for the levels that result. It has no reset pin, so a board may leave z80pio_reset to
 * power-on.
 */
#ifndef CHIPS_Z80PIO_H
#define CHIPS_Z80PIO_H

#include "base/text.h"
#include "chips/daisy.h"

enum { Z80PIO_A, Z80PIO_B, Z80PIO_PORTS };

typedef enum Z80PioMode {
    Z80PIO_OUTPUT,
    Z80PIO_INPUT,
    Z80PIO_BIDIRECTIONAL,
    Z80PIO_BITS,
} Z80PioMode;

/* What the next byte to the control port is. */
typedef enum Z80PioNext { Z80PIO_COMMAND, Z80PIO_DIRECTIONS, Z80PIO_MASK } Z80PioNext;

typedef struct Z80PioPort {
    DaisySource interrupt; /* not enabled while an announced byte is awaited */
    uint8_t mode;          /* Z80PioMode */
    uint8_t next;          /* Z80PioNext */
    uint8_t output, input;
    uint8_t directions; /* mode 3: 1 = input */
    uint8_t mask;       /* mode 3: 0 = watched */
    uint8_t applied;    /* from outside */
    bool interrupt_on;
    bool needs_all, active_high;
    bool matched; /* the watched condition, when it was last evaluated */
    bool ready;
    bool strobe; /* the level of /STB */
} Z80PioPort;

typedef struct Z80Pio {
    Z80PioPort port[Z80PIO_PORTS];
} Z80Pio;

extern const Field z80pio_fields[];

/* The pins are pulled up, and both /STB rest at the given level. */
void z80pio_power_on(Z80Pio *pio, bool strobes_high);
void z80pio_reset(Z80Pio *pio);

uint8_t z80pio_read_data(Z80Pio *pio, unsigned port);
void z80pio_write_data(Z80Pio *pio, unsigned port, uint8_t value);
void z80pio_write_control(Z80Pio *pio, unsigned port, uint8_t value);

void z80pio_apply(Z80Pio *pio, unsigned port, uint8_t levels);
void z80pio_set_strobe(Z80Pio *pio, unsigned port, bool high);

/* The pins that the chip drives now, and the levels on all eight. */
uint8_t z80pio_driven(const Z80Pio *pio, unsigned port);
uint8_t z80pio_pins(const Z80Pio *pio, unsigned port);
/* Lines of at most 38 columns. */
void z80pio_describe(const Z80Pio *pio, Text *text);

#endif
