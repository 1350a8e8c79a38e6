; The commands for the PROMER card.

; prp: burns a range of memory into the EPROM.
program_eprom:
        call ask_range_and_target
        push de
        ld de,text_confirm
        call show_label
        pop de
.await_cr:
        call await_key
        call leave_on_bef
        cp key_cr
        jr nz,.await_cr
        call await_pulse_end

.next_byte:
        ld a,(hl)
        out (promer_data),a
        ex de,hl
        call show_address_and_byte
        ld a,promer_burn
        call address_eprom
        call trigger_pulse
        call await_pulse_end
        call read_cell
        ex de,hl
        cp (hl)
        jr nz,.failed
        inc de
        cpi
        jp pe,.next_byte
        ld hl,text_burned
        call print_text
        jp await_command
.failed:
        ex de,hl
        jp report_difference

; prl: copies a range of the EPROM to memory.
read_eprom:
        call ask_range_and_target
.next_byte:
        call read_cell
        ex de,hl
        ld (hl),a
        cp (hl)
        jp nz,report_difference
        ex de,hl
        inc de
        cpi
        jp pe,.next_byte
        jp prompt

; Out: A = the EPROM's byte at HL. Leaves the card at rest. Spoils F.
read_cell:
        ld a,promer_rest
        call address_eprom
        in a,(promer_data)
        push af
        ld a,promer_rest
        out (promer_control),a
        pop af
        ret

; Puts the address HL on the socket, with the control bits in A.
; Out: A = what the control port holds. Spoils F.
address_eprom:
        xor h                   ; bits 7-5 from A, the others from H
        and 11100000b
        xor h
        out (promer_control),a
        push af
        ld a,l
        out (promer_address),a
        pop af
        ret

; Starts the monoflop. In: A = what the control port holds. Spoils F.
trigger_pulse:
        xor promer_trigger
        out (promer_control),a
        xor promer_trigger
        out (promer_control),a
        ret

; Shows ANZFELD for as long as the monoflop runs. Spoils AF.
await_pulse_end:
        in a,(promer_status)
        rrca
        ret nc
        call scan_display
        jr await_pulse_end
