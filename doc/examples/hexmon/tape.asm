; Keep a number on tape
;
; Type four hex digits. With the recorder running, + writes them to tape. With
; the tape playing, - reads them back. BEF ends the program.

key_bef   equ 47h
key_minus equ 5Dh
key_plus  equ 5Eh
mark      equ 5Ah               ; stands before the number

        org 8100h

start:  call CLEAR
        ld hl,0
again:  ld ix,ANZFELD + 2
        call GETHL
        cp key_plus
        jr z,write
        cp key_minus
        jr z,read
        cp key_bef
        jr nz,again
        rst 30h

write:  ld b,20
        ld c,0FFh               ; lets a reader find the start of a byte
leader: call POO
        djnz leader
        ld c,mark
        call POO
        ld c,h
        call POO
        ld c,l
        call POO
        jr again

read:   call GETRI              ; shows each byte in the points
        cp mark
        jr nz,read
        call RI
        ld h,a
        call RI
        ld l,a
        jr again
