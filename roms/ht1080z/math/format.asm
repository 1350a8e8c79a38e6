; Number to text. The number first becomes a string of digits d1 d2 ... in fmt_buffer, without
; zeros at its end, and a signed count P in C: it is 0.d1d2... * 10^P. Zero has no digits.

FMT_SINGLE_DIGITS equ 6
FMT_DOUBLE_DIGITS equ 16

; DECOUT: prints HL, from 0 to 65535, without blanks.
        .fixed 0FAFh
print_unsigned:
        xor a                           ; the digits come last first, so they wait on the stack
        push af
.digit: call fmt_last_digit
        push af
        ld a,h
        or l
        jr nz,.digit
        jp fmt_print_stacked

        .float
fmt_print_stacked:
        pop af
        or a
        ret z
        call print_char
        jr fmt_print_stacked

; HL = HL / 10. Out: A = the remainder, as a character. Keeps C DE.
        .float
fmt_last_digit:
        xor a
        ld b,16
.bit:   add hl,hl
        rla
        cp 10
        jr c,.next
        sub 10
        inc l
.next:  djnz .bit
        add a,'0'
        ret

; CSAASC: writes SA as STR$ gives it to number_text, ending in 00. Spoils SA.
; Out: HL = its start, B = its length.
        .fixed 0FBDh
number_to_text:
        call fmt_find_digits
; The same, when the digits have been found.
fmt_write_text:
        ld hl,number_text
        ld (hl),' '
        ld a,(wide_sign)
        or a
        jr z,.signed
        rst 20h
        jp p,.minus
        inc hl                          ; programs expect a blank before a negative integer
.minus: ld (hl),'-'
.signed:
        push hl
        inc hl
        ex de,hl
        call fmt_precision
        inc a
        ld b,c
        inc b
        cp b                            ; carry unless P is from -1 to the precision
        ld a,c
        dec a
        push af
        ld hl,fmt_buffer
        jr c,.one_place
        ld a,(hl)
        or a
        jr nz,.places_known
.one_place:
        ld c,1
.places_known:
        ld b,c
        dec b
        jp m,.point
        inc b
.whole: call fmt_next_digit
        ld (de),a
        inc de
        djnz .whole
.point: ld a,(hl)
        or a
        jr z,.exponent
        ld a,'.'
.fraction:
        ld (de),a
        inc de
        ld a,(hl)
        or a
        jr z,.exponent
        call fmt_next_digit
        jr .fraction
.exponent:
        pop af
        ex de,hl
        call c,fmt_write_exponent
        ld (hl),0
        ld a,l
        pop hl
        sub l
        ld b,a
        ret

; Out: A = the next digit from HL: zeros while C is negative, which they count up, and after the
; last one. Keeps B DE.
        .float
fmt_next_digit:
        ld a,'0'
        bit 7,c
        jr z,.stored
        inc c
        ret
.stored:
        inc (hl)
        dec (hl)
        ret z
        ld a,(hl)
        inc hl
        ret

; Writes the signed exponent in A to HL as E+nn, or D+nn for a double; HL moves on. Keeps C DE.
        .float
fmt_write_exponent:
        ld b,a
        rst 20h
        ld a,'D'
        adc a,0
        ld (hl),a
        inc hl
        ld (hl),'+'
        ld a,b
        or a
        jp p,.signed
        ld (hl),'-'
        neg
.signed:
        inc hl
        ld (hl),'0'-1
.tens:  inc (hl)
        sub 10
        jr nc,.tens
        inc hl
        add a,'0'+10
        ld (hl),a
        inc hl
        ret

; Out: A = the number of digits that SA's type is shown with. Keeps BC DE HL.
        .float
fmt_precision:
        rst 20h
        ld a,FMT_SINGLE_DIGITS
        ret c
        ld a,FMT_DOUBLE_DIGITS
        ret

; Finds the digits of SA, rounded to its precision. Out: C = P, and the sign in wide_sign.
; Spoils SA, but keeps its type.
        .float
fmt_find_digits:
        ld a,(sa_type)
        push af
        call to_double
        pop af
        ld (sa_type),a
        call wide_unpack_sa
        xor a
        ld (fmt_buffer-1),a
        call fmt_small_whole
        jp z,fmt_whole_digits
        call fmt_make_fraction
        ld hl,fmt_buffer-1
        call fmt_precision
        push af
        ld b,a
        inc b                           ; one more, to round by
        call fmt_carry_digit
        jr nz,.store
        ld a,(sa_exponent)
        or a
        jr z,.digit
        dec c                           ; the fraction was below 0.1
.digit: call fmt_carry_digit
.store: add a,'0'
        inc hl
        ld (hl),a
        djnz .digit
        pop af
; Rounds the digits to the first A, which may be 0 or negative. Halves go up. Keeps DE.
fmt_round:
        ld hl,fmt_buffer
        ld b,a
        inc b
        or a
        jp p,.find
        ld (hl),0
.find:  ld a,(hl)
        or a
        ret z
        inc hl
        djnz .find
        dec hl                          ; the first digit to go
        ld b,'0'                        ; rounding down, the zeros before it go too
        cp '5'
        jr c,.drop
        ld b,'9'                        ; rounding up, the nines
.drop:  ld (hl),0
        dec hl
        ld a,(hl)
        cp b
        jr z,.drop
        bit 0,b
        ret z
        or a
        jr nz,.raise
        inc hl                          ; all were nines: 0.99 becomes 0.1 * 10
        ld (hl),'0'
        inc c
        ld (fmt_buffer+1),a
.raise: inc (hl)
        ret

; Out: Z and HL = the wide number in SA, if it is whole and from 1 to 65535. Most numbers that
; programs print are, and their digits are quicker to find.
        .float
fmt_small_whole:
        ld hl,sa_exponent
        ld a,INT_EXPONENT
        sub (hl)
        ld c,a                          ; the bits of fraction in the top two bytes
        and 0F0h
        ld l,sa_double & 0FFh
        ld b,5
.byte:  or (hl)
        inc hl
        djnz .byte
        ld hl,(sa+1)
.shift: or a
        ret nz
        cp c
        ret z
        dec c
        srl h
        rr l
        rla
        jr .shift

; Finishes fmt_find_digits for the whole number in HL.
        .float
fmt_whole_digits:
        ld c,0
.digit: call fmt_last_digit
        push af
        inc c
        ld a,h
        or l
        jr nz,.digit
        ld hl,fmt_buffer
        ld b,c
.store: pop af
        ld (hl),a
        inc hl
        djnz .store
        ld (hl),'0'
        ld a,c
        jp fmt_round                    ; which drops the zeros at the end

; Out: A = the fraction's next digit, which multiplying by ten carries out of it; Z if 0.
; Keeps BC DE HL.
        .float
fmt_carry_digit:
        xor a
        call wide_times_ten
        or a
        ret

; Divides the wide number in SA by 10^C, so that its mantissa is a fraction from 1/16 to below 1.
; Out: C.
        .float
fmt_make_fraction:
        ld c,0
.scale: ld a,(sa_exponent)
        or a
        ret z
        cp 81h
        jr c,.below_one
        call wide_scale_down
        inc c
        jr .scale
.below_one:
        cp 7Dh
        jr nc,.align
        call wide_scale_up
        dec c
        jr .scale
.align: cp 80h
        ret z
        or a
        call wide_take_carry
        call c,wide_increment
        ld a,(sa_exponent)
        jr .align
