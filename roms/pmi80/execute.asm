; Starting the user's program and stopping it again: EX, BR and the restarts.

        .fixed 0008h
; RST 1 or CALL 0008h: saves the registers and hands over to the monitor.
ENTRY:
        shld user_hl
        pop h
        shld user_pc
        push psw                ; DAD would change the carry
        lxi h,2
        dad sp
        shld user_sp
        pop psw
        lxi sp,user_af + 2      ; so that the pushes fill the save area
        push psw
        push b
        push d

        lhld break_address
        mov a,m
        cpi trap_opcode
        jnz .report
        lda break_byte
        mov m,a
.report:
        lxi h,text_stopped
        jmp finish

        .fixed 0038h
; RST 7, which the I key gives when interrupts are enabled.
interrupt:
        jmp int_jump

        .float
; Plants a RST 1 and goes on as EX. The last breakpoint left the saved PC one
; byte past itself, so the start address that is offered is one less.
set_breakpoint:
        lhld break_address
        call edit_word
        shld break_address
        mov a,m
        sta break_byte
        mvi m,trap_opcode
        lhld user_pc
        dcx h
        shld user_pc
        mvi a,ch_g
        sta display

; Asks where to start, loads the user's registers and jumps there.
execute:
        lhld user_pc
        call edit_word
        shld user_pc
        mvi a,steady_e
        call show_steady
        lxi sp,user_de
        pop d
        pop b
        pop psw
        lhld user_sp
        sphl
        lhld user_pc
        push h
        lhld user_hl
        ret
