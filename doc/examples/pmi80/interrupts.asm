; Count presses of the I key in an interrupt handler
;
; The interrupt is a RST 7, and the monitor passes it on to INTJMP, where there
; is room for a JMP. I asks for as long as it is down, so a handler that enabled
; interrupts at once would count one press thousands of times. Here the main
; loop enables them again a quarter of a second later.

        org 1C00h

start:  mvi a,0C3h              ; the opcode of JMP
        sta INTJMP
        lxi h,handler
        shld INTJMP + 1
        lxi h,0
        shld CURADDR            ; the count
        mvi a,01h               ; an I on the left, the rest blank
        call CLEAR

changed:
        call OUTAD              ; shows the count, and leaves it in HL
        mvi b,104
pause:  call DISP               ; 2.4 ms
        dcr b
        jnz pause
        ei
idle:   call DISP
        lda CURADDR
        cmp l                   ; has the handler run meanwhile?
        jz idle
        jmp changed

; A handler must leave every register as it found it.
handler:
        push h
        lhld CURADDR
        inx h
        shld CURADDR
        pop h
        ret                     ; interrupts stay disabled
