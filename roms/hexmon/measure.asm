; The commands that measure times by counting the turns of a loop. Each keeps
; showing new readings until BEF is pressed.

hold_scans      equ 250         ; how long a reading stays, in ms
probe_samples   equ 32

; prm: the PROMER's pulse in milliseconds.
measure_monoflop:
        ld de,text_monoflop
        call show_label
.again:
        call await_pulse_end
        call time_pulse
        ld hl,4                 ; to round
        add hl,de
        ld b,3
        call halve
        ld de,text_monoflop
        call show_reading
        jr .again

; Triggers a pulse that burns nothing, and keeps the display lit meanwhile.
; Out: DE = its length in turns of 500 T-states, 1/8 ms. Spoils AF, BC, HL.
time_pulse:
        ld hl,ANZFELD
        ld c,first_column
        ld de,0
        ld a,promer_rest
        call trigger_pulse
.turn:
        call light_digit        ; 445 T-states
        inc de                  ; 6
        in a,(promer_status)    ; 11
        rrca                    ; 4
        ret nc                  ; 5
        ld a,r                  ; 9, and like the next two only to fill the time
        nop                     ; 4
        nop                     ; 4
        jr .turn                ; 12

; per and pul: the probe's period and its low time in microseconds.
; IY is the label, and A' says whether the high time counts too.
measure_period:
        ld iy,text_period
        ld a,1
        jr measure_probe
measure_low_time:
        ld iy,text_low_time
        xor a
measure_probe:
        ex af,af'
        push iy
        pop de
        call show_label
.again:
        call average_probe
        push iy
        pop de
        jr c,.no_signal
        call show_reading
        jr .again

.no_signal:
        call show_label
        ld hl,glyph_minus * 101h
        ld (word_place),hl
        ld (word_place + 2),hl
        call hold_reading
        in a,(key_port)
        ld c,a
.await_change:                  ; another try would darken the display for nothing
        call scan_display
        call leave_on_bef
        in a,(key_port)
        xor c
        jp p,.await_change
        jr .again

; Shows the label DE and the decimal number HL for a while. Spoils AF, B, IX.
show_reading:
        call show_label
        ld ix,last_place
        call print_decimal
hold_reading:
        ld b,hold_scans
.scan:
        call scan_display
        call leave_on_bef
        djnz .scan
        ret

; One turn of the counting loops is 8 us, so a single count can be that much
; out. A pause that differs before each count makes those errors cancel.
; In: A' = 1 for the period, 0 for the low time.
; Out: HL = the mean in us, or carry if there is no signal or it is too slow.
; Spoils A, BC, DE, IX.
average_probe:
        ld ix,0
        ld b,probe_samples
        ld c,key_port
.next_sample:
        call scan_display
        call leave_on_bef
        ld a,b
.pause:
        djnz .pause
        ld b,a
        call count_cycle        ; only to find a falling edge
        ret c
        call count_cycle
        ret c
        ex af,af'
        or a
        jr z,.add
        sbc hl,de               ; DE is negative
.add:
        ex af,af'
        ex de,hl
        add ix,de
        ret c
        djnz .next_sample
        push ix
        pop hl
        ld de,4                 ; 1/2 us to round, and 1/2 us that count_cycle misses
        add hl,de
        ld b,2                  ; 32 counts of 8 us each: a quarter

; Halves HL, B times. Out: carry clear. Spoils F, B.
halve:
        srl h
        rr l
        djnz halve
        or a
        ret

; Counts turns of 32 T-states while the probe is low, up in HL, and then while it
; is high, down in DE. A count whose sign changes has run out of time.
; In: C = the probe's port. Out: carry if one has. Spoils A.
count_cycle:
        ld hl,2                 ; the turns that pass between two calls
        ld d,h
        ld e,h
.low:
        inc hl
        in a,(c)
        or h
        jp p,.low
.high:
        dec de
        in a,(c)
        and d
        jp m,.high
        ld a,d
        cpl
        or h
        rla
        ret
