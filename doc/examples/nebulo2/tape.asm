; Keep a number on tape
;
; Type up to eight digits. With the recorder running, -> writes them to tape.
; With the tape playing, <- reads them back. The . key ends the program.

label   equ 42h

        org 1C00h

start:  ld hl,start
        ld (ERADDR),hl          ; a command key only starts afresh
        ld sp,1F80h
        ld hl,00FFh
        ld (DPADD),hl           ; no points, and in BLADD no dark digits
        ld d,1Fh

again:  ld b,0011b              ; all four bytes of HEXBUF
        call HEXOUT
        call GETHEX
        ld e,label
        cp 11h
        jr z,read
        jr c,write
        rst 8

write:  ld hl,HEXBUF
        ld bc,HEXBUF + 3
        call TAPOUT
        jr again

read:   ld hl,0                 ; to the address that the file names
        ld c,0                  ; load, rather than verify
        call TAPIN
        ld d,1Fh                ; TAPIN may change D
        jr c,read               ; on an error, wait for another copy
        jr again
