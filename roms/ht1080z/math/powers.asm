; SQR, LOG, EXP and powers. The argument is in SA, of any type; the result is a single in SA.

        .fixed 13E7h
        jp fn_sqr

; SQR by Newton's rule: a guess g improves to (g + x / g) / 2.
        .float
fn_sqr: call to_single
        call sng_sign
        ret z
        jp m,error_function_call
        call fn_keep_x
        ld a,b
        add a,81h
        rra
        ld (sa_exponent),a              ; half the exponent: wrong by 41 % at most
        ld a,4
.step:  push af
        call sng_push
        ld hl,fn_x
        call load_ra
        call single_divide
        pop bc
        pop de
        call single_add
        ld hl,sa_exponent
        dec (hl)
        pop af
        dec a
        jr nz,.step
        ret

; LOG: x = m * 2^k with m near 1, so LOG(x) = LOG(m) + k * LOG(2); and LOG(m) is an odd function
; of (m - 1) / (m + 1).
        .fixed 0809h
fn_log: call to_single
        call sng_sign
        dec a
        jp nz,error_function_call
        ld hl,(sa_sign)
        ld a,l
        cp 35h                          ; carry if the mantissa is below SQR(1/2)
        ld a,80h
        adc a,0
        ld (sa_exponent),a
        sub h
        neg
        push af                         ; k
        ld bc,SNG_MINUS_ONE
        call sng_add_short
        call sng_push
        ld bc,SNG_TWO
        call sng_add_short
        pop bc
        pop de
        call single_divide
        ld hl,fn_log_polynomial
        call fn_odd_polynomial
        pop af
        jp fn_add_log_of_power

; SA = SA + A * LOG(2), for a signed A.
        .float
fn_add_log_of_power:
        call sng_push
        call set_signed_byte
        call int_to_single
        ld bc,8031h                     ; 0.693147181
        ld de,7218h
        call single_multiply
        pop bc
        pop de
        jp single_add

        .float
fn_log_polynomial:
        db 3
        db 34h, 0FAh, 18h, 7Fh          ; 0.298783894
        db 12h, 0AFh, 4Ch, 7Fh          ; 0.399773187
        db 0BDh, 0AAh, 2Ah, 80h         ; 0.666667780
        db 00h, 00h, 00h, 82h           ; 2

; EXP: x = r + k * LOG(2) with r near 0, so EXP(x) = EXP(r) * 2^k.
        .fixed 1439h
fn_exp: call to_single
        ld hl,(sa_sign)
        ld a,h
        cp 88h
        jr c,.below_128
        bit 7,l
        jp nz,num_zero
        jp error_overflow
.below_128:
        ld hl,fn_log_2_parts
        call fn_reduce
        call fn_polynomial
        ld hl,(fn_multiple)
        ld a,(sa_exponent)
        ld b,a
        xor a
        call num_add_exponents          ; called, since it may drop a return address
        ret

        .float
fn_log_2_parts:
        db 3Bh, 0AAh, 38h, 81h          ; 1.44269504
        db 00h, 80h, 0B1h, 80h          ; -0.693359375
        db 83h, 80h, 5Eh, 74h           ; 0.000212194440
        db 5                            ; EXP's polynomial follows
        db 9Ch, 0D3h, 07h, 7Ah          ; 0.00829019806
        db 0C3h, 9Dh, 2Bh, 7Ch          ; 0.0418985018
        db 39h, 0ADh, 2Ah, 7Eh          ; 0.166676411
        db 0E1h, 0FEh, 7Fh, 7Fh         ; 0.499991453
        db 0FBh, 0FFh, 7Fh, 80h         ; 0.999999705
        db 00h, 00h, 00h, 81h           ; 1

; 13F7: SA = RA to the power SA, both singles.
        .fixed 13F7h
single_power:
        call fn_keep_ra
        call set_type_single
        call sng_push
        call num_truncate
        ld a,0
        jr nz,.by_logarithm             ; which refuses a negative base
        ld hl,sa_exponent
        ld a,(hl)
        cp 88h
        jp c,fn_small_power
        dec (hl)
        call num_truncate               ; half an odd number has a fraction
        ld hl,fn_x+2
        jr z,.take_sign
        ld a,(hl)
.take_sign:
        res 7,(hl)
.by_logarithm:
        pop bc
        pop de
        rla
        jp nc,fn_power_by_logarithm
        call fn_power_by_logarithm
        jp sng_negate

; SA = fn_x to the power RA, as EXP(RA * LOG(fn_x)).
        .float
fn_power_by_logarithm:
        push de
        push bc
        call fn_take_x
        call sng_sign
        jr z,.base_is_zero
        call fn_log
        pop bc
        pop de
        call single_multiply
        jp fn_exp
.base_is_zero:
        pop bc
        pop de
        bit 7,c
        ret z
        jp error_division_by_zero

; SA = fn_x to a whole power below 128, which is on the stack. Multiplying or dividing that often
; is exact wherever the result can be.
        .float
fn_small_power:
        pop bc
        pop de
        call sng_ra_to_integer
        push hl
        ld hl,1
        call int_to_single
        pop hl
.factor:
        ld a,l
        or a
        ret z
        jp m,.divide
        call fn_times_x
        dec l
        jr .factor
.divide:
        push hl
        call fn_take_x
        call single_divide
        pop hl
        inc l
        jr .factor
