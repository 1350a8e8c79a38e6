; The cassette. The CAS card does the bits; a record is these bytes:
;
;       40 * FF, 00, 3A, start, end, the data, the sum, 20 * FF
;
; The words have their high byte first. The sum, kept in IX, adds the two
; addresses and every byte of the data.

leader_bytes    equ 40
trailer_bytes   equ 20
record_mark     equ 003Ah

; Resets the 6850 and sets its format. Spoils A.
reset_cas:
        ld a,cas_reset
        out (cas_control),a
        ld a,cas_format
        out (cas_control),a
        ret

; POO. Sends C. Spoils AF.
write_tape:
        in a,(cas_status)
        and 10b
        jr z,write_tape
        ld a,c
        out (cas_data),a
        ret

; RI. Out: A = the next byte. Spoils F.
read_tape:
        in a,(cas_status)
        rrca
        jr nc,read_tape
        in a,(cas_data)
        ret

; GETRI. The same, and the byte stays in the points, with bit 7 at the left.
; All its digits are selected at once, so no scanning is needed.
read_tape_shown:
        call read_tape
        push bc
        ld c,a
        ld b,8
.mirror:
        rlc c
        rra
        djnz .mirror
        cpl
        out (select_port),a
        ld a,glyph_point
        out (segment_port),a
        ld a,c
        pop bc
        ret

; spe: writes a range.
save_to_tape:
        call ask_range
        call reset_cas
        ld a,leader_bytes
        call write_filler
        ld de,record_mark
        call write_tape_word
        ld ix,0
        ld d,h
        ld e,l
        call write_summed_word
        ex de,hl
        add hl,bc
        dec hl
        ex de,hl
        call write_summed_word
        ld d,0
.next_byte:
        ld e,(hl)
        add ix,de
        call write_tape_e
        cpi
        jp pe,.next_byte
        push ix
        pop de
        call write_tape_word
        ld a,trailer_bytes
        call write_filler
        jp prompt

; Sends DE and adds it to IX. Like the three below it spoils AF.
write_summed_word:
        add ix,de

; Sends DE.
write_tape_word:
        push bc
        ld c,d
        call write_tape
        pop bc

; Sends E.
write_tape_e:
        push bc
        ld c,e
        call write_tape
        pop bc
        ret

; Sends FF, A times.
write_filler:
        push bc
        ld b,a
        ld c,0FFh
.next_byte:
        call write_tape
        djnz .next_byte
        pop bc
        ret

; lad: loads the next record.
load_from_tape:
        scf
        jr read_record

; prf: compares the next record with memory.
verify_tape:
        or a

; In: carry to store the bytes.
read_record:
        ex af,af'
        call reset_cas          ; it may hold a byte from long ago
        call find_record
        call read_tape_word
        push de
        push de
        pop ix
        call read_tape_word
        add ix,de
        ex de,hl
        pop de
        or a
        sbc hl,de
        jr c,.damaged
        ld b,h
        ld c,l
        inc bc
        ex de,hl
        push hl                 ; the start, for the message
        ld d,0
.next_byte:
        call read_tape_shown
        ld e,a
        add ix,de
        ex af,af'
        jr nc,.compare
        ld (hl),e
.compare:
        ex af,af'
        cp (hl)
        jp nz,report_difference
        cpi
        jp pe,.next_byte

        call read_tape_word
        push ix
        pop hl
        or a
        sbc hl,de
        pop hl
        ld de,text_loaded
        jp z,report_address
.damaged:
        ld de,text_checksum
        jp report

; Reads until the last three bytes, in C, D and E, are FF and the mark.
; Spoils AF, C, DE, HL.
find_record:
        ld de,0
.next_byte:
        ld c,d
        ld d,e
        call read_tape_shown
        ld e,a
        inc c
        jr nz,.next_byte
        ld hl,record_mark
        or a
        sbc hl,de
        jr nz,.next_byte
        ret

; Out: DE = the next word. Spoils AF.
read_tape_word:
        call read_tape_shown
        ld d,a
        call read_tape_shown
        ld e,a
        ret
