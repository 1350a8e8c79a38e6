; What RESET does, and the search for the end of RAM.

reset:
        di
        im 1
        ld sp,monitor_stack
        ld a,all_off
        out (select_port),a
        ld a,promer_rest
        out (promer_control),a
        call reset_cas
        call remove_breakpoints ; a program that was running gets its bytes back

        ld hl,INTVEC
        ld b,variables_end - INTVEC
.clear:
        ld (hl),0
        inc hl
        djnz .clear
        ld hl,(.reti)
        ld (INTVEC),hl
        ld hl,(.retn)
        ld (NMIVEC),hl
        ld hl,user_program
        ld (saved_pc),hl
        ld (last_address),hl
        call find_ram_end
        inc hl
        ld (saved_sp),hl
        jp prompt

; The handlers until a program has its own.
.reti:  reti
.retn:  retn

; Sets Z if the byte at HL is RAM, and leaves it as it was. Spoils A.
; This is no subroutine, since the byte may be a part of the stack.
test_ram macro
        ld a,(hl)
        cpl
        ld (hl),a
        cp (hl)
        cpl
        ld (hl),a
        endm

; LASTMEM. Out: HL = the last address of RAM. Spoils AF.
find_ram_end:
        ld hl,ram_start

; SUCHL. In: HL = where to begin. Out: HL = the last address of the first run of
; RAM from there on, or 0000 if there is none. Spoils AF.
find_ram_end_from:
        test_ram
        jr z,.in_ram
        inc hl
        ld a,h
        or l
        jr nz,find_ram_end_from
        ret
.test:
        test_ram
        jr nz,.past
.in_ram:
        inc l
        jr nz,.test
        inc h
        jr nz,.test
.past:
        dec hl
        ret
