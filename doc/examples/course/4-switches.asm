; Exercise 4: count the switches that are on (PMI-80)
;
; Eight switches are wired to port B. Keep showing how many of them are on, from
; 00 to 08, in the data field on the right, and follow them when they change.
;
; Hint: RAR moves bit 0 of A into the carry.
; Try it: trainerkit pmi80 4-switches.asm, then at the prompt `pin PB 5C`.

port_b  equ 0F9h

        org 1C00h

start:  mvi a,19h               ; all digits blank
        call CLEAR
again:  in port_b
        ; your code
        sta CURDATA
        call OUTDA              ; CURDATA into the data field
        call DISP               ; lights the digits once
        jmp again
