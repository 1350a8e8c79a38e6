; The machine code monitor: the ways in and out, and its hexadecimal input and output.
; It runs on the user's stack and keeps its data in BASIC's line buffer.

MON_REGISTER_COUNT equ 12
MON_CALL        equ 0CDh

mon_registers   equ line_buffer         ; IY IX AF BC DE HL AF' BC' DE' HL'
mon_sp          equ mon_registers+20
mon_pc          equ mon_sp+2
mon_break_at    equ mon_pc+2
mon_break_bytes equ mon_break_at+2      ; the three that the breakpoint replaced
mon_break_set   equ mon_break_bytes+3   ; MON_CALL while there is a breakpoint

; EXP: call it to enter the monitor with PC at that CALL, and SP as before it.
        .fixed 3347h
mon_breakpoint:
        ex (sp),hl
        dec hl
        dec hl
        dec hl
        ld (mon_pc),hl
        pop hl
        jp mon_save_registers

; 12710: enters the monitor. PC is taken from the top of the stack, and stays there.
        .fixed 31A6h
mon_enter:
        ex (sp),hl
        ld (mon_pc),hl
        ex (sp),hl
mon_save_registers:
        ld (mon_sp),sp
        ld sp,mon_sp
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
        push ix
        push iy
        ld sp,(mon_sp)
        call mon_remove_breakpoint
.home:  ld de,mon_new_row
        call mon_list_registers
        call mon_command
        jr .home

; Loads the user's registers and goes on at the user's PC.
        .float
mon_run:
        ld sp,mon_registers
        pop iy
        pop ix
        pop af
        pop bc
        pop de
        pop hl
        exx
        ex af,af'
        pop af
        pop bc
        pop de
        pop hl
        exx
        ex af,af'
        ld sp,(mon_sp)
        push hl
        ld hl,(mon_pc)
        ex (sp),hl
        ret

; Puts CALL mon_breakpoint at HL.
        .float
mon_set_breakpoint:
        ld (mon_break_at),hl
        ld de,mon_break_bytes
        ld bc,3
        ldir
        dec hl
        ld (hl),mon_breakpoint >> 8
        dec hl
        ld (hl),mon_breakpoint & 0FFh
        dec hl
        ld a,MON_CALL
        ld (hl),a
        ld (de),a                       ; mon_break_set
        ret

; Puts back what the breakpoint replaced. A typed line may have overwritten the note of it, so
; the CALL must really be there.
        .float
mon_remove_breakpoint:
        ld hl,mon_break_set
        ld a,(hl)
        ld (hl),0
        ld hl,(mon_break_at)
        cp MON_CALL
        ret nz
        cp (hl)
        ret nz
        ld d,h
        ld e,l
        inc hl
        ld a,(hl)
        cp mon_breakpoint & 0FFh
        ret nz
        ld hl,mon_break_bytes
        ld bc,3
        ldir
        ret

; INHX4: reads four hex digits to HL. X returns at once, with A = 'X'. Keeps DE.
        .fixed 3392h
mon_read_word:
        call mon_read_byte
        ld h,b
        call mon_read_byte
        ld l,b
        ret

; INHX2: reads and echoes two hex digits, and ignores other keys. X returns to the caller's caller.
; Out: B = the byte, A = the last key. Keeps DE HL.
        .fixed 339Bh
mon_read_byte:
        ld b,1                          ; falls out of B with the second digit
.key:   call wait_key
        cp 'X'
        jr z,.cancel
        ld c,a
        sub '0'
        cp 10
        jr c,.digit
        sub 'A'-'0'
        cp 6
        jr nc,.key
        add a,10
.digit: sla b
        sla b
        sla b
        sla b
        push af                         ; the carry
        or b
        ld b,a
        pop af
        ld a,c
        call screen_char
        jr nc,.key
        ret
.cancel:
        pop bc
        ret

; Shows HL as four hex digits. This and the next two keep BC DE HL.
        .float
mon_show_word:
        ld a,h
        call mon_show_byte
        ld a,l
; Shows A as two.
mon_show_byte:
        push af
        rrca
        rrca
        rrca
        rrca
        call .digit
        pop af
.digit: and 0Fh
        add a,'0'
        cp '9'+1
        jr c,.show
        add a,'A'-'9'-1
.show:  jp screen_char

        .float
mon_new_row:
        ld a,KEY_NEWLINE
        jp screen_char
