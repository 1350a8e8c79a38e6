; Turning numbers into segment patterns.

        .fixed 0665h
; Draws DE on the four left digits of the display buffer.  Spoils AF, HL.
ADDRDP:
        ld hl,address_field
        ld a,e
        call HEX7SG
        ld a,d
        .assert $ == 066Dh, "programs call HEX7SG at this address too"
        jr HEX7SG

        .fixed 0671h
; Draws A on the two right digits of the display buffer.  Spoils AF, HL.
DATADP:
        ld hl,display
        jp HEX7SG

        .fixed 0678h
; Stores the patterns of a byte's two digits, the low one first.
; In: A the byte, HL where they go.  Out: HL + 2.  Spoils AF.
HEX7SG:
        push af
        call .digit
        pop af
        rrca
        rrca
        rrca
        rrca
.digit: call HEX7
        ld (hl),a
        inc hl
        ret

        .fixed 0689h
; In: A, of which the low four bits count.  Out: A the digit's pattern.  Spoils F.
HEX7:
        push hl
        and 0Fh
        ld hl,hex_glyphs
        add a,l
        ld l,a
        ld a,(hl)
        pop hl
        ret

        .fixed 06F0h            ; HEX7 needs its table within one page
hex_glyphs:
        db 0BDh, 30h, 9Bh, 0BAh, 36h, 0AEh, 0AFh, 38h
        db 0BFh, 0BEh, 3Fh, 0A7h, 8Dh, 0B3h, 8Fh, 0Fh

        .float
; Draws DE, a dash and the pattern in A, as in 1800-S.  Spoils AF, HL.
draw_labelled:
        ld l,a
        ld h,glyph_dash
        ld (display),hl
        jp ADDRDP

        .float
; Lights points in the display buffer.
; In: C a bit for each digit, bit 0 for the rightmost.  Spoils F, C, HL.
add_points:
        ld hl,display
.digit: srl c
        jr nc,.next
        set point_bit,(hl)
.next:  inc hl
        jr nz,.digit
        ret
