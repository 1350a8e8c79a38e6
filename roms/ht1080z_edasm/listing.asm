; The listing:
;
;    6 7005 34       LOOP:   INC  (HL)      ;AGAIN
;    9 700B 48454C4C TEXT:   DB   "HELLO",0
;    9 700F 4F00

LIST_ROW_BYTES  equ 4
LIST_LABEL      equ 19                  ; the columns
LIST_OPERATION  equ 27
LIST_OPERANDS   equ 32
LIST_COMMENT    equ 42

; Sends listings where the answer A to OPTION> says; with 0 there is none.
list_select:
        or a
        jr z,.known
        cp OUT_PAGES
        jr z,.known
        cp OUT_PRINTER
        jp nz,ed_huh
.known: jp out_select

; Lists the line that has just been assembled.
list_line:
        ld b,0
        call list_code
        push bc
        call list_text
        pop bc
.row:   call out_end_row
        ld a,(code_count)
        cp b
        ret z
        call list_code
        jr .row

; Starts a row: the line's number, and its code from byte B on, if there is any.
; Out: B = the first byte that is left for the next row.
list_code:
        push bc
        call out_line_number
        pop bc
        ld a,(code_count)
        or a
        ret z
        ld e,b
        ld d,0
        ld hl,(pass_location)
        add hl,de
        call out_address
        ld hl,code_bytes
        add hl,de
        ld c,LIST_ROW_BYTES
.byte:  ld a,(hl)
        call out_hex_byte
        inc hl
        inc b
        ld a,(code_count)
        cp b
        ret z
        dec c
        jr nz,.byte
        ret

; Prints the line's fields in their columns.
list_text:
        ld hl,(stmt_label)
        ld c,LIST_LABEL
        ld a,(hl)
        cp ';'
        jr z,.comment
        ld de,(stmt_operation)
        call list_field
        ld de,(stmt_operands)
        ld c,LIST_OPERATION
        call list_field
        ld de,(stmt_comment)
        ld c,LIST_OPERANDS
        call list_field
        ld c,LIST_COMMENT
.comment:
        ld d,h
        ld e,l
        dec de
.to_end:
        inc de
        ld a,(de)
        cp CR
        jr nz,.to_end
; Prints the text from HL up to DE from column C on, without the blanks at its end.
; Out: HL = DE.
list_field:
        call ed_compare
        ret z
        push de
.trim:  dec de                          ; the first character is no blank, so this ends
        ld a,(de)
        cp ' '+1
        jr c,.trim
        call out_tab
.char:  ld a,(hl)
        call out_char
        call ed_compare
        inc hl
        jr nz,.char
        pop hl
        ret
