; Questions and the arguments of commands. BREAK, or a bad answer, leads back to the prompt.

IN_LONGEST      equ 58                  ; with its number, a line fits a row

; Prints the text at HL and reads the answer. Out: HL = in_line, B = its length.
in_ask: call out_text
; The same without a question.
in_read:
        ld hl,in_line
        ld b,IN_LONGEST
        call ROM_LINE_INPUT
        jp c,ed_prompt
        xor a
        ld (out_column),a
        ret

; Asks the question at HL. Out: as in_number. Keeps BC.
in_ask_number:
        push bc
        call in_ask
        pop bc
; Reads the number that is the rest of the line at HL.
; Out: DE = the number; Z and 0 if there is none. Keeps BC.
in_number:
        call in_any_number
        ret z
        ld a,(scan_overflow)
        dec a
        ret nz
        jp ed_huh

; The same for a number of any size, which is cut to 16 bits.
in_any_number:
        ld de,0
        call scan_blanks
        ret z
        push bc
        call scan_constant
        pop bc
        jp c,ed_huh
        call in_finish
        or a                            ; A is the CR
        ret

; Reads a count of lines, where 0 or none means 1. Out: DE. Keeps BC.
in_count:
        call in_number
        ld a,d
        or e
        ret nz
        inc e
        ret

; Demands that nothing follows at HL. Keeps BC DE.
in_finish:
        call scan_blanks
        ret z
        jp ed_huh

; Asks for an option. Out: as in_letter.
in_ask_option:
        ld hl,text_option
        call in_ask
; Reads the letter that is the rest of the line at HL. Out: A = it; Z and 0 if there is none.
in_letter:
        call scan_blanks
        ld a,0
        ret z
        call scan_upper
        call scan_is_letter
        jp nc,ed_huh
        ld c,a
        inc hl
        call in_finish
        ld a,c
        or a
        ret

; Asks for a part of memory. Out: HL = its first address, DE = its last.
in_ask_range:
        ld hl,text_start
        call in_ask_number
        push de
        ld hl,text_stop
        call in_ask_number
        pop hl
        call ed_compare
        ret z
        ret c
        jp ed_huh

text_option:    dc "OPTION>"
text_start:     dc "START>"
text_stop:      dc "STOP>"
