; Show HALLo on the display
;
; A digit glows only while a program drives it. HOLETASTE shows the eight
; patterns in ANZFELD again and again until a key is pressed.

        org 8100h

start:  ld hl,text
        call PRINT              ; copies the patterns to ANZFELD
        call HOLETASTE
        rst 30h                 ; back to the monitor

; From the left. Bits 0-6 are the segments a-g, and a 0 is lit.
text:   db 89h, 88h, 0C7h, 0C7h, 0A3h, 0FFh, 0FFh, 0FFh
