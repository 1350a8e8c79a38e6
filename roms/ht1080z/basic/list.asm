; From tokens back to text: LIST and LLIST.

        .float
; LLIST [first][-[last]]
do_llist:
        call output_to_printer
; LIST [first][-[last]]
do_list:
        call parse_line_range
        pop af                  ; LIST ends at READY, not at the next statement
.line:  ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,b
        or c
        jp z,ready
        push bc
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,e
        sub c
        ld a,d
        sbc a,b
        jr c,.past
        push de
        call check_keys
        ld (dot_line),bc
        call print_dot_line
        ld de,print_char
        call spell_line
        call new_row
        pop de
        pop hl
        jr .line
.past:  pop bc
        jp ready

        .float
; Prints the number in dot_line and a blank. Keeps HL.
print_dot_line:
        push hl
        ld hl,(dot_line)
        call print_unsigned
        pop hl
        jp print_blank

        .float
; Spells out a line. Strings are left as they are, so that graphics poked into them survive EDIT.
; In: HL = its text, DE = the routine that takes each character in A; that must keep BC, DE and HL.
spell_line:
        ld b,0                  ; bit 0: inside a string
.next:  ld a,(hl)
        inc hl
        or a
        ret z
        cp CHAR_QUOTE
        jr nz,.no_quote
        inc b
.no_quote:
        bit 0,b
        jr nz,.plain
        cp ':'
        jr z,.colon
        or a
        jp p,.plain
        cp TOKEN_REMARK+1
        jr nc,.plain
        push hl
        push bc
        call spell_keyword
        pop bc
        pop hl
        jr .next

.colon: ld a,(hl)               ; hide what the tokeniser put before ELSE and the apostrophe
        cp TOKEN_ELSE
        jr z,.next
        cp TOKEN_REM
        jr nz,.real_colon
        inc hl
        ld a,(hl)
        cp TOKEN_REMARK
        jr z,.next
        dec hl
.real_colon:
        ld a,':'
.plain: call call_de
        jr .next

        .float
; In: A = a token, DE = the routine that takes the characters. Keeps DE.
spell_keyword:
        ld hl,keywords
.group: push hl
        inc hl
        ld c,(hl)
        inc hl
        res 7,c
        ld b,0
        cpir
        jr z,.found
        pop bc
        jr .group
.found: pop bc
        dec hl
.back:  dec hl                  ; to the token or the size before the word
        bit 7,(hl)
        jr z,.back
        ld a,(bc)
.letter:
        call call_de
        inc hl
        ld a,(hl)
        or a
        jp p,.letter
        ret
