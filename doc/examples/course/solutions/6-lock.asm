; Solution 6: compare the last four digits with the code

        org 8100h

start:  ld hl,closed
show:   call PRINT              ; the eight patterns at HL
key:    call HOLETASTE
        call TONUM              ; A = the digit, or carry for another key
        jr c,key
        ld hl,typed + 1
        ld de,typed
        ld bc,3
        ldir                    ; the oldest digit drops out
        ld (de),a

        ld hl,secret
        ld de,typed
        ld b,4
check:  ld a,(de)
        cp (hl)
        jr nz,wrong
        inc hl
        inc de
        djnz check
        ld hl,open
        jr show
wrong:  ld hl,closed
        jr show

closed: db 0BFh, 0BFh, 0BFh, 0BFh, 0FFh, 0FFh, 0FFh, 0FFh       ; ----
open:   db 0C0h, 8Ch, 86h, 0ABh, 0FFh, 0FFh, 0FFh, 0FFh         ; OPEn
typed:  db 0FFh, 0FFh, 0FFh, 0FFh                               ; no digits yet

        org 8800h
secret: db 1, 1, 2, 3
