; The prompt, the messages and the choice of a command.
; Every command ends with a jump to one of these, whatever is on the stack.

; "Err" with the address HL.
report_error:
        ld de,text_error
        jr report_address

; "PrF" with the address HL: a byte there is not what it should be.
report_difference:
        ld de,text_difference

; The label DE with the address HL.
report_address:
        call show_labelled_word
        jr await_command

prompt:
        ld de,text_prompt

; The label DE alone.
report:
        call show_label

await_command:
        ld sp,monitor_stack
        call await_key
        call begin_command
        jr await_command

; Begins the command of the key in A, and returns only if there is none.
; Spoils AF.
begin_command:
        cp key_speich
        jp z,edit_memory
        cp key_start
        jp z,start_program
        cp key_step
        jp z,step_program
        cp key_bef
        jr z,prompt
        call key_to_digit
        ret c
        add a,a
        ld e,a
        ld d,0
        ld hl,digit_commands
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        jp (hl)

digit_commands:
        dw move_memory          ; 0 mve
        dw edit_breakpoints     ; 1 brk
        dw fill_memory          ; 2 ful
        dw compare_memory       ; 3 vgl
        dw edit_registers       ; 4 reg
        dw verify_tape          ; 5 prf
        dw save_to_tape         ; 6 spe
        dw load_from_tape       ; 7 lad
        dw write_port           ; 8 ios
        dw read_port            ; 9 iol
        dw program_eprom        ; A prp
        dw read_eprom           ; B prl
        dw measure_monoflop     ; C prm
        dw measure_period       ; D per
        dw measure_low_time     ; E pul
        dw convert_numbers      ; F umw
