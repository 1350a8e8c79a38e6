; The prompt, the error messages and the choice of a command.
; Every command ends with a jump to one of these.

        .float
; For ERADDR while operands are read: carry means a wrong terminator.
entry_error:
        jr c,terminator_error
operand_error:
        ld hl,text_operand
        jr error
terminator_error:
        ld hl,text_terminator
        jr error
address_error:
        ld hl,text_address
        jr error
data_error:
        ld hl,text_data
        jr error
register_error:
        ld hl,text_register_error
        jr error
tape_error:
        ld hl,text_tape
        jr error
command_error:
        ld hl,text_command
error:
        ld bc,text_error
        jr take_over

prompt:
        ld hl,text_dark
        ld bc,text_prompt

; Takes the machine over from whatever ran, and shows the texts HL and BC.
take_over:
        di
        ld sp,monitor_stack
        ld d,monitor_page
        call show_texts
        ld a,d
        ld i,a

await_command:
        ld hl,first_functions
        jr dispatch
second_function:
        ld hl,second_functions

; Reads a command key and jumps through the table at HL.
dispatch:
        call INPUT
        sub key_f2
        jr c,command_error
        add a,a
        ld c,a
        ld b,0
        add hl,bc
        call fetch_word
        jp (hl)

; For the keys F2, EM, ER, GS and GO.
first_functions:
        dw second_function, examine_memory, examine_registers, single_step, go
second_functions:
        dw hex_arithmetic, dump_to_tape, load_from_tape, go_to_breakpoint, copy_memory

; In: HL = the address of a word. Out: HL = the word. Spoils E, but no flags.
        .float
fetch_word:
        ld e,(hl)
        inc hl
        ld h,(hl)
        ld l,e
        ret
