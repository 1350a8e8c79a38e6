; What the functions share. Each brings its argument into a small range, where a short
; polynomial is as good as the function itself. The coefficients were fitted to make the largest
; relative error in that range as small as possible.

SNG_ROUNDER     equ 9840h               ; 1.5 * 2^23: a single this large has no fraction

; SA = SA + the single whose exponent and top byte are in BC. These four routines keep HL.
        .float
sng_add_short:
        ld de,0
; SA = SA + RA.
fn_add: push hl
        call single_add
        pop hl
        ret

; SA = SA * fn_x.
        .float
fn_times_x:
        ld de,(fn_x)
        ld bc,(fn_x+2)
; SA = SA * RA.
fn_multiply:
        push hl
        call single_multiply
        pop hl
        ret

; fn_x = RA = SA; or fn_x = RA. Keep HL.
        .float
fn_keep_x:
        call sng_fetch
fn_keep_ra:
        ld (fn_x),de
        ld (fn_x+2),bc
        ret

; RA = SA, and SA = fn_x.
        .float
fn_take_x:
        ld hl,fn_x
        call load_ra
        jp sng_exchange

; SA = SA * P(SA * SA), for the polynomial P at HL.
        .float
fn_odd_polynomial:
        call sng_push
        call sng_fetch
        call fn_multiply
        call fn_polynomial
        pop bc
        pop de
        jp single_multiply

; SA = P(SA), by Horner's rule. At HL: the degree, then the coefficients from the highest down.
        .float
fn_polynomial:
        call fn_keep_x
        ld a,(hl)
        inc hl
        call load_single
.term:  push af
        call fn_times_x
        call load_ra
        call fn_add
        pop af
        dec a
        jr nz,.term
        ret

; Takes the nearest whole multiple k of a constant c away from SA; |k| must be below 2^22.
; At HL: 1/c, and -c in two parts. The first part is short, so that k times it is exact and
; the difference loses no digits. Out: SA = what is left, fn_multiple = the low 16 bits of k.
        .float
fn_reduce:
        call sng_push
        call load_ra
        call fn_multiply
        ld bc,SNG_ROUNDER
        call sng_add_short
        ld de,(sa)
        ld (fn_multiple),de
        ld bc,SNG_ROUNDER+80h           ; its negative
        call sng_add_short
        call fn_keep_x
        pop bc
        pop de
        call sa_from_ra
        call .part
.part:  call sng_push
        call load_single
        call fn_times_x
        pop bc
        pop de
        jp fn_add
