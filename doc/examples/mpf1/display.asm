; Drive the display without the monitor
;
; All six digits share the segment lines of port 01, and port 02 says which of
; them are on. Lighting one after another, quickly, shows six different shapes.
; Make `glow` 20000 to see the trick in slow motion.

segments equ 01h
digits   equ 02h
glow     equ 100                ; how long each digit is on, in rounds of 26 T-states

        org 1800h

start:  ld hl,text
        ld e,00100000b          ; the line of the leftmost digit
digit:  xor a
        out (segments),a        ; dark while the digit changes, or it leaves a ghost
        ld a,e
        or 11000000b            ; bits 6 and 7 stay high: no break, no sound
        out (digits),a
        ld a,(hl)
        out (segments),a
        ld bc,glow
wait:   dec bc
        ld a,b
        or c
        jr nz,wait
        inc hl
        srl e                   ; one digit to the right
        jr nz,digit
        jr start

text:   db 02h, 0AEh, 8Dh, 3Fh, 23h, 02h        ; -SCAn-
