; umw: converts between hexadecimal (S, for sedezimal) and decimal (d).

decimal_place   equ ANZFELD + places - decimal_places

convert_numbers:
        ld hl,0
from_hex:
        ld de,text_hex
        call ask_word_any_key
        cp key_opt
        jr z,begin_decimal
        cp key_cr
        jr nz,from_hex
        ld de,text_decimal
        call show_label
        ld ix,last_place
        call print_decimal
        call await_next_number
        jr c,begin_decimal
        jr from_hex

begin_decimal:
        ld hl,0
from_decimal:
        ld de,text_decimal
        call show_label
        ld ix,decimal_place
        ld c,1
        call continue_decimal
        call leave_on_bef
        cp key_opt
        jr z,convert_numbers
        cp key_cr
        jr z,.show
        cp key_minus
        jr nz,from_decimal
        call negate
.show:
        ld de,text_hex
        call show_labelled_word
.await:
        call await_next_number
        jr c,convert_numbers
        cp 10
        jr nc,.await
        jr from_decimal

; Shows a result until the next number begins.
; Out: carry for OPT; else A and HL = its first digit.
await_next_number:
        call await_key
        call leave_on_bef
        cp key_opt
        scf
        ret z
        call key_to_digit
        jr c,await_next_number
        ld l,a
        ld h,0
        ret
