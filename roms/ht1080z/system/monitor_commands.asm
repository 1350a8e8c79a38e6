; The monitor's commands. X cancels wherever a digit is due.

MON_KEY_UP      equ 5Bh
MON_KEY_DOWN    equ 0Ah
MON_ROW_BYTES   equ 16

; Waits for a command and carries it out.
        .float
mon_command:
        call wait_key
        call screen_char
        cp 'B'
        jp z,clear_and_ready
        cp 'G'
        jp z,mon_go
        ld de,mon_change_register
        cp 'R'
        jp z,mon_list_registers
        ld de,mon_dump
        cp 'D'
        jr z,.address
        ld de,mon_modify
        cp 'M'
        ret nz
.address:
        call mon_read_address
        push de
        jp clear_screen                 ; which returns to the command

; Reads four hex digits to HL; X returns to the caller's caller. Keeps DE.
        .float
mon_read_address:
        call mon_read_word
        cp 'X'
        ret nz
        pop hl
        ret

; Clears the screen and shows the registers. After each it calls the routine at DE, with HL at the
; register's high byte; that routine must keep HL.
        .float
mon_list_registers:
        call clear_screen
        ld hl,mon_registers
        ld bc,mon_register_names
.register:
        call .letter
        call .letter
        call .letter
        ld a,'='
        call screen_char
        push bc
        push de
        ld e,(hl)
        inc hl
        ld d,(hl)
        ex de,hl
        call mon_show_word
        ex de,hl
        pop de
        push de
        call .hand_over
        pop de
        pop bc
        inc hl
        ld a,l
        cp (mon_registers+2*MON_REGISTER_COUNT) & 0FFh
        jr nz,.register
        ret
.letter:
        ld a,(bc)
        inc bc
        jp screen_char
.hand_over:
        push de
        ret

        .float
mon_register_names:
        db "IY IX AF BC DE HL AF'BC'DE'HL'SP PC "

; R: reads a new value for the register whose high byte is at HL. Keeps HL.
        .float
mon_change_register:
        ld a,'/'
        call screen_char
        ex de,hl
        call mon_read_word
        ex de,hl
        cp 'X'
        jr z,.kept
        dec hl
        ld (hl),e
        inc hl
        ld (hl),d
.kept:  jp mon_new_row

; Shows the address in HL, a > and the byte there. Keeps BC DE HL.
        .float
mon_show_place:
        call mon_show_word
        ld a,'>'
; The same with the character in A, and without the address.
mon_show_contents:
        call screen_char
        ld a,(hl)
        jp mon_show_byte

; D: shows a row of bytes from HL on; DOWN adds the next, UP the one before.
        .float
mon_dump:
        call mon_show_place
        ld b,MON_ROW_BYTES-1
.byte:  inc hl
        ld a,' '
        call mon_show_contents
        djnz .byte
        inc hl
        call wait_key
        cp MON_KEY_DOWN
        jr z,.next_row
        cp MON_KEY_UP
        ret nz
        ld de,-2*MON_ROW_BYTES
        add hl,de
.next_row:
        call mon_new_row
        jr mon_dump

; M: changes one byte after another from HL on. X leaves through mon_read_byte.
        .float
mon_modify:
        call mon_show_place
        ld a,'-'
        call screen_char
        call mon_read_byte
        ld (hl),b
        inc hl
        call mon_new_row
        jr mon_modify

; G: sets PC, and runs at NEWLINE or after a comma and the address of a breakpoint.
        .float
mon_go: call mon_read_address
        ld (mon_pc),hl
.key:   call wait_key
        cp 'X'
        ret z
        cp KEY_NEWLINE
        jr z,.run
        cp ','
        jr nz,.key
        call screen_char
        call mon_read_address
        call mon_set_breakpoint
.run:   jp mon_run
