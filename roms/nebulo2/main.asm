; A monitor for the NEBULO-2, written from its manual.
;
; The routines that the manual documents stand at their addresses and are
; written in capitals; the assembler fits the rest into the gaps.
; Throughout, D is the page of the work area and the display buffer.

        .rom 0000h, 07FFh

        include "hardware.asm"
        include "ram.asm"
        include "reset.asm"
        include "commands.asm"
        include "memory.asm"
        include "registers.asm"
        include "run.asm"
        include "context.asm"
        include "operands.asm"
        include "entry.asm"
        include "display.asm"
        include "keys.asm"
        include "tape.asm"
        include "texts.asm"
