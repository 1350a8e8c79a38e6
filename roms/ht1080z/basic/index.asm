; The BASIC interpreter, compatible with Level II.
;
; A typed line is tokenised: each keyword becomes one byte. With a line number it is stored in the program,
; without one it runs at once. Running means reading the tokenised text from left to right: each statement
; has a routine that reads its own arguments and does the work. Start reading at prompt.asm and execute.asm.
;
; Memory, upwards:
;
;   program_start     the lines: address of the next line, number, text, 00; then 00 00
;   variables_start   simple variables
;   arrays_start      arrays
;   free_start        free memory, into which the stack grows down, with a frame for each FOR and GOSUB
;   stack_top + 1     the string space, filled from memory_top downwards as far as string_free
;
; Rules that hold in every file:
;
; - HL is the text pointer. A routine that reads text takes HL at the first character, and leaves it at the
;   first one that it did not use and that is no blank.
; - A value is in SA and its type in sa_type. For a string, SA is the address of a descriptor: three bytes
;   that hold its length and its address.
; - A routine may spoil AF, BC, DE, HL and SA unless its heading says that it keeps them.
; - An error does not return: raise_error cuts the stack back, so nobody tidies up first.

        include "names.asm"
        include "ram.asm"

        include "start.asm"
        include "prompt.asm"
        include "keywords.asm"
        include "tokenise.asm"
        include "program.asm"
        include "list.asm"
        include "edit.asm"

        include "text.asm"
        include "execute.asm"
        include "jumps.asm"
        include "loops.asm"
        include "errors.asm"

        include "memory.asm"
        include "variables.asm"
        include "arrays.asm"
        include "expression.asm"
        include "functions.asm"
        include "strings.asm"
        include "string_functions.asm"
        include "compaction.asm"

        include "output.asm"
        include "print.asm"
        include "using.asm"
        include "input.asm"
        include "graphics.asm"
        include "machine.asm"
        include "cassette.asm"
