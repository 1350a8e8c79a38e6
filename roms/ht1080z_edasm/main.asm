; The editor, assembler and debugger of the HT-1080Z: an EPROM at 8000 that runs from RAM.
;
;   4300  the program, then its variables and its stack
;         the source, growing upwards; what it leaves free collects object code for the tape
;   6B00  the symbol table
;   7000  the user's
;
; Text is read through HL and ends with a CR. A routine's comment says what it keeps; AF, BC, DE
; and HL are otherwise spoiled. Errors do not return: the prompt starts with an empty stack.

        .rom 8000h, 9FFFh

        include "system.asm"

EDITOR_START    equ 4300h
SYMBOL_TABLE    equ 6B00h
EDITOR_END      equ 7000h

        .fixed 8000h
        include "eprom.asm"

eprom_program:
        .phase EDITOR_START
        include "prompt.asm"
        include "output.asm"
        include "input.asm"
        include "scan.asm"

        include "source.asm"
        include "editor.asm"

        include "passes.asm"
        include "statement.asm"
        include "directives.asm"
        include "expression.asm"
        include "operands.asm"
        include "encode.asm"
        include "forms.asm"
        include "words.asm"
        include "symbols.asm"
        include "listing.asm"

        include "tape_write.asm"
        include "tape_read.asm"
        include "object_tape.asm"

        include "memory.asm"
        include "run.asm"

        include "variables.asm"
        .dephase
