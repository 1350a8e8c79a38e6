; The cassette. A bit lasts 3571 T-states, 700 to the second. The level changes
; at the start of each, and in the middle of a 1:
;
;       0       1       0       0       1
;     +-------+   +---+       +-------+   +---
;     |       +---+   +-------+       +---+
;
; A file is a leader of zeros, a sync byte, the label, a colon, the address, the
; count, the data, the sum of those three, and two zeros.

leader_bytes    equ 255
leader_bits     equ 32          ; the fewest that a reader takes for a leader
sync_byte       equ 0A5h
header_mark     equ ':'
half_bit_delay  equ 107         ; turns of 16 T-states
half_bit_polls  equ 56          ; turns of 42 T-states: with the time between two
                                ; calls, the border between a half and a whole bit

; Writes a file. In: HL = first address, BC = last address, E = label.
; Spoils AF, BC, E, HL.
        .fixed 05BAh
TAPOUT:
        ld a,c                  ; the count
        sub l
        ld c,a
        ld a,b
        sbc a,h
        ld b,a
        inc bc
        push bc
        ld c,e
        call open_tape
        ld a,c
        call show_label

        ld b,leader_bytes
.leader:
        xor a
        call write_byte
        djnz .leader
        ld a,sync_byte
        call write_byte
        ld a,c
        call write_byte
        ld a,header_mark
        call write_byte

        ld e,0
        ld b,h
        ld c,l
        call write_word
        pop bc
        call write_word
.data:
        ld a,(hl)
        call write_byte
        cpi                     ; next address; P/V until BC has run out
        jp pe,.data
        ld a,e
        call write_byte
        call write_word         ; BC is 0 now
        scf                     ; one more change ends the last bit

; Changes the level if the carry is set, and waits half a bit. Spoils AF.
write_half_bit:
        jr nc,.wait
        in a,(pio_b_data)
        xor tape_output
        out (pio_b_data),a
.wait:
        ld a,half_bit_delay
.delay:
        dec a
        jr nz,.delay
        ret

; Writes BC, the low byte first, as write_byte does.
write_word:
        ld a,c
        call write_byte
        ld a,b

; Writes A, bit 7 first, and adds it to E. Spoils AF.
write_byte:
        push bc
        ld c,a
        add a,e
        ld e,a
        ld b,8
.next_bit:
        scf
        call write_half_bit
        rlc c
        call write_half_bit
        djnz .next_bit
        pop bc
        ret

; Reads a file. In: E = its label, or 00 for the next one; HL = where to, or 0000
; for the file's own address; C = 00 to load, else only to compare.
; Out: carry on a difference or a wrong sum. Spoils A, BC, E, HL, AF'.
        .fixed 06A1h
TAPIN:
        ld a,c
        or a
        ex af,af'               ; Z there means: load
        ld c,e
        call open_tape
.search:
        call find_header
        ld a,b
        call show_label
        ld a,c
        or a
        jr z,.found
        cp b
        jr nz,.search

.found:
        ld e,0
        call read_tape_word
        ld a,h
        or l
        jr nz,.count
        ld h,b
        ld l,c
.count:
        call read_tape_word
.data:
        call read_byte
        ex af,af'
        jr z,.load
        ex af,af'
        cp (hl)
        jr z,.next
        scf
        ret
.load:
        ex af,af'
        ld (hl),a
.next:
        cpi
        jp pe,.data
        ld b,e
        call read_byte
        cp b
        ret z
        scf
        ret

; Reads up to the colon of the next file. Out: B = its label. Spoils AF, E.
find_header:
        ld b,leader_bits
.leader:
        call read_stretch
        jr c,find_header
        djnz .leader
.await_sync:
        call read_bit
        jr nc,.await_sync
        ld a,00000011b          ; the mark for read_bits, and the 1 just read
        call read_bits
        cp sync_byte
        jr nz,find_header
        call read_byte
        ld b,a
        call read_byte
        cp header_mark
        jr nz,find_header
        ret

; Reads BC, the low byte first, as read_byte does.
read_tape_word:
        call read_byte
        ld c,a
        call read_byte
        ld b,a
        ret

; Reads A and adds it to E. Spoils F.
read_byte:
        ld a,1

; Shifts bits into A until its highest 1 falls out, and adds A to E. Spoils F.
read_bits:
        push bc
        ld c,a
.next_bit:
        call read_bit
        rl c
        jr nc,.next_bit
        ld a,c
        add a,e
        ld e,a
        ld a,c
        pop bc
        ret

; Out: carry = the next bit. Spoils A.
read_bit:
        call read_stretch
        ret nc
        call read_stretch       ; the second half of a 1
        scf
        ret

; Waits until the level changes. Out: carry if that took half a bit. Spoils A.
read_stretch:
        push bc
        in a,(pio_b_data)
        ld c,a
        ld b,half_bit_polls
.early:
        in a,(pio_b_data)
        xor c
        and tape_input
        jr nz,.half
        djnz .early
.late:
        in a,(pio_b_data)
        xor c
        and tape_input
        jr z,.late
        pop bc
        ret
.half:
        pop bc
        scf
        ret

; Connects PIO port B to the sockets, and shows dashes in place of a label.
; Spoils AF, B, E.
        .float
open_tape:
        ld a,pio_bit_mode
        out (pio_b_control),a
        ld a,0FFh - tape_output
        out (pio_b_control),a
        push hl
        ld hl,text_no_label
        call show_left
        pop hl
        ret

; Shows the label A. Spoils AF, E.
show_label:
        ld e,page_digit_6
        jp put_byte
