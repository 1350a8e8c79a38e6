; The shapes of digits and letters, and the texts made of them.
;
;        a              Bit 0 is segment a and bit 7 the point.
;      f   b            A 0 is lit, so each shape is subtracted from FF.
;        g
;      e   c
;        d   .

glyph_dark      equ 0FFh
glyph_a         equ glyph_dark - 1110111b
glyph_b         equ glyph_dark - 1111100b
glyph_c         equ glyph_dark - 0111001b
glyph_d         equ glyph_dark - 1011110b
glyph_e         equ glyph_dark - 1111001b
glyph_f         equ glyph_dark - 1110001b
glyph_h         equ glyph_dark - 1110110b
glyph_i         equ glyph_dark - 0000110b
glyph_l         equ glyph_dark - 0111000b
glyph_m         equ glyph_dark - 0110111b
glyph_o         equ glyph_dark - 0111111b
glyph_small_o   equ glyph_dark - 1011100b
glyph_p         equ glyph_dark - 1110011b
glyph_r         equ glyph_dark - 1010000b
glyph_s         equ glyph_dark - 1101101b
glyph_t         equ glyph_dark - 1111000b
glyph_x         equ glyph_h
glyph_y         equ glyph_dark - 1101110b
glyph_query     equ glyph_dark - 1010011b
glyph_minus     equ glyph_dark - 1000000b
glyph_prime     equ glyph_dark - 0100000b
with_point      equ 7Fh         ; to AND with a glyph

        .fixed 003Bh            ; HEXSSD needs them all in one page
hex_glyphs:
        db 0C0h, 0F9h, 0A4h, 0B0h, 99h, 92h, 82h, 0F8h, 80h, 90h
        db glyph_a, glyph_b, glyph_c, glyph_d, glyph_e, glyph_f

; Four glyphs as they are read, stored from the right as PTEXT wants them.
field_text macro first, second, third, fourth
        db fourth, third, second, first
        endm

; One glyph at the left of a field.
field_letter macro letter
        db glyph_dark, glyph_dark, glyph_dark, letter
        endm

; For the address field.
        .float
text_dark:              field_letter glyph_dark
text_command:           field_text glyph_c, glyph_o, glyph_m, glyph_m
text_address:           field_text glyph_a, glyph_d, glyph_d, glyph_r
text_data:              field_text glyph_d, glyph_a, glyph_t, glyph_a
text_register:          field_text glyph_r, glyph_dark, glyph_i & with_point, glyph_dark
text_register_error:    field_text glyph_r, glyph_i, glyph_dark, glyph_dark
text_operand:           field_text glyph_small_o, glyph_p, glyph_dark, glyph_dark
text_terminator:        field_text glyph_t, glyph_e, glyph_r, glyph_m
text_tape:              field_text glyph_t, glyph_a, glyph_p, glyph_e
text_no_label:          field_text glyph_minus, glyph_minus, glyph_dark, glyph_dark

; For the data field.
        .float
text_prompt:            field_letter glyph_query
text_error:             field_text glyph_query, glyph_e, glyph_r, glyph_r
text_result:            field_text glyph_query, glyph_r, glyph_e, glyph_s
text_b:                 field_letter glyph_b
text_c:                 field_letter glyph_c
text_d:                 field_letter glyph_d
text_h:                 field_letter glyph_h
text_h_minus:           field_text glyph_h, glyph_minus, glyph_dark, glyph_dark
text_l:                 field_letter glyph_l
text_m:                 field_letter glyph_m
text_p:                 field_letter glyph_p
text_r:                 field_letter glyph_r
text_s:                 field_letter glyph_s

        .float
pair_names:
        field_text glyph_a, glyph_f, glyph_dark, glyph_dark
        field_text glyph_b, glyph_c, glyph_dark, glyph_dark
        field_text glyph_d, glyph_e, glyph_dark, glyph_dark
        field_text glyph_h, glyph_l, glyph_dark, glyph_dark
        field_text glyph_a, glyph_f, glyph_prime, glyph_dark
        field_text glyph_b, glyph_c, glyph_prime, glyph_dark
        field_text glyph_d, glyph_e, glyph_prime, glyph_dark
        field_text glyph_h, glyph_l, glyph_prime, glyph_dark
        field_text glyph_i, glyph_x, glyph_dark, glyph_dark
        field_text glyph_i, glyph_y, glyph_dark, glyph_dark
        field_text glyph_s, glyph_p, glyph_dark, glyph_dark
        field_text glyph_p, glyph_c, glyph_dark, glyph_dark
        field_text glyph_i, glyph_f, glyph_dark, glyph_dark
