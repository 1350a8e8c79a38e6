; Save a number to tape and load it again
;
; M lets you type a new number, ended by =. S writes its two bytes, and L reads
; them back. At the simulator's prompt, first put a tape in:
;     tape record number.wav    before S, and `tape stop` afterwards
;     tape play number.wav      after L

key_m   equ 92h
key_l   equ 93h
key_s   equ 94h

        org 1C00h

start:  mvi a,10h               ; a t on the left, the rest blank
        call CLEAR
        call OUTAD              ; shows the number at CURADDR, and leaves it in HL
        call OUTKE
        cpi key_s
        jz save
        cpi key_l
        jz load
        cpi key_m
        cz MODAD
        jmp start

save:   mov c,l
        call TOUT               ; keeps HL
        mov c,h
        call TOUT
        jmp start

load:   call TIN                ; waits for as long as it takes
        mov l,c
        call TIN
        mov h,c
        shld CURADDR
        jmp start
