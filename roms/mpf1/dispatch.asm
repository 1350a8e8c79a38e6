; The main loop, and the tables that say what each key does.
;
; A key's handler is jumped to, not called. It changes the variables and ends
; at `monitor`, which draws the display anew from them, or else at `refuse`.

; The columns of state_table.
on_draw         equ 0
on_digit        equ 1
on_step         equ 2
on_data         equ 3
on_go           equ 4

        .float
; A digit has gone into a field; the next one joins it.
digit_done:
        xor a
        ld (fresh),a
monitor:
        ld sp,monitor_stack
        call remove_trap
        ld ix,display
        ld b,on_draw
        call by_state
        call wait_release
.listen:
        call wait_press
        push af
        ld a,(beep_pitch)
        ld c,a
        ld hl,(beep_periods)
        ld a,(beep_switch)
        cp beep_on
        call z,TONE
        pop af

        ld c,a
        ld b,on_digit
        sub 10h
        jr c,by_state
        ld hl,fresh
        ld (hl),1
        ld hl,key_table
        jr jump_indexed

; Keeps the display dark until all keys are up, then listens again.
refuse:
        ld sp,monitor_stack
        push ix
        ld ix,BLANK
        call wait_release
        pop ix
        jr monitor.listen

key_plus:
        ld de,1
        jr key_minus.step
key_minus:
        ld de,-1
.step:  ld b,on_step
        jr by_state
key_data:
        ld b,on_data
        jr by_state
key_go:
        ld b,on_go

; Jumps to the entry in column B of the present state's row. Keeps C and DE.
by_state:
        ld a,(state)
        ld l,a
        add a,a
        add a,a
        add a,l                 ; five entries a row
        add a,b
        ld hl,state_table

; Jumps to entry A of the table of addresses at HL.
jump_indexed:
        add a,a
        call look_up
        inc hl
        ld h,(hl)
        ld l,a
        jp (hl)

        .float
; Reads a table.  In: HL table, A offset.  Out: HL the entry's address, A its byte.
look_up:
        add a,l
        ld l,a
        adc a,h
        sub l
        ld h,a
        ld a,(hl)
        ret

        .float
; Shifts a digit into a field from the right; a first digit clears the field.
; In: HL the field, C the digit.  Spoils AF; shift_into_word also C and HL.
shift_into_word:
        call shift_into_byte
        ld c,a                  ; the digit that fell out of the low byte
        inc hl
shift_into_byte:
        ld a,(fresh)
        rrca
        jr nc,.shift
        ld (hl),0
.shift: ld a,c
        rld
        ret

        .float
; Shows -Err, or from to_message the text at HL, until a command key is pressed.
to_error:
        ld hl,text_error
to_message:
        xor a                   ; state_message
to_text:
        ld (message),hl
; Enters the state in A.
to_state:
        ld (state),a
        jp monitor

        .fixed 00D0h
; For programs: ends in the monitor, with the six patterns at IX as its message.
show_message:
        ld (message),ix
        xor a                   ; state_message
        jp to_state

        .float
; Out: IX the patterns to show.
draw_message:
        ld ix,(message)
        ret

        .float
; The command keys, by their codes 10h-1Fh. A handler finds the code in C.
key_table:
        dw key_plus, key_minus, key_go, key_step
        dw key_data, key_sbr, key_ins, key_del
        dw key_pc, key_addr, key_cbr, key_reg
        dw key_ask, key_ask, key_ask, key_ask   ; MOVE, RELA, TAPE WR, TAPE RD

        .float
; A row for each state. A digit comes in C; + and - come as 1 and -1 in DE.
state_table:
;          draw            digit            + and -         DATA     GO
        dw draw_message,   refuse,          refuse,         refuse,  refuse
        dw draw_address,   type_address,    step_address,   to_data, go_program
        dw draw_data,      type_data,       step_address,   to_data, go_program
        dw draw_message,   choose_register, refuse,         refuse,  refuse
        dw draw_parameter, type_parameter,  step_parameter, refuse,  go_move
        dw draw_parameter, type_parameter,  step_parameter, refuse,  go_relative
        dw draw_parameter, type_parameter,  step_parameter, refuse,  go_tape_write
        dw draw_parameter, type_parameter,  step_parameter, refuse,  go_tape_read
        dw draw_register,  choose_register, step_register,  to_edit, refuse
        dw draw_edit,      type_register,   step_register,  to_edit, refuse
