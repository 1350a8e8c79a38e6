; Tables that sort opcodes by their bits.

; A row: the opcodes whose bits under the mask are the pattern have this result.
; A table ends with a row whose mask is 0, which fits them all.
opcodes macro mask, pattern, result
        db mask, pattern
        dw result
        endm

; In: A = an opcode, DE = a table. Out: DE = the result of the first row that
; fits. Spoils F.
match_opcode:
        push hl
        ex de,hl
        ld e,a
.next_row:
        ld a,e
        and (hl)
        inc hl
        cp (hl)
        inc hl
        jr z,.found
        inc hl
        inc hl
        jr .next_row
.found:
        ld a,e
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop hl
        ret

; Out: Z if A is DD or FD, the prefixes for IX and IY.
is_index_prefix:
        cp 0DDh
        ret z
        cp 0FDh
        ret
