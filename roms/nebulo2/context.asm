; Between the monitor and a program: loading and saving all its registers.
;
; A single step needs no help from the program. CTC channel 0 is started so
; that its NMI comes during the program's first instruction.

; The channel's count, of 16 T-states each. The NMI is taken at the first
; instruction boundary 98 T-states or more after the OUT that starts it.
step_constant   equ 6

; Runs the program with its saved registers. In: A = the run mode.
        .float
resume:
        ld (run_mode),a
        ld hl,(saved_pc)
        ld (launch_pad + 2),hl
        ld hl,opcode_jp * 100h  ; NOP, JP
        ld a,(saved_iff)
        or a
        jr z,.launch_ready
        ld l,opcode_ei          ; it takes effect after the jump
.launch_ready:
        ld (launch_pad),hl
        ld a,(saved_i)
        ld i,a
        ld sp,saved_af_alt
        pop af
        pop bc
        pop de
        pop hl
        ex af,af'
        exx
        pop ix
        pop iy
        ld a,(run_mode)
        cp mode_go
        jr z,.load
        ld a,ctc_timer
        out (ctc_nmi),a
        ld a,step_constant
        out (ctc_nmi),a
.load:
        ld sp,saved_af          ; 10 T-states
        pop af                  ; 20
        pop bc                  ; 30
        pop de                  ; 40
        pop hl                  ; 50
        ld sp,(saved_sp)        ; 70
        jp launch_pad           ; 80, and 94 with the two instructions there

; RST 8: a program hands the machine back.
        .fixed 0008h
restart_8:
        push af
        ld a,ctc_stop
        out (ctc_nmi),a
        jr program_ends

        .fixed 004Bh
program_ends:
        out (ctc_nmi),a         ; again, as in the NMI below
        ld a,i                  ; copies the interrupt enable to P/V ...
        jp pe,.known
        ld a,i                  ; ... wrongly, if an interrupt comes just then
.known:
        di
        ld a,mode_go            ; which leads to the prompt
        ld (run_mode),a
        jp po,.store
        inc a
.store:
        ld (saved_iff),a
        pop af
        jr save_registers

; The end of a step, or a program's own use of channel 0. The channel must be
; stopped at once, before it gives another NMI.
        .fixed 0066h
nmi:
        ld (saved_a),a
        ld a,ctc_stop
        out (ctc_nmi),a
        out (ctc_nmi),a         ; the first may have been taken for a constant
        ld a,0                  ; XOR A would spoil the program's flags
        ld (saved_iff),a
        ld a,(saved_a)

; The program's PC is on its stack. Interrupts are off.
save_registers:
        ld (saved_sp),sp
        ld sp,saved_af_alt
        push hl
        push de
        push bc
        push af
        ld sp,saved_sp
        push iy
        push ix
        ex af,af'
        exx
        push hl
        push de
        push bc
        push af
        ld a,i
        ld (saved_i),a
        di
        jp po,.find_pc
        ld a,1                  ; an NMI has left the old enable in IFF2
        ld (saved_iff),a
.find_pc:
        ld sp,(saved_sp)
        pop hl
        ld a,l
        sub low restart_8
        or h
        jr nz,.store_pc
        ld (run_mode),a         ; a step into RST 8 ends the program
        pop hl
.store_pc:
        ld (saved_pc),hl
        ld (saved_sp),sp
        ld sp,monitor_stack
        jp program_stopped

        .assert mode_go == 0, "a cleared run mode must lead to the prompt"
