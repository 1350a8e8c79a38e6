; The monitor of the MPF-I Micro-Professor: 2 KB for socket U6.
;
; Start reading at `monitor` in dispatch.asm. It draws the display, waits for
; a key and looks up what that key does in the present state. The routines
; that programs may call lie at their documented addresses (.fixed); the
; assembler fits everything else into the gaps between them (.float).

        .rom 0000h, 07FFh

        include "hardware.asm"
        include "variables.asm"
        include "reset.asm"
        include "dispatch.asm"
        include "memory.asm"
        include "registers.asm"
        include "parameters.asm"
        include "blocks.asm"
        include "execute.asm"
        include "tape_write.asm"
        include "tape_read.asm"
        include "tone.asm"
        include "scan.asm"
        include "display.asm"
        include "texts.asm"
        include "self_test.asm"
