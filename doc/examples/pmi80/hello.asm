; Show HELLO on the display
;
; A digit glows only while a program drives it, so the text must be sent again
; and again. The monitor's OUTKE does that until a key is pressed.

        org 1C00h

start:  lxi h,text
        shld DISPPTR            ; the monitor shows the nine codes that this points to
        call OUTKE
        rst 1                   ; back to the monitor

text:   db 19h, 19h, 1Ah, 0Eh, 14h, 14h, 00h, 19h, 19h  ; 19h is a blank
