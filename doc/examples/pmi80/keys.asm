; Count key presses and show each key's code
;
; OUTKE shows the display buffer until a key is pressed and let go, and returns
; the key's code: 80-8F for the digits, 90 and up for the commands. RE ends this.

        org 1C00h

start:  mvi a,1Bh               ; an n on the left, the rest blank
        call CLEAR
        lxi d,0                 ; presses so far
        xra a
show:   sta CURDATA
        call OUTDA              ; into the two digits on the right
        mov h,d
        mov l,e
        shld CURADDR
        call OUTAD              ; into the four in the middle
        call OUTKE
        inx d
        jmp show
