; The patterns of digits and letters, and the labels made of them.
; Bits 0-6 are the segments a-g, clockwise from the top and then the middle one;
; bit 7 is the point. A 0 is lit.

glyph_dark      equ 0FFh
glyph_point     equ 07Fh
glyph_minus     equ 0BFh
glyph_prime     equ 0DFh
glyph_1         equ 0F9h
glyph_2         equ 0A4h
glyph_3         equ 0B0h
glyph_a         equ 088h
glyph_b         equ 083h
glyph_c         equ 0C6h
glyph_d         equ 0A1h
glyph_e         equ 086h
glyph_f         equ 08Eh
glyph_h         equ 089h        ; and X
glyph_i         equ glyph_1
glyph_small_i   equ 0FBh
glyph_l         equ 0C7h
glyph_n         equ 0ABh
glyph_o         equ 0A3h
glyph_p         equ 08Ch
glyph_r         equ 0AFh
glyph_s         equ 092h
glyph_t         equ 087h
glyph_u         equ 0C1h        ; and V
glyph_small_u   equ 0E3h
glyph_y         equ 091h

hex_glyphs:
        db 0C0h, glyph_1, glyph_2, glyph_3, 99h, 92h, 82h, 0F8h
        db 80h, 90h, glyph_a, glyph_b, glyph_c, glyph_d, glyph_e, glyph_f

; Whole displays.
text_dark:      ds places, glyph_dark
text_burned:    db glyph_b, glyph_small_u, glyph_r, glyph_n, glyph_e, glyph_d
                db glyph_dark, glyph_dark

; Labels of four places.
text_prompt:    db glyph_b, glyph_e, glyph_f, glyph_dark        ; Befehl: command
text_error:     db glyph_e, glyph_r, glyph_r, glyph_dark
text_difference: db glyph_p, glyph_r, glyph_f, glyph_dark       ; pruefen: check
text_checksum:  db glyph_c, glyph_h, glyph_e, glyph_dark
text_loaded:    db glyph_s, glyph_t, glyph_dark, glyph_dark
text_address:   db glyph_a, glyph_d, glyph_r, glyph_dark
text_from:      db glyph_u, glyph_o, glyph_n, glyph_dark        ; von
text_to:        db glyph_b, glyph_small_i, glyph_s, glyph_dark  ; bis
text_target:    db glyph_n, glyph_a, glyph_c, glyph_dark        ; nach
text_data:      db glyph_d, glyph_t, glyph_a, glyph_dark
text_start:     db glyph_s, glyph_t, glyph_a, glyph_dark
text_step:      db glyph_s, glyph_t, glyph_p, glyph_dark
text_pc:        db glyph_p, glyph_c, glyph_dark, glyph_dark
text_break:     db glyph_b, glyph_r, glyph_e, glyph_dark
text_port:      db glyph_p, glyph_o, glyph_r, glyph_dark
text_input:     db glyph_i, glyph_n, glyph_dark, glyph_dark
text_confirm:   db glyph_c, glyph_r, glyph_dark, glyph_dark
text_monoflop:  db glyph_p, glyph_r, glyph_dark, glyph_dark
text_period:    db glyph_p, glyph_e, glyph_r, glyph_dark
text_low_time:  db glyph_p, glyph_u, glyph_l, glyph_dark
text_hex:       db glyph_s, glyph_dark, glyph_dark, glyph_dark
text_decimal:   db glyph_d, glyph_dark, glyph_dark, glyph_dark

breakpoint_names:
        db glyph_b, glyph_r, glyph_1, glyph_dark
        db glyph_b, glyph_r, glyph_2, glyph_dark
        db glyph_b, glyph_r, glyph_3, glyph_dark

pair_names:
        db glyph_a, glyph_f, glyph_dark, glyph_dark
        db glyph_b, glyph_c, glyph_dark, glyph_dark
        db glyph_d, glyph_e, glyph_dark, glyph_dark
        db glyph_h, glyph_l, glyph_dark, glyph_dark
        db glyph_s, glyph_p, glyph_dark, glyph_dark
        db glyph_i, glyph_h, glyph_dark, glyph_dark
        db glyph_i, glyph_y, glyph_dark, glyph_dark
        db glyph_a, glyph_f, glyph_prime, glyph_dark
        db glyph_b, glyph_c, glyph_prime, glyph_dark
        db glyph_d, glyph_e, glyph_prime, glyph_dark
        db glyph_h, glyph_l, glyph_prime, glyph_dark
        db glyph_r, glyph_i, glyph_dark, glyph_dark
