; PRINT USING: finding the fields of a format. The digits of a number are laid out by print_number_field.
;
; D is the position in the format. It is an offset and no address, because working out an item may move strings.
; A field is B = its places before the point (or its width), C = 0 or 1 + its places after the point, and
; E = its FIELD_ flags.

FIELD_STRING    equ 80h

        .float
; USING format; items. In: HL = the token USING.
print_using:
        inc hl
        call evaluate_string
        expect ';'
        ld de,(sa)
        ld (using_format),de
        xor a
        ld (using_had_field),a
        ld (using_ends_line),a
.again: ld d,0
.piece: call format_character
        jr nc,.format_ended
        push de
        call read_field
        jr z,.field
        pop de
        call format_character
        call print_char
        inc d
        jr .piece

.field: pop af
        ld a,1
        ld (using_had_field),a
        call this_char
        jr z,.done
        push de
        push bc
        call evaluate
        pop bc
        pop de
        push de
        push hl
        call print_in_field
        pop hl
        pop de
        call this_char
        jr z,.last
        cp ','
        jr z,.separator
        cp ';'
        jp nz,error_syntax
.separator:
        inc hl
        jr .piece
.last:  ld a,1
        ld (using_ends_line),a
        jr .piece

.format_ended:
        ld a,(using_had_field)
        or a
        jp z,error_function_call
        call this_char
        jr nz,.again
.done:  ld a,(using_ends_line)
        or a
        jp z,leave_line_open
        jp end_print_line

        .float
; Prints SA in the field B, C, E.
print_in_field:
        ld a,e
        cp FIELD_STRING
        jp nz,print_number_field
        push bc
        call take_string
        pop af
        ld b,a
.place: ld a,c
        or a
        ld a,' '
        jr z,.print
        ld a,(de)
        inc de
        dec c
.print: call print_char
        djnz .place
        ret

        .float
; Out: Z if a field starts at position D; then B, C, E = the field and D = the position after it. Keeps HL.
read_field:
        ld e,FIELD_STRING
        ld b,1
        call format_take
        db "!",0
        ret z
        call format_take
        db "%",0
        jp nz,read_number_field
.blank: inc b
        call format_take
        db " ",0
        jr z,.blank
        call format_take
        db "%",0
        ret

        .float
; The same for a number's field.
read_number_field:
        ld bc,0
        ld e,b
        call format_take
        db "+",0
        ld a,FIELD_PLUS
        call z,.add_place
        call format_take
        db "**",0
        jr z,.stars
        call format_take
        db "$$",0
        jr z,.dollars
        call format_take
        db "#",0
        jr z,.digit
        call format_take
        db ".#",0
        ret nz
        inc c
        jr .decimal

.stars: ld a,FIELD_STARS
        call .add_place
        call format_take
        db "$",0
        jr nz,.digit
.dollars:
        ld a,FIELD_DOLLAR
        call .add_place
.digit: inc b
.whole: call format_take
        db "#",0
        jr z,.digit
        call format_take
        db ",",0
        jr nz,.point
        ld a,FIELD_COMMAS
        call .add_place
        jr .whole

.point: call format_take
        db ".",0
        jr nz,.exponent
.decimal:
        inc c
        call format_take
        db "#",0
        jr z,.decimal

.exponent:
        call format_take
        db "[[[[",0
        ld a,FIELD_EXPONENT
        call z,.add_flags
        ld a,e
        and FIELD_PLUS
        jr nz,.complete         ; it has its sign in front
        call format_take
        db "+",0
        ld a,FIELD_PLUS|FIELD_SIGN_LAST
        jr z,.add_flags
        call format_take
        db "-",0
        ld a,FIELD_SIGN_LAST
        jr z,.add_flags
        jr .complete

.add_place:
        inc b
.add_flags:
        or e
        ld e,a
.complete:
        xor a
        ret

        .float
; If the format goes on at position D with the text that follows the CALL, steps D past it and sets Z.
; Keeps BC, E, HL.
format_take:
        ex (sp),hl
        push bc
        ld b,d
        ld c,0                  ; gathers the bits that differ
.next:  ld a,(hl)
        or a
        jr z,.ended
        call format_character
        xor (hl)
        or c
        ld c,a
        inc d
        inc hl
        jr .next
.ended: inc hl
        or c
        jr z,.done
        ld d,b
.done:  pop bc
        ex (sp),hl
        ret

        .float
; Out: C and A = the format's character at position D; past its end NC and A = 0. Keeps BC, DE, HL.
format_character:
        push hl
        ld hl,(using_format)
        ld a,d
        cp (hl)
        ld a,0
        jr nc,.done
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        add a,d
        ld l,a
        jr nc,.fetch
        inc h
.fetch: ld a,(hl)
        scf
.done:  pop hl
        ret
