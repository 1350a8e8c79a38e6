; Exercise 3: a decimal counter (MPF-I)
;
; Show a number on the two right digits, at first 00; the others stay dark. The
; + key adds one and the - key takes one away, in decimal: after 09 comes 10,
; after 99 comes 00, and before 00 comes 99. Other keys change nothing.
;
; Hint: DAA corrects A after ADD or SUB. SCAN spoils B and HL, but keeps C.
; Try it: trainerkit mpf1 3-counter.asm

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
        ; your code
        jr show
