; Solution 5: HL = D times E, by shifting and adding

        org 0

multiply:
        ld hl,0
        ld a,d
        ld d,h                  ; DE = E
        ld b,8
digit:  add hl,hl
        rla                     ; the next bit of the factor, from the top
        jr nc,zero
        add hl,de
zero:   djnz digit
        ret
