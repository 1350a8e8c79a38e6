; Starting the user's program and stopping it again: GO, STEP, MONI, the
; breakpoint and the restarts.

        .fixed 0028h
; The breakpoint: GO has put a RST 28h in place of the instruction.
trap:
        ld (user_a),a
        ld a,1
        jp stop.save

        .fixed 0030h
; RST 30h is how a program hands back to the monitor.
restart_30:
        jp stop

        .fixed 0038h
; RST 38h, INTR, or a run into empty memory: on to (int_vector), registers untouched.
restart_38:
        push hl
        ld hl,(int_vector)
        ex (sp),hl
        ret

        .fixed 0066h
; NMI, from MONI or the break counter. Saves the registers without using the
; program's stack, which may be anywhere, and changes no flag until AF is saved.
stop:
        ld (user_a),a
        ld a,0
.save:  ld (trapped),a
        ld a,ppi_mode
        out (port_control),a
        ld a,lines_idle
        out (port_digits),a     ; the seventh fetch, the last before another NMI
        ld a,(user_a)
        ld (user_hl),hl
        pop hl
        ld (user_pc),hl
        ld (user_sp),sp
        ld hl,(user_hl)

        ld sp,user_sp           ; so that the pushes fill the save area
        push iy
        push ix
        exx
        ex af,af'
        push hl
        push de
        push bc
        push af
        exx
        ex af,af'
        push hl
        push de
        push bc
        push af
        ld sp,monitor_stack
        ld a,i                  ; P/V tells whether interrupts were enabled
        ld h,a
        ld l,0
        jp po,.masked
        inc l
.masked:
        ld (user_iff),hl        ; and user_i

        ld hl,(user_pc)
        ld a,(trapped)
        or a
        jp z,report_stop
        dec hl                  ; back to the breakpoint, to carry out what it hid
        ld (current),hl
        call remove_trap
        jp step_program

        .float
; Shows where the program has stopped, or what is wrong with its stack.  In: HL its PC.
report_stop:
        ld (current),hl
        ld a,1
        ld (fresh),a
        ld hl,(user_sp)
        dec hl
        call RAMCHK
        jr nz,.no_stack
        dec hl
        call RAMCHK
        jr nz,.no_stack
        ld de,-(user_stack - 1) ; HL is SP - 2, so this carries if SP > user_stack
        add hl,de
        jp nc,to_data
        ld hl,text_sys_sp
        jp to_message
.no_stack:
        ld hl,text_err_sp
        jp to_message

        .float
; Puts back the byte that the trap replaced, if it is still there.  Spoils AF, DE, HL.
remove_trap:
        ld hl,break_byte
        ld de,(break_address)
        ld a,(de)
        cp trap_opcode
        ld a,(hl)
        ld (hl),trap_opcode
        ret nz
        ld (de),a
        ret

        .float
go_program:
        ld hl,(break_address)
        ld a,(hl)
        ld (break_byte),a
        ld (hl),trap_opcode
        ld a,lines_high
        jr resume

key_step:
        call need_address
step_program:
        ld a,lines_break

; Loads the user's registers and jumps to the current address.  In: A for port C.
resume:
        di
        ld (start_lines),a
        ld hl,(user_iff)
        ld a,h
        ld i,a
        bit 0,l
        ld hl,.masked
        jr z,.load
        ld hl,.enabled

.load:  ld sp,user_af_alt
        ex af,af'
        exx
        pop af
        pop bc
        pop de
        pop hl
        exx
        ex af,af'
        pop ix
        pop iy
        ld sp,(user_sp)
        ld de,(current)
        push de                 ; for the RET below
        ld sp,user_af
        pop af
        pop bc
        pop de
        ld sp,(user_sp)
        dec sp
        dec sp
        ld a,(start_lines)
        jp (hl)

; In both endings four opcodes follow the OUT. The fifth, at which the break
; counter raises NMI after STEP, is the user's.
.masked:
        out (port_digits),a
        ld a,(user_a)
        ld hl,(user_hl)
        di
        ret
.enabled:
        out (port_digits),a
        ld a,(user_a)
        ld hl,(user_hl)
        ei
        ret
