; Reading tokenised text, and choosing a routine by what stands there.

        .float
; RST 08. The character at HL must be the byte after the RST, else ?SN. Then as next_char.
expect_char:
        ld a,(hl)
        ex (sp),hl
        cp (hl)
        inc hl
        ex (sp),hl
        jp nz,error_syntax
; RST 10. Steps HL to the next character that is no blank, tab or line feed.
; Out: A = it; C if it is a digit; Z if it ends a statement. Keeps BC, DE.
next_char:
        inc hl
; The same, but the character at HL itself may be the one.
this_char:
        ld a,(hl)
        cp '0'
        jr c,.low
        cp ':'                  ; follows '9', so one comparison sets both flags
        ret
.low:   cp ' '
        jr z,next_char
        cp CHAR_TAB
        jr z,next_char
        cp CHAR_LINE_FEED
        jr z,next_char
        or a
        ret

        .float
; ?SN unless the statement ends at HL. Keeps BC, DE, HL.
expect_end:
        call this_char
        ret z
        jp error_syntax

        .float
; Out: C if A is a capital letter. Keeps A, BC, DE, HL.
is_letter:
        cp 'Z'+1
        ret nc
        cp 'A'
        ccf
        ret

        .fixed 1E5Ah
; Reads a line number; above 65529 is ?SN.
; Out: DE = it, or 0 if there is no digit; A and the flags as from next_char. Keeps BC.
parse_line_number:
        call read_decimal
        ret nc
        jp error_syntax

; The same, but a number that is too large only sets C.
read_decimal:
        ld de,0
        dec hl
.digit: rst 10h
        ret nc
        push hl
        ld hl,LAST_LINE/10
        rst 18h
        pop hl
        ret c
        ld a,(hl)
        push hl
        ld h,d
        ld l,e
        add hl,hl
        add hl,hl
        add hl,de
        add hl,hl
        sub '0'
        ld e,a
        ld d,0
        add hl,de
        ex de,hl
        pop hl
        jr .digit

        .float
; As parse_line_number, and "." stands for the line last dealt with.
parse_line_or_dot:
        ld a,(hl)
        cp '.'
        jp nz,parse_line_number
        ld de,(dot_line)
        jp next_char

        .float
; Steps HL to the 00 that ends the line. This is also all that REM and ELSE do. Keeps BC, DE.
skip_line:
        xor a
.next:  cp (hl)
        ret z
        inc hl
        jr .next

        .float
; Steps HL to the colon or 00 that ends the statement. This is also all that DATA does. Keeps BC, DE.
skip_statement:
        ld a,(hl)
        or a
        ret z
        cp ':'
        ret z
        call skip_element
        jr skip_statement

; Steps HL over the character A that stands there, or over the string that it opens. Keeps BC, DE.
skip_element:
        cp CHAR_QUOTE
        jr z,skip_quoted
        inc hl
        ret

; Steps HL from an opening quote past the closing one, or to the end of the line.
; Out: A = the quote or the 00. Keeps BC, DE.
skip_quoted:
        inc hl
        ld a,(hl)
        or a
        ret z
        cp CHAR_QUOTE
        jr nz,skip_quoted
        inc hl
        ret

        .float
; Jumps by the key in A. A table of `when` rows follows the CALL, and `otherwise` ends it.
; Keeps A, BC, DE, HL.
select:
        ex (sp),hl
        push bc
        ld b,a
.row:   ld a,(hl)
        inc hl
        or a
        jr z,.go
        cp b
        jr z,.found
        inc hl
        inc hl
        jr .row
.found: ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
.go:    ld a,b
        pop bc
        ex (sp),hl
        ret

        .float
; Out: DE = word number A of the table at DE. Keeps A, BC, HL.
table_word:
        push hl
        ld l,a
        ld h,0
        add hl,hl
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop hl
        ret

        .float
; Calls the routine at DE.
call_de:
        push de
        ret
