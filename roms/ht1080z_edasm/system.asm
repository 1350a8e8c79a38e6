; All that the editor uses of the machine and its BASIC ROM. These entry points are the same in
; the original ROM, and all keep IX, IY and the second register set.

ROM_PRINTER     equ 003Bh               ; A to the printer; keeps BC HL
ROM_LINE_INPUT  equ 0040h               ; at most B characters to (HL); carry = BREAK; keeps HL
ROM_DELAY       equ 0060h               ; waits BC times 14.66 microseconds; keeps DE HL
ROM_CLEAR       equ 01C9h               ; clears the screen; keeps BC DE HL
ROM_TAPE_OFF    equ 01F8h               ; keeps BC DE HL
ROM_TAPE_ON     equ 0212h               ; A = 0 for the built-in recorder; keeps BC DE HL
ROM_TAPE_BLINK  equ 022Ch               ; blinks the star in the corner; keeps BC DE HL
ROM_TAPE_READ   equ 0235h               ; a byte to A; keeps BC DE HL
ROM_TAPE_WRITE  equ 0264h               ; the byte in A; keeps all
ROM_TAPE_LEADER equ 0287h               ; writes the leader and the sync byte; keeps C DE HL
ROM_TAPE_SYNC   equ 0296h               ; reads up to a sync byte; keeps BC DE HL
ROM_SCREEN      equ 033Ah               ; A to the screen; keeps A BC DE HL
ROM_POLL_KEY    equ 0358h               ; A = a new key or 0; keeps BC DE HL

ALL_KEY_ROWS    equ 387Fh
BREAK_KEY_ROW   equ 3840h
BREAK_KEY_MASK  equ 04h
RST30_VECTOR    equ 400Fh
CURSOR_ADDRESS  equ 4020h
BASIC_PROGRAM   equ 40A4h               ; points to BASIC's program
BASIC_ENDS      equ 40F9h               ; three pointers: the ends of program, variables, arrays

CHAR_BREAK      equ 01h
FORM_FEED       equ 0Ch
CR              equ 0Dh
CURSOR_ON       equ 0Eh
CURSOR_OFF      equ 0Fh
ROW_WIDTH       equ 64

JP_OPCODE       equ 0C3h
RST30_OPCODE    equ 0F7h
