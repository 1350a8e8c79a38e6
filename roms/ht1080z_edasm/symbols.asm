; The symbol table, kept in alphabetical order. An entry is the name, a blank and the value. As
; the blank comes before all letters and digits, LOOP comes before LOOP2.

SYM_LAST        equ 0FFh                ; follows the last entry, and comes after every name
SYM_PER_ROW     equ 4
SYM_NAME_WIDTH  equ 8

; Empties the table. Keeps BC DE.
sym_clear:
        ld hl,SYMBOL_TABLE
        ld (hl),SYM_LAST
        inc hl
        ld (sym_end),hl
        ret

; Looks for the name in scan_buffer.
; Out: Z and HL = the address of its value; or NZ and HL = where it belongs. Keeps BC.
sym_find:
        ld hl,SYMBOL_TABLE
.entry: push hl
        ld de,scan_buffer
.letter:
        ld a,(de)
        cp (hl)
        jr nz,.differs
        inc hl
        inc de
        cp ' '
        jr nz,.letter
        pop de
        ret
.differs:
        jr c,.passed
        pop de
        call sym_skip
        jr .entry
.passed:
        pop hl
        ret

; Moves HL from within a name to the next entry. Keeps BC DE.
sym_skip:
        ld a,' '
.letter:
        cp (hl)
        inc hl
        jr nz,.letter
        inc hl
        inc hl
        ret

; Out: Z and DE = the value of the name in scan_buffer; or NZ. Keeps BC HL.
sym_value:
        push hl
        call sym_find
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop hl
        ret

; Enters the name in scan_buffer, of length B, with the value DE.
sym_define:
        push de
        call sym_find
        jp z,fault_double
        ld c,b
        inc c                           ; the name with its blank
        ld b,0
        push bc
        push hl
        inc bc
        inc bc
        add hl,bc
        push hl                         ; where the entries after it go
        ld hl,(sym_end)
        push hl
        add hl,bc
        ld de,EDITOR_END+1
        call ed_compare
        jp nc,fault_full
        ld (sym_end),hl
        pop de
        pop bc
        pop hl
        push hl
        push bc
        call ed_distance
        pop de
        call mem_move
        pop de
        pop bc
        ld hl,scan_buffer
        ldir
        ex de,hl
        pop de
        ld (hl),e
        inc hl
        ld (hl),d
        ret

; S and Sx: lists the symbols, or those that start with x.
command_symbols:
        call in_letter
        push af
        call in_ask_option
        jr nz,.chosen
        ld a,OUT_PAGES
.chosen:
        call list_select
        pop de                          ; D = the letter, or 0
        ld hl,SYMBOL_TABLE
.row:   ld e,SYM_PER_ROW
.entry: ld a,(hl)
        cp SYM_LAST
        jr z,.done
        cp d
        jr z,.show
        ld a,d
        or a
        jr z,.show
        call sym_skip
        jr .entry
.show:  call sym_show
        dec e
        jr nz,.entry
        call out_end_row
        jr .row
.done:  ld a,e
        cp SYM_PER_ROW
        ret z
        jp out_end_row

; Prints the entry at HL. Out: HL = the next one. Keeps DE.
sym_show:
        ld a,(out_column)
        add a,SYM_NAME_WIDTH
        ld c,a
.letter:
        ld a,(hl)
        inc hl
        cp ' '
        call nz,out_char
        jr nz,.letter
        call out_tab
        ld a,(hl)
        inc hl
        push hl
        ld h,(hl)
        ld l,a
        call out_address
        pop hl
        inc hl
        ret
