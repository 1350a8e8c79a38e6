; Writing texts and numbers to ANZFELD. IX is the place to write at.

label_size      equ 4
word_place      equ ANZFELD + 4 ; the monitor's numbers end at the right
byte_place      equ ANZFELD + 6
last_place      equ ANZFELD + 7

; CLEAR. Darkens ANZFELD.
clear_display:
        push hl
        ld hl,text_dark
        call print_text
        pop hl
        ret

; PRINT. Copies eight patterns from HL to ANZFELD. Spoils F.
print_text:
        push bc
        push de
        push hl
        ld bc,places
copy_to_display:
        ld de,ANZFELD
        ldir
        pop hl
        pop de
        pop bc
        ret

; Shows the four patterns at DE, and nothing else. Spoils F.
show_label:
        call clear_display
        push bc
        push de
        push hl
        ex de,hl
        ld bc,label_size
        jr copy_to_display

; Shows the label DE and the number HL. Spoils AF, IX.
show_labelled_word:
        call show_label
        ld ix,word_place

; PRTHL. Writes HL as four hex digits, and moves IX past them. Spoils AF.
print_word:
        ld a,h
        call print_byte
        ld a,l

; PRTAC. Writes A as two hex digits, and moves IX past them. Spoils AF.
print_byte:
        push af
        rrca
        rrca
        rrca
        rrca
        call print_digit
        pop af

; Writes the low digit of A, and moves IX past it. Spoils AF.
print_digit:
        call digit_to_glyph
        ld (ix),a
        inc ix
        ret

; TOSEG. Out: A = the pattern of its low digit. Spoils F.
digit_to_glyph:
        push hl
        and 0Fh
        add a,low hex_glyphs
        ld l,a
        adc a,high hex_glyphs
        sub l
        ld h,a
        ld a,(hl)
        pop hl
        ret

; PRTBIN. Writes A as eight binary digits, and moves IX past them. Spoils AF.
print_binary:
        push bc
        ld c,a
        ld b,8
.next_bit:
        xor a
        rlc c
        rla
        call print_digit
        djnz .next_bit
        pop bc
        ret

; Shows the address HL and the byte A. Spoils AF, IX.
show_address_and_byte:
        push af
        call clear_display
        ld ix,ANZFELD
        call print_word
        ld ix,byte_place
        pop af
        jr print_byte

; PRTDEZ. Writes HL as a signed decimal number whose LAST place is IX.
; Spoils AF.
print_decimal:
        bit 7,h
        jr z,print_unsigned
        push ix
        push hl
        call negate
        call print_leftwards
        ld (ix),glyph_minus
        pop hl
        pop ix
        ret

; The same without a sign, up to 65535.
print_unsigned:
        push ix
        push hl
        call print_leftwards
        pop hl
        pop ix
        ret

; Writes the decimal digits of HL from IX leftwards, and moves IX past them.
; Spoils AF, HL.
print_leftwards:
        call divide_by_ten
        call digit_to_glyph
        ld (ix),a
        dec ix
        ld a,h
        or l
        jr nz,print_leftwards
        ret

; Out: HL = HL / 10, A = the remainder. Spoils F.
divide_by_ten:
        push bc
        xor a
        ld b,16
.next_bit:
        add hl,hl
        rla
        cp 10
        jr c,.too_small
        sub 10
        inc l
.too_small:
        djnz .next_bit
        pop bc
        ret

; Out: HL = -HL. Spoils AF.
negate:
        xor a
        sub l
        ld l,a
        sbc a,a
        sub h
        ld h,a
        ret
