; EM: examine and change memory.

        .float
examine_memory:
        ld hl,text_address
        ld bc,text_m
        call show_texts
        ld hl,address_error
        ld a,point_4
        call prepare_entry
        call read_address
        cp key_dot
        jr z,.end
.show:
        push hl
        call show_address_and_byte
        ld hl,data_error
        ld a,point_0
        call prepare_entry
        ld b,field_low_byte
        call read_word
        ld c,l
        pop hl
        jr nc,.move             ; nothing was typed
        ld (hl),c
.move:
        inc hl
        cp key_next
        jr z,.show
        dec hl
        dec hl
        cp key_prev
        jr z,.show
.end:
        jp prompt
