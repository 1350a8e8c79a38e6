; Reading a file from tape. tape_write.asm describes the signal.
;
; At every edge the last two half periods are taken together. So each period is
; seen twice, and neither the polarity nor a lopsided wave matters.
; The routines below return NZ after a dropout: a period of about 5 ms or more.

leader_periods  equ 2000        ; long ones in a row that announce a file: 1 s
long_period     equ 31          ; rounds of 36 T-states: with the overhead, 0.8 ms
name_scans      equ 149         ; 1.5 s

        .float
go_tape_read:
        call TAPERD
        jp monitor

        .fixed 035Ah
; Finds the file named at parameter_1 and loads it; its header replaces the
; parameters. Does not return from an error: the monitor shows -Err.
; In: IX = display.  Spoils all but IX and IY.
TAPERD:
        ld hl,(parameter_1)
        ld (wanted_name),hl
.search:
        ld a,glyph_point
        out (port_segments),a   ; on every digit, since read_period drives them all
        call find_leader
        ld hl,parameter_1
        ld bc,header_size
        call read_block
        jr nz,.search

        ld de,(parameter_1)
        ld a,glyph_f
        call draw_labelled
        ld b,name_scans
.show:  call SCAN1
        djnz .show
        ld hl,(wanted_name)
        or a
        sbc hl,de
        jr nz,.search

        call measure_file
        ld a,glyph_dash
        out (port_segments),a
        call read_block
        ld a,0
        out (port_segments),a
        jp nz,to_error
        call sum_file           ; from memory, so that missing RAM is noticed
        ld hl,tape_checksum
        cp (hl)
        jp nz,to_error
        jp tape_done

        .float
; Waits for a leader, and returns after the short period that ends it.
; Spoils AF, C, DE, HL.
find_leader:
        ld hl,leader_periods
.count: call read_period
        jr nz,find_leader
        jr c,find_leader
        dec hl
        ld a,h
        or l
        jr nz,.count
.rest:  call read_period
        jr nz,find_leader
        jr nc,.rest
        ret

        .float
; Reads BC bytes to HL.  Spoils AF, BC, HL and the second BC, DE and HL.
read_block:
        exx
        call read_byte
        ld a,h
        exx
        ret nz
        ld (hl),a
        cpi                     ; HL + 1, BC - 1, and P/V while BC is not 0
        jp pe,read_block
        xor a
        ret

        .float
; Out: H the byte.  Spoils AF, BC, DE, L.
read_byte:
        ld c,1                  ; so that the first period counts as short
        ld b,9                  ; the start bit passes through H and drops out
.bit:   call read_bit
        ret nz
        rr h
        djnz .bit               ; then on into read_bit, for the stop bit

; Weighs a bit's short periods against its long ones. A bit is known to have
; ended only when the next one's first short period has been read.
; Out: carry the bit.  Spoils A, C, DE, L.
read_bit:
        ld l,0
.short: inc l
        call read_period
        ret nz
        jr c,.short
.long:  dec l
        dec l
        call read_period
        ret nz
        jr nc,.long
        ld a,l
        rla                     ; negative if the long ones took more time
        ret

        .float
; Times the signal up to its next edge, and echoes it, inverted, on the speaker.
; In and out: C the length of the last half period.
; Out: carry if this half and the last make a short period.  Spoils A, DE.
read_period:
        in a,(port_keys)
        ld d,a                  ; bit 7 is the level that must change
        cpl
        or lines_low
        out (port_digits),a
        ld e,0
.round: inc e
        jr z,.full
.look:  in a,(port_keys)
        xor d
        jp p,.round

        ld a,c
        ld c,e
        add a,e
        ld e,0
        rl e                    ; 1 after a dropout
        cp long_period
        inc e
        dec e                   ; sets Z and leaves the carry
        ret

.full:  dec e                   ; the count stays at 255
        jr .look
