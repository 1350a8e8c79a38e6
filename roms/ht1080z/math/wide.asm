; Wide numbers: doubles unpacked for working on. SA and the second operand each become ten bytes:
;
;   guard, seven bytes of mantissa with the leading 1 in place, exponent, sign (00 or 80h)
;
; The guard byte makes the mantissa 64 bits long, so that rounding happens only at the end.

WIDE_MANTISSA   equ 8
WIDE_SIZE       equ 10

; Unpacks the operand and SA; or SA alone. A zero becomes ten bytes 00.
        .float
wide_unpack_both:
        ld hl,operand_exponent
        call wide_unpack
wide_unpack_sa:
        ld hl,sa_exponent
wide_unpack:
        ld d,(hl)
        dec hl
        ld a,(hl)
        set 7,(hl)
        inc hl
        inc hl
        and 80h
        ld (hl),a
        ld bc,1-WIDE_SIZE
        add hl,bc
        ld b,1                          ; clear the guard byte, or everything
        ld a,d
        or a
        jr nz,.clear
        ld b,WIDE_SIZE
.clear: jp num_clear

; Finishes a product or quotient as sng_finish_product does.
        .float
wide_finish_product:
        ld a,(sa_sign)
        rla
        push af
        call c,wide_raise_exponent
        pop af
        call nc,wide_shift_sa_left
; Rounds SA and packs it as a double.
wide_pack:
        ld hl,sa_guard
        ld a,(hl)
        inc hl
        rla
        call c,wide_increment_from
        ld hl,sa_sign
        ld a,(wide_sign)
        res 7,(hl)
        or (hl)
        ld (hl),a
        ret

; Adds 1 to SA's mantissa: to its guard byte, or to the byte at HL. Keeps C DE.
        .float
wide_increment:
        ld hl,sa_guard
wide_increment_from:
        inc (hl)
        ret nz
        inc hl
        ld a,l
        cp sa_exponent & 0FFh
        jr nz,wide_increment_from
        scf
; Shifts the carry into the top of SA's mantissa without changing its worth. Keeps C DE.
wide_take_carry:
        call wide_shift_sa_right
; Doubles SA by its exponent. Keeps the carry and A BC DE.
wide_raise_exponent:
        ld hl,sa_exponent
        inc (hl)
        ret nz
        jp error_overflow

; Shifts SA's mantissa right through the carry; or the eight bytes below HL. Keeps A C DE.
        .float
wide_shift_sa_right:
        ld hl,sa_exponent
wide_shift_right:
        ld b,WIDE_MANTISSA
.byte:  dec hl
        rr (hl)
        djnz .byte
        ret

; The same to the left: SA's mantissa, or the eight bytes from HL on.
        .float
wide_shift_sa_left:
        ld hl,sa_guard
wide_shift_left:
        ld b,WIDE_MANTISSA
.byte:  rl (hl)
        inc hl
        djnz .byte
        ret

; Prepares a loop over both mantissas. Out: DE = SA's, HL = the operand's, B = 8, no carry.
        .float
wide_point:
        ld de,sa_guard
        ld hl,operand_guard
        ld b,WIDE_MANTISSA
        or a
        ret

; Adds the operand's mantissa to SA's. Out: the carry. Keeps C.
        .float
wide_add:
        call wide_point
.byte:  ld a,(de)
        adc a,(hl)
        ld (de),a
        inc de
        inc hl
        djnz .byte
        ret

; Subtracts it. Out: the borrow. Keeps C.
        .float
wide_subtract:
        call wide_point
.byte:  ld a,(de)
        sbc a,(hl)
        ld (de),a
        inc de
        inc hl
        djnz .byte
        ret

; Exchanges SA and the operand, packed or not.
        .float
wide_exchange:
        call wide_point
        ld b,WIDE_SIZE
; Exchanges the B bytes at DE and at HL.
wide_exchange_bytes:
        ld c,(hl)
        ld a,(de)
        ld (hl),a
        ld a,c
        ld (de),a
        inc de
        inc hl
        djnz wide_exchange_bytes
        ret

; Compares the magnitudes. Out: carry if SA's is less, Z and A = 0 if they are equal.
        .float
wide_compare:
        ld de,sa_exponent
        ld hl,operand_exponent
        ld b,WIDE_MANTISSA
.byte:  ld a,(de)
        sub (hl)
        ret nz
        dec de
        dec hl
        djnz .byte
        ret

; Shifts SA's leading 1 to the top. If the exponent runs out on the way, the number is zero.
        .float
wide_normalise:
        ld c,0
; The same, with C as the next eight bits of the mantissa.
wide_normalise_with_c:
        ld hl,sa_sign
        ld a,(hl)
        or a
        ret m
        inc hl
        ld a,(hl)
        jr z,.whole_byte
        or a
        ret z
        dec (hl)
        sla c
        call wide_shift_sa_left
        jr wide_normalise_with_c
.whole_byte:
        sub 8
        jp c,num_zero
        ld (hl),a
        ld hl,sa_guard
        ld b,WIDE_MANTISSA
        xor a
.move:  ld e,(hl)
        ld (hl),a
        ld a,e
        inc hl
        djnz .move
        jr wide_normalise

; SA's mantissa = 10 * the mantissa + A. Out: A = the digit that overflows. Keeps BC DE HL.
        .float
wide_times_ten:
        push bc
        push de
        push hl
        ld de,sa_guard
        ld c,a
.byte:  ld a,(de)
        ld b,0
        ld h,b
        ld l,a
        push bc
        ld c,a
        add hl,hl
        add hl,hl
        add hl,bc
        add hl,hl
        pop bc
        add hl,bc
        ld a,l
        ld (de),a
        ld c,h
        inc de
        ld a,e
        cp sa_exponent & 0FFh
        jr nz,.byte
        ld a,c
        pop hl
        pop de
        pop bc
        ret

; SA = SA * 10. Keeps C DE.
        .float
wide_scale_up:
        xor a
        call wide_times_ten
.shift: or a
        ret z
        rra
        call wide_take_carry
        jr .shift

; SA = SA / 10, rounded up so that a number ending in an exact half never falls below it.
; Keeps BC DE.
        .float
wide_scale_down:
        push bc
        push de
        ld hl,sa_sign
        ld e,WIDE_MANTISSA
        xor a                           ; the remainder
.byte:  ld c,(hl)
        call .divide
        ld (hl),c
        dec hl
        dec e
        jr nz,.byte
        ld c,e
        call .divide
        call wide_normalise_with_c
        call wide_increment
        pop de
        pop bc
        ret
.divide:                                ; C = AC / 10, A = the remainder
        ld b,8
.bit:   sla c
        rla
        cp 10
        jr c,.next
        sub 10
        inc c
.next:  djnz .bit
        ret
