; Play a tune
;
; TONE sounds HL periods of 88 + 26 * C T-states, and the CPU runs 1789772
; T-states a second. So C = (1789772 / hertz - 88) / 26.

note    macro hertz,milliseconds
        db (1789772 / hertz - 88 + 13) / 26     ; adding 13 rounds it
        dw hertz * milliseconds / 1000
        endm

        org 1800h

start:  ld ix,tune
next:   ld a,(ix+0)
        or a
        jr z,done
        ld c,a
        ld l,(ix+1)
        ld h,(ix+2)
        call TONE
        ld de,3
        add ix,de
        jr next
done:   rst 30h                 ; back to the monitor

tune:   note 523,300            ; C
        note 659,300            ; E
        note 784,300            ; G
        note 1047,600           ; the C above
        db 0
