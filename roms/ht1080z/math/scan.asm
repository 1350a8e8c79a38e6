; Text to number. The digits are collected as a whole number in SA's wide mantissa, which is then
; multiplied or divided by ten as often as the point and the exponent ask.
;
; While scanning, HL is the text, B counts the significant digits and D is the power of ten.
; The types that the text calls for are ORed into C, and the widest wins.

SCAN_TOKEN_PLUS equ 0CDh                ; in a stored program, signs are tokens
SCAN_TOKEN_MINUS equ 0CEh
SCAN_MOST_DIGITS equ 19                 ; that fit into 64 bits

; DCBNFL: as parse_number, but the result is a double unless the text says otherwise.
        .fixed 0E65h
scan_double:
        ld c,TYPE_DOUBLE
        dec hl
        jr scan_number

; 0E6C: SA = the number at HL, with the type that it has as a constant; 0 if there is none.
; Out: HL at the first character after it. Blanks count for nothing.
        .fixed 0E6Ch
parse_number:
        dec hl
        push hl
        ld de,0                         ; most constants are small integers: try that first
        rst 10h
        jr nc,.general
.digit: sub '0'
        ld c,a
        ld a,d
        cp 3072 >> 8
        jr nc,.general
        ld b,0
        ex de,hl
        add hl,hl
        push hl
        add hl,hl
        add hl,hl
        add hl,bc
        pop bc
        add hl,bc
        ex de,hl
        rst 10h
        jr c,.digit
        cp '.'
        jr z,.general
        sub '!'
        cp '%'-'!'+1
        jr c,.general
        sub 'D'-'!'
        cp 2
        jr c,.general
        pop bc
        ex de,hl
        call set_integer
        ex de,hl
        ret
.general:
        pop hl
        ld c,TYPE_INTEGER
; In: HL = the text - 1, C = the narrowest type.
scan_number:
        push hl
        ld hl,sa_guard
        ld b,WIDE_SIZE
        call num_clear
        pop hl
        call scan_sign
        ld (wide_sign),a
        ld d,b
        ld e,b                          ; -1 after the point
.next:  rst 10h
        jr nc,.no_digit
        call scan_digit
        jr .next
.no_digit:
        cp '.'
        jr nz,.mantissa_read
        inc e
        dec e
        jr nz,.mantissa_read
        dec e
        set 2,c                         ; TYPE_SINGLE
        jr .next
.mantissa_read:
        call scan_ending
        push hl
        call scan_finish
        pop hl
        ret

; Passes a sign after HL, if there is one. Out: A = 80h for a minus, else 00. Keeps BC DE.
        .float
scan_sign:
        rst 10h
        cp '-'
        jr z,.minus
        cp SCAN_TOKEN_MINUS
        jr z,.minus
        sub '+'
        ret z
        sub SCAN_TOKEN_PLUS-'+'
        ret z
        dec hl
        xor a
        ret
.minus: ld a,80h
        ret

; Takes the digit in A into the mantissa.
        .float
scan_digit:
        and 0Fh
        or b
        jr z,.placed                    ; a leading zero
        ld a,b
        cp 7
        jr c,.short
        set 3,c                         ; eight digits call for TYPE_DOUBLE
.short: cp SCAN_MOST_DIGITS
        ld a,1
        jr nc,.placed                   ; no room: it only makes the number ten times larger
        inc b
        ld a,(hl)
        and 0Fh
        call wide_times_ten             ; gives 0
.placed:
        add a,e
; Adds A to the power of ten, stopping at -128 and 127.
scan_add_power:
        add a,d
        ld d,a
        ret po
        sbc a,a
        xor 7Fh
        ld d,a
        ret

; Reads what may follow the digits, from the character in A on: an exponent or a type mark.
        .float
scan_ending:
        cp '%'
        jr z,.integer
        ld b,TYPE_SINGLE
        cp '!'
        jr z,.marked
        cp 'E'
        jr z,.exponent
        ld b,TYPE_DOUBLE
        cp '#'
        jr z,.marked
        cp 'D'
        ret nz
.exponent:
        ld c,b
        call scan_sign
        push af
        ld e,0
.digit: rst 10h
        jr nc,.sum
        ld a,e
        ld e,127                        ; far enough out of range
        cp 12
        jr nc,.digit
        ld b,a
        add a,a
        add a,a
        add a,b
        add a,a
        add a,(hl)
        sub '0'
        ld e,a
        jr .digit
.sum:   pop af
        rla
        ld a,e
        jr nc,.add
        neg
.add:   jp scan_add_power

.integer:
        pop af                          ; finish here, to see whether it is one
        push hl
        call scan_finish
        pop hl
        rst 20h
        jp p,error_syntax
.marked:
        ld c,b
        rst 10h
        ret

; Makes SA the mantissa * 10^D, in the type that C asks for.
        .float
scan_finish:
        push bc
        push de
        ld a,80h+8*WIDE_MANTISSA
        ld (sa_exponent),a
        call wide_normalise
        pop de
.scale: call sng_sign
        jr z,.scaled
        inc d
        dec d
        jr z,.scaled
        jp m,.down
        call wide_scale_up
        dec d
        jr .scale
.down:  call wide_scale_down
        inc d
        jr .scale
.scaled:
        call wide_pack
        pop bc
        ld a,TYPE_DOUBLE
        ld (sa_type),a
        and c
        ret nz
        bit 2,c
        jr nz,.single
        ld a,(sa_exponent)
        cp INT_EXPONENT
        jp c,to_integer
.single:
        jp dbl_to_single
