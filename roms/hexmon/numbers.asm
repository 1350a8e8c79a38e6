; Typing numbers. Each routine shows its preset from the place IX on, takes
; digits, and returns the code of the first other key in A. They spoil F.

decimal_places  equ 6

; GETC. In and out: C, as two hex digits.
edit_byte:
        push ix
        ld a,c
        call print_byte
        pop ix
        call await_key
        call key_to_digit
        ret c
        sla c
        sla c
        sla c
        sla c
        or c
        ld c,a
        jr edit_byte

; GETHL. In and out: HL, as four hex digits.
edit_word:
        push ix
        call print_word
        pop ix
        call await_key
        call key_to_digit
        ret c
        call shift_in_digit
        jr edit_word

; Shifts the hex digit A into HL from the right. Spoils AF.
shift_in_digit:
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        or l
        ld l,a
        ret

; GETDEZ. In and out: HL, as a decimal number. The first digit replaces the
; preset, and ending with - negates.
edit_decimal:
        push bc
        ld c,0
        call continue_decimal
        pop bc
        cp key_minus
        ret nz
        call negate
        ld a,key_minus
        ret

; The same without the negation. In and out: C = 0 until a digit is typed.
continue_decimal:
        call show_decimal_field
        call await_key
        call key_to_digit
        ret c
        cp 10
        jr nc,continue_decimal
        bit 0,c
        jr nz,.append
        ld hl,0
        inc c
.append:
        call append_decimal
        jr continue_decimal

; Shows HL in six places: with a sign if C is 0. Spoils AF.
show_decimal_field:
        push ix
        ld a,decimal_places
.darken:
        ld (ix),glyph_dark
        inc ix
        dec a
        jr nz,.darken
        dec ix
        bit 0,c
        call z,print_decimal
        bit 0,c
        call nz,print_unsigned
        pop ix
        ret

; Out: HL = 10 * HL + A, unless that would pass 65535. Spoils AF.
append_decimal:
        push de
        ex de,hl
        ld l,a
        ld h,0
        ld a,10
.add:
        add hl,de
        jr c,.too_large
        dec a
        jr nz,.add
        pop de
        ret
.too_large:
        ex de,hl
        pop de
        ret
