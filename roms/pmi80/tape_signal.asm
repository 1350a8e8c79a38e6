; Bytes on tape.
;
; A bit is a cell of 8.7 ms that begins with a carrier of 5.6 kHz and ends in
; silence: one third carrier for a 0, two thirds for a 1. A byte is nine cells,
; from bit 0 to bit 7 and then a 0, whose start tells where bit 7's silence ends.

; How a cell is sent: half periods of carrier (high byte), rounds of silence (low byte).
cell_0          equ 32 * 256 + 200
cell_1          equ 64 * 256 + 101

; How a silence is judged, in rounds of 39 T-states. A 1 has about 80, a 0 about 160.
shortest_pause  equ 20          ; anything less is a flaw in the carrier
longest_for_1   equ 120

; A sound that is over after 0.7 ms is a click.
click_delay     equ 50          ; turns of 15 T-states
click_rounds    equ 20          ; the same time in rounds

        .fixed 02D4h
; Writes the byte in C, without a leader.  Spoils AF, BC, DE.
TOUT:
        mvi b,9
.cell:  mov a,c
        ora a                   ; a 0 goes in at the top, for the ninth cell
        rar
        mov c,a
        lxi d,cell_0
        jnc .send
        lxi d,cell_1
.send:  call send_carrier
.quiet: mov a,a                 ; 32 T-states a round
        mov a,a
        cpi 0
        dcr e
        jnz .quiet
        dcr b
        jnz .cell
        ret

        .float
; Sends an even number of half periods of 99 T-states. Port A, which makes them,
; also holds the segments, so it shows a t meanwhile.
; In: D the number.  Spoils AF, D.
send_carrier:
        mvi a,steady_t
.half:  xri tape_lines          ;  7 T-states
        out port_segments       ; 10
        xthl                    ; 67 that change nothing
        xthl
        push psw
        pop psw
        mov a,a
        mov a,a
        dcr d                   ;  5
        jnz .half               ; 10
        ret

        .fixed 0300h
; Reads a byte into C. Only the silences are timed, so a leader before the first
; cell does no harm. Returns as the ninth cell begins.  Spoils AF, B, E.
TIN:
        call time_silence       ; the one before the byte
        mvi b,8
.cell:  call time_silence
        cpi shortest_pause
        jc .cell
        cpi longest_for_1
        mov a,c
        rar
        mov c,a
        dcr b
        jnz .cell
        ret

        .float
; Waits for silence, and then for the carrier.
; Out: A the silence's length in rounds, at most 255.  Spoils F, E.
time_silence:
        in port_inputs
        ral
        jc time_silence
        mvi e,0
.count: inr e
        jnz .look
        dcr e
.look:  in port_inputs
        ral
        jnc .count
        mvi a,click_delay
.wait:  dcr a
        jnz .wait
        in port_inputs
        ral
        mov a,e
        rc                      ; the carrier has lasted
        adi click_rounds        ; a click, which belongs to the silence
        mov e,a
        jnc .count
        mvi e,255
        jmp .count
