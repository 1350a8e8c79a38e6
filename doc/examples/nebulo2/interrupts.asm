; Count seconds with the CTC's interrupts
;
; Channel 2 interrupts in mode 2, where I is the page of the vector table. On
; this board I also chooses the display buffer, so both lie in page 1D.

timer   equ 0FAh
vectors equ 1D00h

        org 1C00h

start:  ld hl,tick
        ld (vectors + 2 * 2),hl ; channel n answers with the vector + 2n
        ld d,high vectors
        ld a,d
        ld i,a
        im 2
        ld a,low vectors
        out (0F8h),a            ; the vector is always written to channel 0
        ld a,0A7h               ; interrupts, prescaler 256; a constant follows
        out (timer),a
        ld a,217                ; 2500000 / (256 * 217) = 45.003 a second
        out (timer),a
        ld hl,0
        ld (1DEAh),hl           ; the upper half of this page's HEXBUF
        ld c,45

show:   ld (1DE8h),hl
        ld b,0011b              ; four bytes
        call HEXOUT
        ei
        halt                    ; the display stays lit while the CPU sleeps
        jr show

; Counts C down to the next second, and the seconds in HL, in decimal.
tick:   dec c
        jr nz,done
        ld c,45
        ld a,l
        add a,1
        daa
        ld l,a
        ld a,h
        adc a,0
        daa
        ld h,a
done:   reti                    ; only RETI lets the channel interrupt again
