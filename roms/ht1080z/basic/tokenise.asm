; From typed text to tokens.

        .float
; Tokenises a line in place. The result starts two bytes earlier, because an apostrophe becomes three bytes;
; nothing else grows.
; In: HL = the text, ending in 00. Out: HL = the result, BC = its length with the 00.
tokenise:
        ld d,h
        ld e,l
        dec de
        dec de
        push de
.next:  ld a,(hl)
        cp CHAR_QUOTE
        jr z,.string
        push de
        call match_keyword
        pop de
        cp TOKEN_ELSE
        call z,.put_colon       ; so that the statement before it ends as any other does
        cp TOKEN_REMARK
        jr z,.apostrophe
        call .put
        cp TOKEN_REM
        jr z,.remark
        cp TOKEN_DATA
        jr z,.data
        or a
        jr nz,.next
        ex de,hl
        pop de
        sbc hl,de
        ld b,h
        ld c,l
        ex de,hl
        ret

.string:
        push hl
        call skip_quoted
        jr .as_typed
.data:  push hl
        call skip_statement
        jr .as_typed
.apostrophe:
        call .put_colon
        ld a,TOKEN_REM
        call .put
        ld a,TOKEN_REMARK
        call .put
.remark:
        push hl
        call skip_line
.as_typed:                      ; copy from the address on the stack up to HL
        ld a,l
        pop hl
        sub l
        ld c,a
        ld b,0
        call copy_bytes
        jr .next

.put_colon:
        ex de,hl
        ld (hl),':'
        ex de,hl
        inc de
        ret
.put:   ld (de),a
        inc de
        ret

        .float
; Out: A = the token of the keyword at HL, or else the character there as a capital. HL is after either.
; Keys that are typed meanwhile are lost, so it tries as few words as it can.
match_keyword:
        ld a,(hl)
        inc hl
        cp 'a'
        call nc,to_capital
        cp 'A'
        jr c,match_sign
        cp 'Z'+1
        jr nc,match_sign
        cp 'G'
        call z,match_goto
        ret z
        push af
        ex de,hl                ; DE = the text, HL runs through the group
        add a,a
        ld c,a
        ld b,0
        ld hl,keyword_groups-2*'A'
        add hl,bc
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
.second:
        ld a,(de)
        cp 'a'
        call nc,to_capital
        cp 'Z'+1
        jr nc,.none
.word:  ld c,(hl)
        inc hl
        cp (hl)
        jr c,.none
        jr z,.try
        add hl,bc
        jp .word
.none:  ex de,hl
        pop af
        ret

.try:   push hl
        push de
.letter:
        inc hl
        inc de
        bit 7,(hl)
        jr nz,.matched
        ld a,(de)
        cp 'a'
        call nc,to_capital
        cp (hl)
        jr z,.letter
        pop de
        pop hl
        add hl,bc
        jr .second
.matched:
        ld a,(hl)
        ex de,hl
        pop bc
        pop bc
        pop bc
        ret

; Out: A = the token of the sign in A, if it has one. Keeps HL.
match_sign:
        cp '?'
        jr z,.print
        ex de,hl
        ld hl,keyword_signs+1
        ld b,KEYWORD_SIGN_COUNT
.sign:  cp (hl)
        jr z,.found
        inc hl
        inc hl
        djnz .sign
        ex de,hl
        ret
.found: dec hl
        ld a,(hl)
        ex de,hl
        ret
.print: ld a,TOKEN_PRINT
        ret

        .float
; GOTO is the only word that may have blanks in it. In: HL = after a G.
; Out: Z, A = the token and HL after the word; or NZ, A = the G and HL as it was.
match_goto:
        push hl
        ld b,'O'
        call .letter
        ld b,'T'
        call z,.letter
        ld b,'O'
        call z,.letter
        pop de
        ld a,TOKEN_GOTO
        ret z
        ex de,hl
        ld a,'G'
        ret
.letter:
        ld a,(hl)
        inc hl
        cp ' '
        jr z,.letter
        call to_capital
        cp b
        ret

        .float
; Turns a small letter in A into a capital. Out: M if A is above 7F. Keeps BC, DE, HL.
to_capital:
        cp 'a'
        jr c,.done
        cp 'z'+1
        jr nc,.done
        sub 'a'-'A'
.done:  or a
        ret
