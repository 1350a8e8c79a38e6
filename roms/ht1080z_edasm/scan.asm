; Reading the text at HL, for commands and source lines alike. Small letters look like capitals
; on the screen, so they count as capitals.

SCAN_LONGEST    equ IN_LONGEST
SCAN_PADDING    equ 4

; Moves HL past blanks. Out: A = the next character; Z if it is the CR. Keeps BC DE.
scan_blanks:
        ld a,(hl)
        cp CR
        ret z
        cp ' '+1
        inc hl
        jr c,scan_blanks
        dec hl
        or a
        ret

; The same, with Z at a comment too.
scan_statement_end:
        call scan_blanks
        ret z
        cp ';'
        ret

; Moves HL past a comma, if that comes next. Out: Z if it did. Keeps BC DE.
scan_comma:
        call scan_blanks
        cp ','
        ret nz
        inc hl
        ret

; Out: A = the character at HL, as a capital. Keeps BC DE HL.
scan_upper:
        ld a,(hl)
        cp 'a'
        ret c
        cp 'z'+1
        ret nc
        sub 'a'-'A'
        ret

; Out: carry if A is a capital. Keeps all else.
scan_is_letter:
        cp 'A'
        ccf
        ret nc
        cp 'Z'+1
        ret

; Out: carry if A is a digit. Keeps all else.
scan_is_digit:
        cp '0'
        ccf
        ret nc
        cp '9'+1
        ret

; Out: Z if A is either kind of quote. Keeps all else.
scan_is_quote:
        cp '"'
        ret z
        cp "'"
        ret

; Copies the letters and digits at HL to scan_buffer, with blanks after them.
; Out: B = their number, HL after them.
scan_word:
        ld de,scan_buffer
        ld b,0
.next:  call scan_upper
        call scan_is_letter
        call nc,scan_is_digit
        jr nc,.ended
        ld (de),a
        inc hl
        ld a,b
        cp SCAN_LONGEST                 ; only a line from a tape can be longer
        jr z,.next
        inc de
        inc b
        jr .next
.ended: ld c,SCAN_PADDING
        ld a,' '
.pad:   ld (de),a
        inc de
        dec c
        jr nz,.pad
        ret

; Reads a number: decimal, or with H or O after it.
; Out: DE = its low 16 bits, HL after it; scan_overflow = 1 if it has more; carry if it is none.
scan_constant:
        xor a
        ld (scan_overflow),a
        call scan_word
        ld a,b
        cp 1
        ret c
        dec hl
        call scan_upper
        inc hl
        ld c,16                         ; the radix
        cp 'H'
        jr z,.suffix
        ld c,8
        cp 'O'
        jr z,.suffix
        ld c,10
        inc b
.suffix:
        dec b
        scf
        ret z
        push hl
        ld hl,scan_buffer
        ld de,0
.digit: ld a,(hl)
        inc hl
        sub '0'
        cp 10
        jr c,.value
        sub 'A'-'9'-1
.value: cp c
        ccf
        jr c,.done
        call scan_append_digit
        djnz .digit
        or a
.done:  pop hl
        ret

; DE = DE * C + A, noting an overflow. Keeps BC HL.
scan_append_digit:
        push hl
        push bc
        ld l,a
        ld h,0
        ld a,1
.add:   add hl,de
        jr nc,.fits
        ld (scan_overflow),a
.fits:  dec c
        jr nz,.add
        ex de,hl
        pop bc
        pop hl
        ret
