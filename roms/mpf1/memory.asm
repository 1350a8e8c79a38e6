; Looking at memory and changing it: ADDR, DATA, PC, the digits, + and -, SBR and CBR.

        .float
key_addr:
        ld a,state_address
        jp to_state

        .float
step_address:
        ld hl,(current)
        add hl,de
        jr to_data_at

key_sbr:
        call need_address
        call need_ram
        jr key_cbr.set

key_cbr:
        ld hl,no_breakpoint
.set:   ld (break_address),hl
        jr to_data_at

key_pc:
        ld hl,(user_pc)
; Shows the byte at HL, ready to be changed.
to_data_at:
        ld (current),hl
to_data:
        ld a,state_data
        jp to_state

        .float
type_address:
        ld hl,current
        call shift_into_word
        jp digit_done

        .float
type_data:
        ld hl,(current)
        call need_ram
        call shift_into_byte
        jp digit_done

        .float
; Refuses the key unless an address and its byte are on the display.
; Out: HL the current address.  Spoils AF.
need_address:
        ld hl,(current)
        ld a,(state)
        sub state_address
        cp 2                    ; that state, or state_data after it
        ret c
        jp refuse

        .float
; Refuses the key unless there is RAM at HL.  Spoils AF.
need_ram:
        call RAMCHK
        ret z
        jp refuse

        .fixed 05F6h
; Tests for RAM by counting the byte down and up again.
; In: HL address.  Out: Z if it is RAM.  Spoils A.
RAMCHK:
        ld a,(hl)
        dec (hl)
        sub (hl)                ; 1 if the byte has changed
        inc (hl)
        dec a
        ret

        .float
; Draw the current address and its byte. The points mark the field that digits
; go into; all six mark the breakpoint.  Spoil AF, C, DE, HL.
draw_address:
        ld c,111100b
        jr draw_data.both
draw_data:
        ld c,000011b
.both:  ld de,(current)
        call ADDRDP
        ld a,(de)
        call DATADP
        ld hl,(break_address)
        or a
        sbc hl,de
        jr nz,.points
        ld c,111111b
.points:
        jp add_points
