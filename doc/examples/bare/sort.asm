; Sort some characters and print them
;
; A bubble sort: swap neighbours that are out of order, until a whole pass
; finds none.

printer equ 1

        org 0

start:  ld sp,0
pass:   ld hl,list
        ld b,length-1
        ld c,0                  ; counts the swaps of this pass
compare:
        ld a,(hl)
        inc hl
        cp (hl)
        jr c,in_order
        jr z,in_order
swap:   ld d,(hl)
        ld (hl),a
        dec hl
        ld (hl),d
        inc hl
        inc c
in_order:
        djnz compare
        inc c
        dec c
        jr nz,pass

        ld hl,list
        ld bc,length*256+printer
        otir
        halt

list:   db "Z8K3A1"
length  equ $-list
