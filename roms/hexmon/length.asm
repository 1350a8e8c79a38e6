; LENGTH. Out: B = the length of the instruction at HL. Spoils AF.
instruction_length:
        push de
        ld b,0
        ld a,(hl)
        ld de,plain_lengths
        cp 0EDh
        jr z,.extended
        call is_index_prefix
        jr nz,.add

        inc b                   ; the prefix
        call second_byte
        cp 0EDh
        jr z,.done              ; before another prefix it stands alone
        call is_index_prefix
        jr z,.done
        ld de,displacement_lengths
        call match_opcode
        inc e
        ld b,e
        ld de,plain_lengths
        jr .add

.extended:
        call second_byte
        ld de,extended_lengths
.add:
        call match_opcode
        ld a,b
        add a,e
        ld b,a
.done:
        pop de
        ret

; Out: A = the byte behind HL.
second_byte:
        inc hl
        ld a,(hl)
        dec hl
        ret

plain_lengths:
        opcodes 11000111b, 006h, 2      ; LD r,n
        opcodes 11000111b, 0C6h, 2      ; ADD A,n and its kind
        opcodes 11110111b, 010h, 2      ; DJNZ, JR
        opcodes 11100111b, 020h, 2      ; JR cc
        opcodes 11110111b, 0D3h, 2      ; OUT (n),A and IN A,(n)
        opcodes 11111111b, 0CBh, 2      ; shifts and bits
        opcodes 11001111b, 001h, 3      ; LD rr,nn
        opcodes 11100111b, 022h, 3      ; HL or A to or from (nn)
        opcodes 11111111b, 0C3h, 3      ; JP
        opcodes 11000111b, 0C2h, 3      ; JP cc
        opcodes 11111111b, 0CDh, 3      ; CALL
        opcodes 11000111b, 0C4h, 3      ; CALL cc
        opcodes 0, 0, 1

; After DD or FD, (HL) becomes (IX+d) or (IY+d), with one more byte for the d.
displacement_lengths:
        opcodes 11111111b, 076h, 0      ; HALT only looks like LD (HL),(HL)
        opcodes 11000111b, 046h, 1      ; LD r,(HL)
        opcodes 11111000b, 070h, 1      ; LD (HL),r
        opcodes 11000111b, 086h, 1      ; ADD A,(HL) and its kind
        opcodes 11111110b, 034h, 1      ; INC (HL), DEC (HL)
        opcodes 11111111b, 036h, 1      ; LD (HL),n
        opcodes 11111111b, 0CBh, 1      ; shifts and bits
        opcodes 0, 0, 0

; After ED, with the prefix.
extended_lengths:
        opcodes 11000111b, 043h, 4      ; a pair to or from (nn)
        opcodes 0, 0, 2
