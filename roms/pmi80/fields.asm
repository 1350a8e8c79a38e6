; Writing numbers into the display buffer, and letting the user change them.

        .fixed 00ABh
; Blanks the text being shown, but for one character on the left.
; In: A its code.  Out: HL the text.  Spoils F, E.
CLEAR:
        lhld shown_text
        push h
        mov m,a
        mvi e,8
.blank: inx h
        mvi m,ch_blank
        dcr e
        jnz .blank
        pop h
        ret

        .assert $ == 00BBh, "OUTAD has a documented address"
; Writes the current address into the address field, or from OUTAD + 3 to BC.
; Out: HL that address, BC behind the four codes.  Spoils AF.
OUTAD:
        lxi b,address_field
        lhld current_address
        mov a,h
        call OUTHEX
put_low_byte:
        mov a,l

        .assert $ == 00C6h, "programs call OUTHEX at this address"
; Writes A as two codes at BC.  Out: BC + 2.  Spoils AF.
OUTHEX:
        push psw
        rrc
        rrc
        rrc
        rrc
        call .digit
        pop psw
.digit: ani 0Fh
        stax b
        inx b
        ret

        .fixed 00D7h - 3
; MODAD, starting from HL.
edit_word:
        shld current_address

; Lets the user change the current address, until =. A command key ends in the monitor.
; Out: HL the address, A = key_equals, Z.  Spoils BC.
MODAD:
        call OUTAD
        call OUTKE
        rz
        jnc .bad
        call roll_in
        jmp edit_word
.bad:   lxi h,text_bad_address
        jmp finish

        .fixed 00F2h
; Writes the current data into the data field, or from OUTDA + 3 to BC.
; Out: L that byte, BC behind the two codes.  Spoils AF, H.
OUTDA:
        lxi b,data_field
        lhld current_data
        jmp put_low_byte

        .assert $ == 00FBh, "MODDA has a documented address"
; Lets the user change the current data, until =. A command key ends in the monitor.
; Out: L the byte, A = key_equals, Z.  Spoils BC, H.
MODDA:
        call OUTDA
        call OUTKE
        rz
        jnc .bad
        call roll_in
        shld current_data
        jmp MODDA
.bad:   lxi h,text_bad_data
        jmp finish

        .float
; Shifts the digit of the hex key in A into HL from the right.  Spoils AF.
roll_in:
        dad h
        dad h
        dad h
        dad h
        ani 0Fh
        ora l
        mov l,a
        ret
