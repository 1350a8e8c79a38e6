; SIN, COS, TAN and ATN, in radians. The argument is in SA, of any type; the result is a single.

SNG_HALF_PI_TOP equ 8149h               ; 1.57079637, the single nearest to pi / 2
SNG_HALF_PI_LOW equ 0FDBh
SNG_HALF_PI_REST equ 68BCh              ; -4.38E-08, which makes up the difference

        .fixed 1541h
        jp fn_cos

; SIN: x = r + k * pi with r near 0, so SIN(x) is SIN(r) for an even k and -SIN(r) for an odd one.
        .fixed 1547h
fn_sin: call fn_take_half_turns
fn_sine_of_rest:
        ld hl,fn_sin_polynomial
        call fn_odd_polynomial
        ld a,(sa_exponent)
        cp 81h
        jr c,.sign
        ld hl,0                         ; rounding must not take it above 1
        ld (sa),hl
.sign:  ld a,(fn_multiple)
        rra
        ret nc
        jp sng_negate

; COS: the same, with COS(r) = SIN(pi / 2 - ABS(r)).
        .float
fn_cos: call fn_take_half_turns
        ld hl,sa_sign
        res 7,(hl)
        ld c,SNG_HALF_PI_TOP & 0FFh
        call fn_from_half_pi
        ld bc,SNG_HALF_PI_REST
        call sng_add_short
        jp fn_sine_of_rest

; Out: SA = r and fn_multiple = k. From 2^23 on a single cannot tell its place in the turn, and
; counts as 0.
        .float
fn_take_half_turns:
        call to_single
        ld a,(sa_exponent)
        cp 98h
        call nc,num_zero
        ld hl,fn_pi_parts
        jp fn_reduce

; SA = pi / 2 - SA, where C is the top byte of pi / 2 and carries its sign.
        .float
fn_from_half_pi:
        ld b,SNG_HALF_PI_TOP >> 8
        ld de,SNG_HALF_PI_LOW
        jp single_subtract

; TAN = SIN / COS.
        .fixed 15A8h
fn_tan: call to_single
        call sng_push
        call fn_sin
        pop bc
        pop de
        call sng_exchange
        push de
        push bc
        jp fn_divide_by_cosine

; SA = the single on the stack / COS(SA).
        .float
fn_divide_by_cosine:
        call fn_cos
        pop bc
        pop de
        jp single_divide

; ATN: above 1 it is pi / 2 - ATN(1 / x), and below -1 it is -pi / 2 - ATN(1 / x).
        .fixed 15BDh
fn_atn: call to_single
        ld a,(sa_exponent)
        cp 81h
        jr c,.below_one
        ld bc,SNG_ONE
        ld de,0
        call single_divide
        call .below_one
        ld a,(sa_sign)
        and 80h
        or SNG_HALF_PI_TOP & 0FFh
        ld c,a
        jp fn_from_half_pi
.below_one:
        ld hl,fn_atn_polynomial
        jp fn_odd_polynomial

        .float
fn_pi_parts:
        db 83h, 0F9h, 22h, 7Fh          ; 0.318309886
        db 00h, 00h, 0C9h, 82h          ; -3.140625
        db 22h, 0AAh, 0FDh, 76h         ; -0.000967653590

        .float
fn_sin_polynomial:
        db 4
        db 3Ah, 0DCh, 2Eh, 6Eh          ; 0.00000260562102
        db 0D0h, 0B7h, 0CFh, 74h        ; -0.000198095345
        db 69h, 87h, 08h, 7Ah           ; 0.00833306537
        db 0A6h, 0AAh, 0AAh, 7Eh        ; -0.166666595
        db 00h, 00h, 00h, 81h           ; 1

        .float
fn_atn_polynomial:
        db 7
        db 0BEh, 02h, 9Eh, 79h          ; -0.00482210418
        db 0F3h, 9Bh, 4Ah, 7Bh          ; 0.0247325664
        db 6Bh, 95h, 0F6h, 7Ch          ; -0.0602010883
        db 0CAh, 26h, 4Ch, 7Dh          ; 0.0996833563
        db 60h, 0C8h, 8Fh, 7Eh          ; -0.140412807
        db 2Fh, 89h, 4Ch, 7Eh           ; 0.199742066
        db 6Fh, 0A9h, 0AAh, 7Fh         ; -0.333323912
        db 00h, 00h, 00h, 81h           ; 1
