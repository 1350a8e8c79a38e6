; The screen driver. The routines after the first take and give the cursor's address in HL.

SCR_CURSOR_ON   equ 0Eh
SCR_CURSOR_OFF  equ 0Fh
SCR_WIDE        equ 17h
SCR_HOME        equ 1Ch
SCR_CLEAR_REST  equ 1Fh
SCR_BLANKS      equ 0C0h                ; from here on, a code is a number of blanks
SCR_WIDE_MODE   equ 08h                 ; in port_copy
SCR_COLUMNS     equ 64

; Shows the character in C, or obeys it. Out: A = C.
        .fixed 0458h
scr_driver:
        ld b,1Fh                        ; letters of both cases are stored as 00-1F
; The same, storing 40-7F ANDed with B.
scr_with_letter_mask:
        push bc
        ld hl,(cursor)
        call scr_wrap
        ld a,(cursor_hides)
        or a
        jr z,.uncovered
        ld (hl),a
.uncovered:
        call scr_obey
        call scr_wrap
        ld (cursor),hl
        ld a,(cursor_hides)
        or a
        jr z,.done
        ld a,(hl)
        ld (hl),'_'
        or a
        jr nz,.hide
        ld a,'@'                        ; 00 looks the same, but would turn the cursor off
.hide:  ld (cursor_hides),a
.done:  pop bc
        ld a,c
        ret

; Brings HL back into the video memory, as if that were a ring.
scr_wrap:
        ld a,h
        and 03h
        or VIDEO >> 8
        ld h,a
        ret

; Does what the code in C asks. B is the mask for letters.
scr_obey:
        ld a,c
        cp ' '
        jr c,scr_control
        cp SCR_BLANKS
        jr nc,.blanks
        bit 6,a
        jr z,scr_store                  ; digits, signs and blocks
        and b
        jr scr_store
.blanks:
        sub SCR_BLANKS
        ret z
.blank: push af
        ld a,' '
        call scr_store
        pop af
        dec a
        jr nz,.blank
        ret

; Puts A on the screen and moves on.
scr_store:
        ld (hl),a
        inc hl
        ld a,(port_copy)
        and SCR_WIDE_MODE
        jr z,scr_scroll_if_due
scr_to_even_cell:
        inc hl
        res 0,l
; If HL has left the screen, scrolls it and gives the start of the last row, blanked.
scr_scroll_if_due:
        ld a,h
        cp VIDEO_END >> 8
        ret nz
        ld hl,VIDEO+SCR_COLUMNS
        ld de,VIDEO
        ld bc,15*SCR_COLUMNS
        ldir
        ex de,hl
; Blanks from HL to the end of its row. Out: DE = the start of the next row. Keeps HL.
scr_clear_row:
        ld d,h
        ld e,l
scr_clear_row_at_de:
        ld a,' '
        ld (de),a
        inc de
        ld a,e
        and SCR_COLUMNS-1
        jr nz,scr_clear_row_at_de
        ret

; Obeys the control code in A.
scr_control:
        cp KEY_LEFT
        jr z,.rub_out
        sub 0Ah
        cp 4
        jr c,.new_row                   ; 0A-0D
        sub SCR_CURSOR_OFF-0Ah
        jr z,.set_cursor
        cp SCR_CURSOR_ON-SCR_CURSOR_OFF
        jr z,.set_cursor
        sub SCR_WIDE-SCR_CURSOR_OFF
        ld b,a
        ld a,(port_copy)
        jr z,.wide
        ld de,SCR_COLUMNS
        djnz .right
        ld a,l                          ; 18: left
        dec a
        jr .set_column
.right: djnz .down
        ld a,l                          ; 19
        inc a
.set_column:
        xor l
        and SCR_COLUMNS-1
        xor l
        ld l,a
        ret
.down:  djnz .up
        add hl,de                       ; 1A
        ret
.up:    djnz .home
        or a                            ; 1B
        sbc hl,de
        ret
.home:  djnz .row_start
        and 0FFh-SCR_WIDE_MODE          ; 1C
        ld (port_copy),a
        ld hl,VIDEO
        ret
.row_start:
        xor a
        dec b
        jr z,.set_column                ; 1D
        dec b
        jr z,scr_clear_row              ; 1E
        dec b
        ret nz
        call scr_clear_row              ; 1F
.next_row:
        bit 6,d                         ; set at VIDEO_END
        ret nz
        call scr_clear_row_at_de
        jr .next_row

.wide:  or SCR_WIDE_MODE
        ld (port_copy),a
        jr scr_to_even_cell

.set_cursor:
        ld (cursor_hides),a
        ret

.new_row:
        ld a,l
        or SCR_COLUMNS-1
        ld l,a
        inc hl
        call scr_scroll_if_due
        jr scr_clear_row

.rub_out:
        dec hl
        ld a,(port_copy)
        and SCR_WIDE_MODE
        jr z,.blank
        res 0,l
.blank: call scr_wrap
        ld (hl),' '
        ret
