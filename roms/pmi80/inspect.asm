; Looking at memory and registers, and changing them: the keys M and R.

        .float
; Only an error or RE ends this command.
edit_memory:
        call MODAD
        mvi a,ch_equals
        sta separator
.byte:  mov a,m
        sta current_data
        call MODDA
        mov a,l
        lhld current_address
        mov m,a
        inx h
        shld current_address
        call OUTAD
        jmp .byte

        .float
; A key chooses the first pair; = stores it and goes on to the next.
edit_registers:
        call OUTKE
        jnc bad_command
        lxi d,pair_size
        lxi h,pairs - pair_size
.find:  dad d
        mov a,m
        ora a
        jz prompt
        cmp c
        jnz .find

.pair:  inx h
        mov a,m
        sta data_field
        inx h
        mov a,m
        sta data_field + 1
        inx h
        push h
        mov l,m
        mvi h,high user_af
        mov e,m
        inx h
        mov d,m
        xchg
        call edit_word
        xchg
        mov m,d
        dcx h
        mov m,e
        pop h
        inx h
        mov a,m
        ora a
        jnz .pair
        jmp prompt

        .float
; For each pair its key, its name and the low byte of where it is saved.
pair_size       equ 4
pairs:
        db key_hex + 0Ah, 0Ah, 0Fh, low user_af
        db key_hex + 0Bh, 0Bh, 0Ch, low user_bc
        db key_hex + 0Dh, 0Dh, 0Eh, low user_de
        db key_hex + 9, ch_h, ch_l, low user_hl
        db key_hex + 8, ch_s, ch_p, low user_sp
        db 0
