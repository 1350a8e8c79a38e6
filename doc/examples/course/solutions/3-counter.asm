; Solution 3: count up and down in decimal

key_plus  equ 10h
key_minus equ 11h

        org 1800h

start:  ld hl,0
        ld (DISPBF + 2),hl      ; the four left digits are dark
        ld (DISPBF + 4),hl
        ld ix,DISPBF
        ld c,0                  ; the number
show:   ld a,c
        call DATADP
        call SCAN               ; A = the code of a new key
        ld b,01h
        cp key_plus
        jr z,count
        ld b,99h                ; with two digits, adding 99 takes one away
        cp key_minus
        jr nz,show
count:  ld a,c
        add a,b
        daa
        ld c,a
        jr show
