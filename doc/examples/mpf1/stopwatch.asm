; Count seconds with the CTC and interrupt mode 2
;
; Channel 0 divides the CPU's clock by 256 and then by 233, which gives 30
; interrupts a second. The main program only shows what the handler counts.

ctc_0   equ 40h

        org 1800h

start:  ld hl,0
        ld (seconds),hl
        ld (DISPBF),hl          ; the two digits on the right stay dark
        ld a,30
        ld (ticks),a
        ld a,high vectors       ; I and the CTC's vector make the table's address
        ld i,a
        ld a,low vectors
        out (ctc_0),a
        ld a,10100111b          ; interrupts, timer, prescaler 256, restart with a constant
        out (ctc_0),a
        ld a,233
        out (ctc_0),a
        im 2
        ei

        ld ix,DISPBF
show:   ld de,(seconds)
        call ADDRDP
        call SCAN1
        jr show

tick:   push af
        push hl
        ld hl,ticks
        dec (hl)
        jr nz,done
        ld (hl),30
        ld hl,(seconds)
        ld a,l
        add a,1
        daa                     ; counts in decimal
        ld l,a
        ld a,h
        adc a,0
        daa
        ld h,a
        ld (seconds),hl
done:   pop hl
        pop af
        ei
        reti                    ; tells the CTC that it may interrupt again

ticks:  ds 1
seconds: ds 2

        org 1900h               ; the CTC needs a multiple of 8
vectors: dw tick
