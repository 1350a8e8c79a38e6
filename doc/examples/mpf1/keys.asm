; Count key presses and show each key's code
;
; SCAN shows the display buffer until a key is pressed, and returns the key's
; code: 00-0F for the digits, 10-1F for the commands. MONI or RS ends this.

        org 1800h

start:  ld de,0                 ; presses so far
        xor a
show:   call DATADP             ; A onto the two digits on the right
        call ADDRDP             ; DE onto the four on the left
        ld ix,DISPBF
        call SCAN
        inc de
        jr show
