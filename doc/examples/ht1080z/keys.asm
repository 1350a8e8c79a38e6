; Draw with the arrow keys, read straight from the key matrix; BREAK ends.
;
; The ROM's INCH1 reports a key once, when it goes down. A game wants to know what is held now,
; and reads the matrix: each row of eight keys has an address, and a 1 is a key that is down.

CLS     equ 01C9h
DELAY   equ 0060h               ; waits BC times 14.66 microseconds
READY   equ 06CCh
VIDEO   equ 3C00h
ARROWS  equ 3840h               ; bit 2 BREAK, 3 UP, 4 DOWN, 5 LEFT, 6 RIGHT

        org 7000h
start:  call CLS
        ld hl,VIDEO+8*64+32

draw:   ld a,h                  ; stay within 3C00-3FFF: off one edge is on at the other
        and 03h
        or VIDEO/256
        ld h,a
        ld (hl),'#'

look:   ld a,(ARROWS)
        bit 2,a
        jp nz,READY
        ld de,-64
        bit 3,a
        jr nz,move
        ld de,64
        bit 4,a
        jr nz,move
        ld de,-1
        bit 5,a
        jr nz,move
        ld de,1
        bit 6,a
        jr z,look

move:   ld (hl),'.'             ; leave a trail
        add hl,de
        ld bc,8000              ; 117 ms a step while the key is held
        call DELAY
        jr draw

        end start
