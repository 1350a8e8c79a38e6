; The commands for ports.

; Out: C = a port's number. Spoils AF, DE, IX.
ask_port:
        ld de,text_port
        ld c,0
        jp ask_byte

; ios: writes to a port, again and again.
write_port:
        call ask_port
        ld l,c
        ld de,text_data
        ld c,0
.next_value:
        call ask_byte
        ld a,c
        ld c,l
        out (c),a
        ld c,a
        jr .next_value

; iol: reads a port. L is its value, and H says how to go on:
shown_in_binary equ 0           ; bit numbers
reads_always    equ 1

read_port:
        call ask_port
        ld h,0
        ld b,0                  ; for poll_key
.read:
        in l,(c)
.show:
        call show_port_value
.poll:
        call poll_key
        jr c,.key
        bit reads_always,h
        jr z,.poll
        ld a,l
        in l,(c)
        cp l
        jr z,.poll
        jr .show
.key:
        call leave_on_bef
        cp key_cr
        jr z,.read
        cp key_opt
        jr z,.switch_form
        cp key_start
        jr nz,.poll
        set reads_always,h
        jr .read
.switch_form:
        ld a,h
        xor 1 << shown_in_binary
        ld h,a
        jr .show

; Shows L in the form that H names. Spoils AF, DE, IX.
show_port_value:
        ld a,l
        ld ix,ANZFELD
        bit shown_in_binary,h
        jp nz,print_binary
        ld de,text_input
        call show_label
        ld ix,byte_place
        jp print_byte
