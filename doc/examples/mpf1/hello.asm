; Show HELLO on the display
;
; A digit glows only while a program drives it, so the text must be sent again
; and again. The monitor's SCAN does that until a key is pressed.

        org 1800h

start:  ld ix,text
        call SCAN
        rst 30h                 ; back to the monitor

; The rightmost digit comes first. From bit 7 down, the bits of a pattern light
; the segments d, point, c, b, a, f, g and e.
text:   db 00h, 0BDh, 85h, 85h, 8Fh, 37h        ; (dark) O L L E H
