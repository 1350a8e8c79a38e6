; Show the switches on an input port
;
; The IOE card's second input is free, and appears here in binary.
; Try: pin IN1 5A. BEF ends the program.

switches equ 01h
key_bef  equ 47h

        org 8100h

start:  in a,(switches)
        ld ix,ANZFELD
        call PRTBIN
        call ANZEIGE            ; 1 ms, and the code of a key or FF
        cp key_bef
        jr nz,start
        rst 30h
