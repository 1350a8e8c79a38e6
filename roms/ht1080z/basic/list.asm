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
        ld hl,keyword_signs
        ld bc,2*KEYWORD_SIGN_COUNT
        cpir
        jr z,.sign
        push de
        ld d,'A'-1              ; the first letter
        ld e,a
.group: inc d
        push de
        ld a,d
        ld de,keyword_groups-2*'A'
        call table_word
        ex de,hl
        pop de
        ld a,e
.word:  ld c,(hl)               ; B is 0 from the search
        inc c
        dec c
        jr z,.group
        add hl,bc
        cp (hl)
        inc hl
        jr nz,.word
        sbc hl,bc               ; back to the second letter
        ld a,d
        pop de
.letter:
        call call_de
        ld a,(hl)
        inc hl
        or a
        jp p,.letter
        ret
.sign:
        ld a,(hl)
        jp call_de
