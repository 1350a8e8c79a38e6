; The commands that ask for operands: DP, LD, CP and HA.

; DP: label, first address, last address.
        .float
dump_to_tape:
        ld hl,text_d
        call begin_operands
        call GETOPS
        pop bc
        pop hl
        ex (sp),hl
        ld e,l
        pop hl
        ld a,e
        or a
        jr z,.senseless
        push hl
        sbc hl,bc
        pop hl
.senseless:
        jp nc,operand_error     ; label 00, or first is not below last
        call TAPOUT
        jp prompt

; LD: label or 00, address or 0000, and 0000 to load or else verify.
        .float
load_from_tape:
        ld hl,text_l
        call begin_operands
        call GETOPS
        pop bc
        ld a,b
        or c
        pop hl
        pop bc
        ld e,c
        ld c,a
        call TAPIN
        jp c,tape_error
        jp prompt

; CP: first address, last address, destination.
        .float
copy_memory:
        ld hl,text_c
        call begin_operands
        call GETOPS
        pop ix                  ; the destination
        pop hl
        pop de                  ; the first address
        or a
        sbc hl,de
        jp c,operand_error
        ld b,h
        ld c,l                  ; one less than the count
        push ix
        pop hl
        ld a,h
        or d
        sbc hl,de               ; how far up the block moves
        rlca
        jr c,.compare
        ld a,h                  ; below 8000 the same memory appears every 2000
        and 1Fh
        ld h,a
.compare:
        scf
        sbc hl,bc
        ex de,hl
        push ix
        pop de
        jr c,.from_the_end      ; the destination begins inside the block
        inc bc
        ldir
        jp prompt
.from_the_end:
        add hl,bc
        ex de,hl
        add hl,bc
        ex de,hl
        inc bc
        lddr
        jp prompt

; HA: a number, NEXT for plus or PREV for minus, a number, DOT.
        .float
hex_arithmetic:
        ld hl,text_h
        call begin_operands
        ld a,1
        call ask_operand
        cp key_dot
        jr z,.wrong
        push hl
        cp key_prev
        push af
        ld hl,text_h_minus
        call z,show_right
        ld a,2
        call ask_operand
        cp key_dot
        jr z,.calculate
.wrong:
        jp terminator_error
.calculate:
        ld b,h
        ld c,l
        pop af
        pop hl
        jr z,.subtract
        add hl,bc
        jr .show
.subtract:
        sbc hl,bc               ; the comparison has cleared the carry
.show:
        ld e,page_digit_4
        call put_word
        ld hl,text_result
        call show_right
        jp await_command

; Shows the text HL in the data field and prepares for GETOPS.
; Out: C = 3. Spoils AF, B, E, HL.
        .float
begin_operands:
        call show_right
        ld hl,entry_error
        ld (monitor_eraddr),hl
        ld c,3
        ret
