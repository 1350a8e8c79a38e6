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
        cp '?'
        jr z,.print
        call to_capital
        ret m                   ; no keyword starts with a graphics character
        ld de,keywords
        call is_letter
        jr nc,.search
        ld c,a
        ld a,(hl)
        call to_capital
        ld b,a
        call is_letter
        ld a,c
        jr c,.two_letters
        cp 'G'
        ret nz                  ; only in GOTO may something else follow the first letter
        ld b,'O'
.two_letters:
        ld de,keywords.a
        cp 'M'
        jr c,.search
        ld de,keywords.m
.search:
        push hl
        ex de,hl
        ld d,0
.group: cp (hl)
        jr c,.none
        inc hl
        ld e,(hl)
        inc hl
        res 7,e
        jr z,.words
        add hl,de
        jr .group
.none:  pop hl
        dec hl
        ld a,(hl)
        inc hl
        jp to_capital
.print: ld a,TOKEN_PRINT
        ret

.words: ex de,hl                ; DE runs through the group
        add hl,de
        ld c,l                  ; the low byte of its end
.word:  ld a,(de)
        or a
        jp m,.try               ; an operator
        cp b                    ; the second letter rules out most words
        jr nz,.skip
.try:   pop hl
        push hl
.letter:
        ld a,(de)
        or a
        jp m,.matched
.typed: ld a,(hl)
        inc hl
        call to_capital
        ex de,hl
        cp (hl)
        ex de,hl
        jr nz,.differs
        inc de
        jr .letter
.matched:
        pop de
        ret

.differs:
        cp ' '
        call z,.inside_goto
        jr z,.typed
.skip:  ld a,(de)
        inc de
        rla
        jr nc,.skip
        ld a,e
        cp c
        jr nz,.word
        jr .none

; Out: Z if the word at DE is GOTO, the only one that may have blanks in it.
.inside_goto:
        push de
.token: inc de
        ld a,(de)
        or a
        jp p,.token
        pop de
        cp TOKEN_GOTO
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
