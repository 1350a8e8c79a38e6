; Running the user's program, its registers, and the breakpoint: an RST 30 in place of the first
; byte of an instruction, which the ROM passes on to a jump in RAM.

RUN_VECTOR_SIZE equ 3

; G: runs the program.
command_go:
        call in_finish
        ld hl,text_addr
        call in_ask_number
        jr nz,.have_address
        ld de,(user_pc)
.have_address:
        push de
        ld hl,text_bkpt
        call in_ask_number
        call nz,run_set_breakpoint
        pop hl
        ld (user_pc),hl
        ld (.jump+1),hl
        ld sp,user_registers
        pop af
        pop bc
        pop de
        pop hl
        pop ix
        pop iy
        ex af,af'
        exx
        ld sp,user_other_set
        pop af
        pop bc
        pop de
        pop hl
        ex af,af'
        exx
        ld sp,(user_sp)
.jump:  jp 0                            ; filled in above, so as to leave the user's stack alone

; Sets the breakpoint at DE, which must be in RAM.
run_set_breakpoint:
        ex de,hl
        ld c,(hl)
        ld a,c
        cpl
        ld (hl),a
        cp (hl)
        ld (hl),c
        jp nz,ed_huh
        ld (run_breakpoint),hl
        ld a,c
        ld (run_hidden_byte),a
        push hl
        ld hl,RST30_VECTOR
        ld de,run_hidden_vector
        ld bc,RUN_VECTOR_SIZE
        ldir
        ld a,JP_OPCODE
        ld (RST30_VECTOR),a
        ld (run_has_breakpoint),a
        ld hl,run_stopped
        ld (RST30_VECTOR+1),hl
        pop hl
        ld (hl),RST30_OPCODE
        ret

; Puts back what the breakpoint has replaced, if there is one.
run_remove_breakpoint:
        ld hl,run_has_breakpoint
        ld a,(hl)
        or a
        ret z
        ld (hl),0
        ld hl,run_hidden_vector
        ld de,RST30_VECTOR
        ld bc,RUN_VECTOR_SIZE
        ldir
        ld hl,(run_breakpoint)
        ld a,(hl)
        cp RST30_OPCODE
        ret nz                          ; the program has stored something else there
        ld a,(run_hidden_byte)
        ld (hl),a
        ret

; An RST 30 comes here. Nothing may change a flag until AF is saved.
run_stopped:
        ex (sp),hl
        ld (user_pc),hl
        pop hl
        ld (user_sp),sp
        ld sp,user_sp
        push iy
        push ix
        push hl
        push de
        push bc
        push af
        ex af,af'
        exx
        ld sp,user_registers_end
        push hl
        push de
        push bc
        push af
        ld sp,ed_stack
        ld hl,(user_pc)
        dec hl
        ld de,(run_breakpoint)
        call ed_compare
        jr nz,.placed                   ; an RST 30 of the program's own: go on after it
        ld (user_pc),hl
.placed:
        call run_remove_breakpoint
        call out_to_screen
        call run_show_registers
        jp ed_prompt

; X: shows the user's registers.
command_registers:
        call in_finish
run_show_registers:
        ld hl,.names
        ld de,user_registers
        ld b,8
        call .row
        ld b,4
.row:   call out_text
        ex de,hl
        ld a,(hl)
        inc hl
        push hl
        ld h,(hl)
        ld l,a
        call out_hex_word
        pop hl
        inc hl
        ex de,hl
        dec b
        jp z,out_end_row
        call out_blank
        jr .row
.names: dc "AF="
        dc "BC="
        dc "DE="
        dc "HL="
        dc "IX="
        dc "IY="
        dc "SP="
        dc "PC="
        dc "AF'"
        dc "BC'"
        dc "DE'"
        dc "HL'"

text_addr:      dc "ADDR>"
text_bkpt:      dc "BKPT>"
