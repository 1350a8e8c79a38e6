; Expressions: terms joined by + - * / & and . (OR), strictly from left to right, in 16 bits
; without a sign.
;
; In the first pass a symbol may not have a value yet. That sets expr_is_unknown for the rest of
; the line, and puts off the checks of values; the length of the code never depends on them.

; As expr_read, for the directives that allow no forward reference.
expr_read_known:
        call expr_read
        ld a,(expr_is_unknown)
        or a
        ret z
        jp fault_undefined

; Reads the expression at HL. Out: DE = its value, HL at the next character that is no blank.
expr_read:
        ld de,0
        call scan_blanks
        cp '-'                          ; a leading minus subtracts from 0
        call nz,expr_term
.operator:
        call scan_blanks
        push de
        ld de,expr_operators
        call ed_look_up
        jr nz,.done
        push de
        inc hl
        call expr_term
        pop bc
        ex (sp),hl
        call .apply
        ex de,hl
        pop hl
        jr .operator
.done:  pop de
        ret
.apply: push bc
        ret

; Reads a number, a symbol, $ or a character. Out: DE = its value, HL after it.
expr_term:
        call scan_blanks
        call scan_is_quote
        jr z,.character
        cp '$'
        jr z,.location
        call scan_upper
        call scan_is_letter
        jr c,.symbol
        call scan_constant
        jp c,fault_operand
        ld a,(scan_overflow)
        or a
        ret z
        jp fault_operand

.location:
        inc hl
        jp code_location

.character:
        ld c,a
        inc hl
        ld a,(hl)
        cp CR
        jp z,fault_operand
        ld e,a
        ld d,0
        inc hl
        ld a,(hl)
        inc hl
        cp c
        ret z
        jp fault_operand

.symbol:
        call scan_word
        call sym_value
        ret z
        call word_is_reserved
        jp z,fault_operand
        ld a,(pass_number)
        cp PASS_DEFINE
        jp nz,fault_undefined
        ld (expr_is_unknown),a
        ret

expr_operators:
        ed_choice '+',expr_add
        ed_choice '-',expr_subtract
        ed_choice '*',expr_multiply
        ed_choice '/',expr_divide
        ed_choice '&',expr_and
        ed_choice '.',expr_or
        db 0

; The operators: HL = HL with DE.
expr_add:
        add hl,de
        ret

expr_subtract:
        or a
        sbc hl,de
        ret

expr_and:
        ld a,h
        and d
        ld h,a
        ld a,l
        and e
        ld l,a
        ret

expr_or:
        ld a,h
        or d
        ld h,a
        ld a,l
        or e
        ld l,a
        ret

expr_multiply:
        ld a,h                          ; A and C give up their bits, the highest first
        ld c,l
        ld hl,0
        ld b,16
.bit:   add hl,hl
        sla c
        rla
        jr nc,.next
        add hl,de
.next:  djnz .bit
        ret

expr_divide:
        ld a,d
        or e
        jr z,expr_bad_value
        ld a,h                          ; the dividend leaves A and C as the quotient enters
        ld c,l
        ld hl,0
        ld b,16
.bit:   sla c
        rla
        adc hl,hl
        inc c
        sbc hl,de
        jr nc,.next
        add hl,de
        dec c
.next:  djnz .bit
        ld h,a
        ld l,c
        ret

; Demands that DE is from -128 to 255. Keeps BC DE HL.
expr_check_byte:
        ld a,d
        or a
        ret z
; Demands that DE is from -128 to 127. Keeps BC DE HL.
expr_check_signed:
        ld a,e
        rla
        sbc a,a                         ; the high byte that E's sign calls for
        cp d
        ret z
; A value is wrong: that is an error, unless it is not known yet. Keeps BC DE HL.
expr_bad_value:
        ld a,(expr_is_unknown)
        or a
        ret nz
        jp fault_operand
