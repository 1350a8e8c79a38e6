; Add up the numbers that are typed
;
; Type up to four hex digits, which appear on the right, and then -> to add them
; to the sum on the left. A command key, such as GO, ends the program.

        org 1C00h

start:  ld d,1Fh                ; HEXBUF and its neighbours are those of page 1F
        ld hl,finish
        ld (ERADDR),hl          ; where GETHEX goes on a command key
        ld a,11101111b
        ld (DPADD),a            ; a point after digit 4
        xor a
        ld (BLADD),a            ; no dark digits
        ld hl,0

again:  ld (HEXBUF),hl
        ld b,1001b              ; two bytes, from the third pair of digits
        call HEXOUT
        call DPOUT
        ld b,0001b              ; two bytes, from the first pair
        call GETHEX
        ld bc,(HEXBUF)
        add hl,bc
        jr again

finish: ld sp,1F80h             ; GETHEX has jumped here, not returned
        rst 8
