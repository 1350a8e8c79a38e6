; Solution 7: mirror every row, and every block in it

screen  equ 3C00h

        org 7000h

mirror: ld hl,screen
row:    ld d,h
        ld a,l
        or 63
        ld e,a                  ; DE = the row's right end
pair:   ld a,(de)
        call flip
        ld b,a
        ld a,(hl)
        call flip
        ld (de),a
        ld (hl),b
        inc hl
        dec de
        bit 5,l                 ; set from the middle on
        jr z,pair
        ld de,32
        add hl,de
        ld a,h
        cp high (screen + 16 * 64)
        jr nz,row
        ret

; Mirrors the character in A. Spoils F and C.
flip:   or a
        ret p                   ; a letter
        ld c,a
        rrca
        xor c
        and 00010101b           ; the left dots that differ from their neighbours
        push bc
        ld b,a
        rlca
        or b                    ; both dots of each such pair change
        pop bc
        xor c
        ret
