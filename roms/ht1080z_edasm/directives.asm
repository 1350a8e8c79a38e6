; The directives. Each gets HL at its operands, and leaves it after them.

; ORG: sets $ and turns storing off. A label gets the new value.
directive_org:
        call expr_read_known
        ld (pass_location),de
        xor a
        ld (pass_is_storing),a
        inc a
        ld (pass_has_origin),a
        jp stmt_label_here

; LOAD: stores the code that follows from this address on.
directive_load:
        call expr_read_known
        ld (pass_load_address),de
        ld a,1
        ld (pass_is_storing),a
        ret

; EQU: gives the label a value.
directive_equ:
        call stmt_has_label
        jp z,fault_no_label
        call expr_read_known
        jp stmt_define_label

; DS: skips bytes without writing them.
directive_ds:
        call code_location              ; demands an ORG
        call expr_read_known
        jp pass_advance

; DB: bytes and strings.
directive_db:
        call .item
        call scan_comma
        jr z,directive_db
        ret
.item:  call scan_blanks
        call scan_is_quote
        jr nz,.byte
        ld c,a
        push hl
        inc hl
        call .character
        jp z,fault_operand              ; an empty string
        call .character
        pop hl
        jr z,.byte                      ; one character may begin an expression
        inc hl
.string:
        call .character
        ret z
        call code_add
        jr .string
.byte:  call expr_read
        call expr_check_byte
        ld a,e
        jp code_add
.character:                             ; A = the next one; Z if it is the closing quote, C
        ld a,(hl)
        inc hl
        cp CR
        jp z,fault_operand
        cp c
        ret

; DW: words, the low byte first.
directive_dw:
        call expr_read
        call code_add_word
        call scan_comma
        jr z,directive_dw
        ret

; END: the last line that counts.
directive_end:
        ld a,1
        ld (pass_has_ended),a
        ret
