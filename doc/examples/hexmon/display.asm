; Scan the display without the monitor
;
; Port 00 chooses the digits and port 01 the segments; in both a 0 is on. One
; digit after the other is lit, too fast for the eye. RESET ends the program.

digits   equ 00h
segments equ 01h

        org 8100h

start:  ld hl,text
        ld c,11111110b          ; bit 0 is the leftmost digit
next:   ld a,0FFh
        out (segments),a        ; dark, or the old pattern shows on the new digit
        ld a,c
        out (digits),a
        ld a,(hl)
        out (segments),a
        ld b,0
glow:   djnz glow               ; 0.8 ms
        inc hl
        rlc c
        jr c,next
        jr start

text:   db 0BFh, 0BFh, 92h, 0C6h, 88h, 0ABh, 0BFh, 0BFh         ; --SCAn--
