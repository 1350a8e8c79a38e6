; Scroll a text across the display
;
; Nothing is copied: the pointer to the nine codes on show moves along the text.
; DISP takes 2.4 ms, which makes it the clock too.

blank   equ 19h
scans   equ 125                 ; for each step: 0.3 s

        org 1C00h

start:  lxi h,text
        mvi c,last - text
step:   shld DISPPTR
        mvi b,scans
show:   call DISP               ; keeps BC, DE and HL
        dcr b
        jnz show
        inx h
        dcr c
        jnz step
        jmp start

text:   db blank, blank, blank, blank, blank, blank, blank, blank, blank
        db 10h, 0Eh, 05h, 14h, 0Ah, blank       ; tESLA
        db 13h, 16h, 01h, 1Fh, 08h, 00h         ; PMI-80
last:   db blank, blank, blank, blank, blank, blank, blank, blank
