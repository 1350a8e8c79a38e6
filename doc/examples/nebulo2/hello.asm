; Show HELLO on the display
;
; The hardware shows the buffer of the page in I by itself, so a program only
; has to put patterns there. After RESET both I and D name page 1F.

        org 1C00h

start:  ld d,1Fh
        ld hl,text
        ld b,5                  ; five patterns ...
        ld e,3                  ; ... from digit 3 leftwards
        call PTEXT
        call INPUT              ; until a key is pressed
        rst 8                   ; back to the monitor

; The rightmost comes first. Bits 0-6 are the segments a-g, and a 0 is lit.
text:   db 0C0h, 0C7h, 0C7h, 86h, 89h           ; O L L E H
