; Starting and stepping a program, and its way back to the monitor.

; START: runs the program from an address.
start_program:
        ld hl,(saved_pc)
        ld de,text_start
        call ask_word
        ld (saved_pc),hl
        ld (code_buffer + 2),hl
        ld hl,opcode_jp * 100h  ; NOP, JP
        ld a,(saved_iff)
        or a
        jr z,.launch
        ld l,opcode_ei          ; it takes effect after the jump
.launch:
        ld (code_buffer),hl
        call plant_breakpoints
        call load_registers
        ld sp,(saved_sp)
        jp code_buffer

; The STEP key: runs one instruction for each STEP or CR.
step_program:
        ld hl,(saved_pc)
        ld de,text_step
.ask:
        call ask_word_any_key
        call is_step_key
        jr nz,.ask
.step:
        ld a,(hl)
        cp opcode_break
        jr z,stop_behind
        call step_instruction
        ld (saved_pc),hl
        ld de,text_pc
        call show_labelled_word
.await:
        call await_key
        call is_step_key
        jr z,.step
        ld sp,monitor_stack
        call begin_command
        jr .await

; Out: Z if the key in A is STEP or CR.
is_step_key:
        cp key_step
        ret z
        cp key_cr
        ret

; BREAK. An RST 30H comes here: the program's own, or a breakpoint.
program_breaks:
        ld (saved_hl),hl
        pop hl
        dec hl
        ld (saved_pc),hl        ; the address of the RST
        ld hl,(saved_hl)
        ld (saved_sp),sp
        ld sp,monitor_stack
        push af
        ld a,i                  ; copies the interrupt enable to P/V ...
        jp pe,.known
        ld a,i                  ; ... wrongly, if an interrupt comes just then
.known:
        di
        push af
        ex (sp),hl
        ld a,l
        and flag_pv
        ld (saved_iff),a
        pop hl
        pop af
        call save_registers

        ld hl,(saved_pc)
        call is_breakpoint
        push af
        call remove_breakpoints
        pop af
        ld hl,(saved_pc)
        jr nz,stop_behind
        push hl
        call step_instruction   ; the one that the breakpoint displaced
        ld (saved_pc),hl
        pop hl
        jr report_break

; The program's own RST 30H at HL: it will go on behind that.
stop_behind:
        inc hl
        ld (saved_pc),hl
        dec hl
report_break:
        ld de,text_break
        jp report_address
