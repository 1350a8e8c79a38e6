; The numeric fields of PRINT USING.

FIELD_COMMAS    equ 40h
FIELD_STARS     equ 20h
FIELD_DOLLAR    equ 10h
FIELD_PLUS      equ 08h                 ; a + first or last
FIELD_SIGN_LAST equ 04h                 ; a + or - last
FIELD_EXPONENT  equ 01h
FIELD_MOST_PLACES equ 24

; Prints SA in a field. In: A = FIELD_ flags, B = the field's characters before the point,
; C = the point and the places after it. Spoils SA.
;
; From here on D and E hold those two counts, and C is P as in format.asm.
        .float
print_number_field:
        ld (fmt_flags),a
        ld a,b
        add a,c
        jp c,error_function_call
        cp FIELD_MOST_PLACES+1
        jp nc,error_function_call
        push bc
        call fmt_find_digits
        pop de
        ld hl,number_text               ; collects what follows the digits
        ld a,(fmt_flags)
        rra
        jr c,.exponent
        ld a,c
        dec a
        cp FMT_DOUBLE_DIGITS
        jp p,.huge
        call fmt_round_to_field
        jr .rounded
.huge:  call fmt_too_wide
        call fmt_write_text
        jp print_text
.exponent:
        call fmt_fit_exponent
.rounded:
        call fmt_choose_sign
        push af
        call fmt_count_places
        call fmt_pad
        pop af
        or a
        call nz,print_char
        ld a,(fmt_flags)
        and FIELD_DOLLAR
        ld a,'$'
        call nz,print_char
        call fmt_print_digits
        ld hl,number_text
        jp print_text

; Rounds to the field's decimals, with C digits before the point; or with A. Keeps DE HL.
        .float
fmt_round_to_field:
        ld a,c
fmt_round_after:
        add a,e
        inc e
        dec e
        jr z,.round
        dec a                           ; the point
.round: push hl
        call fmt_round
        pop hl
        ret

; Moves the point so that the digits fill the field, and writes the exponent for that to HL.
        .float
fmt_fit_exponent:
        ld a,(fmt_flags)
        and 0FFh-FIELD_COMMAS
        ld (fmt_flags),a
        ld b,d                          ; the digits before the point
        bit 4,a                         ; FIELD_DOLLAR
        jr z,.no_dollar
        dec b
.no_dollar:
        and FIELD_SIGN_LAST
        jr nz,.no_sign
        dec b
.no_sign:
        ld a,b
        dec a
        jp p,.counted
        ld a,e                          ; with none before the point there must be one after it
        cp 2
        ld a,0
        rla
        ld b,a
.counted:
        push bc
        ld a,b
        call fmt_round_after
        pop af
        ld b,a
        ld a,(fmt_buffer)
        or a
        jr z,.write                     ; zero has the exponent 0
        ld a,c
        sub b
        ld c,b
.write: jp fmt_write_exponent

; Ends the text at HL, with the sign if that comes last.
; Out: A = the sign that comes first, or 00; D is one less for it.
        .float
fmt_choose_sign:
        ld a,(fmt_flags)
        ld b,a
        ld a,(wide_sign)
        rla
        ld a,'-'
        jr c,.chosen
        ld a,'+'
        bit 3,b                         ; FIELD_PLUS
        jr nz,.chosen
        ld a,' '
.chosen:
        bit 2,b                         ; FIELD_SIGN_LAST
        jr z,.first
        ld (hl),a
        inc hl
        ld a,' '
.first: ld (hl),0
        sub ' '
        ret z
        add a,' '
        dec d
        ret

; Out: B = the digits before the point; D = the places that stay empty, negative if too few.
        .float
fmt_count_places:
        ld a,(fmt_flags)
        ld l,a
        bit 4,l                         ; FIELD_DOLLAR
        jr z,.no_dollar
        dec d
.no_dollar:
        ld b,c
        ld a,c
        dec a
        jp p,.has_digits
        ld b,0
        ld a,e
        or a
        jr z,.zero_first                ; there is no point to stand alone
        ld a,d
        dec a
        ret m
.zero_first:
        inc b
        dec c
        xor a
.has_digits:
        bit 6,l                         ; FIELD_COMMAS
        jr z,.subtract
.comma: sub 3
        jr c,.subtract
        dec d
        jr .comma
.subtract:
        ld a,d
        sub b
        ld d,a
        ret

; Fills D places with blanks or stars, or prints % if D is negative. Keeps BC E.
        .float
fmt_pad:
        bit 7,d
        jr nz,fmt_too_wide
        ld a,(fmt_flags)
        and FIELD_STARS
        ld a,' '
        jr z,.place
        ld a,'*'
.place: dec d
        ret m
        call print_char
        jr .place

fmt_too_wide:
        ld a,'%'
        jp print_char

; Prints B digits, with commas if they are wanted, then E characters: the point and the decimals.
        .float
fmt_print_digits:
        ld hl,fmt_buffer
        inc b
        jr .count
.whole: call fmt_next_digit
        call print_char
        ld a,(fmt_flags)
        and FIELD_COMMAS
        jr z,.count
        ld a,b
        dec a
.group: sub 3
        jr c,.count
        jr nz,.group
        ld a,','
        call print_char
.count: djnz .whole
        ld a,'.'
.fraction:
        dec e
        ret m
        call print_char
        call fmt_next_digit
        jr .fraction
