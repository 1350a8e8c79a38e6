; A monitor for the NDR-Klein-Computer's HEXIO keypad, written from the
; description of HEXMON. Programs call it through the jumps in entries.asm.

        .rom 0000h, 0FFFh

        include "hardware.asm"
        include "ram.asm"
        include "entries.asm"
        include "reset.asm"
        include "commands.asm"
        include "scan.asm"
        include "print.asm"
        include "numbers.asm"
        include "questions.asm"
        include "memory.asm"
        include "registers.asm"
        include "run.asm"
        include "breakpoints.asm"
        include "opcodes.asm"
        include "step.asm"
        include "length.asm"
        include "tape.asm"
        include "ports.asm"
        include "eprom.asm"
        include "measure.asm"
        include "convert.asm"
        include "texts.asm"
