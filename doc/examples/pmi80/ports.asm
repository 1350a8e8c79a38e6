; Read eight switches on port B
;
; Port B of the system 8255 is the user's, and the monitor makes it an input.
; Set its pins at the simulator's prompt: pin PB 5C

port_b  equ 0F9h

        org 1C00h

start:  mvi a,13h               ; a P on the left
        sta DISPBF
read:   in port_b
        mov c,a
        lxi h,DISPBF + 1
        mvi b,8
digit:  mov a,c                 ; one bit a digit, from bit 7
        rlc
        mov c,a
        ani 1
        mov m,a
        inx h
        dcr b
        jnz digit
        call DISP
        jmp read
