; Signs and whole parts: SGN, ABS, negation, FIX and INT. Argument and result are in SA.

; Out: A = FF, 00 or 01 as SA is negative, zero or positive, with the flags M, Z and C to match.
; Keeps BC DE HL.
        .fixed 094Fh
sign_of_value:
        call num_type
        jp m,int_sign
; 0955: the same for a single or double.
        .assert $ == 0955h, "the entry for floats"
sng_sign:
        ld a,(sa_exponent)
        or a
        ret z
        ld a,(sa_sign)
; The same for a number that is not zero, from bit 7 of A; or from the carry.
num_sign_from_bit:
        rla
num_sign_from_carry:
        sbc a,a
        ret c
        inc a
        ret

int_sign:
        ld a,(sa+1)
        or a
        jr nz,num_sign_from_bit
        ld a,(sa)
        or a
        ret z
        jr num_sign_from_carry

        .float
fn_sgn: call sign_of_value
        jp set_signed_byte

; 0977: ABS.
        .fixed 0977h
fn_abs: call sign_of_value
        ret p
; SA = -SA, of any type.
negate_value:
        call num_type
        jp m,int_negate_sa
        nop
; 0982: the same for a single or double. Keeps BC DE HL.
        .assert $ == 0982h, "the entry for floats"
sng_negate:
        ld a,(sa_sign)
        xor 80h
        ld (sa_sign),a
        ret

int_negate_sa:
        ld hl,(sa)
        ld de,0
        jp int_subtract                 ; -(-32768) overflows into a single

; 0B26, FIX: drops the fraction.
        .fixed 0B26h
fn_fix: call num_type
        ret m
        jp num_truncate

; 0B37, INT: rounds down.
        .fixed 0B37h
fn_int: call num_type
        ret m
        call num_truncate
        ret z
        ld a,(sa_sign)
        or a
        ret p
        rst 20h                         ; a negative number has moved up: take 1 away
        call nc,wide_exchange
        ld bc,SNG_MINUS_ONE
        rst 20h
        jp c,sng_add_short
        ld de,0
        call sa_from_ra
        call dbl_from_single
        jp dbl_add

; Clears the bits of the float in SA that are worth less than 1. Out: Z if none was set.
        .float
num_truncate:
        ld hl,sa_exponent
        ld a,(hl)
        cp 81h
        jr nc,.has_whole_part
        ld (hl),0
        or a
        ret
.has_whole_part:
        call num_address
        add a,a
        add a,a
        add a,a
        add a,80h-8+1                   ; the exponent at which no fraction is left, + 1
        sub (hl)
        ld b,a                          ; bits to clear, + 1
        ld a,0
        jr c,.done
        jr z,.done
        ld c,a                          ; collects them
        ex de,hl
.byte:  ld e,0FFh                       ; the bits of this byte that stay
.bit:   dec b
        jr z,.clear
        sla e
        jr nz,.bit
.clear: ld a,(hl)
        ld d,a
        and e
        ld (hl),a
        xor d
        or c
        ld c,a
        inc hl
        inc b
        djnz .byte                      ; unless B was 0
.done:  or a
        ret
