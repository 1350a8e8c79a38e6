; Lighting the digits and reading the keys, which share the nine columns.

        .fixed 0116h
; Shows the text until a key has gone down and all keys are up again.
; Out: A and C the key's code; Z for =, carry for a hex key.
OUTKE:
        call DISP
        jnc OUTKE

        .assert $ == 011Ch, "programs call KEYUP at this address"
; The same, for a key that DISP has just reported.  In: A as DISP left it.
KEYUP:
        rrc
        mov c,a
.held:  call DISP
        jc .held
        mov a,c
        cpi key_equals
        ret

        .fixed 0140h
; One pass over the nine codes at (shown_text) and the keys. Programs use it as
; a clock: with no key down it takes 2673 T-states, 280 of them for each digit.
; Out: A = 0 and no carry, or carry and the key's code rotated left.
DISP:
        push h
        push d
        push b
        lhld shown_text
        lxi b,leftmost          ; B the key found, none so far; C the column

.digit: mvi a,all_dark          ; or the next digit would show a ghost of this one
        out port_segments
        mov a,c
        out port_column
        mov a,m
        adi low glyphs
        mov e,a
        mvi d,high glyphs
        ldax d
        ani all_dark            ; keeps the tape output quiet, whatever the code
        out port_segments

        in port_inputs
        cma
        ani key_rows
        jnz .key
.glow:  xthl                    ; 135 T-states that change nothing
        xthl
        xthl
        xthl
        xthl
        xthl
        lxi d,0
        lxi d,0
        mvi d,0
        inx h
        dcr c
        mov a,c
        cpi no_column
        jnz .digit

        mvi a,all_dark
        out port_segments
        mov a,c
        out port_column
        mov a,b
        sta last_key
        rlc
        pop b
        pop d
        pop h
        ret

.key:   inr b
        dcr b
        jnz .glow               ; the first key found counts
        mov b,a
        mov a,c
        add a
        add c                   ; three keys a column
        adi low (key_codes - 3 * rightmost - 1)
        mov e,a
        mvi d,high key_codes
        mov a,b
.row:   inr e
        add a                   ; brings one row after another into the sign
        jp .row
        ldax d
        mov b,a
        jmp .glow

; From the rightmost column to the leftmost: the keys on PC6, PC5 and PC4.
key_codes:
        db 81h, 83h, key_equals
        db 85h, 87h, 0
        db 89h, 8Bh, 0
        db 8Ch, 8Eh, key_m
        db 8Dh, 8Fh, key_br
        db key_ex, key_r, 0
        db 88h, 8Ah, key_l
        db 84h, 86h, key_s
        db 80h, 82h, 0

        .float
; Lights the leftmost digit until the next scan.  In: A for port A.  Spoils A.
show_steady:
        out port_segments
        mvi a,leftmost
        out port_column
        ret
