; Single precision arithmetic on RA and SA. The result goes to SA, rounded to the nearest.
;
; On its way it has its mantissa in C, H and L with the leading 1 in place, and eight more bits
; for rounding in B. Its sign waits in sa_sign.

SNG_ONE         equ 8100h               ; exponent and top byte of numbers whose low bytes are 0
SNG_MINUS_ONE   equ 8180h
SNG_TWO         equ 8200h

; SUBSP: SA = RA - SA.
        .fixed 0713h
single_subtract:
        call sng_negate
; ADDSP: SA = RA + SA.
single_add:
        ld a,b
        or a
        ret z
        ld a,(sa_exponent)
        or a
        jp z,sa_from_ra
        sub b
        jr nc,.ordered
        neg
        call sng_exchange
.ordered:                               ; SA has the larger exponent, by A
        cp 26
        ret nc                          ; RA is too small to matter
        ex de,hl
        ld d,c
        set 7,c
        ld b,a
        inc b
        xor a
        jr .count
.align: srl c
        rr h
        rr l
        rra
        jr nc,.count
        or 1                            ; remember that something has dropped out
.count: djnz .align
        ld b,a
        ld a,(sa_sign)
        ld e,a
        xor d
        ld a,e
        set 7,a
        ld de,(sa)
        jp m,.signs_differ
        add hl,de
        adc a,c
        ld c,a
        ld a,(sa_exponent)
        jr nc,sng_round
        rr c
        rr h
        rr l
        rr b
        jr sng_round_doubled

.signs_differ:
        sbc hl,de                       ; RA - SA
        ld e,a
        ld a,c
        sbc a,e
        ld c,a
        call c,sng_negate_mantissa      ; SA was larger, and its sign stays
        call nc,sng_negate
        ld a,(sa_exponent)
; Shifts the leading 1 to the top, and goes on as sng_round.
sng_normalise:
        ld e,a
        ld a,c
        or h
        or l
        or b
        jr z,num_zero
        ld a,e
        bit 7,c
        jr nz,sng_round
.shift: dec a
        jr z,num_zero
        sla b
        adc hl,hl
        rl c
        jp p,.shift
; Rounds the mantissa and stores it in SA with the exponent in A.
sng_round:
        sla b
        jr nc,.store
        inc l
        jr nz,.store
        inc h
        jr nz,.store
        inc c
        jr nz,.store
        ld b,c                          ; it has grown to the next power of two
        jr sng_round_doubled
.store: ld (sa),hl
        ld b,a
        ld a,(sa_sign)
        xor c
        and 80h
        xor c
        ld c,a
        ld (sa_sign),bc
        ret

; Finishes a product or quotient, whose leading 1 is in the top bit or the next. sa_exponent is
; right for the second case.
sng_finish_product:
        ld a,(sa_exponent)
        bit 7,c
        jr nz,sng_round_doubled
        sla b
        adc hl,hl
        rl c
        jr sng_round

sng_round_doubled:
        inc a
        jr nz,sng_round
        jp error_overflow

; Makes the float in SA zero. Keeps BC DE HL.
num_zero:
        xor a
        ld (sa_exponent),a
        ret

; Negates the mantissa in C H L B. Out: carry unless it is zero. Keeps DE.
        .float
sng_negate_mantissa:
        xor a
        sub b
        ld b,a
        ld a,0
        sbc a,l
        ld l,a
        ld a,0
        sbc a,h
        ld h,a
        ld a,0
        sbc a,c
        ld c,a
        ret

; MLTSP: SA = RA * SA.
        .fixed 0847h
single_multiply:
        ld a,(sa_exponent)
        call num_product_exponent
        call sng_product_sign
        push bc
        ld hl,(sa)
        ld b,h
        push bc
        ld b,l
        xor a
        ld h,a
        ld l,a
        call sng_times_byte
        pop bc
        call sng_times_byte
        pop bc
        call sng_times_byte
        ld c,a
        jp sng_finish_product

; Adds CDE * B to AHL and shifts the sum right by eight bits, which go to B.
; Each CALL here does what follows it twice, so the last part runs eight times.
sng_times_byte:
        rr b
        call .four_bits
.four_bits:
        call .two_bits
.two_bits:
        call .one_bit
.one_bit:
        jr nc,.shift
        add hl,de
        adc a,c
.shift: rra
        rr h
        rr l
        rr b
        ret

; Gives SA the sign of RA * SA. Out: B and C = the top bytes of SA's and RA's mantissas.
        .float
sng_product_sign:
        ld hl,sa_sign
        ld a,(hl)
        ld b,a
        xor c
        ld (hl),a
        set 7,b
        set 7,c
        ret

; DIVSP: SA = RA / SA, by long division.
        .fixed 08A2h
single_divide:
        ld a,(sa_exponent)
        call num_quotient_exponent
        call sng_product_sign
        ex de,hl
        ld de,(sa)
        ld a,c
        ld c,b                          ; AHL = what remains, CDE = the divisor
        or a
        call .eight_bits
        push bc
        call .eight_bits
        push bc
        call .eight_bits
        push bc
        call .two_bits
        rrc b
        rrc b
        pop de
        ld l,d
        pop de
        ld h,d
        pop de
        ld c,d
        jp sng_finish_product

.eight_bits:
        call .four_bits
.four_bits:
        call .two_bits
.two_bits:
        call .one_bit
.one_bit:                               ; into B; the carry is the remainder's 25th bit
        jr nc,.try
        or a
        sbc hl,de
        sbc a,c
        scf
        jr .record
.try:   sbc hl,de
        sbc a,c
        jr nc,.decided
        add hl,de
        adc a,c
.decided:
        ccf
.record:
        rl b
        add hl,hl
        rla
        ret

; Sets sa_exponent for the quotient of a number with exponent B by one with exponent A.
; These three routines keep C DE. If the result is zero they return to the caller's caller.
        .float
num_quotient_exponent:
        or a
        jp z,error_division_by_zero
        cpl
        ld hl,-7Fh
        jr num_add_exponents

; The same for their product.
num_product_exponent:
        ld hl,-81h
        or a
        jr z,num_underflow
; The same for HL + A + B.
num_add_exponents:
        inc b
        dec b
        jr z,num_underflow
        push de
        ld d,0
        ld e,a
        add hl,de
        ld e,b
        add hl,de
        pop de
        ld a,l
        ld (sa_exponent),a
        inc h
        dec h
        ret z
        jp p,error_overflow
num_underflow:
        pop hl
        jp num_zero

; CPSP: compares SA with RA.
; Out: A = 01 if SA is greater, 00 and Z if equal, FF and carry if less. Keeps BC DE.
        .fixed 0A0Ch
single_compare:
        ld a,b
        or a
        jp z,sng_sign
        ld hl,(sa_sign)
        ld a,h
        or a
        jr z,.opposite_of_ra
        ld a,l
        xor c
        jp m,.opposite_of_ra
        sbc hl,bc
        jr nz,.by_magnitude
        ld hl,(sa)
        xor a
        sbc hl,de
        ret z
        jr .by_magnitude
.opposite_of_ra:
        scf                             ; as if SA were nearer to zero, on RA's side
.by_magnitude:
        rra
        xor c
        jp num_sign_from_bit
