; Double precision arithmetic on SA and the operand at 4127, which is spoiled.

; 0C70: SA = SA - operand.
        .fixed 0C70h
dbl_subtract:
        ld hl,operand_sign
        ld a,(hl)
        xor 80h
        ld (hl),a
; 0C77: SA = SA + operand.
dbl_add:
        call wide_unpack_both
        call wide_compare
        call c,wide_exchange            ; SA is the larger now
        ld hl,operand_exponent
        ld a,(sa_exponent)
        sub (hl)
        jr z,.aligned
        cp 58
        jr nc,.pack                     ; the operand is too small to matter
        ld c,a
.align: ld hl,operand_exponent
        or a
        call wide_shift_right
        jr nc,.count
        set 0,(hl)                      ; remember that something has dropped out
.count: dec c
        jr nz,.align
.aligned:
        call dbl_signs_differ
        jr nz,.subtract
        call wide_add
        call c,wide_take_carry
        jr .pack
.subtract:
        call wide_subtract
        call wide_normalise
.pack:  jp wide_pack

; Out: A = 80h and NZ if the signs differ, else 00; HL = wide_sign.
        .float
dbl_signs_differ:
        ld hl,wide_sign
        ld a,(wide_operand_sign)
        xor (hl)
        ret

; Unpacks both for a product or quotient and sets its sign.
; Out: A = the operand's exponent, B = SA's, C = the bits of a mantissa.
        .float
dbl_start_product:
        call wide_unpack_both
        call dbl_signs_differ
        ld (hl),a
        dec hl
        ld b,(hl)
        ld a,(operand_exponent)
        ld c,8*WIDE_MANTISSA
        ret

; 0DA1: SA = SA * operand.
        .fixed 0DA1h
dbl_multiply:
        call dbl_start_product
        call num_product_exponent
        call dbl_exchange_spare         ; the spare is the multiplier, and SA collects the product
        ld hl,sa_guard
        ld b,WIDE_MANTISSA
        call num_clear
.bit:   ld hl,wide_spare+WIDE_MANTISSA
        call wide_shift_right
        call c,wide_add
        call wide_shift_sa_right
        dec c
        jr nz,.bit
        jp wide_finish_product

; 0DE5: SA = SA / operand, by long division.
        .fixed 0DE5h
dbl_divide:
        call dbl_start_product
        call num_quotient_exponent
        or a                            ; halve both, so that the remainder can be doubled
        call wide_shift_sa_right
        ld hl,operand_exponent
        call wide_shift_right
.bit:   call wide_subtract
        call c,wide_add
        ccf
        ld hl,wide_spare                ; collects the quotient
        call wide_shift_left
        or a
        call wide_shift_sa_left
        dec c
        jr nz,.bit
        call dbl_exchange_spare
        jp wide_finish_product

; Exchanges SA's mantissa and the spare one. Keeps C.
        .float
dbl_exchange_spare:
        push bc
        call wide_point
        ld l,wide_spare & 0FFh
        call wide_exchange_bytes
        pop bc
        ret

; Out: A = 01 if the operand is greater than SA, 00 if equal, FF if less. Spoils both.
        .float
dbl_compare:
        call wide_unpack_both
        call dbl_signs_differ
        call z,wide_compare             ; if the signs differ, SA's alone decides
        ret z
        ccf
        rra
        ld hl,wide_sign
        xor (hl)
        jp num_sign_from_bit
