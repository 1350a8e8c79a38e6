; The monitor of the Tesla PMI-80: 1 KB for an 8080, in Intel mnemonics.
;
; Start reading at `prompt` in prompt.asm. It waits for a key and jumps to that
; command, which asks for its numbers and comes back. The routines that
; programs may call lie at their known addresses (.fixed); the assembler fits
; everything else into the gaps between them (.float).

        .rom 0000h, 03FFh

        include "hardware.asm"
        include "variables.asm"
        include "characters.asm"
        include "prompt.asm"
        include "inspect.asm"
        include "execute.asm"
        include "fields.asm"
        include "scan.asm"
        include "tape_commands.asm"
        include "tape_signal.asm"
