; ER: examine and change the saved registers.
;
; C counts the halves of the 13 pairs: twice the pair's key, and one more for
; its right register. IX, IY, SP and PC are changed as a whole.

register_pairs  equ 13
first_wide_pair equ 8
wide_pairs      equ 4

        .float
examine_registers:
        ld hl,text_register
        ld bc,text_r
        call show_texts
        ld c,0
.ask_name:
        call INPUT
        cp register_pairs
        jr nc,.no_name
        add a,a
        ld c,a
        call show_pair_name
        jr .ask_name
.no_name:
        cp key_next
        jr z,.open
        cp key_prev
        jr z,.open
        cp key_dot
        jp nz,register_error
.end:
        jp prompt

.open:
        call show_pair_name
        push bc
        call edit_register
        pop bc
        cp key_dot
        jr z,.end
        cp key_prev
        jr z,.back
        call is_wide
        jr nc,.forward
        set 0,c
.forward:
        inc c
        ld a,c
        cp 2 * register_pairs
        jr c,.open
        ld c,0
        jr .open
.back:
        call is_wide
        jr nc,.backward
        res 0,c
.backward:
        dec c
        jp p,.open
        ld c,2 * register_pairs - 1
        jr .open

; Shows the pair to which half C belongs, and lets that half be retyped.
; Out: A = the terminator. Spoils F, BC, E, HL.
        .float
edit_register:
        ld a,c
        and 0FEh
        add a,low saved_af
        ld l,a
        ld h,high saved_af
        push hl
        call fetch_word
        ld e,page_digit_0
        call put_word
        pop hl
        call is_wide
        jr c,.whole
        bit 0,c
        ld bc,field_low_byte * 100h + point_0
        jr nz,.half
        inc hl                  ; the left register is the upper byte
        ld bc,field_high_byte * 100h + point_2
.half:
        call .ask
        ret nc
        ld (hl),c
        ret
.whole:
        ld bc,field_data * 100h + point_0
        call .ask
        jp store_if_typed

; In: B = the field, C = the point. Out: as read_word, but the number in BC.
.ask:
        push hl
        ld hl,data_error
        ld a,c
        call prepare_entry
        call read_word
        ld b,h
        ld c,l
        pop hl
        ret

; Out: carry if half C belongs to a 16-bit register. Spoils A.
        .float
is_wide:
        ld a,c
        sub 2 * first_wide_pair
        cp 2 * wide_pairs
        ret

; Shows the name of the pair to which half C belongs. Spoils AF, B, E, HL.
        .float
show_pair_name:
        ld a,c
        and 0FEh
        add a,a
        ld l,a
        ld h,0
        push bc
        ld bc,pair_names
        add hl,bc
        pop bc
        jp show_left
