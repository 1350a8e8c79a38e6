; Single steps, without any hardware for them.
;
; Most instructions are copied to RAM and run there, followed by a jump back.
; Those that would not come back (jumps, calls, returns, HALT) or that concern
; the interrupt enable are not run at all: the routines here do the same to the
; saved registers. Interrupts stay off throughout.

flag_c          equ 01h
flag_pv         equ 04h
flag_z          equ 40h
flag_s          equ 80h

; STEP. Runs the instruction at HL with the saved registers.
; Out: HL = the next instruction. Spoils AF, AF', I and R.
step_instruction:
        di
        push bc
        push de
        push ix
        push iy
        exx
        push bc
        push de
        push hl
        exx
        call carry_out
        exx
        pop hl
        pop de
        pop bc
        exx
        pop iy
        pop ix
        pop de
        pop bc
        ret

; Finds the instruction's handler and jumps there with B = the length, C = the
; opcode, IX = its address, HL = the address behind it and IY = the saved
; register that it would call HL. The handler returns the next address in HL.
carry_out:
        push hl
        pop ix
        call instruction_length
        ld c,(hl)
        ld iy,saved_hl
        ld a,b
        cp 1
        jr z,.look_up           ; alone, even a prefix is all there is
        ld a,c
        call is_index_prefix
        jr nz,.look_up
        ld iy,saved_ix
        bit 5,c
        jr z,.prefixed
        ld iy,saved_iy
.prefixed:
        ld c,(ix+1)
.look_up:
        ld e,b
        ld d,0
        add hl,de
        ld a,c
        ld de,handlers
jump_by_opcode:                 ; In: A = an opcode, DE = a table of handlers
        call match_opcode
        push de
        ret

handlers:
        opcodes 11111111b, 0C3h, do_jump
        opcodes 11000111b, 0C2h, do_jump_if
        opcodes 11111111b, 018h, do_jump_relative
        opcodes 11100111b, 020h, do_jump_relative_if
        opcodes 11111111b, 010h, do_djnz
        opcodes 11111111b, 0E9h, do_jump_to_register
        opcodes 11111111b, 0CDh, do_call
        opcodes 11000111b, 0C4h, do_call_if
        opcodes 11111111b, 0F7h, do_nothing             ; RST 30H
        opcodes 11000111b, 0C7h, do_restart
        opcodes 11111111b, 0C9h, do_return
        opcodes 11000111b, 0C0h, do_return_if
        opcodes 11111111b, 076h, do_nothing             ; HALT
        opcodes 11110111b, 0F3h, do_di_or_ei
        opcodes 11111111b, 0EDh, do_extended
        opcodes 0, 0, run_copy

extended_handlers:
        opcodes 11000111b, 045h, do_return              ; RETN, RETI
        opcodes 11110111b, 057h, do_read_i_or_r
        opcodes 0, 0, run_copy

do_extended:
        ld a,(ix+1)
        ld de,extended_handlers
        jr jump_by_opcode

do_call_if:
        call test_condition
        ret nz
do_call:
        push hl
        call do_jump            ; first, as the push may overwrite the address
        ex (sp),hl
        call push_for_program
        pop hl
        ret

do_jump_if:
        call test_condition
        ret nz
do_jump:
        dec hl
        ld a,(hl)
        dec hl
        ld l,(hl)
        ld h,a
do_nothing:
        ret

do_djnz:
        ld a,(saved_bc + 1)
        dec a
        ld (saved_bc + 1),a
        ret z
        jr do_jump_relative
do_jump_relative_if:
        res 5,c                 ; now its condition is written as that of a JP
        call test_condition
        ret nz
do_jump_relative:
        dec hl
        ld e,(hl)
        inc hl
        ld a,e
        rla
        sbc a,a                 ; the sign, in all eight bits
        ld d,a
        add hl,de
        ret

do_jump_to_register:
        ld l,(iy)
        ld h,(iy+1)
        ret

do_restart:
        call push_for_program
        ld a,c
        and 00111000b
        ld l,a
        ld h,0
        ret

do_return_if:
        call test_condition
        ret nz
do_return:
        ld hl,(saved_sp)
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld (saved_sp),hl
        ex de,hl
        ret

do_di_or_ei:
        ld a,c
        and 00001000b           ; set in EI
        ld (saved_iff),a
        ret

; LD A,I and LD A,R copy the interrupt enable, which was off, to P/V.
do_read_i_or_r:
        call run_copy
        ld a,(saved_iff)
        or a
        ret z
        ld a,(saved_af)
        or flag_pv
        ld (saved_af),a
        ret

; Runs the B bytes at IX in the code buffer. Spoils all but HL.
run_copy:
        push hl
        ld hl,0                 ; NOPs, which fill the buffer to four bytes
        ld (code_buffer),hl
        ld (code_buffer + 2),hl
        ld a,opcode_jp
        ld (code_buffer + 4),a
        ld hl,.done
        ld (code_buffer + 5),hl
        push ix
        pop hl
        ld de,code_buffer
        ld c,b
        ld b,0
        ldir
        ld (stepper_sp),sp
        call load_registers
        ld sp,(saved_sp)
        jp code_buffer
.done:
        ld (saved_sp),sp
        ld sp,(stepper_sp)
        call save_registers
        pop hl
        ret

; Pushes HL on the program's stack. Spoils DE, HL.
push_for_program:
        ex de,hl
        ld hl,(saved_sp)
        dec hl
        ld (hl),d
        dec hl
        ld (hl),e
        ld (saved_sp),hl
        ret

; Out: Z if the saved flags meet the condition in the opcode C, whose bits 5-4
; name a flag and whose bit 3 says that it must be set. Spoils A, DE.
test_condition:
        ld a,c
        ld de,.flags
        call match_opcode
        ld a,(saved_af)
        bit 3,c
        jr z,.test
        cpl
.test:
        and e
        ret
.flags: opcodes 00110000b, 00h, flag_z
        opcodes 00110000b, 10h, flag_c
        opcodes 00110000b, 20h, flag_pv
        opcodes 0, 0, flag_s
