; Power-on, the RE key, messages and the prompt.

        .fixed 0000h
reset:
        mvi a,ppi_mode
        out port_control
        jmp greet

        .float
greet:
        lxi h,stack_top
        shld user_sp
        lxi h,text_greeting

; Ends a command with the message at HL.
finish:
        lxi sp,stack_top
        call show_message

prompt:
        mvi a,ch_query
        call CLEAR
        call OUTKE
        lxi h,commands
.find:  mov a,m
        ora a
        jz bad_command
        cmp c
        inx h
        mov a,m                 ; the command's letter
        inx h
        mov e,m
        inx h
        mov d,m
        inx h
        jnz .find
        push d                  ; CLEAR returns to the command
        jmp CLEAR

        .float
; A key, the letter that it puts on the left, and the command.
command macro key,letter,routine
        db key, letter
        dw routine
        endm

commands:
        command key_m, ch_m, edit_memory
        command key_r, ch_r, edit_registers
        command key_ex, ch_g, execute
        command key_br, 0Bh, set_breakpoint
        command key_l, ch_l, load_block
        command key_s, ch_s, save_block
        db 0

        .float
bad_command:
        lxi h,text_error
        jmp finish

        .float
; Shows the nine codes at HL until a key has been pressed, then goes back to the
; display buffer.  Spoils AF, C, HL.
show_message:
        shld shown_text
        call OUTKE
        lxi h,display
        shld shown_text
        ret
