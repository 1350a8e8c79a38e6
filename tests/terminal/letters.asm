; Prints ABC
        org 0
start:  ld sp,100h
        ld a,'A'
loop:   call print      ; one letter
        inc a
        cp 'D'
        jr nz,loop
        halt
print:  out (1),a
        ld (last),a
        ret
last:   db 0
