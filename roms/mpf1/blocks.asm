; Moving bytes about: MOVE, INS and DEL; and RELA, which mends a relative jump.

        .float
; Copies from the far end when the target lies above the source, so that an
; overlap loses nothing. Ends at the byte that was copied last.
go_move:
        ld hl,parameter_1
        call measure_block
        ld de,(parameter_3)
        ld a,l
        sub e
        ld a,h
        sbc a,d
        jr c,.upwards
        ldir
        dec de
        jr .show
.upwards:
        ex de,hl
        add hl,bc
        dec hl
        ex de,hl
        ld hl,(parameter_2)
        lddr
        inc de
.show:  ex de,hl
        jp to_data_at

        .float
; A jump's offset counts from the address behind its two bytes.
go_relative:
        ld de,(parameter_1)
        inc de                  ; where the offset goes
        ld hl,(parameter_2)
        scf
        sbc hl,de
        ld a,l
        rla
        ld a,h
        adc a,0                 ; 0 only if H merely repeats the sign of L
        jp nz,to_error
        ex de,hl
        ld (hl),e
        jp to_data_at

        .float
key_ins:
        call need_address
        inc hl
        call rest_of_block
        ld (current),hl
        jr z,key_del.clear
        ld h,d
        ld l,e
        dec hl
        lddr
        jr key_del.clear

key_del:
        call need_address
        call rest_of_block
        jr z,.clear
        ld d,h
        ld e,l
        inc hl
        ldir
.clear: xor a                   ; DE is the byte that has come free
        ld (de),a
        jp to_data

        .float
; Finds what INS or DEL must shift. The blocks end at 1DFF, which spares the
; stacks, and at 27FF in socket U7. Refuses the key outside them.
; In: HL a byte.  Out: DE the block's end, BC the bytes behind HL, Z if none.
rest_of_block:
        call need_ram
        ld de,1DFFh
        ld a,h
        cp 20h
        jr c,.count
        ld d,27h
.count: ld a,e
        sub l
        ld c,a
        ld a,d
        sbc a,h
        ld b,a
        jp c,refuse
        or c
        ret
