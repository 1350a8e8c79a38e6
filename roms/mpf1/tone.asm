; The speaker.

        .fixed 05DEh
; HL periods of 1 kHz or of 2 kHz.  Spoil AF, BC, DE, HL.
TONE1K:
        ld c,41h
        jr TONE
TONE2K:
        ld c,1Fh

        .assert $ == 05E4h, "TONE has a documented address"
; A square wave whose halves last 44 + 13 * C T-states each. It ends low.
; In: C pitch (0 = 256), HL periods (modulo 8000h).  Spoils AF, B, DE, HL.
TONE:
        add hl,hl
        dec hl                  ; the halves that follow the first
        ld de,-1
        ld a,e                  ; lines_high
.half:  out (port_digits),a     ; 11 T-states
        xor speaker_line        ;  7
        ld b,c                  ;  4
.wait:  djnz .wait              ; 13 * C - 5
        nop                     ;  4
        add hl,de               ; 11, and a carry unless HL was 0
        jr c,.half              ; 12
        ret
