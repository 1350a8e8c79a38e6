; Writing to the display. Nothing scans it: the hardware shows the buffer of the
; page in I by itself. Digit 0 is the rightmost, and a 0 bit is a lit segment.

; Values of B for HEXOUT: 4 * the first pair of digits + the bytes - 1.
field_low_byte  equ 4 * 0 + 0
field_high_byte equ 4 * 1 + 0
field_data      equ 4 * 0 + 1
field_address   equ 4 * 2 + 1

; Values for DPADD and BLADD.
no_points       equ 11111111b
point_0         equ 11111110b
point_2         equ 11111011b
point_4         equ 11101111b
dark_data_field equ 00001111b

; Shows HEXBUF without points.
; In: B = bits 1-0 the bytes - 1, bits 3-2 the first pair of digits.
; Spoils AF, E.
        .fixed 041Fh
HEXOUT:
        push bc
        push hl
        ld h,d
        ld l,page_hexbuf
        ld a,b
        and 1100b               ; a pair of digits has four bytes
        or page_digit_0
        ld e,a
        ld a,b
        and 0011b
        ld b,a
        inc b
.next_byte:
        ld a,(hl)
        inc l
        call put_byte
        djnz .next_byte
        pop hl
        pop bc
        ret

; In: A = 0-F. Out: A = its pattern. Spoils F.
        .fixed 044Dh
HEXSSD:
        push hl
        ld hl,hex_glyphs
        and 0Fh
        add a,l
        ld l,a
        ld a,(hl)
        pop hl
        ret

; Copies B patterns from HL to the digit E and those left of it.
; Spoils AF, B, E, HL.
        .fixed 0459h
PTEXT:
        ld a,e
        add a,a
        or page_digit_0
        ld e,a
.next_digit:
        ld a,(hl)
        inc hl
        call put_pattern
        djnz .next_digit
        ret

; Sets the eight points from DPADD. Spoils F.
        .fixed 0468h
DPOUT:
        push bc
        push hl
        ld h,d
        ld l,page_dpadd
        ld c,(hl)
        ld l,page_digit_0
.next_digit:
        rrc c                   ; the carry lasts for both bytes
        ld b,2
.next_byte:
        set 7,(hl)
        jr c,.done
        res 7,(hl)
.done:
        inc l
        djnz .next_byte
        jr nz,.next_digit       ; the buffer ends with its page
        pop hl
        pop bc
        ret

; Darkens the digits that BLADD names. Spoils F.
        .fixed 0487h
BLOUT:
        push bc
        push hl
        ld h,d
        ld l,page_bladd
        ld c,(hl)
        ld l,page_digit_0
.next_digit:
        rrc c
        ld b,2
.next_byte:
        jr nc,.done
        ld (hl),glyph_dark
.done:
        inc l
        djnz .next_byte
        jr nz,.next_digit
        pop hl
        pop bc
        ret

; Shows HL in the address field and the byte there on the last two digits.
; Spoils AF, E.
        .float
show_address_and_byte:
        ld a,(hl)
        ld e,page_digit_0
        call put_byte
        ld e,page_digit_4

; These four write at DE in a display buffer and move DE leftwards past what
; they wrote: HL, A, the low digit of A, or the pattern A. They spoil AF.
put_word:
        ld a,l
        call put_byte
        ld a,h
put_byte:
        push af
        call put_digit
        pop af
        rrca
        rrca
        rrca
        rrca
put_digit:
        call HEXSSD
put_pattern:
        ld (de),a
        inc e
        ld (de),a
        inc e
        ret

; Shows the text HL in the address field and the text BC in the data field.
; Like the two below it spoils AF, B, E, HL.
        .float
show_texts:
        push bc
        call show_left
        pop hl

; Shows the text HL in the data field.
show_right:
        ld e,0
        jr show_text

; Shows the text HL in the address field.
show_left:
        ld e,4
show_text:
        ld b,4
        jp PTEXT
