; The commands that show and change memory. Each gets HL after its letter.

MEM_ROW_BYTES   equ 8
MEM_ROWS        equ 8

; C: copies.
command_copy:
        call in_finish
        call in_ask_range
        call ed_distance
        inc bc
        push hl
        ld hl,text_dest
        call in_ask_number
        pop hl
; Copies BC bytes, perhaps none, from HL to DE. The two places may overlap.
mem_move:
        ld a,b
        or c
        ret z
        call ed_compare
        jr c,.from_the_top
        ldir
        ret
.from_the_top:
        add hl,bc
        dec hl
        ex de,hl
        add hl,bc
        dec hl
        ex de,hl
        lddr
        ret

; F: fills.
command_fill:
        call in_finish
        call in_ask_range
        push hl
        push de
        ld hl,text_data
        call in_ask
        call in_any_number
        ld c,e
        pop de
        pop hl
.byte:  ld (hl),c
        call ed_compare
        inc hl
        jr nz,.byte
        ret

; Mn: shows each byte and takes a new value for it, until a point.
command_modify:
        call in_number
        jr z,.byte
        ld (mem_modify_address),de
.byte:  ld hl,(mem_modify_address)
        call out_address
        ld a,(hl)
        call out_hex_byte
        ld a,'>'
        call out_char
        call in_read
        call scan_blanks
        cp '.'
        ret z
        call in_any_number
        ld hl,(mem_modify_address)
        jr z,.next
        ld (hl),e
.next:  inc hl
        ld (mem_modify_address),hl
        jr .byte

; Qn: shows 64 bytes; without a number, the next 64.
command_query:
        call in_number
        ld hl,(mem_query_address)
        jr z,.start
        ex de,hl
.start: ld d,MEM_ROWS
.row:   call out_address
        push hl
        ld b,MEM_ROW_BYTES
.byte:  ld a,(hl)
        call out_hex_byte
        call out_blank
        inc hl
        djnz .byte
        pop hl
        push hl
        ld c,00h
        call mem_show_characters
        call out_blank
        pop hl
        ld c,80h
        call mem_show_characters
        call out_end_row
        dec d
        jr nz,.row
        ld (mem_query_address),hl
        ret

; Prints a row of bytes from HL as characters, if their bit 7 is as in C, and else as points.
; Out: HL after them. Keeps DE.
mem_show_characters:
        ld b,MEM_ROW_BYTES
.byte:  ld a,(hl)
        xor c
        cp ' '
        jr c,.point
        cp 7Fh
        jr c,.print
.point: ld a,'.'
.print: call out_char
        inc hl
        djnz .byte
        ret

text_dest:      dc "DEST>"
text_data:      dc "DATA>"
