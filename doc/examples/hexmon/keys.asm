; Add up decimal numbers
;
; Type a number and + to add it, or - to subtract it. The sum then stands on the
; display until any key asks for the next number. BEF ends the program.

key_bef equ 47h

        org 8100h

start:  call CLEAR
        ld de,0                 ; the sum
again:  ld hl,0
        ld ix,ANZFELD + 2
        call GETDEZ             ; ending with - negates the number
        cp key_bef
        jr z,finish
        add hl,de
        ex de,hl

        call CLEAR
        ld a,0B7h               ; =
        ld (ANZFELD),a
        ld h,d
        ld l,e
        ld ix,ANZFELD + 7       ; PRTDEZ writes leftwards
        call PRTDEZ
        call HOLETASTE
        cp key_bef
        jr z,finish
        call CLEAR
        jr again

finish: rst 30h
