; The commands for memory. Their loops count with CPI, which moves HL on, counts
; BC down and sets P/V until BC has run out.

; SPEICH: shows and changes memory.
edit_memory:
        ld hl,(last_address)
        ld de,text_address
        call ask_word
.show:
        ld (last_address),hl
        ld c,(hl)
        ld b,c
        call show_address_and_byte
        ld ix,byte_place
.ask:
        call edit_byte
        call leave_on_bef
        call key_to_direction
        jr nz,.ask
        push af
        ld a,c
        cp b
        call nz,store_checked
        pop af
        inc hl
        jr nc,.show
        dec hl
        dec hl
        jr .show

; Stores A at HL, and returns only if it can be read back. Spoils F.
store_checked:
        ld (hl),a
        cp (hl)
        ret z
        jp report_error

; mve: copies a range.
move_memory:
        call ask_range_and_target
        push hl
        push de
        ex de,hl
        or a
        sbc hl,de               ; how far up it moves
        or a
        sbc hl,bc
        pop de
        pop hl
        jr c,.from_the_end      ; the target begins inside the range
        ldir
        jp prompt
.from_the_end:
        add hl,bc
        dec hl
        ex de,hl
        add hl,bc
        dec hl
        ex de,hl
        lddr
        jp prompt

; ful: fills a range.
fill_memory:
        call ask_range
        push bc
        ld de,text_data
        ld c,0
        call ask_byte
        ld a,c
        pop bc
.next_byte:
        ld (hl),a               ; no call, as the range may hold the stack
        cp (hl)
        jp nz,report_error
        cpi
        jp pe,.next_byte
        jp prompt

; vgl: compares two ranges.
compare_memory:
        call ask_range_and_target
.next_byte:
        ld a,(de)
        cp (hl)
        jp nz,report_difference
        inc de
        cpi
        jp pe,.next_byte
        jp prompt
