; Letters and messages, as patterns for port B.

glyph_a         equ 3Fh
glyph_b         equ 0A7h
glyph_c         equ 8Dh
glyph_d         equ 0B3h
glyph_e         equ 8Fh
glyph_f         equ 0Fh
glyph_g         equ 0BEh
glyph_h         equ 37h
glyph_i         equ 30h         ; also the figure 1
glyph_l         equ 85h
glyph_p         equ 1Fh
glyph_r         equ 03h
glyph_s         equ 0AEh
glyph_u         equ 0A1h
glyph_x         equ 07h
glyph_y         equ 0B6h
glyph_dash      equ 02h

; Takes six patterns as one reads them, and stores the rightmost first.
six_digits macro p1,p2,p3,p4,p5,p6
        db p6, p5, p4, p3, p2, p1
        endm

        .fixed 07A5h - 6
text_greeting:                  ; power_on needs the blanks behind it
        six_digits glyph_u, glyph_p, glyph_f, glyph_dash, glyph_dash, glyph_i
BLANK:                          ; six dark digits; the last two begin text_error
        db 0, 0, 0, 0
text_error:
        six_digits glyph_dash, glyph_e, glyph_r, glyph_r, 0, 0

        .float
text_reg:
        six_digits glyph_r, glyph_e, glyph_g, glyph_dash, 0, 0
text_sys_sp:
        six_digits glyph_s, glyph_y, glyph_s, glyph_dash, glyph_s, glyph_p
text_err_sp:
        six_digits glyph_e, glyph_r, glyph_r, glyph_dash, glyph_s, glyph_p

        .float
; Two letters for each of the keys 0-F. A point stands for the prime.
register_names:
        db glyph_a, glyph_f
        db glyph_b, glyph_c
        db glyph_d, glyph_e
        db glyph_h, glyph_l
        db glyph_a, glyph_f + glyph_point
        db glyph_b, glyph_c + glyph_point
        db glyph_d, glyph_e + glyph_point
        db glyph_h, glyph_l + glyph_point
        db glyph_i, glyph_x
        db glyph_i, glyph_y
        db glyph_s, glyph_p
        db glyph_i, glyph_f
        db glyph_f, glyph_h
        db glyph_f, glyph_l
        db glyph_f, glyph_h + glyph_point
        db glyph_f, glyph_l + glyph_point
