; Converting SA between integer, single and double.

INT_EXPONENT    equ 90h                 ; of a float from 32768 to 65535

; As RST 20, but a string is ?TM. Out: M integer, NC double. Keeps BC DE HL.
        .float
num_type:
        rst 20h
        ret nz
        jp error_type_mismatch

; Converts SA to the type in A. For TYPE_STRING it only checks that SA is one. Keeps HL.
        .float
convert_to_type:
        push hl
        ld hl,sa_type
        cp (hl)
        call nz,.convert
        pop hl
        ret
.convert:
        cp TYPE_STRING
        jp c,to_integer
        jp z,error_type_mismatch
        cp TYPE_SINGLE
        jp z,to_single
        jp to_double

; 0A7F, CINT: HL = SA = SA rounded down to an integer, or ?OV.
        .fixed 0A7Fh
to_integer:
        call num_type
        ld hl,(sa)
        ret m
        call sng_fetch
        call nc,dbl_fold_into_ra
        call sng_ra_to_integer
        jr set_integer

; SA = HL = A, signed. Keeps BC DE.
        .fixed 0A96h
set_signed_byte:
        ld l,a
        rla
        sbc a,a
        ld h,a
; 0A9A: SA = the integer in HL. Keeps BC DE HL.
        .assert $ == 0A9Ah, "USR routines return through it"
set_integer:
        ld (sa),hl
        ld a,TYPE_INTEGER
        ld (sa_type),a
        ret

; SA = HL = A, from 0 to 255. Keeps BC DE.
set_byte:
        ld l,a
        ld h,0
        jr set_integer

; Sets RA's lowest bit if SA's double has any bits below RA, so that both round down alike.
        .float
dbl_fold_into_ra:
        ld hl,(sa_double)
        ld a,h
        or l
        ld hl,(sa_double+2)
        or h
        or l
        ret z
        set 0,e
        ret

; Out: HL = RA rounded down to an integer, or ?OV.
        .float
sng_ra_to_integer:
        ld h,b
        ld l,b
        inc b
        dec b
        ret z
        ld a,INT_EXPONENT
        sub b
        jr c,.too_large
        ex de,hl
        ld e,a                          ; places to shift
        ld d,c
        set 7,c
        ld b,0
        sla d
        call c,sng_negate_mantissa      ; in two's complement, dropping bits rounds down
        sbc a,a                         ; eight copies of the sign
        ld l,h
        ld h,c
        ld b,e
        inc b
        jr .count
.shift: rrca
        rr h
        rr l
.count: djnz .shift
        xor h
        ret p
.too_large:
        jp error_overflow

; Out: RA = the integer in HL.
        .float
int_to_ra:
        ld c,h
        bit 7,h
        call nz,int_negate
; The same for HL from 0 to 65535, with the sign in bit 7 of C.
int_magnitude_to_ra:
        ld a,h
        or l
        ld b,a
        ld e,a
        ret z
        ld b,INT_EXPONENT+1
.shift: dec b
        add hl,hl
        jr nc,.shift                    ; until the leading 1 has dropped out
        rl c
        rr h
        rr l
        ld c,h
        ld d,l
        ld e,0
        ret

; SA = HL from 0 to 65535, as a single.
        .float
set_unsigned:
        ld c,0
        call int_magnitude_to_ra
        jp sng_set

; 0AB1, CSNG: SA becomes a single, rounded to the nearest.
        .fixed 0AB1h
to_single:
        call num_type
        ld hl,(sa)
        jp m,int_to_single
        ret c
; The same for a double in SA, whatever the type says.
dbl_to_single:
        call set_type_single
        ld bc,(sa_sign)
        ld a,b
        or a
        ret z
        ld hl,sa-1
        ld b,(hl)
        set 7,c
        ld hl,(sa)
        jp sng_round

; 0ADB, CDBL: SA becomes a double.
        .fixed 0ADBh
to_double:
        call num_type
        ret nc
        call to_single
; The same for a single in SA, whatever the type says.
dbl_from_single:
        ld hl,sa_double
        ld b,4
        call num_clear
        ld a,TYPE_DOUBLE
        jr num_set_type

; FLAGSP: calls SA a single, converting nothing. Keeps BC DE HL.
        .fixed 0AEFh
set_type_single:
        ld a,TYPE_SINGLE
num_set_type:
        ld (sa_type),a
        ret

; SA = the integer in HL, as a single.
int_to_single:
        call int_to_ra
; SA = RA, as a single.
sng_set:
        call sa_from_ra
        jr set_type_single

; Clears B bytes from HL on; HL moves past them. Keeps AF C DE.
        .float
num_clear:
        ld (hl),0
        inc hl
        djnz num_clear
        ret
