; Play a tune on the tape output
;
; The board has no speaker, but an amplifier on the tape output will do. That
; output is low while bits 6 and 7 of port F8 are both 1. Half a period of the
; loop below takes 60 + 15 * C T-states, and the CPU runs 1111111 of them a second.

port_a  equ 0F8h

note    macro hertz,milliseconds
        db (1111111 / 2 / hertz - 60 + 7) / 15  ; adding 7 rounds it
        dw 2 * hertz * milliseconds / 1000
        endm

        org 1C00h

start:  lxi h,tune
next:   mov a,m
        ora a
        jz done
        mov c,a
        inx h
        mov e,m
        inx h
        mov d,m
        inx h
        push h
        call play
        pop h
        jmp next
done:   rst 1                   ; back to the monitor

; Sounds DE half periods of the pitch in C.
play:   mvi l,7Fh               ; no segment lit
half:   mov a,l                 ;  5 T-states
        xri 80h                 ;  7
        mov l,a                 ;  5
        out port_a              ; 10
        mov b,c                 ;  5
wait:   dcr b                   ; 15 * C
        jnz wait
        dcx d                   ;  5
        mov a,d                 ;  5
        ora e                   ;  4
        nop                     ;  4
        jnz half                ; 10
        ret

tune:   note 262,300            ; C
        note 330,300            ; E
        note 392,300            ; G
        note 523,600            ; the C above
        db 0
