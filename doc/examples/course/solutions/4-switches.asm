; Solution 4: count the ones in port B

port_b  equ 0F9h

        org 1C00h

start:  mvi a,19h               ; all digits blank
        call CLEAR
again:  in port_b
        mvi c,0                 ; the ones so far
        mvi b,8
shift:  rar
        jnc off
        inr c
off:    dcr b
        jnz shift
        mov a,c
        sta CURDATA
        call OUTDA              ; CURDATA into the data field
        call DISP               ; lights the digits once
        jmp again
