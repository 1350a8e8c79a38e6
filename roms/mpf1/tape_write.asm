; Writing a file to tape.
;
; The signal is made of long periods (1 kHz) and short ones (2 kHz).
;   bit 0   8 short, 2 long
;   bit 1   4 short, 4 long
;   byte    a 0, eight bits from the lowest, a 1
;   file    4000 long, the header, 4000 short, the data, 4000 short
;   header  name, start, end and the sum of the data: parameter_1 to tape_checksum

header_size     equ 7
tone_periods    equ 4000

        .float
go_tape_write:
        call TAPEWR
        jp monitor

        .fixed 0324h
; Writes the file that the three parameters describe. Does not return from an
; error: the monitor shows -Err.  Spoils all but IX and IY.
TAPEWR:
        call sum_file
        ld (tape_checksum),a
        xor a
        out (port_segments),a
        ld hl,tone_periods
        call TONE1K
        ld hl,parameter_1
        ld bc,header_size
        call write_block
        call measure_file       ; now, as after the tone it would make a short period long
        call write_tone
        call write_block
        call write_tone

; Leaves the file's last byte on the display.
tape_done:
        ld hl,(parameter_3)
        ld (current),hl
        ld a,state_data
        ld (state),a
        jp draw_data

        .float
; Out: HL the start of the file's data, BC their length.  Spoils AF, DE.
measure_file:
        ld hl,parameter_2
        jp measure_block

        .float
; Out: A the sum of the file's data.  Spoils F, BC, DE, HL.
sum_file:
        call measure_file
; The same for BC bytes from HL.
sum_block:
        xor a
.add:   add a,(hl)
        cpi                     ; HL + 1, BC - 1, and P/V while BC is not 0
        jp pe,.add
        ret

        .float
; Writes BC bytes from HL.  Spoils all but IX and IY.
write_block:
        ld e,(hl)
        or a
        call write_bit
        ld d,9
        scf                     ; the stop bit, which follows the data through E
.bit:   rr e
        call write_bit
        dec d
        jr nz,.bit
        cpi
        jp pe,write_block
        ret

        .float
; Writes the tone that closes a block.  Spoils AF and the second BC, DE and HL.
write_tone:
        exx
        ld hl,tone_periods
        call TONE2K
        exx
        ret

        .float
; Writes the carry flag as a bit.  Spoils AF and the second BC, DE and HL.
write_bit:
        exx
        ld hl,4
        push hl                 ; the number of long periods
        jr c,.send
        ld l,2
        ex (sp),hl
        ld l,8
.send:  call TONE2K
        pop hl
        call TONE1K
        exx
        ret
