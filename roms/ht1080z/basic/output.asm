; Text to the device that outsel names: the screen, the printer or the tape.

        .fixed 28A7h
; OUTSTR: prints the text at HL up to a 00 or a quote, at most 255 characters.
print_up_to_quote:
        ld b,LONGEST_TEXT
.next:  ld a,(hl)
        or a
        ret z
        cp CHAR_QUOTE
        ret z
        call print_char
        inc hl
        djnz .next
        ret

        .fixed 2B75h
; Prints the text at HL up to its 00. Keeps BC, DE.
print_text:
        ld a,(hl)
        or a
        ret z
        call print_char
        inc hl
        jr print_text

        .float
; Uses up the string in SA and prints it. Keeps HL.
print_string:
        call take_string
        inc c
.next:  dec c
        ret z
        ld a,(de)
        inc de
        call print_char
        jr .next

        .float
; Prints A blanks, at least one. Keeps C, DE, HL.
print_blanks:
        ld b,a
.next:  call print_blank
        djnz .next
        ret

; Keeps BC, DE, HL.
print_blank:
        ld a,' '
        jp print_char

        .float
; Starts a new row on the screen unless the cursor is at the start of one. Keeps BC, DE, HL.
fresh_row:
        call update_column
        or a
        ret z
; Ends the line. Keeps BC, DE, HL.
new_row:
        ld a,KEY_NEWLINE
        jp print_char

        .float
; Keeps BC, DE, HL.
output_to_printer:
        ld a,OUTSEL_PRINTER
        jr select_output
; Also stops the motor if the output went to the tape. Keeps BC, DE, HL.
output_to_screen:
        ld a,(outsel)
        or a
        call m,tape_off
        xor a
select_output:
        ld (outsel),a
        ret
