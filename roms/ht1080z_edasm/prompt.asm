; The warm start, the prompt, and the choice of a command.

; 4300: starts again, keeping the source, the symbols and the user's registers.
ed_restart:
        ld sp,ed_stack
        call run_remove_breakpoint      ; the program may have ended without reaching it
        call src_recount
        call ROM_CLEAR
ed_prompt:
        ld sp,ed_stack
        call ed_command
        jr ed_prompt

; Reads a command and carries it out.
ed_command:
        call ROM_TAPE_OFF
        ld a,(ALL_KEY_ROWS)             ; after a long job, let the driver see that NEW LINE has
        or a                            ; come up; but do not use up a key that is on its way
        call z,ROM_POLL_KEY
        call out_to_screen
        ld hl,.text
        call in_ask
        call scan_blanks
        jp z,ROM_CLEAR
        ld hl,in_line
        call scan_upper
        inc hl
        ld de,ed_commands
        call ed_look_up
        jr nz,ed_huh
        push de                         ; RET goes to the command, with HL after its letter
        ret
.text:  dc "?"

ed_choice macro character,routine
        db character
        dw routine
        endm

ed_commands:
        ed_choice 'A',command_assemble
        ed_choice 'B',command_bottom
        ed_choice 'C',command_copy
        ed_choice 'D',command_down
        ed_choice 'E',command_enter
        ed_choice 'F',command_fill
        ed_choice 'G',command_go
        ed_choice 'H',command_how_big
        ed_choice 'K',command_kill
        ed_choice 'L',command_locate
        ed_choice 'M',command_modify
        ed_choice 'N',command_new_line
        ed_choice 'P',command_print
        ed_choice 'Q',command_query
        ed_choice 'R',command_read
        ed_choice 'S',command_symbols
        ed_choice 'T',command_top
        ed_choice 'U',command_up
        ed_choice 'V',command_verify
        ed_choice 'W',command_write
        ed_choice 'X',command_registers
        ed_choice 'Z',command_zap
        db 0

; Looks for the character A in the table of choices at DE.
; Out: Z and DE = its routine, or NZ. Keeps BC HL.
ed_look_up:
        push bc
        ld c,a
        ex de,hl
.entry: ld a,(hl)
        inc hl
        cp 1
        jr c,.done                      ; the table's end, with NZ
        cp c
        jr z,.found
        inc hl
        inc hl
        jr .entry
.found: ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
.done:  ex de,hl
        pop bc
        ret

; Three ways for a command to fail.
ed_huh: ld hl,text_huh
        jr ed_fail
ed_full:
        ld hl,text_full
        jr ed_fail
ed_eof: ld hl,text_eof
ed_fail:
        call out_message
        jp ed_prompt

text_huh:       dc "HUH?"
text_full:      dc "FULL"
text_eof:       dc "EOF"

; Goes to the prompt if BREAK is down. It looks at the key itself: the driver would use up
; any other key that is on its way. Keeps BC DE HL.
ed_check_break:
        ld a,(BREAK_KEY_ROW)
        and BREAK_KEY_MASK
        ret z
        call ROM_POLL_KEY               ; so that the prompt does not see it again
        jp ed_prompt

; Compares HL with DE, unsigned. Out: Z if equal, carry if HL is less. Keeps BC DE HL.
ed_compare:
        ld a,h
        cp d
        ret nz
        ld a,l
        cp e
        ret

; Out: BC = DE - HL, the bytes from HL up to DE; Z if there are none. Keeps DE HL.
ed_distance:
        ld a,e
        sub l
        ld c,a
        ld a,d
        sbc a,h
        ld b,a
        or c
        ret
