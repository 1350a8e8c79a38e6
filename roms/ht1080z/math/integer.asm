; Integer arithmetic on DE and HL. A result goes to HL and SA; one that does not fit is worked
; out again in single precision and goes to SA alone.

; 0BC7: DE - HL.
        .fixed 0BC7h
int_subtract:
        ld bc,single_subtract
        push hl
        push de
        ex de,hl
        or a
        sbc hl,de
        jr int_check

; 0BD2: DE + HL.
        .fixed 0BD2h
int_add:
        ld bc,single_add
        push hl
        push de
        or a
        adc hl,de
; The result is in HL unless P/V is set. The operands are on the stack, and BC is the routine that
; does the same to singles.
int_check:
        jp pe,int_overflowed
int_fits:
        pop de
        pop de
        jp set_integer

int_overflowed:
        pop de
        pop hl
; RA = DE and SA = HL as singles; then jumps to the routine at BC.
int_as_singles:
        push bc
        push de
        call int_to_single
        pop hl
        jp int_to_ra

; MLTINT: DE * HL. For each bit of DE, from the top: double the product, and add if it is set.
        .fixed 0BF2h
int_multiply:
        push hl
        push de
        bit 7,d
        jr z,.positive
        call int_negate                 ; change both signs
        jp pe,.overflow
        ex de,hl
        call int_negate
        ex de,hl
.positive:
        ld b,h
        ld c,l
        ld hl,0
        ld a,16
.bit:   or a
        adc hl,hl
        jp pe,.overflow
        ex de,hl
        add hl,hl
        ex de,hl
        jr nc,.next
        or a
        adc hl,bc
        jp pe,.overflow
.next:  dec a
        jr nz,.bit
        jr int_fits
.overflow:
        ld bc,single_multiply
        jr int_overflowed

; DIVINT: SA = DE / HL, always a single.
        .fixed 2490h
int_divide:
        ld bc,single_divide
        jp int_as_singles

; HL = -HL. Out: P/V set for -32768. Keeps BC DE.
        .float
int_negate:
        xor a
        sub l
        ld l,a
        ld a,0
        sbc a,h
        ld h,a
        ret

; 0A39: compares HL with DE, signed.
; Out: A = 01 if HL is greater, 00 and Z if equal, FF and carry if less. Keeps BC DE HL.
        .fixed 0A39h
integer_compare:
        ld a,h
        xor d
        ld a,h
        jp m,num_sign_from_bit
        rst 18h
        ret z
        jp num_sign_from_carry
